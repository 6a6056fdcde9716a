package dev.splc.stdlib.function.time;

import dev.splc.runtime.SplException;
import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.number.Decimal128;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.time.LeapSeconds;
import dev.splc.runtime.time.Timestamp;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Makes timestamps, takes them apart and computes with them. */
@SplNamespace("spl.time")
public final class TimestampFunctions {
    private static final int NANOS_PER_MICRO = 1000;

    private TimestampFunctions() {}

    @SplFunction(value = "stateful timestamp getTimestamp()", doc = "The current Unix time, to the microsecond.")
    public static Timestamp getTimestamp(OperatorContext context) {
        long nanos = context.clock().epochNanos();
        return Timestamp.ofEpochNanos(nanos - Math.floorMod(nanos, NANOS_PER_MICRO));
    }

    @SplFunction(value = "stateful float64 getTimestampInSecs()", doc = "The current Unix time in seconds.")
    public static double getTimestampInSecs(OperatorContext context) {
        return getTimestamp(context).toSeconds();
    }

    @SplFunction(
            value = "stateful int64 getCPUCounterInNanoSeconds()",
            doc = "A count of nanoseconds that never goes back, for measuring intervals.")
    public static long getCpuCounterInNanoSeconds(OperatorContext context) {
        return context.clock().nanoTime();
    }

    @SplFunction(value = "timestamp createTimestamp(int64 secs, uint32 nanos)", doc = "The timestamp with these parts.")
    public static Timestamp createTimestamp(long seconds, int nanos) {
        return createTimestamp(seconds, nanos, 0);
    }

    @SplFunction("timestamp createTimestamp(int64 secs, uint32 nanos, int32 mid)")
    public static Timestamp createTimestamp(long seconds, int nanos, int machineId) {
        return Timestamp.of(seconds, Integer.toUnsignedLong(nanos), machineId);
    }

    @SplFunction(value = "int64 getSeconds(timestamp t)", doc = "The whole seconds since 1970 began.")
    public static long getSeconds(Timestamp time) {
        return time.seconds();
    }

    @SplFunction(value = "uint32 getNanoseconds(timestamp t)", doc = "The nanoseconds within the second.")
    public static int getNanoseconds(Timestamp time) {
        return time.nanos();
    }

    @SplFunction(value = "int32 getMachineId(timestamp t)", doc = "The machine id.")
    public static int getMachineId(Timestamp time) {
        return time.machineId();
    }

    @SplFunction(
            value = "timestamp add(timestamp ts, float64 diff)",
            doc = "Adds a float64 as seconds, or an int64 as nanoseconds.")
    public static Timestamp addSeconds(Timestamp time, double seconds) {
        // Rounded, since 0.3 and its like lie just below what they stand for.
        double whole = Math.floor(seconds);
        return addNanos(
                time.plus(Timestamp.ofSeconds(whole)), Math.round((seconds - whole) * Timestamp.NANOS_PER_SECOND));
    }

    @SplFunction("timestamp add(timestamp ts, int64 diff)")
    public static Timestamp addNanos(Timestamp time, long nanos) {
        return time.plus(Timestamp.ofEpochNanos(nanos));
    }

    @SplFunction(value = "int64 diffAsNanos(timestamp ts1, timestamp ts2)", doc = "ts1 - ts2 in nanoseconds.")
    public static long diffAsNanos(Timestamp later, Timestamp earlier) {
        return (later.seconds() - earlier.seconds()) * Timestamp.NANOS_PER_SECOND + later.nanos() - earlier.nanos();
    }

    @SplFunction(value = "float64 diffAsSecs(timestamp ts1, timestamp ts2)", doc = "ts1 - ts2 in seconds.")
    public static double diffAsSecs(Timestamp later, Timestamp earlier) {
        return later.compareTo(earlier) < 0
                ? -earlier.minus(later).toSeconds()
                : later.minus(earlier).toSeconds();
    }

    @SplFunction(value = "decimal128 toDecimal128(timestamp ts)", doc = "The exact seconds since 1970 began.")
    public static Decimal128 toDecimal128(Timestamp time) {
        return Decimal128.of(BigDecimal.valueOf(time.seconds()).add(BigDecimal.valueOf(time.nanos(), 9)));
    }

    @SplFunction(
            value = "timestamp fromDecimal128(decimal128 t)",
            doc = "The timestamp so many seconds after 1970 began.")
    public static Timestamp fromDecimal128(Decimal128 seconds) {
        try {
            BigDecimal exact = seconds.toBigDecimal();
            BigDecimal whole = exact.setScale(0, RoundingMode.FLOOR);
            return Timestamp.of(
                    whole.longValueExact(),
                    exact.subtract(whole).movePointRight(9).longValue(),
                    0);
        } catch (ArithmeticException e) {
            throw new SplException(seconds + " seconds is outside the range of a timestamp", e);
        }
    }

    @SplFunction(value = "stateful timestamp getTAI()", doc = "The current International Atomic Time.")
    public static Timestamp getTai(OperatorContext context) {
        return utcToTai(getTimestamp(context));
    }

    @SplFunction(
            value = "timestamp utcToTAI(timestamp utc)",
            doc = "Adds the leap-second offset of that time: 37 s since 2017, 10 s up to mid-1972.")
    public static Timestamp utcToTai(Timestamp utc) {
        return LeapSeconds.utcToTai(utc);
    }

    @SplFunction(
            value = "timestamp taiToUTC(timestamp tai)",
            doc = "Takes off the leap-second offset; during a leap second 23:59:59 repeats.")
    public static Timestamp taiToUtc(Timestamp tai) {
        return LeapSeconds.taiToUtc(tai);
    }
}
