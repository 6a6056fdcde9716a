package dev.splc.stdlib.function.utility;

import dev.splc.runtime.collection.SplList;
import dev.splc.runtime.time.Timestamp;
import dev.splc.runtime.value.IntType;
import dev.splc.runtime.value.LongType;
import dev.splc.runtime.value.OptionalType;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.ValueType;
import org.jspecify.annotations.Nullable;

/** The hashes that SPL programs see. Where IBM's are known they are the same, so that data is partitioned alike. */
final class Hashes {
    private static final long SEED = 17;
    private static final long MULTIPLIER = 37;
    private static final long ABSENT = 37;

    private Hashes() {}

    static <T extends @Nullable Object> long of(ValueType<T> type, T value) {
        if (value == null) {
            return ABSENT;
        } else if (type instanceof OptionalType<?> optional) {
            return ofPresent(optional.presentType(), value);
        } else if (value instanceof Integer number) {
            return type instanceof IntType ints ? ints.widen(number) : number.longValue();
        } else if (value instanceof Long number && type instanceof LongType) {
            return number;
        } else if (value instanceof Boolean truth) {
            return truth ? 1 : 0;
        } else if (value instanceof RString text) {
            return ofBytes(text);
        } else if (value instanceof String text) {
            return ofUnits(text);
        } else if (value instanceof Timestamp time) {
            return MULTIPLIER * (MULTIPLIER * SEED + time.seconds()) + time.nanos();
        } else if (value instanceof SplList<?> list) {
            return ofElements(list);
        } else if (value instanceof Tuple tuple) {
            return ofAttributes(tuple);
        }
        return Integer.toUnsignedLong(type.hash(value));
    }

    @SuppressWarnings("unchecked") // The value is of the optional type, and present.
    private static <T> long ofPresent(ValueType<T> type, Object value) {
        return of(type, (T) value);
    }

    private static long ofBytes(RString text) {
        long hash = 0;
        for (int i = 0; i < text.length(); i++) {
            hash = Long.rotateLeft(hash, 7) + (byte) text.byteAt(i);
        }
        return hash;
    }

    /** As ICU does it: a long string is sampled, and the result is never 0. */
    private static long ofUnits(String text) {
        int hash = 0;
        for (int i = 0; i < text.length(); i += Math.max(1, text.length() / 32)) {
            hash = (int) MULTIPLIER * hash + text.charAt(i);
        }
        return hash == 0 ? 1 : hash;
    }

    private static <T extends @Nullable Object> long ofElements(SplList<T> list) {
        long hash = SEED;
        for (int i = 0; i < list.size(); i++) {
            hash = MULTIPLIER * hash + of(list.type().element(), list.get(i));
        }
        return hash;
    }

    private static long ofAttributes(Tuple tuple) {
        long hash = SEED;
        for (int i = 0; i < tuple.type().size(); i++) {
            Object value = tuple.get(i);
            hash = MULTIPLIER * hash + (value == null ? ABSENT : of(tuple.type().attributeType(i), value));
        }
        return hash;
    }
}
