package dev.splc.runtime.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Writes an integer eight digits at a time. A loop over the digits would mispredict each change of length. */
final class DigitWords {
    /** The bytes that {@link #put} may touch. */
    static final int ROOM = 24;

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
