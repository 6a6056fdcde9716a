package dev.splc.json.write;

import dev.splc.runtime.SplException;
import dev.splc.runtime.text.NumberParser;
import dev.splc.runtime.text.TextWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;

/** Writes a finite float with as few digits as read back to it, and the same in every release of Java. */
final class ShortestDecimal {
    /** From 1e21 on, and below 1e-6, a number has an exponent, as in JavaScript. */
    private static final int MOST_PLAIN_DIGITS = 21;

    private static final int LOWEST_PLAIN_EXPONENT = -6;
    private static final double LOWEST_QUICK = 1e-3;

    private ShortestDecimal() {}

    static void write(TextWriter out, double value, boolean isSingle) {
        if (Math.copySign(1, value) < 0) {
            out.writeByte('-');
        }
        double magnitude = Math.abs(value);
        if (!writeFewDigits(out, magnitude, isSingle)) {
            layOut(out, shortest(magnitude, isSingle));
        }
    }

    /** Below the limit, the digits and the power of ten are exact, so that dividing is what a reader does. */
    private static boolean writeFewDigits(TextWriter out, double magnitude, boolean isSingle) {
        double limit = isSingle ? 1e7 : 1e15;
        long power = 10;
        for (int decimals = 1; (magnitude == 0 || magnitude >= LOWEST_QUICK) && magnitude * power < limit; decimals++) {
            double digits = Math.rint(magnitude * power);
            double readBack = digits / power;
            if ((isSingle ? (float) readBack : readBack) == magnitude) {
                out.writeLong((long) digits / power);
                out.writeByte('.');
                out.writeDigits((long) digits % power, decimals);
                return true;
            }
            power *= 10;
        }
        return false;
    }

    private static BigDecimal shortest(double magnitude, boolean isSingle) {
        BigDecimal exact = new BigDecimal(magnitude);
        boolean isNormal = magnitude >= (isSingle ? Float.MIN_NORMAL : Double.MIN_NORMAL);
        // A shorter form of a normal number, if there is one, is this many digits without their trailing zeros.
        for (int digits = !isNormal ? 1 : isSingle ? 6 : 15; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
            byte[] text = rounded.toString().getBytes(StandardCharsets.ISO_8859_1);
            if (readsBack(text, magnitude, isSingle)) {
                return rounded.stripTrailingZeros();
            }
        }
    }

    private static boolean readsBack(byte[] text, double magnitude, boolean isSingle) {
        try {
            return magnitude
                    == (isSingle
                            ? NumberParser.parseFloat(text, 0, text.length)
                            : NumberParser.parseDouble(text, 0, text.length));
        } catch (SplException roundedPastTheLargest) {
            return false;
        }
    }

    private static void layOut(TextWriter out, BigDecimal number) {
        int exponent = number.precision() - number.scale() - 1;
        if (exponent >= LOWEST_PLAIN_EXPONENT && exponent < MOST_PLAIN_DIGITS) {
            out.writeAscii(number.setScale(Math.max(1, number.scale())).toPlainString());
        } else {
            out.writeAscii(number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent);
        }
    }
}
