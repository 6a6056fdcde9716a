package dev.splc.flink.client;

import dev.splc.flink.control.Chunk;
import dev.splc.flink.control.ClientLink;
import dev.splc.runtime.host.Environment;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.flink.runtime.operators.coordination.CoordinationRequestGateway;

/** Stays with a job until it ends: prints its output, and passes a signal on to it. */
final class Follower {
    private static final long POLL_MILLIS = 20;

    private final ClientLink link;
    private final Environment environment;
    private final Interruption interruption;
    private volatile boolean hasEnded;
    private volatile boolean isOutputLost;

    Follower(CoordinationRequestGateway gateway, Environment environment, Interruption interruption) {
        this.link = new ClientLink(gateway);
        this.environment = environment;
        this.interruption = interruption;
    }

    /** Throws unless the job finishes; false if its output could not be written. */
    boolean follow(CompletableFuture<?> result) throws ExecutionException {
        // A task closes only when its output has been printed, so nothing is left to fetch once the job has ended.
        Thread printer = new Thread(this::print, "splc output");
        printer.setDaemon(true);
        printer.start();
        boolean wasInterrupted = false;
        boolean isStopping = false;
        try {
            while (true) {
                try {
                    if (!isStopping && (wasInterrupted || isOutputLost || interruption.isSignalled())) {
                        isStopping = stop();
                    }
                    result.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                    return !isOutputLost;
                } catch (InterruptedException e) {
                    wasInterrupted = true;
                } catch (TimeoutException stillRunning) {
                    // Time to look for a signal.
                }
            }
        } finally {
            hasEnded = true;
            printer.interrupt();
            if (wasInterrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** False if the job does not take requests yet. */
    private boolean stop() throws InterruptedException {
        try {
            link.interrupt();
            return true;
        } catch (ExecutionException e) {
            return false;
        }
    }

    private void print() {
        try {
            while (!hasEnded) {
                try {
                    link.fetch().forEach(this::write);
                } catch (ExecutionException notRunning) {
                    Thread.sleep(POLL_MILLIS);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void write(Chunk chunk) {
        OutputStream stream = chunk.isError() ? environment.err() : environment.out();
        try {
            stream.write(chunk.bytes());
            stream.flush();
        } catch (IOException e) {
            if (!chunk.isError()) {
                isOutputLost = true;
            }
        }
    }
}
