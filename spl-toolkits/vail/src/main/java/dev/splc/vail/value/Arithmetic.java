package dev.splc.vail.value;

import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The arithmetic operators. Integers never wrap, and a quotient of Integers is a Real unless it is whole. */
public final class Arithmetic {
    private Arithmetic() {}

    /** Also joins Strings, arrays and objects. */
    public static Object add(@Nullable Object a, @Nullable Object b) {
        if (a instanceof Long x && b instanceof Long y) {
            long sum = x + y;
            if (((x ^ sum) & (y ^ sum)) < 0) {
                throw overflow(a, "+", b);
            }
            return sum;
        }
        if ((a instanceof String || b instanceof String) && !FixedPoint.addsAsNumbers(a, b)) {
            return Values.text(a) + Values.text(b);
        }
        if (a instanceof List<?> array) {
            List<@Nullable Object> joined = new ArrayList<>(array);
            joined.addAll(b instanceof List<?> more ? more : Values.array(b));
            return joined;
        }
        if (a instanceof Map && b instanceof Map) {
            Map<String, @Nullable Object> joined = new LinkedHashMap<>(Values.asObject(a, "an operand"));
            joined.putAll(Values.asObject(b, "an operand"));
            return joined;
        }
        if (a instanceof Instant time && b instanceof Long millis) {
            return time.plusMillis(millis);
        }
        return FixedPoint.isAmong(a, b) ? FixedPoint.apply(a, "+", b) : real(a, a, "+", b) + real(b, a, "+", b);
    }

    public static Object subtract(@Nullable Object a, @Nullable Object b) {
        if (a instanceof Long x && b instanceof Long y) {
            long difference = x - y;
            if (((x ^ y) & (x ^ difference)) < 0) {
                throw overflow(a, "-", b);
            }
            return difference;
        }
        if (a instanceof Instant time && b instanceof Long millis) {
            return time.minusMillis(millis);
        }
        if (a instanceof Instant end && b instanceof Instant start) {
            return Duration.between(start, end).toMillis();
        }
        return FixedPoint.isAmong(a, b) ? FixedPoint.apply(a, "-", b) : real(a, a, "-", b) - real(b, a, "-", b);
    }

    public static Object multiply(@Nullable Object a, @Nullable Object b) {
        if (a instanceof Long x && b instanceof Long y) {
            long product = x * y;
            if (Math.multiplyHigh(x, y) != product >> 63) {
                throw overflow(a, "*", b);
            }
            return product;
        }
        return FixedPoint.isAmong(a, b) ? FixedPoint.apply(a, "*", b) : real(a, a, "*", b) * real(b, a, "*", b);
    }

    public static Object divide(@Nullable Object a, @Nullable Object b) {
        if (a instanceof Long x && b instanceof Long y) {
            if (y == 0) {
                throw byZero(a);
            }
            if (x % y == 0) {
                return y == -1 ? negate(x) : (Object) (x / y);
            }
        }
        return FixedPoint.isAmong(a, b) ? FixedPoint.apply(a, "/", b) : real(a, a, "/", b) / real(b, a, "/", b);
    }

    public static Object remainder(@Nullable Object a, @Nullable Object b) {
        if (a instanceof Long x && b instanceof Long y) {
            if (y == 0) {
                throw byZero(a);
            }
            return x % y;
        }
        return real(a, a, "%", b) % real(b, a, "%", b);
    }

    public static Object power(@Nullable Object a, @Nullable Object b) {
        if (a instanceof Long base && b instanceof Long exponent && exponent >= 0) {
            if (base >= -1 && base <= 1) {
                return exponent == 0 ? 1L : exponent % 2 == 0 ? base * base : base;
            }
            BigInteger result = BigInteger.valueOf(base).pow((int) Math.min(exponent, Long.SIZE));
            if (result.bitLength() >= Long.SIZE) {
                throw overflow(a, "**", b);
            }
            return result.longValue();
        }
        return FixedPoint.isAmong(a, b)
                ? FixedPoint.apply(a, "**", b)
                : Math.pow(real(a, a, "**", b), real(b, a, "**", b));
    }

    public static Object negate(@Nullable Object a) {
        if (a instanceof Double real) {
            return -real;
        }
        return subtract(0L, signed("-", a));
    }

    public static Object plus(@Nullable Object a) {
        return signed("+", a);
    }

    private static Object signed(String sign, @Nullable Object a) {
        if (a instanceof Number || a instanceof Currency) {
            return a;
        }
        throw new VailError(VailError.OPERAND, "the sign " + sign + " cannot be applied to " + Values.describe(a));
    }

    private static double real(@Nullable Object operand, @Nullable Object a, String operator, @Nullable Object b) {
        if (operand instanceof Long || operand instanceof Double) {
            return ((Number) operand).doubleValue();
        }
        throw unsupported(a, operator, b);
    }

    static VailError unsupported(@Nullable Object a, String operator, @Nullable Object b) {
        return new VailError(
                VailError.OPERAND,
                operator + " cannot be applied to " + Values.describe(a) + " and " + Values.describe(b));
    }

    static VailError byZero(@Nullable Object a) {
        return new VailError(VailError.ARITHMETIC, Values.describe(a) + " is divided by zero");
    }

    private static VailError overflow(Object a, String operator, Object b) {
        return new VailError(VailError.ARITHMETIC, a + " " + operator + " " + b + " is too large for an Integer");
    }
}
