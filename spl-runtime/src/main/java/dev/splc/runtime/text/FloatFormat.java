package dev.splc.runtime.text;

import dev.splc.runtime.OutOfLine;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** C's {@code %g} for up to 15 digits, rounded from the exact binary value. */
final class FloatFormat {
    private static final int LOWEST_PLAIN_EXPONENT = -4;

    private FloatFormat() {}

    @OutOfLine
    static void write(TextWriter out, double magnitude, int precision) {
        if (!Double.isFinite(magnitude)) {
            out.writeAscii(Double.isNaN(magnitude) ? "nan" : "inf");
        } else if (magnitude == 0) {
            out.writeByte('0');
        } else {
            // The decimal exponent is this or one more, and the scale is what brings the digits before the point.
            int scale = precision - 1 - Digits.exponentOfPowerOfTwo(Math.getExponent(magnitude));
            if (Math.abs(scale) < Digits.MAX_EXACT_POWER) {
                if (scaled(magnitude, scale) >= Digits.doublePower(precision)) {
                    scale--;
                }
                layOut(out, rounded(magnitude, scale), scale, precision);
            } else {
                BigDecimal rounded =
                        new BigDecimal(magnitude).round(new MathContext(precision, RoundingMode.HALF_EVEN));
                layOut(out, rounded.unscaledValue().longValue(), rounded.scale(), precision);
            }
        }
    }

    private static double scaled(double magnitude, int scale) {
        return scale >= 0 ? magnitude * Digits.doublePower(scale) : magnitude / Digits.doublePower(-scale);
    }

    /**
     * The integer nearest to magnitude times ten to the scale. Scaling rounds once and cannot carry a value across a
     * half, so only a result of exactly one half needs the error of that rounding, whose sign fma gives.
     */
    private static long rounded(double magnitude, int scale) {
        double scaled = scaled(magnitude, scale);
        long floor = (long) scaled;
        double excess = scaled - (double) floor - 0.5;
        if (excess == 0) {
            excess = scale >= 0
                    ? Math.fma(magnitude, Digits.doublePower(scale), -scaled)
                    : Math.fma(-scaled, Digits.doublePower(-scale), magnitude);
        }
        return excess > 0 || (excess == 0 && (floor & 1) == 1) ? floor + 1 : floor;
    }

    /** Writes the number that is {@code unscaled} divided by ten to the scale. */
    private static void layOut(TextWriter out, long unscaled, int scale, int precision) {
        int places = Digits.count(unscaled);
        int exponent = places - 1 - scale;
        if (exponent >= LOWEST_PLAIN_EXPONENT && exponent < precision) {
            out.writePlain(unscaled * Digits.longPower(DigitWords.PLAIN_DIGITS - places), exponent);
            return;
        }
        long digits = withoutTrailingZeros(unscaled);
        writeWithPoint(out, digits, Digits.count(digits) - 1);
        out.writeAscii(exponent < 0 ? "e-" : "e+");
        out.writeDigits(Math.abs(exponent), Math.abs(exponent) < 100 ? 2 : 3);
    }

    private static void writeWithPoint(TextWriter out, long digits, int decimals) {
        out.writeLong(digits / Digits.longPower(decimals));
        if (decimals > 0) {
            out.writeByte('.');
            out.writeDigits(digits, decimals);
        }
    }

    private static long withoutTrailingZeros(long value) {
        long rest = value;

        while (rest % 10 == 0) {
            rest /= 10;
        }
        return rest;
    }
}
