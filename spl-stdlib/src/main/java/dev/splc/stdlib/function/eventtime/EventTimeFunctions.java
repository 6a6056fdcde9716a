package dev.splc.stdlib.function.eventtime;

import dev.splc.runtime.SplException;
import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.time.Timestamp;
import dev.splc.runtime.time.TimestampType;
import dev.splc.runtime.value.LongType;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.ValueType;
import dev.splc.runtime.window.EventTimeAttribute;
import dev.splc.runtime.window.FiringPane;
import java.math.BigInteger;

/** Event time: of a tuple, of the firing pane, and as ticks. */
@SplNamespace("spl.eventtime")
public final class EventTimeFunctions {
    /** By {@code Sys.Resolution}. */
    private static final long[] NANOS_PER_TICK = {1_000_000, 1_000, 1};

    private static final int PANE_ON_COMPLETE = 1;
    private static final int PANE_LATE = 2;

    private EventTimeFunctions() {}

    @SplFunction(
            value = "<tuple T> timestamp getEventTime(T t)",
            doc = "The value of the attribute that @eventTime names, at this operator or upstream.")
    public static Timestamp getEventTime(OperatorContext context, Tuple tuple) {
        EventTimeAttribute attribute = context.attachment(EventTimeAttribute.class);
        if (attribute == null) {
            throw new SplException("getEventTime() needs @eventTime on its operator or upstream");
        }
        Object value = tuple.get(attribute.name());
        ValueType<?> type = tuple.type().attributeType(tuple.type().indexOf(attribute.name()));
        if (type == TimestampType.INSTANCE && value instanceof Timestamp time) {
            return time;
        } else if (type == LongType.INT64 && value instanceof Long ticks) {
            return ofTicks(ticks, attribute.nanosPerTick());
        } else if (type == LongType.UINT64 && value instanceof Long ticks) {
            return ofUnsignedTicks(ticks, attribute.nanosPerTick());
        }
        throw new SplException(
                "the attribute " + attribute.name() + " has type " + type + ", which holds no event time");
    }

    @SplFunction(value = "timestamp intervalStart()", doc = "The start of the pane that is firing.")
    public static Timestamp intervalStart(OperatorContext context) {
        return FiringPane.of(context, "intervalStart").intervalStart();
    }

    @SplFunction(value = "timestamp intervalEnd()", doc = "The first time after the pane that is firing.")
    public static Timestamp intervalEnd(OperatorContext context) {
        return FiringPane.of(context, "intervalEnd").intervalEnd();
    }

    @SplFunction(value = "uint64 paneIndex()", doc = "How often the firing pane has fired before.")
    public static long paneIndex(OperatorContext context) {
        return FiringPane.of(context, "paneIndex").index();
    }

    @SplFunction(
            value = "Sys.PaneTiming paneTiming()",
            doc = "paneOnComplete when a pane fires for the first time, and paneLate after that.")
    public static int paneTiming(OperatorContext context) {
        return FiringPane.of(context, "paneTiming").index() == 0 ? PANE_ON_COMPLETE : PANE_LATE;
    }

    @SplFunction(
            value = "timestamp toTimestamp(int64 ticks, Sys.Resolution resolution)",
            doc = "The time so many ticks after the epoch.")
    public static Timestamp signedToTimestamp(long ticks, int resolution) {
        return ofTicks(ticks, NANOS_PER_TICK[resolution]);
    }

    @SplFunction("timestamp toTimestamp(uint64 ticks, Sys.Resolution resolution)")
    public static Timestamp unsignedToTimestamp(long ticks, int resolution) {
        return ofUnsignedTicks(ticks, NANOS_PER_TICK[resolution]);
    }

    @SplFunction(
            value = "int64 int64TicksFromTimestamp(timestamp ts, Sys.Resolution resolution)",
            doc = "The whole ticks since the epoch, rounded down; an error if they do not fit.")
    public static long int64TicksFromTimestamp(Timestamp time, int resolution) {
        BigInteger ticks = ticks(time, resolution);
        return fitting(ticks, ticks.bitLength() < Long.SIZE, "an int64");
    }

    @SplFunction(
            value = "uint64 uint64TicksFromTimestamp(timestamp ts, Sys.Resolution resolution)",
            doc = "The whole ticks since the epoch, rounded down; an error if they do not fit.")
    public static long uint64TicksFromTimestamp(Timestamp time, int resolution) {
        BigInteger ticks = ticks(time, resolution);
        return fitting(ticks, ticks.signum() >= 0 && ticks.bitLength() <= Long.SIZE, "a uint64");
    }

    private static Timestamp ofTicks(long ticks, long nanosPerTick) {
        long perSecond = Timestamp.NANOS_PER_SECOND / nanosPerTick;
        return Timestamp.of(Math.floorDiv(ticks, perSecond), Math.floorMod(ticks, perSecond) * nanosPerTick, 0);
    }

    private static Timestamp ofUnsignedTicks(long ticks, long nanosPerTick) {
        long perSecond = Timestamp.NANOS_PER_SECOND / nanosPerTick;
        return Timestamp.of(
                Long.divideUnsigned(ticks, perSecond), Long.remainderUnsigned(ticks, perSecond) * nanosPerTick, 0);
    }

    private static BigInteger ticks(Timestamp time, int resolution) {
        long nanosPerTick = NANOS_PER_TICK[resolution];
        return BigInteger.valueOf(time.seconds())
                .multiply(BigInteger.valueOf(Timestamp.NANOS_PER_SECOND / nanosPerTick))
                .add(BigInteger.valueOf(time.nanos() / nanosPerTick));
    }

    private static long fitting(BigInteger ticks, boolean fits, String type) {
        if (!fits) {
            throw new SplException(ticks + " ticks do not fit in " + type);
        }
        return ticks.longValue();
    }
}
