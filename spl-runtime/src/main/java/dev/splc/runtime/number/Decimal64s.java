package dev.splc.runtime.number;

import com.epam.deltix.dfp.Decimal64Utils;
import dev.splc.runtime.PublicApi;
import dev.splc.runtime.value.NumericType;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;

/**
 * Operations on a decimal64 carried in a {@code long}. One number has many encodings (1.0 and 1.00), so never use
 * {@code ==} on them. A decimal32 is carried as a decimal64: whatever does not round serves both types.
 */
@PublicApi
public final class Decimal64s {
    public static final long ZERO = DecimalBits.ZERO;
    public static final long NAN = DecimalBits.NAN;
    public static final long POSITIVE_INFINITY = DecimalBits.INFINITY;
    public static final long NEGATIVE_INFINITY = DecimalBits.SIGN | DecimalBits.INFINITY;

    /** The most bytes that {@link #format} writes. */
    public static final int MAX_TEXT_LENGTH = 24;

    private static final DecimalPrecision PRECISION = DecimalPrecision.DECIMAL64;

    private Decimal64s() {}

    public static long add(long a, long b) {
        return Decimal64Utils.add(a, b);
    }

    public static long subtract(long a, long b) {
        return Decimal64Utils.subtract(a, b);
    }

    public static long multiply(long a, long b) {
        return Decimal64Utils.multiply(a, b);
    }

    public static long divide(long a, long b) {
        return Decimal64Utils.divide(a, b);
    }

    public static long negate(long value) {
        return value ^ DecimalBits.SIGN;
    }

    public static long abs(long value) {
        return value & ~DecimalBits.SIGN;
    }

    public static boolean isNaN(long value) {
        return DecimalBits.isNaN(value);
    }

    public static boolean isFinite(long value) {
        return DecimalBits.isFinite(value);
    }

    /** SPL's {@code ==}: 1.0 equals 1.00, -0 equals 0, and NaN equals nothing. */
    public static boolean equal(long a, long b) {
        return Decimal64Utils.isEqual(a, b);
    }

    /** SPL's {@code <}: false if either side is NaN. */
    public static boolean less(long a, long b) {
        return Decimal64Utils.isLess(a, b);
    }

    /** SPL's {@code <=}: false if either side is NaN. */
    public static boolean lessOrEqual(long a, long b) {
        return Decimal64Utils.isLessOrEqual(a, b);
    }

    /** A total order for sorting: by value, with NaN last. */
    public static int compare(long a, long b) {
        if (isNaN(a) || isNaN(b)) {
            return Boolean.compare(isNaN(a), isNaN(b));
        }
        return less(a, b) ? -1 : less(b, a) ? 1 : 0;
    }

    /** A hash that agrees with {@link #equal}. */
    public static int hash(long value) {
        if (!isFinite(value)) {
            return isNaN(value) ? 1 : value < 0 ? 2 : 3;
        }
        long coefficient = DecimalBits.coefficient(value);
        if (coefficient == 0) {
            return 0;
        }
        int exponent = DecimalBits.exponent(value);
        while (coefficient % 10 == 0) {
            coefficient /= 10;
            exponent++;
        }
        return 1021 * Long.hashCode(value < 0 ? -coefficient : coefficient) + exponent;
    }

    public static long fromLong(long value) {
        return DecimalBits.fromLong(value, PRECISION);
    }

    public static long fromDouble(double value) {
        return DecimalBits.fromDouble(value, PRECISION);
    }

    public static long fromBigDecimal(BigDecimal value) {
        return DecimalBits.round(value, PRECISION);
    }

    /**
     * The exact value.
     *
     * @throws ArithmeticException for an infinity or NaN
     */
    public static BigDecimal toBigDecimal(long value) {
        if (!isFinite(value)) {
            throw new ArithmeticException(toString(value) + " is not a finite number");
        }
        long coefficient = DecimalBits.coefficient(value);
        return BigDecimal.valueOf(value < 0 ? -coefficient : coefficient, -DecimalBits.exponent(value));
    }

    /** The nearest double. dfp's own conversion is not used, as it first loads 260 KB of tables. */
    public static double toDouble(long value) {
        if (isNaN(value)) {
            return Double.NaN;
        }
        double magnitude = isFinite(value) ? finiteToDouble(abs(value)) : Double.POSITIVE_INFINITY;
        return value < 0 ? -magnitude : magnitude;
    }

    /** The cast to an integer type of up to 64 bits, before it is narrowed to that type. */
    public static long toInteger(NumericType<? extends Number> target, long value) {
        if (isFinite(value)) {
            int scale = -DecimalBits.exponent(value);
            if (Math.abs(scale) <= DecimalBits.LONG_DIGITS) {
                long power = DecimalBits.powerOfTen(Math.abs(scale));
                long coefficient = DecimalBits.coefficient(value);
                // An overflow wraps, as the cast does.
                long magnitude = scale >= 0 ? coefficient / power : coefficient * power;
                return value < 0 ? -magnitude : magnitude;
            }
        }
        return target.convert(Decimal64Type.INSTANCE, value).longValue();
    }

    private static double finiteToDouble(long magnitude) {
        long coefficient = DecimalBits.coefficient(magnitude);
        int scale = -DecimalBits.exponent(magnitude);
        if (coefficient < 1L << 53 && scale >= 0 && scale <= DecimalBits.LONG_DIGITS) {
            // Both operands are exact, so the division is the only rounding.
            return coefficient / (double) DecimalBits.powerOfTen(scale);
        }
        return Double.parseDouble(coefficient + "e" + -scale);
    }

    /**
     * Reads a number, {@code inf} or {@code nan}. A number too large gives an infinity.
     *
     * @throws NumberFormatException if the text is none of these
     */
    public static long parse(String text) {
        return NumberText.read(text, PRECISION);
    }

    /** As {@link #parse(String)}, from the bytes at {@code from} up to {@code to}. */
    public static long parse(byte[] text, int from, int to) {
        return NumberText.read(text, from, to, PRECISION);
    }

    /** Writes the canonical text, at most {@link #MAX_TEXT_LENGTH} bytes, and returns the offset after it. */
    public static int format(long value, byte[] out, int offset) {
        return NumberText.write(value, PRECISION.digits, out, offset);
    }

    public static String toString(long value) {
        byte[] out = new byte[MAX_TEXT_LENGTH];
        return new String(out, 0, format(value, out, 0), StandardCharsets.US_ASCII);
    }
}
