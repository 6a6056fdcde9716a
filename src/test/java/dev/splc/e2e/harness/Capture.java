package dev.splc.e2e.harness;

import dev.splc.runtime.host.Environment;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** The output streams of one run in a scratch folder. */
final class Capture {
    private static final int TIME_LIMIT_SECONDS = 180;

    final ByteArrayOutputStream out = new ByteArrayOutputStream();
    final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final Scratch scratch;

    Capture(Scratch scratch) {
        this.scratch = scratch;
    }

    Environment environment() {
        return new Environment(out, err, scratch.root, scratch.root, scratch.data, false);
    }

    /** Runs something that returns an exit status, and fails instead of hanging. */
    Outcome of(Callable<Integer> run) throws IOException {
        FutureTask<Integer> task = new FutureTask<>(run);
        Thread thread = new Thread(task, "run under test");
        thread.setDaemon(true);
        thread.start();
        try {
            int status = task.get(TIME_LIMIT_SECONDS, TimeUnit.SECONDS);
            return new Outcome(
                    status,
                    out.toString(StandardCharsets.UTF_8),
                    err.toString(StandardCharsets.UTF_8),
                    Scratch.read(scratch.data));
        } catch (ExecutionException | InterruptedException | TimeoutException e) {
            task.cancel(true);
            throw new AssertionError(
                    "the run did not end normally; standard error:\n" + err.toString(StandardCharsets.UTF_8), e);
        }
    }
}
