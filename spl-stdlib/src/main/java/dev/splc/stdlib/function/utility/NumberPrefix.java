package dev.splc.stdlib.function.utility;

/** The number at the start of a text, as C's {@code strtoll}, {@code strtoull} and {@code strtod} find it. */
final class NumberPrefix {
    private final String text;
    private int position;
    private int consumed;
    private boolean outOfRange;

    NumberPrefix(String text) {
        this.text = text;
    }

    /** The characters that the number took, with white space before it; 0 if there was none. */
    int consumed() {
        return consumed;
    }

    /** Whether the number did not fit, so that the nearest limit was returned. */
    boolean outOfRange() {
        return outOfRange;
    }

    long signed(int base) {
        boolean negative = sign();
        long magnitude = magnitude(base);
        long limit = negative ? Long.MIN_VALUE : Long.MAX_VALUE;
        outOfRange |= Long.compareUnsigned(magnitude, limit) > 0;
        return outOfRange ? limit : negative ? -magnitude : magnitude;
    }

    long unsigned(int base) {
        boolean negative = sign();
        long magnitude = magnitude(base);
        return outOfRange ? -1 : negative ? -magnitude : magnitude;
    }

    double floating() {
        boolean negative = sign();
        double magnitude;
        if (accept("infinity") || accept("inf")) {
            magnitude = Double.POSITIVE_INFINITY;
        } else if (accept("nan")) {
            magnitude = Double.NaN;
        } else {
            int start = position;
            boolean hex =
                    isHexPrefix() || (text.regionMatches(true, start, "0x.", 0, 3) && digitAt(start + 3, 16) >= 0);
            position += hex ? 2 : 0;
            int radix = hex ? 16 : 10;
            if (skipDigits(radix) + (accept(".") ? skipDigits(radix) : 0) == 0) {
                return 0;
            }
            // Java demands the exponent of a hexadecimal number.
            boolean hasExponent = skipExponent(hex ? "p" : "e");
            magnitude = Double.parseDouble(text.substring(start, position) + (hex && !hasExponent ? "p0" : ""));
            outOfRange = Double.isInfinite(magnitude);
        }
        consumed = position;
        return negative ? -magnitude : magnitude;
    }

    private boolean sign() {
        while (position < text.length() && " \t\n\u000b\f\r".indexOf(text.charAt(position)) >= 0) {
            position++;
        }
        return !accept("+") && accept("-");
    }

    private long magnitude(int base) {
        if (base != 0 && (base < Character.MIN_RADIX || base > Character.MAX_RADIX)) {
            return 0;
        }
        int radix = base != 0 ? base : isHexPrefix() ? 16 : text.startsWith("0", position) ? 8 : 10;
        position += radix == 16 && isHexPrefix() ? 2 : 0;
        long value = 0;
        for (int digit = digitAt(position, radix); digit >= 0; digit = digitAt(position, radix)) {
            outOfRange |= Long.compareUnsigned(value, Long.divideUnsigned(-1L - digit, radix)) > 0;
            value = value * radix + digit;
            consumed = ++position;
        }
        return value;
    }

    private boolean isHexPrefix() {
        return text.regionMatches(true, position, "0x", 0, 2) && digitAt(position + 2, 16) >= 0;
    }

    private boolean skipExponent(String mark) {
        int start = position;
        if (accept(mark)) {
            position += text.startsWith("+", position) || text.startsWith("-", position) ? 1 : 0;
            if (skipDigits(10) > 0) {
                return true;
            }
        }
        position = start;
        return false;
    }

    private int skipDigits(int radix) {
        int start = position;
        while (digitAt(position, radix) >= 0) {
            position++;
        }
        return position - start;
    }

    private int digitAt(int index, int radix) {
        return index < text.length() && text.charAt(index) < 0x80 ? Character.digit(text.charAt(index), radix) : -1;
    }

    private boolean accept(String word) {
        boolean found = text.regionMatches(true, position, word, 0, word.length());
        position += found ? word.length() : 0;
        return found;
    }
}
