package dev.splc.runtime.binary;

import dev.splc.runtime.OutOfLine;
import dev.splc.runtime.PublicApi;
import dev.splc.runtime.SplException;
import dev.splc.runtime.value.RString;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A buffer of bytes that either grows, or drains to a stream. A failing stream gives an UncheckedIOException. */
@PublicApi
public class ByteOutput {
    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;
    private static final int INITIAL_CAPACITY = 48;
    private static final int STREAM_CAPACITY = 1 << 16;

    protected byte[] buffer;
    protected int size;
    private final @Nullable OutputStream stream;

    public ByteOutput() {
        buffer = new byte[INITIAL_CAPACITY];
        stream = null;
    }

    /** The stream gets the bytes whenever the buffer fills, and at {@link #flush}. */
    public ByteOutput(OutputStream stream) {
        buffer = new byte[STREAM_CAPACITY];
        this.stream = stream;
    }

    /** The length as an int, if an array can be that long. */
    public static int checkedLength(long length) {
        if (length < 0 || length > LONGEST_ARRAY) {
            throw new SplException(
                    "a size of " + Long.toUnsignedString(length) + " is above the limit of " + LONGEST_ARRAY);
        }
        return (int) length;
    }

    /** The length to which an array should grow so that appending takes constant time on average. */
    public static int grownLength(int current, long needed) {
        return (int) Math.max(checkedLength(needed), Math.min(Math.max(2L * current, 4), LONGEST_ARRAY));
    }

    /** Appends the low eight bits. */
    public final void writeByte(int value) {
        reserve(1);
        buffer[size++] = (byte) value;
    }

    public final void writeBytes(byte[] source, int from, int to) {
        reserve(to - from);
        System.arraycopy(source, from, buffer, size, to - from);
        size += to - from;
    }

    /** Appends the string's bytes and nothing else. */
    public final void writeRaw(RString text) {
        reserve(text.length());
        text.copyTo(buffer, size);
        size += text.length();
    }

    /** The number of bytes in the buffer. */
    public final int size() {
        return size;
    }

    /** The buffer itself, valid up to {@link #size} and until the next write. */
    public final byte[] array() {
        return buffer;
    }

    /** Forgets all but the first bytes of the buffer. */
    public final void truncate(int newSize) {
        Objects.checkFromToIndex(0, newSize, size);
        size = newSize;
    }

    public final void reset() {
        size = 0;
    }

    public final byte[] toBytes() {
        return Arrays.copyOf(buffer, size);
    }

    public final RString toRString() {
        return RString.of(buffer, 0, size);
    }

    /** Passes the buffer to the stream, if there is one, and flushes that. */
    public final void flush() {
        if (stream != null) {
            drain(stream);
            try {
                stream.flush();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Makes room for that many more bytes, which may change both fields. */
    protected final void reserve(int count) {
        if (count > buffer.length - size) {
            makeRoom(count);
        }
    }

    @OutOfLine
    private void makeRoom(int count) {
        if (stream != null) {
            drain(stream);
        }
        if (count > buffer.length - size) {
            buffer = Arrays.copyOf(buffer, grownLength(buffer.length, (long) size + count));
        }
    }

    private void drain(OutputStream target) {
        try {
            target.write(buffer, 0, size);
            size = 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
