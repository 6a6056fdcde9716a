package dev.splc.e2e.flink;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.cli.Main;
import dev.splc.e2e.harness.Outcome;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** An application's folder, which is also its data directory, and the {@code splc} command in it. */
record Folder(Path root) {
    private static final long LIMIT_SECONDS = 180;

    /** A command under way. */
    record Running(Thread thread, FutureTask<Integer> status, ByteArrayOutputStream out, ByteArrayOutputStream err) {
        Outcome end() {
            try {
                int code = status.get(LIMIT_SECONDS, TimeUnit.SECONDS);
                return new Outcome(code, stdout(), stderr(), Map.of());
            } catch (ExecutionException | InterruptedException | TimeoutException e) {
                thread.interrupt();
                throw new AssertionError("the command did not end normally; standard error:\n" + stderr(), e);
            }
        }

        /** Does what Ctrl-C does. */
        Outcome interrupt() {
            thread.interrupt();
            return end();
        }

        String stdout() {
            return out.toString(StandardCharsets.UTF_8);
        }

        String stderr() {
            return err.toString(StandardCharsets.UTF_8);
        }

        /** Fails if the command ends first. */
        void await(BooleanSupplier condition) {
            Folder.await(() -> status.isDone() || condition.getAsBoolean());
            assertThat(condition.getAsBoolean())
                    .as("standard error:%n%s", stderr())
                    .isTrue();
        }
    }

    static void await(BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(LIMIT_SECONDS);
        while (!condition.getAsBoolean()) {
            assertThat(deadline - System.nanoTime()).as("time left to wait").isPositive();
            LockSupport.parkNanos(50_000_000);
        }
    }

    /** Writes a main composite with the graph clause. */
    Folder graph(String invocations) {
        return file("Main.spl", "composite Main { graph " + invocations + "\n}\n");
    }

    Folder file(String name, String text) {
        try {
            Files.createDirectories(root.resolve(name).getParent());
            Files.writeString(root.resolve(name), text);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** None if the file is missing. */
    List<String> lines(String name) {
        try {
            return Files.exists(root.resolve(name)) ? Files.readAllLines(root.resolve(name)) : List.of();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Outcome embedded(String... flags) {
        return start(List.of("run", "."), flags).end();
    }

    Outcome onFlink(String... flags) {
        return startOn(SharedCluster.rest(), flags).end();
    }

    Running startOn(Rest cluster, String... flags) {
        return start(List.of("run", ".", "--target", "flink", "--flink-address", cluster.address()), flags);
    }

    Outcome splc(String... words) {
        return start(List.of(), words).end();
    }

    Running start(List<String> first, String... more) {
        List<String> words = Stream.concat(first.stream(), Stream.of(more)).toList();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        FutureTask<Integer> status = new FutureTask<>(() -> Main.run(words, root, out, err));
        Thread thread = new Thread(status, "command under test");
        thread.setDaemon(true);
        thread.start();
        return new Running(thread, status, out, err);
    }
}
