package dev.splc.runtime.recovery;

import java.util.Random;

/** The sequence that {@link Random} specifies, with its state in reach. */
public final class RestorableRandom extends Random {
    private static final long serialVersionUID = 1;
    private static final long MULTIPLIER = 0x5DEECE66DL;
    private static final long INCREMENT = 11;
    private static final int BITS = 48;
    private static final long MASK = (1L << BITS) - 1;

    private long state;

    public RestorableRandom(long seed) {
        state = scramble(seed);
    }

    @Override
    public synchronized void setSeed(long seed) {
        state = scramble(seed);
    }

    @Override
    protected synchronized int next(int bits) {
        state = (state * MULTIPLIER + INCREMENT) & MASK;
        return (int) (state >>> (BITS - bits));
    }

    public synchronized long state() {
        return state;
    }

    public synchronized void restore(long saved) {
        state = saved;
    }

    private static long scramble(long seed) {
        return (seed ^ MULTIPLIER) & MASK;
    }
}
