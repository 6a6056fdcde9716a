package dev.splc.stdlib.expect;

import dev.splc.runtime.collection.SplList;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.ValueType;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A tuple or a marker of a stream.
 *
 * @param tuple null for a marker
 * @param nanos the time of arrival since the start of the run, or {@link #UNTIMED}
 */
record Item(Kind kind, @Nullable Tuple tuple, long nanos) {
    static final long UNTIMED = -1;
    static final Item WINDOW_MARKER = new Item(Kind.WINDOW_MARKER, null, UNTIMED);
    static final Item FINAL_MARKER = new Item(Kind.FINAL_MARKER, null, UNTIMED);

    /** Times are written as floats, and sums of periods are rounded. */
    private static final long SLACK_NANOS = 1000;

    enum Kind {
        TUPLE,
        WINDOW_MARKER,
        FINAL_MARKER
    }

    boolean matches(Item other, double tolerance) {
        if (tuple == null || other.tuple == null) {
            return kind == other.kind;
        }
        return Math.abs(nanos - other.nanos) <= SLACK_NANOS && areClose(tuple.type(), tuple, other.tuple, tolerance);
    }

    String text() {
        if (tuple == null) {
            return kind == Kind.WINDOW_MARKER ? "window marker" : "final marker";
        }
        return nanos == UNTIMED ? tuple.toString() : tuple + " at " + nanos / 1e9 + " s";
    }

    @SuppressWarnings({"unchecked", "NullAway"
    }) // Both values are of the type, whose descriptor takes null if it may be.
    private static boolean areClose(
            ValueType<?> type, @Nullable Object left, @Nullable Object right, double tolerance) {
        if (((ValueType<Object>) type).sameKey(left, right)) {
            return true;
        } else if (left instanceof Tuple one && right instanceof Tuple other) {
            return IntStream.range(0, one.type().size())
                    .allMatch(i -> areClose(one.type().attributeType(i), one.get(i), other.get(i), tolerance));
        } else if (left instanceof SplList<?> one && right instanceof SplList<?> other) {
            return one.size() == other.size()
                    && IntStream.range(0, one.size())
                            .allMatch(i -> areClose(one.type().element(), one.get(i), other.get(i), tolerance));
        }
        return (left instanceof Double || left instanceof Float)
                && right instanceof Number other
                && Math.abs(((Number) left).doubleValue() - other.doubleValue()) <= tolerance;
    }
}
