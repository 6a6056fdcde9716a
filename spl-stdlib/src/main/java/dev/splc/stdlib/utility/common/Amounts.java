package dev.splc.stdlib.utility.common;

import dev.splc.runtime.SplException;
import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.Float64Type;

/** Checks and words for the numbers that utility operators meet at run time. */
public final class Amounts {
    private Amounts() {}

    /** A uint32 limit, of which zero counts as one. */
    public static long capacity(int unsigned) {
        return Math.max(1, Integer.toUnsignedLong(unsigned));
    }

    /** The nanoseconds of a parameter that is given in seconds. */
    public static long nanos(String parameter, double seconds) {
        if (!(seconds >= 0)) {
            throw outOfRange(parameter, Float64Type.INSTANCE.describe(seconds), "zero or more");
        }
        return Clock.nanos(seconds);
    }

    public static SplException outOfRange(String parameter, Object value, String range) {
        return new SplException(parameter + " is " + value + ", but must be " + range);
    }

    public static String tuples(long count) {
        return count + (count == 1 ? " tuple" : " tuples");
    }

    /** Warns of the tuples, if there are any, that an operator held when the run was stopped. */
    public static void warnOfUndelivered(OperatorContext context, long count) {
        if (count > 0) {
            context.warn("the run was stopped with " + tuples(count) + " still waiting here");
        }
    }
}
