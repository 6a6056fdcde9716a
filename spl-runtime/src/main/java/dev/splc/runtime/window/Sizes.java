package dev.splc.runtime.window;

import dev.splc.runtime.SplException;

/** Checks the sizes in a window clause. Messages name the policy, and seconds become nanoseconds. */
public final class Sizes {
    /** About 73 years, so that a few of them can be added to any time without overflow. */
    private static final long LONGEST = 1L << 61;

    private Sizes() {}

    public static int count(String policy, int size) {
        if (size < 0) {
            throw bad(policy, size, "must be zero or more");
        }
        return size;
    }

    /** A count that was written as a uint32. */
    public static int unsignedCount(int bits) {
        if (bits < 0) {
            throw new SplException(
                    "the window size " + Integer.toUnsignedString(bits) + " is above " + Integer.MAX_VALUE);
        }
        return bits;
    }

    public static long age(String policy, double seconds) {
        if (!(seconds >= 0)) {
            throw bad(policy, seconds, "must be zero or more seconds");
        }
        return Math.min(LONGEST, Math.round(seconds * 1e9));
    }

    public static long period(String policy, double seconds) {
        if (!(seconds >= 1e-9)) {
            throw bad(policy, seconds, "must be at least a nanosecond");
        }
        return age(policy, seconds);
    }

    public static long offset(String policy, double seconds) {
        if (!(Math.abs(seconds) * 1e9 <= (double) LONGEST)) {
            throw bad(policy, seconds, "must lie within 73 years of zero");
        }
        return Math.round(seconds * 1e9);
    }

    public static SplException badDelta(Object limit) {
        return new SplException("the limit of a delta window is " + limit + ", but must be zero or more");
    }

    private static SplException bad(String policy, Object size, String rule) {
        return new SplException("the size in " + policy + "(" + size + ") " + rule);
    }
}
