package dev.splc.runtime.text;

/** Decimal digits, and the powers of ten that longs and doubles hold exactly. */
final class Digits {
    static final int MAX_EXACT_POWER = 22;

    private static final long[] LONG_POWERS = new long[19];
    private static final double[] DOUBLE_POWERS = new double[MAX_EXACT_POWER + 1];
    private static final byte[] PAIRS = new byte[200];

    static {
        for (int i = 0; i < LONG_POWERS.length; i++) {
            LONG_POWERS[i] = i == 0 ? 1 : LONG_POWERS[i - 1] * 10;
        }
        for (int i = 0; i < DOUBLE_POWERS.length; i++) {
            DOUBLE_POWERS[i] = i == 0 ? 1 : DOUBLE_POWERS[i - 1] * 10;
        }
        for (int i = 0; i < 100; i++) {
            PAIRS[2 * i] = (byte) ('0' + i / 10);
            PAIRS[2 * i + 1] = (byte) ('0' + i % 10);
        }
    }

    private Digits() {}

    static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    static long longPower(int exponent) {
        return LONG_POWERS[exponent];
    }

    static double doublePower(int exponent) {
        return DOUBLE_POWERS[exponent];
    }

    /** The decimal exponent of two to the given power. */
    static int exponentOfPowerOfTwo(int binaryExponent) {
        return (binaryExponent * 78913) >> 18; // 78913 / 2^18 is log10(2), closely enough for every double.
    }

    /** The number of digits in a value that is not negative. */
    static int count(long value) {
        int atLeast = exponentOfPowerOfTwo(Long.SIZE - 1 - Long.numberOfLeadingZeros(value | 1)) + 1;
        return atLeast < LONG_POWERS.length && value >= LONG_POWERS[atLeast] ? atLeast + 1 : atLeast;
    }

    /** Fills the range with the value's last digits. */
    static void put(byte[] target, int from, int to, long value) {
        long rest = value;
        int at = to;
        while (at - from >= 4) {
            // The two pairs of a group do not wait for each other.
            long higher = rest / 10_000;
            int group = (int) (rest - higher * 10_000);
            int hundreds = (group * 5243) >>> 19; // Divides by 100, exactly up to 43,698.
            at -= 4;
            putPair(target, at, hundreds);
            putPair(target, at + 2, group - hundreds * 100);
            rest = higher;
        }
        if (at - from >= 2) {
            long higher = rest / 100;
            at -= 2;
            putPair(target, at, (int) (rest - higher * 100));
            rest = higher;
        }
        if (at > from) {
            target[from] = (byte) ('0' + rest % 10);
        }
    }

    private static void putPair(byte[] target, int at, int pair) {
        target[at] = PAIRS[2 * pair];
        target[at + 1] = PAIRS[2 * pair + 1];
    }
}
