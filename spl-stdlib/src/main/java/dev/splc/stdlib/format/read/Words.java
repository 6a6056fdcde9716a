package dev.splc.stdlib.format.read;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Tests on eight bytes at a time, the first in the lowest bits. A mask has the top bit of each matching byte set; only
 * its lowest match is reliable, since a borrow may mark later bytes.
 */
final class Words {
    static final long ONES = 0x0101010101010101L;
    private static final long TOPS = ONES << 7;
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Words() {}

    static long load(byte[] bytes, int at) {
        return (long) LONGS.get(bytes, at);
    }

    /** Marks bytes that equal the one that fills {@code repeated}. */
    static long matches(long word, long repeated) {
        long difference = word ^ repeated;
        return (difference - ONES) & ~difference & TOPS;
    }

    /** Marks bytes up to CR, line ends among them, and bytes outside ASCII. */
    static long unusual(long word) {
        return ((word - ONES * ('\r' + 1)) | word) & TOPS;
    }

    /** The index of the first marked byte, or 8. */
    static int first(long mask) {
        return Long.numberOfTrailingZeros(mask) >>> 3;
    }

    /** Eight times {@link #first}. */
    static int bitsBefore(long mask) {
        return Long.numberOfTrailingZeros(mask >>> 7);
    }

    /** Marks bytes that are not digits, reliably up to the first one outside ASCII. */
    static long nonDigits(long word) {
        long values = word ^ (ONES * '0');
        return ((values + ONES * (0x80 - 10)) | values) & TOPS;
    }

    /** How many bytes at the start are digits. */
    static int digitCount(long word) {
        return first(nonDigits(word));
    }

    /** The number that the first {@code count} digits spell; 0 for none. */
    static long digitsValue(long word, int count) {
        int halfShift = 32 - 4 * count;
        return valueOfEight((word << halfShift) << halfShift);
    }

    /** The number that the digits in the first bits spell, of which there must be one. */
    static long leadingValue(long word, int bits) {
        return valueOfEight(word << -bits);
    }

    private static long valueOfEight(long word) {
        long digits = word & (ONES * 0x0f);
        // Each multiplication adds every lane, scaled, to its neighbour, which halves the number of lanes.
        long pairs = ((digits * (1 + (10L << 8))) >>> 8) & 0x00ff00ff00ff00ffL;
        long quads = ((pairs * (1 + (100L << 16))) >>> 16) & 0x0000ffff0000ffffL;
        return (quads * (1 + (10_000L << 32))) >>> 32;
    }
}
