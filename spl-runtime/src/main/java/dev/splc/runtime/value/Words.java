package dev.splc.runtime.value;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Eight bytes at a time, the first of them in the low bits of a long. */
final class Words {
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final long HIGH_BITS = ONES << 7;
    private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;
    private static final long ROOT_OF_THREE = 0xbb67ae8584caa73bL;

    private Words() {}

    static long get(byte[] bytes, int at) {
        return (long) LONG.get(bytes, at);
    }

    /** Up to {@code count} bytes, padded with zeros. */
    static long load(byte[] bytes, int at, int count) {
        return at <= bytes.length - Long.BYTES ? get(bytes, at) & mask(count) : loadNearEnd(bytes, at, count);
    }

    private static long loadNearEnd(byte[] bytes, int at, int count) {
        if (bytes.length >= Long.BYTES) {
            int last = bytes.length - Long.BYTES;
            return shift(get(bytes, last), at - last) & mask(count);
        }
        long word = 0;
        for (int i = count - 1; i >= 0; i--) {
            word = (word << Byte.SIZE) | (bytes[at + i] & 0xff);
        }
        return word;
    }

    /** Writes up to {@code count} bytes. */
    static void store(byte[] bytes, int at, long word, int count) {
        if (count >= Long.BYTES) {
            LONG.set(bytes, at, word);
            return;
        }
        for (int i = 0; i < count; i++) {
            bytes[at + i] = (byte) (word >>> (i * Byte.SIZE));
        }
    }

    /** Selects the first {@code count} bytes, for any count. Branch-free, since lengths are hard to predict. */
    static long mask(int count) {
        int halfTheBits = Math.max(0, Math.min(count, Long.BYTES)) * 4;
        return ~(-1L << halfTheBits << halfTheBits);
    }

    /** Drops the first {@code count} bytes, or for a negative count puts zeros before them. */
    static long shift(long word, int count) {
        if (Math.abs(count) >= Long.BYTES) {
            return 0;
        }
        return count >= 0 ? word >>> (count * Byte.SIZE) : word << (-count * Byte.SIZE);
    }

    /** The high bit of every byte that has the value. */
    static long matches(long word, int wanted) {
        long zeroWhereEqual = word ^ (ONES * (wanted & 0xff));
        return ~(((zeroWhereEqual & ~HIGH_BITS) + ~HIGH_BITS) | zeroWhereEqual) & HIGH_BITS;
    }

    /** One bit for every byte that has the value, in the lowest eight. */
    static long matchBits(long word, int wanted) {
        return (matches(word, wanted) * 0x0002040810204081L) >>> 56;
    }

    /** The position of the first byte with the value, or 8. */
    static int indexOf(long word, int wanted) {
        return Long.numberOfTrailingZeros(matches(word, wanted)) / Byte.SIZE;
    }

    /** Changes the case of the bytes in a range of ASCII letters. */
    static long flipCase(long word, char lowest, char highest) {
        long sevenBits = word & ~HIGH_BITS;
        long atLeastLowest = sevenBits + ONES * (0x80 - lowest);
        long aboveHighest = sevenBits + ONES * (0x7f - highest);
        long inRange = atLeastLowest & ~aboveHighest & ~word & HIGH_BITS;
        return word ^ (inRange >>> 2);
    }

    static int compare(long left, long right) {
        return Long.compareUnsigned(Long.reverseBytes(left), Long.reverseBytes(right));
    }

    static int hash(long first, long second, int length) {
        return (int) mix(mix(first + length) + second * ROOT_OF_THREE);
    }

    static int hash(byte[] bytes, int length) {
        long hash = length;
        for (int at = 0; at < length; at += Long.BYTES) {
            hash = mix(hash + load(bytes, at, length - at));
        }
        return (int) mix(hash);
    }

    private static long mix(long value) {
        long product = value * GOLDEN_RATIO;
        return product ^ (product >>> Integer.SIZE);
    }
}
