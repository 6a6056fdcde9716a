package dev.splc.runtime.window.aggregate;

import java.math.BigInteger;

/** Arithmetic on sums of 64-bit integers, each kept as a high and a low half so that it cannot overflow. */
public final class WideSums {
    private WideSums() {}

    /** What adding two low halves carries into the high one. */
    public static long carry(long low, long otherLow) {
        return Long.compareUnsigned(low + otherLow, low) < 0 ? 1 : 0;
    }

    /** The low 64 bits of the mean, truncated toward zero. */
    public static long mean(long high, long low, long count) {
        if (high == low >> 63) {
            return low / count;
        }
        return exact(high, low).divide(BigInteger.valueOf(count)).longValue();
    }

    /** The mean of 128-bit integers, from the sum of their upper halves and the sum of their lower halves. */
    public static BigInteger mean(long upperHigh, long upperLow, long lowerHigh, long lowerLow, long count) {
        return exact(upperHigh, upperLow)
                .shiftLeft(64)
                .add(exact(lowerHigh, lowerLow))
                .divide(BigInteger.valueOf(count));
    }

    private static BigInteger exact(long high, long low) {
        return BigInteger.valueOf(high + (low >>> 63)).shiftLeft(64).add(BigInteger.valueOf(low));
    }
}
