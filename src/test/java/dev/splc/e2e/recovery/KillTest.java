package dev.splc.e2e.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Spl;
import dev.splc.frontend.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Kills applications that run in a JVM of their own. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class KillTest {
    private static final int KILLS = 20;

    private static final String TWO_PES = """
            @consistent(trigger = operatorDriven)
            stream<int32 key, int64 value> Made = Beacon() {
              logic state: mutable int64 x = 1l;
              param iterations: 120000; triggerCount: 997u;
              output Made: key = (int32)(IterationCount() % 17ul), value = x++ * 7919l % 1009l;
              config placement: partitionIsolation;
            }
            stream<int32 key, int64 value> Summed = Aggregate(Made) {
              window Made: sliding, count(20), count(3), partitioned;
              param partitionBy: key;
              output Summed: value = Sum(value);
            }
            stream<Summed> Totals = Custom(Summed) {
              logic state: { mutable map<int32, int64> totals = {}; boolean told = tell(); }
                onTuple Summed: {
                  totals[key] = (key in totals ? totals[key] : 0l) + value;
                  submit({key = key, value = totals[key]}, Totals);
                }
              config checkpoint: periodic(0.01);
            }
            () as Sink = FileSink(Totals) { param file: "out.csv"; }
            """;

    @TempDir
    Path folder;

    private Process running;

    @AfterEach
    void stop() throws InterruptedException {
        if (running != null) {
            running.destroyForcibly().waitFor();
        }
    }

    private static Spl program(String graph) {
        return Spl.program("stateful boolean tell() { println(getRelaunchCount()); return true; }\n"
                        + "composite Main { graph " + graph + " }")
                .fusion(Options.Fusion.AUTO);
    }

    private void start() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        running = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-jar",
                        "app.jar",
                        "--checkpoint-dir",
                        "saved")
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        folder.resolve("stdout").toFile()))
                .redirectError(ProcessBuilder.Redirect.appendTo(
                        folder.resolve("stderr").toFile()))
                .start();
    }

    private long latestCheckpoint() {
        String[] names = folder.resolve("saved").toFile().list((parent, name) -> name.endsWith(".ckpt"));
        return Stream.of(names == null ? new String[0] : names)
                .mapToLong(name -> Long.parseLong(name.replaceAll("\\D", "")))
                .max()
                .orElse(0);
    }

    private void awaitCheckpoint(long number) throws InterruptedException {
        boolean ended = false;
        while (!ended && latestCheckpoint() < number) {
            ended = running.waitFor(1, TimeUnit.MILLISECONDS);
        }
    }

    /** A moment is a number of checkpoints and then a short time, so that a slow machine gets as far as a fast one. */
    @Test
    void killedAtRandomMomentsItWritesWhatAnUndisturbedRunDoes() throws Exception {
        byte[] expected = program(TWO_PES).run().assertSuccess().bytes("out.csv");
        program(TWO_PES).build(folder.resolve("app.jar"));
        Random moments = new Random(5);
        for (int kills = 0; kills < KILLS; ) {
            long awaited = kills == 0 ? 0 : latestCheckpoint() + moments.nextInt(8);
            start();
            awaitCheckpoint(awaited);
            LockSupport.parkNanos(moments.nextInt(8_000_000));
            if (running.destroyForcibly().waitFor() == 0) {
                assertThat(folder.resolve("out.csv")).hasBinaryContent(expected);
            } else {
                kills++;
            }
        }
        start();
        assertThat(running.waitFor()).isZero();
        assertThat(folder.resolve("stderr")).isEmptyFile();
        assertThat(folder.resolve("out.csv")).hasBinaryContent(expected);
        assertThat(Files.readAllLines(folder.resolve("stdout")))
                .as("relaunch counts")
                .anyMatch(count -> !count.equals("0"));
        assertThat(latestCheckpoint()).isZero();
    }

    @Test
    void aFolderInUseIsRefusedUntilItsRunIsKilled() throws Exception {
        Spl endless = program("stream<int32 n> A = Beacon() { param period: 1.0; }");
        endless.build(folder.resolve("app.jar"));
        start();
        awaitCheckpoint(1);
        endless.arguments("--checkpoint-dir", folder.resolve("saved").toString(), "-k", "1");
        Outcome refused = endless.run();
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.stderr()).contains("is in use by another run");
        running.destroyForcibly().waitFor();
        endless.run().assertSuccess();
    }
}
