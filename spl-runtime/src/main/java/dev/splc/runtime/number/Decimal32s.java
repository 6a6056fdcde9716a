package dev.splc.runtime.number;

import dev.splc.runtime.PublicApi;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;

/**
 * The operations that round, on a decimal32 carried as a decimal64; {@link Decimal64s} has the others.
 *
 * <p>Arithmetic rounds to 16 digits and then to 7. That equals rounding once, since 16 is at least 2 × 7 + 2.
 * Conversions have no such guarantee, so they round straight from their source.
 */
@PublicApi
public final class Decimal32s {
    private static final DecimalPrecision PRECISION = DecimalPrecision.DECIMAL32;
    private static final int BIAS = 101;
    private static final int LARGE_FORM = 0x6000_0000;
    private static final int INFINITY = 0x7800_0000;

    private Decimal32s() {}

    public static long add(long a, long b) {
        return fromDecimal64(Decimal64s.add(a, b));
    }

    public static long subtract(long a, long b) {
        return fromDecimal64(Decimal64s.subtract(a, b));
    }

    public static long multiply(long a, long b) {
        return fromDecimal64(Decimal64s.multiply(a, b));
    }

    public static long divide(long a, long b) {
        return fromDecimal64(Decimal64s.divide(a, b));
    }

    public static long negate(long value) {
        return Decimal64s.negate(value);
    }

    public static long fromDecimal64(long value) {
        return DecimalBits.isFinite(value)
                ? DecimalBits.round(value < 0, DecimalBits.coefficient(value), DecimalBits.exponent(value), PRECISION)
                : value;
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

    /** As {@link Decimal64s#parse(String)}. */
    public static long parse(String text) {
        return NumberText.read(text, PRECISION);
    }

    /** As {@link Decimal64s#parse(byte[], int, int)}. */
    public static long parse(byte[] text, int from, int to) {
        return NumberText.read(text, from, to, PRECISION);
    }

    /** As {@link Decimal64s#format}. */
    public static int format(long value, byte[] out, int offset) {
        return NumberText.write(value, PRECISION.digits, out, offset);
    }

    public static String toString(long value) {
        byte[] out = new byte[Decimal64s.MAX_TEXT_LENGTH];
        return new String(out, 0, format(value, out, 0), StandardCharsets.US_ASCII);
    }

    /** The 32-bit BID encoding. */
    static int toBits(long value) {
        if (!DecimalBits.isFinite(value)) {
            return (int) ((value & (DecimalBits.SIGN | DecimalBits.NAN)) >>> 32);
        }
        // Rounding brings the exponent of a zero into range.
        long rounded = fromDecimal64(value);
        int sign = rounded < 0 ? Integer.MIN_VALUE : 0;
        int coefficient = (int) DecimalBits.coefficient(rounded);
        int biased = DecimalBits.exponent(rounded) + BIAS;
        return coefficient < 1 << 23
                ? sign | biased << 23 | coefficient
                : sign | LARGE_FORM | biased << 21 | (coefficient & ((1 << 21) - 1));
    }

    static long fromBits(int bits) {
        if ((bits & INFINITY) == INFINITY) {
            return (long) bits << 32 & (DecimalBits.SIGN | DecimalBits.NAN);
        }
        boolean large = (bits & LARGE_FORM) == LARGE_FORM;
        int coefficient = large ? (bits & ((1 << 21) - 1)) | 1 << 23 : bits & ((1 << 23) - 1);
        int exponent = (bits >>> (large ? 21 : 23) & 0xFF) - BIAS;
        return DecimalBits.pack(bits < 0, coefficient < 10_000_000 ? coefficient : 0, exponent);
    }
}
