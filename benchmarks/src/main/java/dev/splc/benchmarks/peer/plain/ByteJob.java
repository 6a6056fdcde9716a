package dev.splc.benchmarks.peer.plain;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Feeds a job with blocks of whole lines, and lets it read them eight bytes at a time. */
abstract class ByteJob {
    static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int BLOCK = 1 << 16;
    private static final long EACH_BYTE = 0x0101010101010101L;

    // Static, so that the JIT knows their lengths.
    private static final byte[] INPUT = new byte[BLOCK + 2 * Long.BYTES];
    private static final byte[] OUTPUT = new byte[BLOCK];

    private int written;

    /** Handles the line or word at this position, and returns the position of the next. */
    abstract int step(int position);

    void finish(OutputStream out) throws IOException {}

    final void run(InputStream in, OutputStream out) throws IOException {
        int filled = in.readNBytes(INPUT, 0, BLOCK);
        while (filled > 0) {
            int whole = filled;
            while (INPUT[whole - 1] != '\n') {
                whole--;
            }
            stepUpTo(whole);
            out.write(OUTPUT, 0, written);
            written = 0;
            int rest = filled - whole;
            System.arraycopy(INPUT, whole, INPUT, 0, rest);
            filled = rest + in.readNBytes(INPUT, rest, BLOCK - rest);
        }
        finish(out);
    }

    private void stepUpTo(int end) {
        int position = 0;
        while (position < end) {
            position = step(position);
        }
    }

    final void emit(int from, int to) {
        System.arraycopy(INPUT, from, OUTPUT, written, to - from);
        written += to - from;
    }

    static long eightAt(int position) {
        return (long) LONGS.get(INPUT, position);
    }

    /** How many of these bytes come before a comma, blank or line end, all of which are below '-'. */
    static int textLength(long eight) {
        long delimiters = ~(eight + (0x80 - '-') * EACH_BYTE) & (EACH_BYTE << 7);
        return Long.numberOfTrailingZeros(delimiters) >>> 3;
    }

    /** The start of the next field, after one of fewer than 8 bytes. */
    static int afterShort(int position) {
        return position + textLength(eightAt(position)) + 1;
    }

    /** The start of the next field, after one of 8 to 15 bytes. */
    static int afterLong(int position) {
        return afterShort(position + Long.BYTES);
    }

    /** The first 0 to 8 of these bytes. */
    static long keep(long eight, int count) {
        return eight & ~(-1L << (4 * count) << (4 * count));
    }

    /** The number that 1 to 4 digits spell. */
    static int number(int from, int to) {
        int digits = ((int) eightAt(from) & 0x0F0F0F0F) << (8 * (4 - (to - from)));
        int pairs = (digits * 10 + (digits >>> 8)) & 0x00FF00FF;
        return (pairs & 0xFF) * 100 + (pairs >>> 16);
    }
}
