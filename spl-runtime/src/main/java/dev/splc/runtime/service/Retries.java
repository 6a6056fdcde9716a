package dev.splc.runtime.service;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.SplException;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.pe.Recovery;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Counts the failures in a row to reach one service. Its waits take real time on every clock, since the service does not
 * live in simulated time.
 */
@PublicApi
public final class Retries {
    public static final int FOREVER = -1;
    public static final int DEFAULT_BOUND = 5;
    public static final long DEFAULT_PERIOD_MILLIS = 10_000;

    private static final long NAP_NANOS = 50_000_000;

    private final int bound;
    private final long periodMillis;
    private final Consumer<String> warnings;
    private final BooleanSupplier stopping;
    private long failures;

    /**
     * @param bound the most attempts after the first, or {@link #FOREVER}
     * @param periodMillis the least time from the start of one attempt to the next
     * @param stopping whether to abandon the attempts
     */
    public Retries(int bound, long periodMillis, Consumer<String> warnings, BooleanSupplier stopping) {
        if (bound < FOREVER) {
            throw new SplException("reconnectionBound is " + bound + "; it must be 0 or more, or -1 for no bound");
        }
        if (periodMillis < 0) {
            throw new SplException("the time between attempts to connect may not be negative");
        }
        this.bound = bound;
        this.periodMillis = periodMillis;
        this.warnings = warnings;
        this.stopping = stopping;
    }

    /** Whether the operator is to stop, for good or for a restart. */
    public static BooleanSupplier endOf(OperatorContext context) {
        Recovery recovery = context.recovery();
        return () -> context.isShutdown() || recovery.isDiscarded();
    }

    /** An error that {@code --resilient} does not skip in a sink, as more than one tuple would be lost. */
    public static SplException failure(String message) {
        return new SplException(message, new IOException(message));
    }

    public long periodMillis() {
        return periodMillis;
    }

    public boolean isStopping() {
        return stopping.getAsBoolean();
    }

    /** Whether the latest attempt failed. */
    public boolean isFailing() {
        return failures > 0;
    }

    public void warn(String message) {
        warnings.accept(message);
    }

    public void succeeded() {
        failures = 0;
    }

    /**
     * Warns of a failed attempt, and waits until the next is due.
     *
     * @param problem names the service's address
     * @param startedNanos the {@link System#nanoTime} at which the attempt began
     * @return false if the attempts are abandoned
     * @throws SplException if the bound is reached
     */
    public boolean failed(String problem, long startedNanos) {
        failures++;
        if (isStopping()) {
            return false;
        }
        if (bound != FOREVER && failures > bound) {
            throw failure(problem + "; gave up after " + failures + (failures == 1 ? " attempt" : " attempts"));
        }
        warn(problem + "; retry " + failures + (bound == FOREVER ? "" : " of " + bound));
        long periodNanos = TimeUnit.MILLISECONDS.toNanos(periodMillis);
        while (!isStopping() && System.nanoTime() - startedNanos < periodNanos) {
            LockSupport.parkNanos(NAP_NANOS);
        }
        return !isStopping();
    }
}
