package dev.splc.e2e.brokers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/** An application's jar, alone on the class path of a JVM that runs in the jar's folder. */
public final class RunningJar implements AutoCloseable {
    private final Path output;
    private final Process process;

    public RunningJar(Path jar, String... arguments) throws IOException {
        output = Files.createTempFile(jar.getParent(), "output", ".txt");
        List<String> command = new ArrayList<>(List.of(
                Waiting.JAVA,
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Djava.io.tmpdir=" + jar.getParent(),
                "-jar",
                jar.toString()));
        command.addAll(List.of(arguments));
        process = new ProcessBuilder(command)
                .directory(jar.getParent().toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
    }

    /** Both output streams so far. */
    public String output() throws IOException {
        return Files.readString(output);
    }

    public void awaitOutput(String fragment) throws Exception {
        await(() -> output().contains(fragment));
    }

    /** Fails if the application ends first. */
    public void await(Callable<Boolean> condition) throws Exception {
        Waiting.until(() -> !process.isAlive() || condition.call());
        assertThat(condition.call()).as(output()).isTrue();
    }

    public String awaitSuccess() throws Exception {
        Waiting.until(() -> !process.isAlive());
        assertThat(process.exitValue()).as(output()).isZero();
        return output();
    }

    /** Kills it. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
