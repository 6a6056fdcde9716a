package dev.splc.runtime.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Writes an integer eight digits at a time. A loop over the digits would mispredict each change of length. */
final class DigitWords {
    /** The bytes that one call may touch. */
    static final int ROOM = 32;

    static final int PLAIN_DIGITS = 16;

    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long WORD_LIMIT = 100_000_000;
    private static final long ZEROS = 0x3030303030303030L;

    private DigitWords() {}

    /** Writes a value that is not negative, and returns where it ends. */
    static int put(byte[] target, int at, long value) {
        if (value < WORD_LIMIT) {
            return putLeading(target, at, value);
        }
        long upper = value / WORD_LIMIT;
        int end = upper < WORD_LIMIT
                ? putLeading(target, at, upper)
                : putEight(target, putLeading(target, at, upper / WORD_LIMIT), upper % WORD_LIMIT);
        return putEight(target, end, value - upper * WORD_LIMIT);
    }

    /**
     * Writes a number with a point but no trailing zeros, and returns where it ends.
     *
     * @param digits exactly {@link #PLAIN_DIGITS} of them
     * @param exponent the power of ten of the first digit, from -6 to 14
     */
    static int putPlain(byte[] target, int at, long digits, int exponent) {
        long upper = digits / WORD_LIMIT;
        long first = spread(upper);
        long second = spread(digits - upper * WORD_LIMIT);
        int lastZeros = Long.numberOfLeadingZeros(second) >>> 3;
        int significant = PLAIN_DIGITS - lastZeros - ((Long.numberOfLeadingZeros(first) >>> 3) & -(lastZeros >>> 3));
        if (exponent < 0) {
            LONG.set(target, at, ZEROS);
            target[at + 1] = '.';
            putTwo(target, at + 1 - exponent, first | ZEROS, second | ZEROS);
            return at + 1 - exponent + significant;
        }
        putTwo(target, at, first | ZEROS, second | ZEROS);
        int point = at + exponent + 1;
        putTwo(target, point + 1, (long) LONG.get(target, point), (long) LONG.get(target, point + Long.BYTES));
        target[point] = '.';
        return at + significant > point ? at + significant + 1 : point;
    }

    private static void putTwo(byte[] target, int at, long first, long second) {
        LONG.set(target, at, first);
        LONG.set(target, at + Long.BYTES, second);
    }

    private static int putLeading(byte[] target, int at, long value) {
        long digits = spread(value);
        int leadingZeros = Long.numberOfTrailingZeros(digits | (1L << 56)) >>> 3;
        LONG.set(target, at, (digits | ZEROS) >>> (Byte.SIZE * leadingZeros));
        return at + Long.BYTES - leadingZeros;
    }

    private static int putEight(byte[] target, int at, long value) {
        LONG.set(target, at, spread(value) | ZEROS);
        return at + Long.BYTES;
    }

    /** One digit in each byte, the first lowest. Each step splits all parts at once, dividing by multiplication. */
    private static long spread(long value) {
        long firstFour = value / 10_000;
        long fours = firstFour | ((value - firstFour * 10_000) << 32);
        long hundreds = ((fours * 5243) >>> 19) & 0x0000007F0000007FL;
        long twos = hundreds | ((fours - hundreds * 100) << 16);
        long tens = ((twos * 103) >>> 10) & 0x000F000F000F000FL;
        return tens | ((twos - tens * 10) << 8);
    }
}
