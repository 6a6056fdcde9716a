package dev.splc.runtime.number;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** The digits and exponent range of an IEEE 754 decimal format. */
enum DecimalPrecision {
    DECIMAL32(7, 96),
    DECIMAL64(16, 384),
    DECIMAL128(34, 6144);

    final int digits;

    /** The largest exponent of a value's first digit. */
    final int maxLeadingExponent;

    /** The smallest exponent of a coefficient's last digit. */
    final int minExponent;

    /** The largest exponent of a coefficient's last digit. */
    final int maxExponent;

    DecimalPrecision(int digits, int maxLeadingExponent) {
        this.digits = digits;
        this.maxLeadingExponent = maxLeadingExponent;
        this.minExponent = 2 - maxLeadingExponent - digits;
        this.maxExponent = maxLeadingExponent - digits + 1;
    }

    /** The nearest value of this format, with a scale that the format can encode; null if it overflows. */
    @Nullable
    BigDecimal round(BigDecimal exact) {
        long leading = leadingExponent(exact);
        if (exact.signum() == 0 || leading < minExponent - 1) {
            return BigDecimal.ZERO;
        }
        if (leading > maxLeadingExponent) {
            return null;
        }
        int widestScale = (int) -Math.max(leading - digits + 1, minExponent);
        int scale = Math.max(Math.min(exact.scale(), widestScale), -maxExponent);
        BigDecimal rounded = exact.setScale(scale, RoundingMode.HALF_EVEN);
        // A carry into a new first digit leaves a trailing zero, so the second pass is exact.
        return rounded.precision() > digits ? round(rounded) : rounded;
    }

    private static long leadingExponent(BigDecimal value) {
        return (long) value.precision() - value.scale() - 1;
    }
}
