package dev.splc.runtime.window;

import dev.splc.runtime.SplException;
import dev.splc.runtime.time.Timestamp;

/** The attribute that carries event time at an operator, and the conversions of its values to epoch nanoseconds. */
public record EventTimeAttribute(String name, long nanosPerTick) {
    private static final long NANOS_PER_SECOND = Timestamp.NANOS_PER_SECOND;

    public static long nanos(Timestamp time) {
        long limit = Long.MAX_VALUE / NANOS_PER_SECOND;
        if (time.seconds() >= limit || time.seconds() <= -limit) {
            throw outOfRange(time.toString());
        }
        return time.seconds() * NANOS_PER_SECOND + time.nanos();
    }

    public static long nanos(long ticks, long nanosPerTick) {
        long most = (Long.MAX_VALUE - 1) / nanosPerTick;
        if (ticks > most || ticks < -most) {
            throw outOfRange(ticks + " (in units of " + nanosPerTick + " ns)");
        }
        return ticks * nanosPerTick;
    }

    public static long unsignedNanos(long ticks, long nanosPerTick) {
        if (ticks < 0) {
            throw outOfRange(Long.toUnsignedString(ticks));
        }
        return nanos(ticks, nanosPerTick);
    }

    private static SplException outOfRange(String time) {
        return new SplException("the event time " + time + " lies outside the years 1678 to 2261");
    }
}
