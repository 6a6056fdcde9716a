package dev.splc.vail.value;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The relational operators. The left operand's type decides how they compare. Null equals only null and is neither
 * less nor greater than anything; the same holds between amounts in different currencies.
 */
public final class Comparison {
    private static final int UNORDERED = 2;

    private Comparison() {}

    public static boolean equal(@Nullable Object a, @Nullable Object b) {
        if (a == null || b == null) {
            return a == null && b == null;
        }
        if (a instanceof String && b instanceof String) {
            return a.equals(b);
        }
        Object right = like(a, "==", b);
        if (a instanceof Number x && right instanceof Number y) {
            return numbers(x, y) == 0;
        }
        return Values.same(a, right);
    }

    public static boolean notEqual(@Nullable Object a, @Nullable Object b) {
        return !equal(a, b);
    }

    public static boolean less(@Nullable Object a, @Nullable Object b) {
        return sign(a, "<", b) == -1;
    }

    public static boolean lessOrEqual(@Nullable Object a, @Nullable Object b) {
        return sign(a, "<=", b) <= 0;
    }

    public static boolean greater(@Nullable Object a, @Nullable Object b) {
        return sign(a, ">", b) == 1;
    }

    public static boolean greaterOrEqual(@Nullable Object a, @Nullable Object b) {
        int sign = sign(a, ">=", b);
        return sign == 0 || sign == 1;
    }

    public static boolean in(@Nullable Object value, @Nullable Object candidates) {
        for (Object candidate : Values.asArray(candidates, "the right side of 'in'")) {
            if (FixedPoint.is(candidate) ? equal(candidate, value) : equal(value, candidate)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the value is a String in which the pattern is found. */
    public static boolean regex(@Nullable Object value, @Nullable Object pattern) {
        Pattern compiled = Values.asPattern(pattern, "the right side of 'regex'");
        return value instanceof String text && compiled.matcher(text).find();
    }

    /** A total order for sorting: null first, then by type, and within a type by value. Numbers are one type. */
    public static int order(@Nullable Object a, @Nullable Object b) {
        if (a == null || b == null) {
            return Boolean.compare(a != null, b != null);
        }
        if (a instanceof Number x && b instanceof Number y) {
            int sign = numbers(x, y);
            return sign == UNORDERED ? Double.compare(x.doubleValue(), y.doubleValue()) : sign;
        }
        if (a instanceof Number || b instanceof Number) {
            return a instanceof Number ? -1 : 1;
        }
        if (a instanceof Currency x && b instanceof Currency y) {
            return x.code().equals(y.code())
                    ? x.amount().compareTo(y.amount())
                    : x.code().compareTo(y.code());
        }
        if (a instanceof Instant x && b instanceof Instant y) {
            return x.compareTo(y);
        }
        int byType = a.getClass() == b.getClass() ? 0 : Values.typeName(a).compareTo(Values.typeName(b));
        return byType != 0 ? byType : Values.text(a).compareTo(Values.text(b));
    }

    /** A hash key that values share if they are {@link #equal}, in either order. A few unequal ones share it too. */
    public static @Nullable Object bucket(@Nullable Object value) {
        Object plain = value instanceof String text ? spelledBy(text) : value;
        if (plain instanceof Double real && !Double.isFinite(real)) {
            return real.toString();
        }
        if (plain instanceof Instant time) {
            return bucket(time.getEpochSecond() * 1000 + time.getNano() / 1_000_000);
        }
        if (plain instanceof Currency money) {
            return bucket(money.amount());
        }
        if (plain instanceof ResourceReference reference) {
            return reference.toObject();
        }
        return Values.key(plain);
    }

    private static Object spelledBy(String text) {
        String trimmed = text.strip();
        char first = trimmed.isEmpty() ? ' ' : trimmed.charAt(0);
        Object spelled;
        if ((first >= '0' && first <= '9') || first == '-' || first == '+' || first == '.') {
            spelled = Conversions.parseNumber(text);
            spelled = spelled != null ? spelled : Conversions.parseDate(text);
        } else if (first == '/') {
            spelled = ResourceReference.parse(text);
        } else if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
            spelled = text.equalsIgnoreCase("true");
        } else {
            spelled = Currency.parse(text);
        }
        return spelled != null ? spelled : text;
    }

    /** The right operand as a value that compares with the left, or null if it makes none. */
    private static @Nullable Object like(Object a, String operator, Object b) {
        if (FixedPoint.is(b) && (a instanceof Long || a instanceof Double || a instanceof String)) {
            throw new VailError(
                    VailError.OPERAND,
                    Arithmetic.unsupported(a, operator, b).getMessage() + "; put the " + Values.typeName(b)
                            + " on the left");
        }
        if (a instanceof String) {
            return Conversions.isScalar(b) ? Values.text(b) : null;
        }
        Object right = b instanceof String text ? spelledBy(text) : b;
        if (a instanceof Number) {
            return right instanceof Currency money ? money.amount() : right instanceof Number ? right : null;
        }
        if (a instanceof Currency money && right instanceof Number number && Double.isFinite(number.doubleValue())) {
            return new Currency(money.code(), Conversions.toDecimal(right));
        }
        if (a instanceof Instant && b instanceof Long millis) {
            return Instant.ofEpochMilli(millis);
        }
        if (a instanceof ResourceReference reference && Values.same(reference.toObject(), right)) {
            return a;
        }
        return a instanceof Map && b instanceof ResourceReference reference ? reference.toObject() : right;
    }

    private static int sign(@Nullable Object a, String operator, @Nullable Object b) {
        if (a instanceof Long x && b instanceof Long y) {
            return Long.compare(x, y);
        }
        if (a == null || b == null) {
            return UNORDERED;
        }
        Object right = (a instanceof Long || a instanceof Double) && b instanceof String ? null : like(a, operator, b);
        if (a instanceof Number x && right instanceof Number y) {
            return numbers(x, y);
        }
        if (a instanceof Currency x && right instanceof Currency y && !x.code().equals(y.code())) {
            return UNORDERED;
        }
        if (right == null || a.getClass() != right.getClass() || !Conversions.isScalar(a)) {
            throw Arithmetic.unsupported(a, operator, b);
        }
        return Integer.signum(order(a, right));
    }

    private static int numbers(Number a, Number b) {
        if (a instanceof Long x && b instanceof Long y) {
            return Long.compare(x, y);
        }
        double x = a.doubleValue();
        double y = b.doubleValue();
        if (x != y) {
            return x < y ? -1 : x > y ? 1 : UNORDERED;
        }
        // Numbers that round to one Real may still differ.
        return Values.same(a, b) ? 0 : exact(a).compareTo(exact(b));
    }

    private static BigDecimal exact(Number number) {
        return number instanceof Double real && real.isInfinite()
                ? BigDecimal.valueOf((long) Math.signum(real)).scaleByPowerOfTen(3 * Conversions.MAX_DIGITS)
                : Conversions.toDecimal(Values.key(number));
    }
}
