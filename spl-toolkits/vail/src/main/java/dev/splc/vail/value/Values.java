package dev.splc.vail.value;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** What holds for values of every type: truth, text, copies, sameness, and the checks of built-ins' arguments. */
public final class Values {
    /** How deep objects and arrays may nest. One that contains itself meets this limit. */
    public static final int MAX_DEPTH = 500;

    private static final int MAX_DESCRIPTION = 60;

    private Values() {}

    /** A new object of alternating names and values. */
    public static Map<String, @Nullable Object> object(@Nullable Object... namesAndValues) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            object.put(text(namesAndValues[i]), namesAndValues[i + 1]);
        }
        return object;
    }

    public static List<@Nullable Object> array(@Nullable Object... elements) {
        return new ArrayList<>(Arrays.asList(elements));
    }

    /** The truth of a condition, which must be a Boolean; null, as a missing property gives, is false. */
    public static boolean isTrue(@Nullable Object value) {
        if (value instanceof Boolean truth) {
            return truth;
        }
        if (value == null) {
            return false;
        }
        throw mismatch(value, "a condition", "a Boolean");
    }

    /** What concatenation and logs show. Objects and arrays show as JSON. */
    public static String text(@Nullable Object value) {
        if (value instanceof String text) {
            return text;
        }
        if (value instanceof BigDecimal decimal) {
            return decimal.toPlainString();
        }
        if (value instanceof Map || value instanceof List || value instanceof Sequence || value instanceof SharedMap) {
            return Json.write(value);
        }
        if (value instanceof SharedValue holder) {
            return Json.write(holder);
        }
        return value instanceof Lambda || value instanceof SharedLock ? typeName(value) : String.valueOf(value);
    }

    public static String typeName(@Nullable Object value) {
        if (value == null) {
            return "null";
        }
        for (VailType type : VailType.values()) {
            if (type.isTypeOf(value)) {
                return type.toString();
            }
        }
        if (value instanceof List) {
            return "Array";
        }
        if (value instanceof Pattern) {
            return "RegExp";
        }
        if (value instanceof SharedLock) {
            return "Lock";
        }
        return value instanceof Lambda ? "Function" : value.getClass().getSimpleName();
    }

    /** A value as an error message names it, such as {@code the String "x"}. */
    public static String describe(@Nullable Object value) {
        if (value == null) {
            return "null";
        }
        if (value instanceof Sequence || value instanceof Lambda || value instanceof SharedLock) {
            return "a " + typeName(value);
        }
        String text = value instanceof String ? Json.write(value) : text(value);
        return "the " + typeName(value) + " "
                + (text.length() > MAX_DESCRIPTION ? text.substring(0, MAX_DESCRIPTION) + "..." : text);
    }

    /** A deep copy, as call by value makes. */
    public static @Nullable Object copy(@Nullable Object value) {
        return copy(value, 0);
    }

    private static @Nullable Object copy(@Nullable Object value, int depth) {
        if (value instanceof String || value instanceof Number) {
            return value;
        }
        if (value instanceof Map<?, ?> object) {
            Map<String, @Nullable Object> copy = value instanceof GeoJson ? new GeoJson() : new LinkedHashMap<>();
            object.forEach((name, property) -> copy.put((String) name, copy(property, deeper(depth))));
            return copy;
        }
        if (value instanceof List<?> array) {
            List<@Nullable Object> copy = new ArrayList<>(array.size());
            array.forEach(element -> copy.add(copy(element, deeper(depth))));
            return copy;
        }
        if (value instanceof SharedMap map) {
            return map.copy(element -> copy(element, deeper(depth)));
        }
        if (value instanceof SharedValue holder) {
            SharedValue copy = new SharedValue();
            copy.set(copy(holder.get(), deeper(depth)));
            return copy;
        }
        return value;
    }

    /** The depth one level further into a value, within the limit. */
    public static int deeper(int depth) {
        if (depth >= MAX_DEPTH) {
            throw new VailError(
                    VailError.LIMIT, "a value is nested more than " + MAX_DEPTH + " deep, or contains itself");
        }
        return depth + 1;
    }

    /** Equality with no conversion but between numbers, as searches in arrays and keys of Maps have it. */
    public static boolean same(@Nullable Object a, @Nullable Object b) {
        return Objects.equals(key(a), key(b));
    }

    /** An unchangeable stand-in whose {@code equals} and {@code hashCode} are those of {@link #same}. */
    public static @Nullable Object key(@Nullable Object value) {
        return key(value, 0);
    }

    private static @Nullable Object key(@Nullable Object value, int depth) {
        if (value instanceof String || value instanceof Long) {
            return value;
        }
        if (value instanceof Double real) {
            return real == Math.rint(real) && Math.abs(real) < 0x1p63 ? (Object) real.longValue() : real;
        }
        if (value instanceof BigDecimal decimal) {
            BigDecimal plain = decimal.stripTrailingZeros();
            if (plain.scale() <= 0 && plain.toBigInteger().bitLength() < Long.SIZE) {
                return plain.longValue();
            }
            double real = plain.doubleValue();
            return Double.isFinite(real) && BigDecimal.valueOf(real).compareTo(plain) == 0 ? (Object) real : plain;
        }
        if (value instanceof Currency money) {
            return new Currency(money.code(), money.amount().stripTrailingZeros());
        }
        if (value instanceof Map<?, ?> object) {
            Map<@Nullable Object, @Nullable Object> key = new HashMap<>();
            object.forEach((name, property) -> key.put(name, key(property, deeper(depth))));
            return key;
        }
        if (value instanceof List<?> array) {
            List<@Nullable Object> key = new ArrayList<>(array.size());
            array.forEach(element -> key.add(key(element, deeper(depth))));
            return key;
        }
        return value;
    }

    /** In this check and the next ones, {@code what} is the value's part in the program, such as "a schedule". */
    @SuppressWarnings("unchecked") // Every Map that is a value has String keys.
    public static Map<String, @Nullable Object> asObject(@Nullable Object value, String what) {
        if (value instanceof Map) {
            return (Map<String, @Nullable Object>) value;
        }
        throw mismatch(value, what, "an Object");
    }

    /** An array itself, or the elements of a sequence. */
    @SuppressWarnings("unchecked") // Every List that is a value takes any element.
    public static List<@Nullable Object> asArray(@Nullable Object value, String what) {
        if (value instanceof List) {
            return (List<@Nullable Object>) value;
        }
        if (value instanceof Sequence sequence) {
            return sequence.toList();
        }
        throw mismatch(value, what, "an Array");
    }

    public static String asString(@Nullable Object value, String what) {
        if (value instanceof String text) {
            return text;
        }
        throw mismatch(value, what, "a String");
    }

    /** An Integer, or another number that is whole. */
    public static long asInteger(@Nullable Object value, String what) {
        if (value instanceof Number && key(value) instanceof Long whole) {
            return whole;
        }
        throw mismatch(value, what, "an Integer");
    }

    public static double asReal(@Nullable Object value, String what) {
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        throw mismatch(value, what, "a number");
    }

    public static Lambda asLambda(@Nullable Object value, String what) {
        if (value instanceof Lambda function) {
            return function;
        }
        throw mismatch(value, what, "a function expression");
    }

    /** A regular expression, or a String that spells one. */
    public static Pattern asPattern(@Nullable Object value, String what) {
        try {
            return value instanceof Pattern pattern ? pattern : Pattern.compile(asString(value, what));
        } catch (PatternSyntaxException e) {
            throw new VailError(
                    VailError.MALFORMED, describe(value) + " is not a regular expression: " + e.getDescription());
        }
    }

    public static VailError mismatch(@Nullable Object value, String what, String expected) {
        return new VailError(VailError.ARGUMENT, what + " must be " + expected + ", not " + describe(value));
    }
}
