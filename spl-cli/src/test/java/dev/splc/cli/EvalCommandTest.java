package dev.splc.cli;

import static dev.splc.cli.Outcome.splc;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvalCommandTest {
    @Test
    void printsEachValueAsSplWritesIt() {
        assertThat(splc("eval", "-1 + 3", "-7", "upper(\"é a\")", "{a = [1, 2]} // a tuple", "1\n  + 1"))
                .isEqualTo(new Outcome(0, "2\n-7\n\"é A\"\n{a=[1,2]}\n2\n", ""));
    }

    @Test
    void takesToolkitsAndTheDialect() {
        assertThat(splc(
                        "eval",
                        "-t",
                        GraphCommandTest.FLEET,
                        "--dialect",
                        "2009",
                        "fleet.alerts::fahrenheit(100.0)",
                        "0 in [5]"))
                .isEqualTo(new Outcome(0, "212\ntrue\n", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            1 + uper(2)    | <expression>:2:5: error: unknown function `uper`
            1); println(2  | <expression>:2:2: error:
            1, 2           | <expression>:2:4: error: expected one expression
            ''             | <expression>:2:1: error: expected an expression
            """)
    void locatesAMistakeInItsExpression(String expression, String error) {
        Outcome outcome = splc("eval", "0", expression);

        assertThat(outcome.err()).startsWith(error).doesNotContain("Custom");
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.status()).isEqualTo(1);
    }

    @Test
    void aFailureKeepsTheValuesBeforeIt() {
        Outcome outcome = splc("eval", "0", "[1][3]", "2");

        assertThat(outcome.out()).isEqualTo("0\n");
        assertThat(outcome.err()).startsWith("<expression>:2: error: index 3 is outside");
        assertThat(outcome.status()).isEqualTo(1);
    }
}
