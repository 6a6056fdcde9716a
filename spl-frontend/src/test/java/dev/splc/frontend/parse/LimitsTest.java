package dev.splc.frontend.parse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.frontend.ast.Expression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class LimitsTest {
    @Test
    void acceptsLargePrograms() {
        Expression list = Parsing.expression("[" + "1, ".repeat(49_999) + "1]");
        assertThat(((Expression.ListLiteral) list).elements()).hasSize(50_000);
        assertThat(Parsing.statements("x = (int64)f(a.b[1], 2) + 3;".repeat(5000)))
                .hasSize(5000);
    }

    @Test
    void acceptsLongChains() {
        assertThat(Parsing.errors("void f() { x = " + "a + ".repeat(9000) + "a; }"))
                .isEmpty();
        assertThat(Parsing.errors("void f() { " + "if (a) g(); else ".repeat(9000) + "g(); }"))
                .isEmpty();
        assertThat(Parsing.errors("void f() { x = " + "(".repeat(999) + "a" + ")".repeat(999) + "; }"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "'(', ')', 1000",
        "'[', ']', 1000",
        "'{', '}', 1000",
        "'list<', '>', 1000",
        "'a + ', '', 10000",
        "'!', '', 10000",
        "'', '.b', 10000",
        "'a ? ', ' : b', 10000",
        "'if (a) ', '', 10000"
    })
    void refusesDeepNesting(String before, String after, int limit) {
        String text = "void f() { " + before.repeat(30_000) + "a" + after.repeat(30_000) + "; }";
        assertThat(Parsing.errors(text))
                .extracting(error -> error.code().id() + " " + error.message())
                .containsExactly("E0119 nesting deeper than " + limit);
    }

    @Test
    void stopsAfterManyErrors() {
        assertThat(Parsing.errors("void f() {" + "x = 1 + ;\n".repeat(500) + "}"))
                .hasSize(50);
    }
}
