package dev.splc.runtime.queue;

/** Tells the queues of a run whether any of them has lately been full, so that the cores have no time to spare. */
public final class BackPressure {
    static final long LASTS_NANOS = 10_000_000;

    private volatile long until = Long.MIN_VALUE;

    void note(long nanoTime) {
        until = nanoTime + LASTS_NANOS;
    }

    boolean isOn(long nanoTime) {
        return nanoTime < until;
    }
}
