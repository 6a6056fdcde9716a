package dev.splc.e2e.function;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Spl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UtilityAndTimeTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            assert(word == "", "odd " + word)                   | assertion failed: odd elk
            assert([true, word == ""])                          | assertion failed at index 1
            assert({word : false})                              | assertion failed at key "elk"
            abort()                                             | abort() was called
            setCustomMetricValue(word, 1l)                      | the operator has no metric "elk"
            println(isControlInputPort(2u))                     | there is no input port 2
            println(toTimestamp(Sys.YYYYMMDDhhmmss, word))      | "elk" is not a time of the form YYYYMMDDhhmmss
            println(timeStringToTimestamp(word, "1", false))    | "elk 1" is not a time of the form DD-MON-YYYY
            println(timeStringToTimestamp("7-JUN-2021", "09:05:00.000", false)) | "7-JUN-2021 09:05:00.000" is not
            println(timeStringToTimestamp("7-ELK-2021", "09:05:00.000", true))  | "7-ELK-2021 09:05:00.000" is not
            println(fromISOString(word))                        | "elk" is not an ISO 8601 time
            println(xquery("<a/>"x, word + "("))                | the XQuery "elk(" is not valid
            println(loadAndFormatResource("app", "Texts", word)) | has the message elk
            spl.file::rewind(7ul)                               | rewind failed on the file handle 7
            """)
    void aFailedCallNamesItsLineAndValues(String statement, String message) {
        Spl.statements("mutable rstring word = \"elk\";\n" + statement + ";")
                .run()
                .assertFailure("Main.spl:2", message);
    }

    @Test
    void aTimeWithALocalizedMonthNeedsNoFixedWidths() {
        Spl program = Spl.statements("""
                printStringLn(toISOString(timeStringToTimestamp("7-jun-2021", "9:05:3.5", "UTC", true)));
                printStringLn(toISOString(timeStringToTimestamp("17-June-2021", "19:05:03.000125", "UTC", true)));
                """);
        assertThat(program.run().lines()).containsExactly("2021-06-07T09:05:03.500Z", "2021-06-17T19:05:03.000125Z");
    }

    @Test
    void assertionsCanBeCompiledAway() {
        Spl program = Spl.statements("mutable list<int32> none = []; assert(none[0] == 1, \"x\"); println(1);");
        assertThat(program.withoutAssertions().run().lines()).containsExactly("1");
    }

    @Test
    void portMetricsCountWhatHasPassed() {
        Spl program = Spl.graph("""
                stream<int32 n> Numbers = Beacon() { param iterations: 3u; }
                () as Count = Custom(Numbers) {
                  logic onPunct Numbers: if (currentPunct() == Sys.FinalMarker) {
                    mutable int64 count = 0l;
                    getInputPortMetricValue(0u, Sys.nTuplesProcessed, count);
                    println(count);
                    getInputPortMetricValue(0u, Sys.nTuplesQueued, count);
                    println(count);
                    println(isControlInputPort(0u));
                  }
                }
                """);
        assertThat(program.run().lines()).containsExactly("3", "0", "false");
    }
}
