package dev.splc.runtime.host;

import dev.splc.runtime.SplException;
import dev.splc.runtime.clock.Clock;
import org.jspecify.annotations.Nullable;

/** Watches a run from outside its clock, in real time, until the activities have ended or are given up on. */
final class Supervisor {
    private static final long POLL_MILLIS = 50;

    /** How long activities get to end after shutdown is requested, or after a queue last moved. */
    private static final long GRACE_SECONDS = 3;

    /** How long moving queues may put that off; an operator might feed them for ever. */
    private static final long LONGEST_DRAIN_SECONDS = 60;

    /** A shorter run shows no progress, and loads none of the classes for it. */
    private static final long QUIET_NANOS = 1_500_000_000;

    private final EmbeddedHost host;
    private final Clock clock;
    private final Console console;
    private final double killAfterSeconds;
    private final RunOptions options;
    private final long startedAt = System.nanoTime();
    private @Nullable ProgressReporter reporter;
    private long lastTime;
    private long lastTimeSeenAt = System.nanoTime();
    private long lastInspectedAt = System.nanoTime();
    private long graceUsed;
    private long drainUsed;
    private long lastProgress;

    Supervisor(EmbeddedHost host, Console console, RunOptions options) {
        this.host = host;
        this.clock = host.clock();
        this.console = console;
        this.killAfterSeconds = options.killAfterSeconds;
        this.options = options;
    }

    /** Returns whether the calling thread was interrupted, which requests shutdown. */
    boolean awaitEnd() {
        boolean interrupted = false;
        while (true) {
            try {
                if (clock.awaitEnd(POLL_MILLIS) || !inspect()) {
                    endProgress();
                    return interrupted;
                }
                showProgress();
            } catch (InterruptedException e) {
                interrupted = true;
                host.requestShutdown();
            } catch (OutOfMemoryError full) {
                // The operator that filled the heap reports it; this thread must live to end the run.
            }
        }
    }

    private void showProgress() {
        // A run that is ending may have only its reserve of heap left, so it starts no report.
        boolean mayShow = reporter != null || !(options.noProgress || clock.isShutdown());
        if (mayShow && System.nanoTime() - startedAt >= QUIET_NANOS) {
            reporter().update();
        }
    }

    private void endProgress() {
        if (reporter != null || options.progress) {
            reporter().end();
        }
    }

    private ProgressReporter reporter() {
        if (reporter == null) {
            reporter = new ProgressReporter(host, console, options.progress, startedAt);
        }
        return reporter;
    }

    /** False if there is no point in waiting any longer. */
    private boolean inspect() {
        console.run();
        long now = System.nanoTime();
        // A long gap means that a slow reader of the output, or the collector, held the activities up too.
        long elapsed = Math.min(now - lastInspectedAt, 2 * POLL_MILLIS * 1_000_000);
        lastInspectedAt = now;
        if (clock.isShutdown()) {
            drainUsed += elapsed;
            long progress = host.progress();
            boolean draining = (progress != lastProgress || host.waitsForOthers())
                    && drainUsed < Clock.nanos(LONGEST_DRAIN_SECONDS);
            lastProgress = progress;
            graceUsed = draining ? 0 : graceUsed + elapsed;
            if (graceUsed < Clock.nanos(GRACE_SECONDS)) {
                return true;
            }
            console.report("warning: gave up waiting for " + String.join(", ", clock.unfinished()) + ", still busy "
                    + drainUsed / 1_000_000_000 + " seconds after shutdown began");
            clock.finish();
            return false;
        }
        if (console.failure != null) {
            host.requestShutdown();
        } else if (clock.isDeadlocked()) {
            host.failRun(new SplException(
                    "the application can never finish: the threads of " + String.join(", ", clock.unfinished())
                            + " wait for something that nothing is left to bring about"));
        } else if (clock.nanoTime() != lastTime) {
            lastTime = clock.nanoTime();
            lastTimeSeenAt = now;
        } else if (killAfterSeconds > 0 && now - lastTimeSeenAt >= Clock.nanos(killAfterSeconds)) {
            host.requestShutdown();
            console.report("warning: stopped because simulated time stood still for the whole of --kill-after;"
                    + " it passes only while all operators wait");
        }
        return true;
    }
}
