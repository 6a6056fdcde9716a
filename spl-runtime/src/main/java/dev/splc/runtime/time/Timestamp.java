package dev.splc.runtime.time;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.SplException;
import org.jspecify.annotations.Nullable;

/** A point in time, in seconds and nanoseconds since 1970 began. The machine id takes no part in comparisons. */
@PublicApi
public final class Timestamp implements Comparable<Timestamp> {
    public static final Timestamp ZERO = new Timestamp(0, 0, 0);
    public static final int NANOS_PER_SECOND = 1_000_000_000;

    private final long seconds;
    private final int nanos;
    private final int machineId;

    private Timestamp(long seconds, int nanos, int machineId) {
        this.seconds = seconds;
        this.nanos = nanos;
        this.machineId = machineId;
    }

    /** Nanoseconds outside 0 to 999,999,999 carry into the seconds. */
    public static Timestamp of(long seconds, long nanos, int machineId) {
        return new Timestamp(
                seconds + Math.floorDiv(nanos, NANOS_PER_SECOND), Math.floorMod(nanos, NANOS_PER_SECOND), machineId);
    }

    public static Timestamp ofEpochNanos(long nanos) {
        return of(0, nanos, 0);
    }

    /** The cast from float64, which cuts the fraction to whole nanoseconds. */
    public static Timestamp ofSeconds(double seconds) {
        if (!(Math.abs(seconds) < 0x1p63)) {
            throw new SplException(seconds + " seconds is outside the range of a timestamp");
        }
        double whole = Math.floor(seconds);
        return of((long) whole, (long) ((seconds - whole) * NANOS_PER_SECOND), 0);
    }

    public long seconds() {
        return seconds;
    }

    /** From 0 to 999,999,999, also before 1970. */
    public int nanos() {
        return nanos;
    }

    public int machineId() {
        return machineId;
    }

    /** The cast to float64. */
    public double toSeconds() {
        return seconds + nanos / (double) NANOS_PER_SECOND;
    }

    /** The sum, with this timestamp's machine id. */
    public Timestamp plus(Timestamp other) {
        return of(seconds + other.seconds, (long) nanos + other.nanos, machineId);
    }

    /** The difference, with this timestamp's machine id. */
    public Timestamp minus(Timestamp other) {
        return of(seconds - other.seconds, (long) nanos - other.nanos, machineId);
    }

    @Override
    public int compareTo(Timestamp other) {
        return seconds != other.seconds ? Long.compare(seconds, other.seconds) : Integer.compare(nanos, other.nanos);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Timestamp that && seconds == that.seconds && nanos == that.nanos;
    }

    @Override
    public int hashCode() {
        return 31 * Long.hashCode(seconds) + nanos;
    }

    @Override
    public String toString() {
        return "(" + seconds + "," + nanos + "," + machineId + ")";
    }
}
