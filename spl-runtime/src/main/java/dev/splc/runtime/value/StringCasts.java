package dev.splc.runtime.value;

/** Casts from rstrings to numbers. Plain digits need no allocation; all other text goes to the type's own parser. */
public final class StringCasts {
    private static final long NOT_PLAIN = -1;
    private static final int EXACT_LONG_DIGITS = 18;

    /** Up to so many digits and their scale are exact in the type, so that one division rounds correctly. */
    private static final int EXACT_DOUBLE_DIGITS = 15;

    private static final int EXACT_FLOAT_DIGITS = 7;

    private StringCasts() {}

    public static int toInt(IntType type, RString text) {
        long magnitude = digits(text, text.length(), EXACT_LONG_DIGITS);
        long value = isNegative(text) ? -magnitude : magnitude;
        int narrowed = type.narrow((int) value);
        return magnitude != NOT_PLAIN && type.widen(narrowed) == value ? narrowed : type.parse(text);
    }

    public static long toLong(LongType type, RString text) {
        long magnitude = digits(text, text.length(), EXACT_LONG_DIGITS);
        if (magnitude == NOT_PLAIN || (isNegative(text) && !type.equals(LongType.INT64))) {
            return type.parse(text);
        }
        return isNegative(text) ? -magnitude : magnitude;
    }

    public static double toDouble(Float64Type type, RString text) {
        double value = quotient(text, EXACT_DOUBLE_DIGITS);
        return Double.isNaN(value) ? type.parse(text) : value;
    }

    public static float toFloat(Float32Type type, RString text) {
        double value = quotient(text, EXACT_FLOAT_DIGITS);
        return Double.isNaN(value) ? type.parse(text) : (float) value;
    }

    /** NaN unless the text is plain. */
    private static double quotient(RString text, int mostDigits) {
        int found = text.indexOf('.', 0);
        int point = found < 0 ? text.length() : found;
        long digits = digits(text, point, mostDigits);
        if (digits == NOT_PLAIN) {
            return Double.NaN;
        }
        double scale = 1;
        for (int at = point + 1; at < text.length(); at++) {
            scale *= 10;
        }
        return (isNegative(text) ? -(double) digits : (double) digits) / scale;
    }

    /** The number that the digits after the sign spell, leaving out the byte at {@code point}. */
    private static long digits(RString text, int point, int mostDigits) {
        int start = isNegative(text) ? 1 : 0;
        if (point == start || text.length() - start - (point < text.length() ? 1 : 0) > mostDigits) {
            return NOT_PLAIN;
        }
        long value = 0;
        for (int at = start; at < text.length(); at++) {
            int digit = text.byteAt(at) - '0';
            if (digit >= 0 && digit <= 9) {
                value = value * 10 + digit;
            } else if (at != point) {
                return NOT_PLAIN;
            }
        }
        return value;
    }

    private static boolean isNegative(RString text) {
        return (byte) text.head() == '-';
    }
}
