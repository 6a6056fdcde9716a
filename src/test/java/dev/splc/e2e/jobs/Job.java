package dev.splc.e2e.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** An application's jar, running in a process of its own. */
final class Job implements AutoCloseable {
    private static final int TIME_LIMIT_SECONDS = 120;

    private final Path output;
    private final Process process;

    /** The job's instance is the folder {@code instance} beside the jar. */
    Job(Path jar, String... arguments) throws IOException {
        output = Files.createTempFile(jar.getParent(), "output", ".txt");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                // The SQLite driver unpacks its library there, and a killed job leaves it behind.
                "-Djava.io.tmpdir=" + jar.getParent(),
                "-jar",
                jar.toString(),
                "--instance",
                jar.resolveSibling("instance").toString()));
        command.addAll(List.of(arguments));
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
    }

    /** The lines of both output streams so far. */
    List<String> lines() throws IOException {
        return Files.readAllLines(output);
    }

    void awaitLine(String fragment) throws Exception {
        await(() -> !process.isAlive() || Files.readString(output).contains(fragment));
        assertThat(output).content().contains(fragment);
    }

    List<String> awaitSuccess() throws Exception {
        await(() -> !process.isAlive());
        assertThat(process.exitValue()).as("%s", lines()).isZero();
        return lines();
    }

    static void await(Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(TIME_LIMIT_SECONDS);
        while (!condition.call()) {
            assertThat(deadline - System.nanoTime()).as("time left").isPositive();
            Thread.sleep(20);
        }
    }

    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}
