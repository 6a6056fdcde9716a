package dev.splc.e2e.flink;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Savepoints, resumed runs and consistent regions on Flink. */
class CheckpointsTest {
    private static final String OFTEN = "execution.checkpointing.interval=100 ms";

    @TempDir
    Path root;

    @Test
    void aSavepointIsResumedButNotAtAnotherWidth() {
        Folder folder = Totals.writeTo(root);
        Rest rest = SharedCluster.rest();
        Folder.Running first = folder.startOn(rest);
        first.await(() -> folder.lines("out.csv").size() > 50);
        String savepoint = rest.stop(rest.runningJob("Main"), root.resolve("savepoints"), false);
        first.end().assertSuccess();
        List<String> atSavepoint = folder.lines("out.csv");
        folder.file("go", "");

        Outcome wider = folder.onFlink("--from-savepoint", savepoint, "-P", "width=3");
        assertThat(wider.stderr()).contains("the width of Totals was 2 and is now 3");
        assertThat(wider.status()).isEqualTo(2);
        Outcome fused = folder.onFlink("--from-savepoint", savepoint, "--fusion", "all");
        assertThat(fused.stderr()).contains("division into PEs");
        assertThat(fused.status()).isEqualTo(2);
        assertThat(folder.lines("out.csv")).isEqualTo(atSavepoint);

        // Only a run that resumes keeps this.
        String written = String.join("\n", atSavepoint) + "\n";
        folder.file("out.csv", written.replaceFirst("\\d", "#"));
        folder.onFlink("--from-savepoint", savepoint).assertSuccess();
        String resumed = String.join("\n", folder.lines("out.csv")) + "\n";
        assertThat(resumed).startsWith("#");
        folder.file("out.csv", resumed.replace('#', written.charAt(0)));
        Totals.assertExact(folder);
    }

    @Test
    void drainingEndsTheJobWithASavepoint() {
        Folder folder = Totals.writeTo(root);
        Rest rest = SharedCluster.rest();
        Folder.Running running = folder.startOn(rest);
        running.await(() -> folder.lines("out.csv").size() > 10);
        assertThat(rest.stop(rest.runningJob("Main"), root.resolve("savepoints"), true))
                .contains("savepoint-");
        running.end().assertSuccess();
    }

    @Test
    void anInterruptedRunResumesFromItsFolderAndAFinishedOneLeavesNothing() {
        Folder folder = Totals.writeTo(root);
        Rest rest = SharedCluster.rest();
        Folder.Running first = folder.startOn(rest, "--checkpoint-dir", "saved", "--flink-config", OFTEN);
        first.await(() -> folder.lines("out.csv").size() > 50);
        rest.awaitCheckpoint(rest.runningJob("Main"));
        assertThat(first.interrupt().assertSuccess().stderr()).isEmpty();
        folder.file("go", "");
        assertThat(folder.onFlink("--checkpoint-dir", "saved", "-P", "width=1").stderr())
                .contains("was 2 and is now 1");
        folder.onFlink("--checkpoint-dir", "saved").assertSuccess();
        Totals.assertExact(folder);
        assertThat(root.resolve("saved").toFile().list()).containsExactly("lock");
    }

    @Test
    void aRegionGoesBackAfterAFailureAndAppendsEachTupleOnce() {
        Folder folder = new Folder(root)
                .file("out.txt", "before\n")
                .file("in.txt", IntStream.range(0, 300).mapToObj(n -> n + "\n").collect(Collectors.joining()))
                .graph("""
                @consistent(trigger = periodic, period = 0.1)
                stream<int32 n> Numbers = FileSource() { param file: "in.txt"; deleteFile: true; }
                stream<int32 n> Checked = Custom(Numbers) { logic onTuple Numbers: {
                  block(0.002);
                  if (n == 100 * ((int32)getRelaunchCount() + 1) && n < 300) abort();
                  submit(Numbers, Checked);
                } }
                () as Out = FileSink(Checked) { param file: "out.txt"; append: true; flush: 1u; config placement: partitionIsolation; }
                """);
        Outcome outcome = folder.onFlink().assertSuccess();
        assertThat(outcome.stderr()).contains("Main.spl:5: error:", "restarts the job");
        assertThat(folder.lines("out.txt"))
                .isEqualTo(Stream.concat(
                                Stream.of("before"), IntStream.range(0, 300).mapToObj(Integer::toString))
                        .toList());
        assertThat(root.toFile().list()).containsExactlyInAnyOrder("Main.spl", "out.txt");
    }

    @Test
    void aRegionThatGetsNoFurtherIsGivenUp() {
        Folder folder = new Folder(root).graph("""
                @consistent(trigger = periodic, period = (float64)getSubmissionTimeValue("period", "60"), maxConsecutiveResetAttempts = 2)
                stream<int32 n> Numbers = Beacon() { param iterations: 1; }
                () as Fail = Custom(Numbers) { logic onTuple Numbers: { println(getRelaunchCount()); abort(); } }
                """);
        Outcome outcome = folder.onFlink()
                .assertFailure("Main.spl:3", "consistent region 0 was restarted 2 times without getting further");
        assertThat(outcome.stdout().lines()).containsExactly("0", "1", "2");
    }
}
