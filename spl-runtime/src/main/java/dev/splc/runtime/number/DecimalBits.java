package dev.splc.runtime.number;

import java.math.BigDecimal;

/** Takes apart and builds IEEE 754 decimal64 values in the binary integer (BID) encoding, which dfp computes with. */
final class DecimalBits {
    static final long SIGN = Long.MIN_VALUE;
    static final long INFINITY = 0x7800_0000_0000_0000L;
    static final long NAN = 0x7C00_0000_0000_0000L;
    static final long ZERO = 0x31C0_0000_0000_0000L;

    /** The most digits that {@link #round} takes. */
    static final int LONG_DIGITS = 18;

    private static final int BIAS = 398;
    private static final long LARGE_FORM = 0x6000_0000_0000_0000L;
    private static final long[] POWERS_OF_TEN = new long[LONG_DIGITS + 1];

    static {
        POWERS_OF_TEN[0] = 1;
        for (int i = 1; i < POWERS_OF_TEN.length; i++) {
            POWERS_OF_TEN[i] = POWERS_OF_TEN[i - 1] * 10;
        }
    }

    private DecimalBits() {}

    static long powerOfTen(int exponent) {
        return POWERS_OF_TEN[exponent];
    }

    /** The number of digits of a value below 10^18; none for zero. */
    static int digitCount(long value) {
        int estimate = ((Long.SIZE - Long.numberOfLeadingZeros(value)) * 1233) >>> 12; // 1233 / 4096 is log10(2)
        return value >= POWERS_OF_TEN[estimate] ? estimate + 1 : estimate;
    }

    static boolean isFinite(long bits) {
        return (bits & INFINITY) != INFINITY;
    }

    static boolean isNaN(long bits) {
        return (bits & NAN) == NAN;
    }

    static long coefficient(long bits) {
        if ((bits & LARGE_FORM) != LARGE_FORM) {
            return bits & ((1L << 53) - 1);
        }
        long coefficient = (bits & ((1L << 51) - 1)) | 1L << 53;
        // IEEE 754 reads an oversized coefficient as zero.
        return coefficient < POWERS_OF_TEN[16] ? coefficient : 0;
    }

    static int exponent(long bits) {
        int shift = (bits & LARGE_FORM) == LARGE_FORM ? 51 : 53;
        return ((int) (bits >>> shift) & 0x3FF) - BIAS;
    }

    static long infinity(boolean negative) {
        return negative ? SIGN | INFINITY : INFINITY;
    }

    /** Encodes a coefficient and exponent that fit decimal64 as they are. */
    static long pack(boolean negative, long coefficient, int exponent) {
        long sign = negative ? SIGN : 0;
        long biased = (long) exponent + BIAS;
        return coefficient < 1L << 53
                ? sign | biased << 53 | coefficient
                : sign | LARGE_FORM | biased << 51 | (coefficient & ((1L << 51) - 1));
    }

    /** The value of {@code precision} nearest to coefficient × 10^exponent, for a coefficient below 10^18. */
    static long round(boolean negative, long coefficient, int exponent, DecimalPrecision precision) {
        int digits = digitCount(coefficient);
        int excess = Math.max(digits - precision.digits, precision.minExponent - exponent);
        if (coefficient == 0 || excess > digits) {
            return pack(negative, 0, 0);
        }
        if (excess > 0) {
            long unit = POWERS_OF_TEN[excess];
            long kept = coefficient / unit;
            long twiceDropped = 2 * (coefficient - kept * unit);
            boolean up = twiceDropped > unit || (twiceDropped == unit && (kept & 1) == 1);
            return round(negative, up ? kept + 1 : kept, exponent + excess, precision);
        }
        if (exponent <= precision.maxExponent) {
            return pack(negative, coefficient, exponent);
        }
        return exponent + digits - 1 > precision.maxLeadingExponent
                ? infinity(negative)
                : pack(negative, coefficient * POWERS_OF_TEN[exponent - precision.maxExponent], precision.maxExponent);
    }

    /** The value of {@code precision} nearest to {@code exact}; a negative value that underflows gives -0. */
    static long round(BigDecimal exact, DecimalPrecision precision) {
        boolean negative = exact.signum() < 0;
        BigDecimal rounded = precision.round(exact);
        return rounded == null
                ? infinity(negative)
                : pack(negative, Math.abs(rounded.unscaledValue().longValueExact()), -rounded.scale());
    }

    static long fromLong(long value, DecimalPrecision precision) {
        long limit = POWERS_OF_TEN[LONG_DIGITS];
        return value > -limit && value < limit
                ? round(value < 0, Math.abs(value), 0, precision)
                : round(BigDecimal.valueOf(value), precision);
    }

    static long fromDouble(double value, DecimalPrecision precision) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? NAN : infinity(value < 0);
        }
        if (value == 0) {
            return ZERO | (Double.doubleToRawLongBits(value) & SIGN);
        }
        return round(new BigDecimal(value), precision);
    }
}
