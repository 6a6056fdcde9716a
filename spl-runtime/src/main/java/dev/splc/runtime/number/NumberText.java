package dev.splc.runtime.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;

/** Reads and writes the decimal text of wide numbers; the output follows C's {@code %g}. */
final class NumberText {
    /** Room for a sign, 34 digits, leading zeros or a point, and an exponent. */
    static final int MAX_LENGTH = 48;

    /** An exponent beyond every format's range, yet far from overflowing a BigDecimal's scale. */
    private static final int EXPONENT_LIMIT = 1_000_000_000;

    private NumberText() {}

    /** Writes a decimal32 or decimal64 and returns the end offset. */
    static int write(long bits, int precision, byte[] out, int offset) {
        int at = offset;
        if (bits < 0 && !DecimalBits.isNaN(bits)) {
            out[at++] = '-';
        }
        if (!DecimalBits.isFinite(bits)) {
            String word = DecimalBits.isNaN(bits) ? "nan" : "inf";
            for (int i = 0; i < word.length(); i++) {
                out[at++] = (byte) word.charAt(i);
            }
            return at;
        }
        long coefficient = DecimalBits.coefficient(bits);
        if (coefficient == 0) {
            out[at] = '0';
            return at + 1;
        }
        int count = DecimalBits.digitCount(coefficient);
        writeDigits(coefficient, count, out, at);
        return layOut(out, at, count, DecimalBits.exponent(bits) + count - 1, precision);
    }

    /** The text of a finite value, whose sign is given apart so that zero has one. */
    static String format(boolean negative, BigDecimal value, int precision) {
        BigDecimal rounded = value.abs().round(new MathContext(precision, RoundingMode.HALF_EVEN));
        if (rounded.signum() == 0) {
            return negative ? "-0" : "0";
        }
        byte[] digits = rounded.unscaledValue().toString().getBytes(StandardCharsets.US_ASCII);
        byte[] out = new byte[MAX_LENGTH];
        out[0] = '-';
        int start = negative ? 1 : 0;
        System.arraycopy(digits, 0, out, start, digits.length);
        int end = layOut(out, start, digits.length, digits.length - 1 - rounded.scale(), precision);
        return new String(out, 0, end, StandardCharsets.US_ASCII);
    }

    /** Turns the significant digits at {@code start} into {@code %g} form, in place. */
    private static int layOut(byte[] out, int start, int digitCount, int leadingExponent, int precision) {
        int count = digitCount;
        while (out[start + count - 1] == '0') {
            count--;
        }
        if (leadingExponent < -4 || leadingExponent >= precision) {
            int at = placePoint(out, start, count, 1);
            out[at++] = 'e';
            out[at++] = (byte) (leadingExponent < 0 ? '-' : '+');
            int width = Math.max(2, DecimalBits.digitCount(Math.abs(leadingExponent)));
            writeDigits(Math.abs(leadingExponent), width, out, at);
            return at + width;
        }
        if (leadingExponent >= 0) {
            return placePoint(out, start, count, leadingExponent + 1);
        }
        int prefix = 1 - leadingExponent;
        System.arraycopy(out, start, out, start + prefix, count);
        writeDigits(0, prefix, out, start);
        out[start + 1] = '.';
        return start + prefix + count;
    }

    private static int placePoint(byte[] out, int start, int count, int wholeDigits) {
        if (count <= wholeDigits) {
            writeDigits(0, wholeDigits - count, out, start + count);
            return start + wholeDigits;
        }
        System.arraycopy(out, start + wholeDigits, out, start + wholeDigits + 1, count - wholeDigits);
        out[start + wholeDigits] = '.';
        return start + count + 1;
    }

    private static void writeDigits(long value, int width, byte[] out, int start) {
        long rest = value;
        for (int at = start + width - 1; at >= start; at--) {
            out[at] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
    }

    /** Reads a decimal32 or decimal64. Up to 18 digits without an exponent are read without allocating. */
    static long read(byte[] text, int from, int to, DecimalPrecision precision) {
        boolean negative = from < to && text[from] == '-';
        long coefficient = 0;
        int digits = 0;
        int point = -1;
        int at = negative ? from + 1 : from;
        for (; at < to && digits < DecimalBits.LONG_DIGITS; at++) {
            int digit = text[at] - '0';
            if (digit >= 0 && digit <= 9) {
                coefficient = coefficient * 10 + digit;
                digits++;
            } else if (text[at] == '.' && point < 0) {
                point = digits;
            } else {
                break;
            }
        }
        if (at == to && digits > 0) {
            return DecimalBits.round(negative, coefficient, point < 0 ? 0 : point - digits, precision);
        }
        return read(new String(text, from, to - from, StandardCharsets.UTF_8), precision);
    }

    static long read(String text, DecimalPrecision precision) {
        if (isNaN(text)) {
            return DecimalBits.NAN;
        }
        long magnitude = isInfinity(text) ? DecimalBits.INFINITY : DecimalBits.round(magnitude(text), precision);
        return isNegative(text) ? magnitude | DecimalBits.SIGN : magnitude;
    }

    static boolean isNegative(String text) {
        return text.startsWith("-");
    }

    static boolean isNaN(String text) {
        return unsigned(text).equalsIgnoreCase("nan");
    }

    static boolean isInfinity(String text) {
        return unsigned(text).equalsIgnoreCase("inf");
    }

    /**
     * The exact absolute value of a number such as {@code -1.5e3}.
     *
     * @throws NumberFormatException if the text is anything else
     */
    static BigDecimal magnitude(String text) {
        String number = unsigned(text);
        int mark = Math.max(number.indexOf('e'), number.indexOf('E'));
        String mantissa = mark < 0 ? number : number.substring(0, mark);
        String exponent = mark < 0 ? "0" : number.substring(mark + 1);
        int point = mantissa.indexOf('.');
        String digits = point < 0 ? mantissa : mantissa.substring(0, point) + mantissa.substring(point + 1);
        if (!isDigits(digits) || !isDigits(unsigned(exponent))) {
            throw new NumberFormatException("\"" + text + "\" is not a number");
        }
        int power = new BigInteger(unsigned(exponent))
                .min(BigInteger.valueOf(EXPONENT_LIMIT))
                .intValue();
        int fractionDigits = point < 0 ? 0 : digits.length() - point;
        return new BigDecimal(new BigInteger(digits), fractionDigits + (isNegative(exponent) ? power : -power));
    }

    private static String unsigned(String text) {
        return text.startsWith("-") || text.startsWith("+") ? text.substring(1) : text;
    }

    private static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty();
    }
}
