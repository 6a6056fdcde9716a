package dev.splc.e2e.recovery;

import static dev.splc.e2e.recovery.Programs.PERIODIC;
import static dev.splc.e2e.recovery.Programs.crash;
import static dev.splc.e2e.recovery.Programs.numbers;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Reruns;
import dev.splc.e2e.harness.Spl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sinks that open a file again, to append to it or to overwrite it. */
class ReopenedFileTest {
    @TempDir
    Path folder;

    private static Spl program(String crashCondition) {
        return Spl.graph(PERIODIC + numbers("A", "iterations: 9; period: 1.0;") + crash("B", "A", crashCondition) + """
                () as Out = FileSink(B) { param file: "part" + (rstring)(n % 3); closeMode: dynamic; append: true; }
                """)
                .data("part0", "earlier\n");
    }

    private static void assertEachTupleOnce(Outcome outcome) {
        assertThat(outcome.assertSuccess().text("part0")).isEqualTo("earlier\n0\n3\n6\n");
        assertThat(outcome.text("part1")).isEqualTo("1\n4\n7\n");
        assertThat(outcome.text("part2")).isEqualTo("2\n5\n8\n");
    }

    private List<Path> stored(String suffix) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(suffix))
                    .sorted()
                    .toList();
        }
    }

    private Reruns install() throws IOException {
        return new Reruns(program("false").arguments("--checkpoint-dir", folder.toString()));
    }

    @Test
    void aResetTakesBackWhatWasAppended() {
        Outcome outcome =
                program("n == [2, 2, 7, -1][(int32)getRelaunchCount()]").run();
        assertThat(outcome.stderr()).contains("from its initial state", "from checkpoint");
        assertEachTupleOnce(outcome);
    }

    @Test
    void aResetSurvivesAFileThatWasOverwrittenSinceTheCheckpoint() {
        Outcome outcome = Spl.graph(PERIODIC
                        + numbers("A", "iterations: 7; period: 0.8;")
                        + crash("B", "A", "n == 6 && getRelaunchCount() == 0u")
                        + Programs.write("B", "latest", "closeMode: count; tuplesPerFile: 5u;"))
                .run();
        assertThat(outcome.assertSuccess().text("latest")).isEqualTo("5\n6\n");
        assertThat(outcome.stderr()).contains("was begun anew");
    }

    @Test
    void aResumedRunTakesItBackDespiteAnUnfinishedEntry() throws IOException {
        try (Reruns app = install()) {
            app.run("-k", "4.5").assertSuccess();
            assertThat(stored(".log")).isNotEmpty();
            for (Path log : stored(".log")) {
                Files.writeString(log, "\0\0\0\77/the/start/of/a/name", StandardOpenOption.APPEND);
            }
            assertEachTupleOnce(app.run());
            assertThat(stored(".log")).isEmpty();
        }
    }

    @Test
    void soDoesAFallBackToTheCheckpointBefore() throws IOException {
        try (Reruns app = install()) {
            app.run("-k", "7.2").assertSuccess();
            Files.writeString(stored(".ckpt").get(1), "damage", StandardOpenOption.APPEND);
            Outcome resumed = app.run();
            assertThat(resumed.stderr()).contains("is damaged");
            assertEachTupleOnce(resumed);
        }
    }
}
