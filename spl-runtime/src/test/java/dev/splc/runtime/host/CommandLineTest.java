package dev.splc.runtime.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.splc.runtime.pe.Application.Parameter;
import dev.splc.runtime.pe.LogLevel;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
    private static final List<Parameter> DECLARED = List.of(
            new Parameter("shop::Main", "file", false, null),
            new Parameter("shop::Main", "size", false, List.of("1")),
            new Parameter("shop::Part", "size", false, List.of("2")),
            new Parameter("shop::Part", "tags", true, List.of("x")));

    private static RunOptions parse(String line) throws UsageException {
        return RunOptions.parse(List.of(line.split(" ")));
    }

    private static SubmissionValues values(String line) throws UsageException {
        return new SubmissionValues(DECLARED, parse(line).assignments);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-k 2.5", "-k2.5", "--kill-after 2.5", "--kill-after=2.5", "--kill=2.5"})
    void flagsHaveTheUsualSpellings(String line) throws UsageException {
        assertThat(parse(line).killAfterSeconds).isEqualTo(2.5);
    }

    @Test
    void levelsGoByNameOrNumber() throws UsageException {
        assertThat(parse("--log-level debug").logLevel).isEqualTo(LogLevel.DEBUG);
        assertThat(parse("-l 0").logLevel).isEqualTo(LogLevel.ERROR);
        assertThat(parse("-t 0").traceLevel).isEqualTo(LogLevel.OFF);
        assertThat(parse("-t 5").traceLevel).isEqualTo(LogLevel.TRACE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"file=a=b", "-P file=a=b", "-Pfile=a=b", "Main.file=a=b", "shop::Main.file=a=b"})
    void aValueHasSeveralSpellings(String line) throws UsageException {
        assertThat(values(line).get("shop::Main.file")).containsExactly("a=b");
    }

    @Test
    void onlyListsAreSplit() throws UsageException {
        SubmissionValues values = values("file=a,b tags=p,,q, Part.size=7 other=1");
        assertThat(values.get("shop::Main.file")).containsExactly("a,b");
        assertThat(values.get("shop::Part.tags")).containsExactly("p", "", "q", "");
        assertThat(values.get("shop::Part.size")).containsExactly("7");
        assertThat(values.get("shop::Main.size")).containsExactly("1");
        assertThat(values.unknownNames).containsExactly("other");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --speed 3             | unknown flag --speed
            -k                    | --kill-after needs a value
            -k 0                  | positive number of seconds
            -k 5d                 | positive number of seconds
            --clock fast          | real or simulated
            -l loud               | not "loud"
            --verbose=yes         | takes no value
            input.csv             | expected name=value
            fiel=a                | add -P shop::Main.file=VALUE (nothing is named fiel)
            file=a Main.file=b    | given twice: file=a and Main.file=b
            file=a size=3         | write shop::Main.size or shop::Part.size
            """)
    void mistakesAreNamed(String line, String message) {
        assertThatThrownBy(() -> values(line))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining(message);
    }
}
