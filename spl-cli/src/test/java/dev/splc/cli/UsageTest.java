package dev.splc.cli;

import static dev.splc.cli.Outcome.splc;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsageTest {
    @Test
    void helpListsTheCommandsAndTheirOptions() {
        assertThat(splc("--help").out()).contains("build", "run", "check", "Exit status");
        assertThat(splc("run", "--help").out()).contains("--clock", "-P", "--main-composite");
        assertThat(splc("check", "-h").status()).isZero();
    }

    @Test
    void printsTheVersion() {
        assertThat(splc("--version").out()).matches("splc \\S+\\R");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --frobnicate | Unknown option: '--frobnicate'
            build -o | Missing required parameter for option '-o'
            check -o app.jar | Unknown option
            check --format xml | Invalid value for option '--format'
            rnu . | 'rnu' is neither a command nor an existing PATH
            . other | expected one PATH, but found '.' and 'other'
            --dialect 2010 | --dialect takes only 2009
            --config wrapper=gdb | --config takes Instance.option=value
            run --clock slow | --clock is real or simulated
            run -P width | expected name=value
            run -k soon | --kill-after needs a positive number
            """)
    void wrongUsageExitsWithTwo(String arguments, String message) {
        Outcome outcome = splc((Object[]) arguments.split(" ", -1));
        assertThat(outcome.err()).startsWith("splc: error: " + message).contains("--help");
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.status()).isEqualTo(2);
    }
}
