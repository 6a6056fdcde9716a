package dev.splc.e2e.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.cli.Main;
import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Spl;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatisticsTest {
    private static final String GRAPH = """
            stream<int32 n> Rows = FileSource() { param file: "in.csv"; parsing: permissive; }
            (stream<Rows> Low; stream<Rows> High) as Sizes = Filter(Rows) { param filter: 10 / n > 1; }
            () as Print = Custom(Low) { logic onTuple Low: println(n); }
            """;

    private static Spl program() {
        return Spl.graph(GRAPH).data("in.csv", "1\nx\n0\n2\n" + "9\n".repeat(1200));
    }

    @Test
    void countsPortsSkippedTuplesAndMetrics() {
        Outcome outcome = program().arguments("--stats", "--resilient").run();

        assertThat(outcome.lines()).containsExactly("1", "2");
        assertThat(outcome.stderr()).contains("""
                Operator     In        Out  Skipped  Metrics
                Rows          -      1,203        0  nInvalidTuples=1  nFilesOpened=1
                Sizes     1,203  2 + 1,200        1
                Print         2          -        0
                """);
    }

    @Test
    void aFailedRunHasThemToo() {
        Outcome outcome = program().arguments("--stats").run().assertFailure("division by zero");

        assertThat(outcome.stderr()).containsPattern("Sizes +2 +1 \\+ 0 +0\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--stats --progress --console 0 | 0 | (?s)console: http.*progress: .* 3 rows .*Beats +- +3 ",
                "--console 65536 | 2 | --console needs a port from 0 to 65535, not \"65536\"",
                "--progress --no-progress | 2 | contradict each other"
            })
    void splcRunTakesTheFlags(String flags, int status, String message, @TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("Main.spl"),
                "composite Main { graph stream<int32 n> Beats = Beacon() { param iterations: 3u; } }");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();

        assertThat(Main.run(List.of(("run . " + flags).split(" ")), folder, out, err))
                .isEqualTo(status);
        assertThat(err.toString(StandardCharsets.UTF_8)).containsPattern(message);
        assertThat(out.size()).isZero();
    }
}
