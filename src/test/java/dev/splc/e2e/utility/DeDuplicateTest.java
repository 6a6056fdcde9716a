package dev.splc.e2e.utility;

import static dev.splc.e2e.utility.Programs.numbers;
import static dev.splc.e2e.utility.Programs.printed;
import static dev.splc.e2e.utility.Programs.resumed;
import static dev.splc.e2e.utility.Programs.show;
import static dev.splc.e2e.utility.Programs.showTagged;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.SaveAndRestore;
import dev.splc.e2e.harness.Spl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeDuplicateTest {
    private static final String OPERATOR = "(stream<In> New; stream<In> Dup) = DeDuplicate(In) { %s }\n";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "logic state: int32 unused = 0;| New1 New2 Dup1 Dup1 New3 Dup2 Dup1",
                "param count: 2ul;| New1 New2 Dup1 Dup1 New3 New2 New1",
                "param count: 2ul; resetOnDuplicate: false;| New1 New2 Dup1 New1 New3 New2 New1",
                "param count: 0ul;| New1 New2 New1 New1 New3 New2 New1",
                "param timeOut: 30.0;| New1 New2 Dup1 Dup1 New3 New2 Dup1",
                "param key: n % 2;| New1 New2 Dup1 Dup1 Dup3 Dup2 Dup1",
                "param key: n % 2, n > 2;| New1 New2 Dup1 Dup1 New3 Dup2 Dup1"
            })
    void remembersKeysAndResumes(String clauses, String expected) {
        assertThat(resumed(numbers("In", "period: 10.0;", 1, 2, 1, 1, 3, 2, 1)
                        + OPERATOR.formatted(clauses)
                        + showTagged("n", "New", "Dup")))
                .isEqualTo(expected);
    }

    @Test
    void forgetsAfterTenMinutesByDefault() {
        String rest = OPERATOR.formatted("") + showTagged("n", "New", "Dup");
        assertThat(printed(numbers("In", "period: 600.0;", 1, 1) + rest)).isEqualTo("New1 Dup1");
        assertThat(printed(numbers("In", "period: 600.1;", 1, 1) + rest)).isEqualTo("New1 New1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "int8| (int8) (n * 50 - 100)| 50b",
                "uint64| (uint64) n| 1ul",
                "float32| (float32) n| 1.0w",
                "decimal64| (decimal64) n| 1.0dl",
                "timestamp| (timestamp) (float64) n| (timestamp) 1.0",
                "Level| (Level) n| second"
            })
    void measuresByAnAttribute(String type, String value, String delta) {
        String graph = numbers("N", "", 0, 1, 0, 4, 4)
                + "stream<N, tuple<%s at>> In = Functor(N) { output In: at = %s; }".formatted(type, value)
                + OPERATOR.formatted("param key: 1; deltaAttribute: at; delta: " + delta + ";")
                + showTagged("n", "New", "Dup");
        Spl program = Spl.program(
                "type Level = enum { first, second, third, fourth, fifth };\ncomposite Main { graph " + graph + "}");
        assertThat(printed(SaveAndRestore.assertResumes(program))).isEqualTo("New0 Dup1 Dup0 New4 Dup4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "param key: x;", "param key: [x];", "param key: {1: x};", "param key: {inner = x};"})
    void nanIsNeverADuplicate(String clauses) {
        assertThat(printed(numbers("N", "", -1, -1, 4, 4)
                        + "stream<float64 x> In = Functor(N) { output In: x = sqrt((float64) n); }"
                        + OPERATOR.formatted(clauses) + showTagged("x", "Dup")))
                .isEqualTo("Dup2");
    }

    @ParameterizedTest
    @CsvSource({"true, 10 W 10 W F", "false, 10 W W F"})
    void flushesOnPunctuationAndAssigns(boolean flush, String expected) {
        assertThat(printed(numbers("A", "", 1, 1) + numbers("B", "", 1) + """
                stream<int32 m> Out = DeDuplicate(A, B) { param flushOnPunctuation: %s; output Out: m = n * 10; }
                """.formatted(flush) + show("Out", "m")))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "timeOut: -1.0;| timeOut is -1, but must be zero or more",
                "deltaAttribute: x; delta: -2.0;| delta is -2, but must be zero or more",
                "deltaAttribute: x; delta: 2.0;| deltaAttribute is NaN"
            })
    void refusesUnusableValues(String parameters, String message) {
        Spl.graph("stream<float64 x> In = Beacon() { param iterations: 1; output In: x = sqrt(-1.0); }"
                        + OPERATOR.formatted("param " + parameters))
                .run()
                .assertFailure(message, "Main.spl:1: error");
    }
}
