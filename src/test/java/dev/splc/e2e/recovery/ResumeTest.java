package dev.splc.e2e.recovery;

import static dev.splc.e2e.recovery.Programs.PERIODIC;
import static dev.splc.e2e.recovery.Programs.numbers;
import static dev.splc.e2e.recovery.Programs.print;
import static dev.splc.e2e.recovery.Programs.runningSum;
import static dev.splc.e2e.recovery.Programs.sums;
import static dev.splc.e2e.recovery.Programs.write;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Reruns;
import dev.splc.e2e.harness.Spl;
import dev.splc.frontend.Options;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs that stop early, and later runs that find their checkpoint folder. */
class ResumeTest {
    private static final String SOURCE = numbers("A", "iterations: 12; period: 1.0;");
    private static final String SUMMING = SOURCE + print("A") + runningSum("B", "A") + write("B", "out");

    @TempDir
    Path folder;

    private Reruns install(Spl program) throws IOException {
        return new Reruns(program.arguments("--checkpoint-dir", folder.toString()));
    }

    private List<Path> checkpoints() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".ckpt"))
                    .sorted()
                    .toList();
        }
    }

    private static void assertRefused(Outcome outcome, String reason) {
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.stderr()).contains(reason);
        assertThat(outcome.stdout()).isEmpty();
    }

    @Test
    void aStoppedRunResumesAndACompleteOneStartsAfresh() throws IOException {
        try (Reruns app = install(Spl.graph(SUMMING))) {
            app.run("-k", "7.5").assertSuccess();
            assertThat(checkpoints()).hasSize(2);
            Outcome resumed = app.run();
            assertThat(resumed.lines()).startsWith("5").endsWith("11");
            assertThat(resumed.text("out")).isEqualTo(sums(12));
            assertThat(checkpoints()).isEmpty();
            assertThat(app.run().lines()).hasSize(12);
        }
    }

    @Test
    void onProcessTimersAndRandomNumbersGoOnWhereTheyWere() throws IOException {
        try (Reruns app =
                install(Spl.graph("@consistent(trigger = periodic, period = 0.7)" + """
                stream<rstring s> A = Custom() { logic onProcess: {
                  submit({s = "first"}, A);
                  mutable map<rstring, int32> seen = {};
                  for (rstring word in ["a", "b", "c"]) {
                    int32 turns = size(seen) + 2;
                    if (word == "b") {
                      mutable int32 left = turns;
                      while (left-- > 0) { block(1.0); submit({s = word + (rstring)left}, A); }
                    } else {
                      for (int32 i in range(turns)) {
                        if (i == 1) continue;
                        submit({s = word + (rstring)i + " " + (rstring)random()}, A);
                        block(1.0);
                      }
                    }
                    seen[word] = turns;
                  }
                  submit({s = (rstring)seen + (rstring)getTimestamp()}, A); } }
                stream<list<rstring> all> B = Aggregate(A) { window A: tumbling, time(1.7); output B: all = Collect(s); }
                """ + write("B", "out")))) {
            String undisturbed = app.run().assertSuccess().text("out");
            assertThat(undisturbed).contains("first", "b0", "c3");
            for (double stop = 0.5; stop < 7; stop += 0.75) {
                app.run("-k", Double.toString(stop)).assertSuccess();
                assertThat(checkpoints()).isNotEmpty();
                assertThat(app.run().assertSuccess().text("out"))
                        .as("stopped at %s", stop)
                        .isEqualTo(undisturbed);
            }
        }
    }

    @Test
    void eachResumedRunIsARelaunch() throws IOException {
        try (Reruns app = install(Spl.graph(
                PERIODIC + SOURCE + "() as B = Custom(A) { logic onTuple A: println(getRelaunchCount()); }"))) {
            assertThat(app.run("-k", "0.5").lines()).containsOnly("0");
            assertThat(app.run("-k", "0.5").lines()).containsOnly("1");
            assertThat(app.run().lines()).containsOnly("2");
        }
    }

    @Test
    void aDamagedCheckpointFallsBackToTheOneBefore() throws IOException {
        try (Reruns app = install(Spl.graph(PERIODIC + SUMMING))) {
            app.run("-k", "8").assertSuccess();
            Path latest = checkpoints().get(1);
            byte[] bytes = Files.readAllBytes(latest);
            bytes[bytes.length / 2] ^= 1;
            Files.write(latest, bytes);
            Outcome resumed = app.run();
            assertThat(resumed.lines()).startsWith("5");
            assertThat(resumed.stderr()).contains("warning", latest.getFileName() + " is damaged");
            assertThat(resumed.text("out")).isEqualTo(sums(12));
        }
    }

    @Test
    void unreadableCheckpointsAreRefusedAndKept() throws IOException {
        try (Reruns app = install(Spl.graph(PERIODIC + SUMMING))) {
            String written = app.run("-k", "8").text("out");
            ByteBuffer later =
                    ByteBuffer.wrap(Files.readAllBytes(checkpoints().get(1))).putInt(8, 2);
            CRC32C checksum = new CRC32C();
            checksum.update(later.array(), 0, later.limit() - 4);
            Files.write(
                    checkpoints().get(1),
                    later.putInt(later.limit() - 4, (int) checksum.getValue()).array());
            assertRefused(app.run(), "has format version 2");
            for (Path file : checkpoints()) {
                Files.write(file, new byte[0]);
            }
            Outcome refused = app.run();
            assertRefused(refused, "every checkpoint in");
            assertThat(refused.text("out")).isEqualTo(written);
            assertThat(checkpoints()).hasSize(2);
        }
    }

    @Test
    void anotherProgramIsRefusedButAnotherBuildIsNot() throws IOException {
        try (Reruns app = install(Spl.graph(PERIODIC + SUMMING))) {
            String written = app.run("-k", "8").text("out");
            assertRefused(
                    runOnce(SUMMING.replace("mutable int32 sum", "int32 more = 0; mutable int32 sum")
                            .replace("state: int32", "state: { int32")
                            .replace("sum = 0;", "sum = 0; }")),
                    "its operator B differs");
            assertRefused(runOnce(SUMMING.replace("12", "13")), "its parameter iterations of A differs");
            assertRefused(runOnce(SUMMING.replace(print("A"), "")), "it has an operator PrintA");
            Outcome moved = Spl.graph("\n// Moved down.\n" + PERIODIC + SUMMING)
                    .fusion(Options.Fusion.NONE)
                    .data("out", written)
                    .arguments("--checkpoint-dir", folder.toString())
                    .run();
            assertThat(moved.lines()).startsWith("8");
            assertThat(moved.text("out")).isEqualTo(sums(12));
        }
    }

    private Outcome runOnce(String graph) {
        return Spl.graph(PERIODIC + graph)
                .arguments("--checkpoint-dir", folder.toString())
                .run();
    }

    @Test
    void otherSubmissionTimeValuesAreRefused() throws IOException {
        try (Reruns app = install(Spl.graph(SUMMING.replace("12", "(int32)getSubmissionTimeValue(\"count\")")))) {
            app.run("-k", "1", "count=12").assertSuccess();
            assertRefused(app.run("count=13"), "its submission-time value Main.count differs");
        }
    }

    @Test
    void whatCannotBeSavedIsSaid() {
        assertRefused(
                Spl.statements("for (int32 i in range(3)) println(i);")
                        .arguments("--checkpoint-dir", folder.toString())
                        .run(),
                "cannot save the onProcess of Run");
        Outcome listening = Spl.graph("stream<int32 n> A = UDPSource() { param interface: \"127.0.0.1\"; port: 0u; }")
                .arguments("--checkpoint-dir", folder.toString(), "-k", "0.1")
                .run();
        assertThat(listening.assertSuccess().stderr()).contains("warning: what A received", "cannot be replayed");
    }

    /** The files were written by the release that introduced the version, and are never made anew. */
    @Test
    void aCheckpointOfFormatVersion1Resumes() throws IOException {
        Spl program = Spl.program(storedText("Main.spl")).data("in.csv", storedText("in.csv"));
        Outcome undisturbed = program.run();
        Files.write(folder.resolve("checkpoint-0000000001.ckpt"), stored("checkpoint.ckpt"));
        Outcome resumed = program.data("out.csv", stored("out.csv"))
                .arguments("--checkpoint-dir", folder.toString())
                .run();
        assertThat(resumed.lines())
                .isNotEmpty()
                .hasSizeLessThan(undisturbed.lines().size());
        assertThat(undisturbed.stdout()).endsWith(resumed.stdout());
        assertThat(resumed.text("out.csv")).isEqualTo(undisturbed.text("out.csv"));
    }

    @Test
    void groupsAndJoinWindowsOfFormatVersion1Resume() throws IOException {
        Spl program = Spl.program(storedText("windows/Main.spl"));
        Outcome undisturbed = program.run();
        Files.write(folder.resolve("checkpoint-0000000001.ckpt"), stored("windows/checkpoint.ckpt"));
        Outcome resumed =
                program.arguments("--checkpoint-dir", folder.toString()).run();
        assertThat(resumed.lines()).hasSizeBetween(20, undisturbed.lines().size() - 1);
        assertThat(undisturbed.stdout()).endsWith(resumed.stdout());
    }

    private static String storedText(String name) throws IOException {
        return new String(stored(name), StandardCharsets.UTF_8);
    }

    private static byte[] stored(String name) throws IOException {
        try (InputStream in = ResumeTest.class.getResourceAsStream("format-1/" + name)) {
            return in.readAllBytes();
        }
    }
}
