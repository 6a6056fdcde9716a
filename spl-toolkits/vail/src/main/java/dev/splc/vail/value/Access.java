package dev.splc.vail.value;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The reference operators: {@code target.key} and {@code target[key]}. */
public final class Access {
    private Access() {}

    /** A property or element that does not exist is null. Null itself has none, which is an error. */
    public static @Nullable Object get(@Nullable Object target, @Nullable Object key) {
        if (target instanceof Map<?, ?> object) {
            return object.get(Values.text(key));
        }
        if (target instanceof List<?> array) {
            // The language's guide reads a property from the result of a SELECT by a key, which is such an array.
            if (array.size() == 1
                    && array.get(0) instanceof Map<?, ?> only
                    && !"length".equals(key)
                    && key instanceof String
                    && only.containsKey(key)) {
                return only.get(key);
            }
            return "length".equals(key) ? (Object) (long) array.size() : element(array, index(target, key));
        }
        if (target instanceof SharedMap map) {
            Object value = map.get(key);
            return value != null || key instanceof String ? value : map.get(Values.text(key));
        }
        if (target instanceof ResourceReference reference) {
            return get(reference.toObject(), key);
        }
        if (target instanceof String text && "length".equals(key)) {
            return (long) text.length();
        }
        if (target instanceof String text && key instanceof Long at) {
            return at >= 0 && at < text.length() ? String.valueOf(text.charAt(at.intValue())) : null;
        }
        if (target instanceof Bytes bytes && key instanceof Long at) {
            return at >= 0 && at < bytes.length() ? (Object) (long) bytes.get(at.intValue()) : null;
        }
        throw refused("read", target, key);
    }

    /** Stores the value and returns it. An array grows as far as the index, filled with nulls. */
    public static @Nullable Object set(@Nullable Object target, @Nullable Object key, @Nullable Object value) {
        if (target instanceof Map) {
            Values.asObject(target, "the target").put(Values.text(key), value);
        } else if (target instanceof List) {
            long index = index(target, key);
            if (index < 0 || index >= Sequence.MAX_ELEMENTS) {
                throw new VailError(
                        VailError.OUT_OF_BOUNDS,
                        "an array's index is from 0 to " + (Sequence.MAX_ELEMENTS - 1) + ", not " + index);
            }
            List<@Nullable Object> array = Values.asArray(target, "the target");
            while (array.size() <= index) {
                array.add(null);
            }
            array.set((int) index, value);
        } else if (target instanceof SharedMap) {
            throw new VailError(VailError.OPERAND, "a Map is changed with put(key, value), not by assignment");
        } else {
            throw refused("set", target, key);
        }
        return value;
    }

    private static @Nullable Object element(List<?> array, long index) {
        return index >= 0 && index < array.size() ? array.get((int) index) : null;
    }

    private static long index(Object array, @Nullable Object key) {
        Object number = key instanceof String text ? Conversions.parseNumber(text) : key;
        if (number instanceof Number && Values.key(number) instanceof Long index) {
            return index;
        }
        // A subscript is read as an Integer, so the quotient in array[size / 2] loses its fraction.
        if (key instanceof Number fraction && Math.abs(fraction.doubleValue()) < Long.MAX_VALUE) {
            return fraction.longValue();
        }
        throw new VailError(
                VailError.OPERAND,
                Values.describe(array) + " has elements by number, and no '" + Values.text(key) + "'");
    }

    private static VailError refused(String action, @Nullable Object target, @Nullable Object key) {
        return new VailError(
                target == null ? VailError.NULL_REFERENCE : VailError.OPERAND,
                "cannot " + action + " '" + Values.text(key) + "' of " + Values.describe(target));
    }
}
