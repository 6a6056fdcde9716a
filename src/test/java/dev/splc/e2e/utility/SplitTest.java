package dev.splc.e2e.utility;

import static dev.splc.e2e.utility.Programs.numbers;
import static dev.splc.e2e.utility.Programs.printed;
import static dev.splc.e2e.utility.Programs.show;
import static dev.splc.e2e.utility.Programs.showTagged;
import static dev.splc.e2e.utility.Programs.source;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Spl;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SplitTest {
    private static final String SPLIT = "(stream<In> A; stream<In> B; stream<In> C) = Split(In) { param %s }\n";
    private static final String WORDS =
            source("In", "rstring w", "", "{w=\"red\"}", "{w=\"dark blue\"}", "{w=\"default\"}", "{w=\"x\"}")
                    + SPLIT.formatted("file: \"routes.txt\"; key: w;")
                    + showTagged("w", "A", "B", "C");

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "n; A0 B4 C2",
                "(int64) n; A0 B4 C2",
                "(uint32) n; A0 B4 A-1 C2",
                "(uint64) (int64) n; A0 B4 A-1 C2",
                "[n, 1, 1]; A0 B0 B0 B4 B4 B4 B-1 B-1 C2 B2 B2",
                "n > 2 ? [2ul, 3ul] : (list<uint64>) []; C4 A4"
            })
    void routesByIndex(String index, String expected) {
        assertThat(printed(numbers("In", "", 0, 4, -1, 2)
                        + SPLIT.formatted("index: " + index + ";")
                        + showTagged("n", "A", "B", "C")))
                .isEqualTo(expected);
    }

    @Test
    void sendsMarkersEverywhere() {
        assertThat(printed(numbers("In", "", 0) + SPLIT.formatted("index: n;") + show("B", "n") + show("C", "n")))
                .isEqualTo("W W F F");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE"})
    void routesByAFileAsPeopleSaveIt(String encoding) {
        String routes = "\ufeff# colours\r\n\r\nred, 0, 5 # both\r\n dark blue , -1\r\n\"default\",2\r\ndefault, 1";
        assertThat(printed(Spl.graph(WORDS)
                        .data("routes.txt", routes.getBytes(Charset.forName(encoding)))
                        .run()))
                .isEqualTo("Ared Cred Cdefault Bx");
    }

    @Test
    void keysMayHaveAnyType() {
        String sinks = showTagged("n", "A", "B", "C");
        assertThat(printed(Spl.graph(numbers("In", "", 7, 8) + SPLIT.formatted("file: \"r\"; key: n;") + sinks)
                        .data("r", "8,0\n7,1\n")
                        .run()))
                .isEqualTo("B7 A8");
        assertThat(printed(Spl.graph(numbers("In", "", 7, 8) + SPLIT.formatted("file: \"r\"; key: [n, 1];") + sinks)
                        .data("r", "[7, 1], 2\ndefault, 0\n")
                        .run()))
                .isEqualTo("C7 A8");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "red,0|red,1; routes.txt:2: the key \"red\" is given twice",
                "default,0|default,1; routes.txt:2: this is a second default line",
                "|red,one; routes.txt:2: ",
                "red; routes.txt:1: ",
                "red,0; the key \"dark blue\" is not in"
            })
    void reportsFaultsOfTheFile(String lines, String message) {
        Spl.graph(WORDS).data("routes.txt", lines.replace('|', '\n')).run().assertFailure(message, "Main.spl:");
    }

    @Test
    void reportsAMissingFile() {
        Spl.graph(WORDS).run().assertFailure("routes.txt: No such file");
    }
}
