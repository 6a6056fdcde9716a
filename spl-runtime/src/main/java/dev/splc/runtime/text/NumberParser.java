package dev.splc.runtime.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import ch.randelshofer.fastdoubleparser.JavaFloatParser;
import java.nio.charset.StandardCharsets;

/** Parses a number that fills a range of bytes exactly, or throws {@link MalformedTextException}. */
public final class NumberParser {
    private static final int DIGITS_THAT_FIT = 18;
    private static final long UNSIGNED_MAX_TENTH = Long.divideUnsigned(-1, 10);

    /** With this many digits, both they and the power of ten are exact, so that one division rounds correctly. */
    private static final int EXACT_DOUBLE_DIGITS = 15;

    private static final int EXACT_FLOAT_DIGITS = 7;

    private NumberParser() {}

    public static long parseInteger(byte[] text, int from, int to, long lowest, long highest, String typeName) {
        long magnitude = magnitude(text, from, to, typeName);
        boolean negative = text[from] == '-';
        long value = negative ? -magnitude : magnitude;
        if (value < lowest || value > highest || (negative ? value > 0 : value < 0)) {
            throw MalformedTextException.outOfRange(typeName, text, from, to);
        }
        return value;
    }

    /** A minus sign wraps around, so that -1 is the maximum. */
    public static long parseUnsignedLong(byte[] text, int from, int to) {
        long magnitude = magnitude(text, from, to, "uint64");
        return text[from] == '-' ? -magnitude : magnitude;
    }

    /** A decimal number, or {@code nan} or {@code inf} in any case. Overflow is an error; underflow gives zero. */
    public static double parseDouble(byte[] text, int from, int to) {
        double quick = shortDecimal(text, from, to, EXACT_DOUBLE_DIGITS);
        return Double.isNaN(quick) ? parseAny(text, from, to, false) : quick;
    }

    /** As {@link #parseDouble}. */
    public static float parseFloat(byte[] text, int from, int to) {
        // A quotient of two floats is the same whether it is rounded once, or to a double first.
        double quick = shortDecimal(text, from, to, EXACT_FLOAT_DIGITS);
        return (float) (Double.isNaN(quick) ? parseAny(text, from, to, true) : quick);
    }

    /** The end of the sign and digits that start at {@code from}, or {@code from} if there is no digit. */
    public static int integerEnd(byte[] text, int from, int to) {
        int start = afterSign(text, from, to);
        int end = afterDigits(text, start, to);
        return end == start ? from : end;
    }

    /** The end of the longest decimal number that starts at {@code from}, or {@code from} if there is none. */
    public static int decimalEnd(byte[] text, int from, int to) {
        int start = afterSign(text, from, to);
        int end = afterDigits(text, start, to);
        boolean point = end < to && text[end] == '.';
        if (point) {
            end = afterDigits(text, end + 1, to);
        }
        if (end - start == (point ? 1 : 0)) {
            return from;
        }
        if (end < to && (text[end] == 'e' || text[end] == 'E')) {
            int exponentEnd = integerEnd(text, end + 1, to);
            return exponentEnd > end + 1 ? exponentEnd : end;
        }
        return end;
    }

    /** The end of the {@code nan} or {@code inf} that starts at {@code from}, or {@code from} if there is none. */
    public static int nonFiniteEnd(byte[] text, int from, int to) {
        int start = afterSign(text, from, to);
        if (to - start < 3) {
            return from;
        }
        String word = new String(text, start, 3, StandardCharsets.ISO_8859_1);
        return word.equalsIgnoreCase("nan") || word.equalsIgnoreCase("inf") ? start + 3 : from;
    }

    /** The digits after any sign, as a uint64. */
    private static long magnitude(byte[] text, int from, int to, String typeName) {
        int start = afterSign(text, from, to);
        if (start == to) {
            throw notANumber(typeName, text, from, to);
        }
        long value = 0;
        for (int at = start; at < to; at++) {
            if (!Digits.isDigit(text[at])) {
                throw notANumber(typeName, text, from, to);
            }
            long next = value * 10 + (text[at] - '0');
            if (at - start >= DIGITS_THAT_FIT
                    && (Long.compareUnsigned(value, UNSIGNED_MAX_TENTH) > 0 || Long.compareUnsigned(next, value) < 0)) {
                throw MalformedTextException.outOfRange(typeName, text, from, to);
            }
            value = next;
        }
        return value;
    }

    /** The value of a few digits with at most one point among them, or NaN for any other text. */
    private static double shortDecimal(byte[] text, int from, int to, int mostDigits) {
        int start = afterSign(text, from, to);
        long digits = 0;
        int point = -1;
        for (int at = start; at < to; at++) {
            if (Digits.isDigit(text[at])) {
                digits = digits * 10 + (text[at] - '0');
            } else if (text[at] == '.' && point < 0) {
                point = at;
            } else {
                return Double.NaN;
            }
        }
        int count = to - start - (point < 0 ? 0 : 1);
        if (count == 0 || count > mostDigits) {
            return Double.NaN;
        }
        double value = (double) digits / Digits.doublePower(point < 0 ? 0 : to - 1 - point);
        return text[from] == '-' ? -value : value;
    }

    private static double parseAny(byte[] text, int from, int to, boolean single) {
        String typeName = single ? "float32" : "float64";
        // The library also takes hex digits, suffixes and blanks, so the syntax is checked here.
        if (from < to && decimalEnd(text, from, to) == to) {
            double value = single
                    ? JavaFloatParser.parseFloat(text, from, to - from)
                    : JavaDoubleParser.parseDouble(text, from, to - from);
            if (Double.isInfinite(value)) {
                throw MalformedTextException.outOfRange(typeName, text, from, to);
            }
            return value;
        }
        if (from < to && nonFiniteEnd(text, from, to) == to) {
            double magnitude = Character.toLowerCase(text[to - 1]) == 'f' ? Double.POSITIVE_INFINITY : Double.NaN;
            return Math.copySign(magnitude, text[from] == '-' ? -1 : 1);
        }
        throw notANumber(typeName, text, from, to);
    }

    private static int afterSign(byte[] text, int from, int to) {
        return from < to && (text[from] == '-' || text[from] == '+') ? from + 1 : from;
    }

    private static int afterDigits(byte[] text, int from, int to) {
        int at = from;
        while (at < to && Digits.isDigit(text[at])) {
            at++;
        }
        return at;
    }

    static MalformedTextException notANumber(String typeName, byte[] text, int from, int to) {
        return MalformedTextException.expected("a number of type " + typeName, text, from, to);
    }
}
