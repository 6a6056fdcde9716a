package dev.splc.flink.client;

import dev.splc.runtime.host.Launcher;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns SIGTERM and Ctrl-C into an orderly shutdown of the job, and keeps the JVM until that is over. */
final class Interruption implements AutoCloseable {
    /** A job that waits for slots has no task that could stop. */
    private static final long PATIENCE_SECONDS = 90;

    private final Thread hook = new Thread(this::awaitEnd, "shutdown");
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile boolean isSignalled;
    private volatile int status = Launcher.FAILURE;

    Interruption(boolean ownsProcess) {
        if (ownsProcess) {
            Runtime.getRuntime().addShutdownHook(hook);
        }
    }

    boolean isSignalled() {
        return isSignalled;
    }

    int endWith(int exitStatus) {
        status = exitStatus;
        return exitStatus;
    }

    @Override
    public void close() {
        ended.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException signalled) {
            // The hook is running, and ends the JVM.
        }
    }

    private void awaitEnd() {
        isSignalled = true;
        try {
            if (ended.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                // Gives the caller a moment to remove its temporary files.
                Thread.sleep(200);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        // Otherwise the status would be the signal's, whatever became of the run.
        Runtime.getRuntime().halt(status);
    }
}
