package dev.splc.runtime.events;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Cuts UTF-8 or UTF-16 text, with or without a byte-order mark and with any line ends, into lines of UTF-8. */
final class LineSplitter {
    private static final int MAX_MEBIBYTES = 64;

    /** Fills part of an array, as {@link InputStream#read(byte[], int, int)} does. */
    interface Bytes {
        int read(byte[] into, int offset, int length) throws IOException;
    }

    private final Bytes source;
    private byte[] buffer = new byte[1 << 16];
    private int start;
    private int end;
    private boolean isExhausted;
    private boolean followsCarriageReturn;
    private @Nullable Charset charset;
    private long number;

    LineSplitter(Bytes source) {
        this.source = source;
    }

    /** The number of the line that {@link #next} last gave or failed on, from 1. */
    long number() {
        return number;
    }

    /** Null at the end. It never waits for more than the line's own end. */
    byte @Nullable [] next() throws IOException {
        number++;
        Charset encoding = charset == null ? sniff() : charset;
        charset = encoding;
        int width = encoding.equals(StandardCharsets.UTF_8) ? 1 : 2;
        int low = encoding.equals(StandardCharsets.UTF_16BE) ? 1 : 0;
        if (followsCarriageReturn && has(width) && unit(start, width, low) == '\n') {
            start += width;
        }
        for (int length = 0; has(length + width); length += width) {
            int unit = unit(start + length, width, low);
            if (unit == '\n' || unit == '\r') {
                followsCarriageReturn = unit == '\r';
                return take(length, width, encoding);
            }
        }
        return start == end ? null : take(end - start, 0, encoding);
    }

    private int unit(int at, int width, int low) {
        return width == 1 ? buffer[at] : (buffer[at + low] & 0xFF) | (buffer[at + 1 - low] << 8);
    }

    private byte[] take(int length, int ending, Charset encoding) {
        byte[] line = Arrays.copyOfRange(buffer, start, start + length);
        start += length + ending;
        return encoding.equals(StandardCharsets.UTF_8)
                ? line
                : new String(line, encoding).getBytes(StandardCharsets.UTF_8);
    }

    /** JSON starts with an ASCII character, so UTF-16 without a mark shows in a zero byte. Marks stay in the first line. */
    private Charset sniff() throws IOException {
        if (!has(2)) {
            return StandardCharsets.UTF_8;
        }
        int first = buffer[start] & 0xFF;
        int second = buffer[start + 1] & 0xFF;
        if (first == 0 || (first == 0xFE && second == 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        return second == 0 || (first == 0xFF && second == 0xFE) ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }

    private boolean has(int count) throws IOException {
        while (end - start < count && !isExhausted) {
            if (end == buffer.length) {
                makeRoom();
            }
            int read = source.read(buffer, end, buffer.length - end);
            isExhausted = read < 0;
            end += Math.max(0, read);
        }
        return end - start >= count;
    }

    private void makeRoom() throws IOException {
        if (start == 0 && buffer.length >= MAX_MEBIBYTES << 20) {
            throw new IOException("the line is longer than " + MAX_MEBIBYTES + " MiB");
        }
        byte[] roomy = start == 0 ? new byte[2 * buffer.length] : buffer;
        System.arraycopy(buffer, start, roomy, 0, end - start);
        buffer = roomy;
        end -= start;
        start = 0;
    }
}
