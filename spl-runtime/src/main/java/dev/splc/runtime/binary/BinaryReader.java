package dev.splc.runtime.binary;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.SplException;
import dev.splc.runtime.value.RString;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads what {@link BinaryWriter} writes, from an array or a stream. Memory is taken only for bytes that have arrived,
 * whatever a length claims. A failing stream gives an UncheckedIOException.
 */
@PublicApi
public final class BinaryReader {
    private static final int STREAM_CAPACITY = 1 << 13;

    private byte[] buffer;
    private int position;
    private int limit;
    private @Nullable InputStream stream;

    public BinaryReader(byte[] data) {
        this(data, 0, data.length);
    }

    public BinaryReader(byte[] data, int from, int to) {
        buffer = data;
        reset(data, from, to);
    }

    /** The reader buffers, so it may take more from the stream than it has returned. */
    public BinaryReader(InputStream stream) {
        buffer = new byte[STREAM_CAPACITY];
        this.stream = stream;
    }

    /** Starts over on another range. */
    public void reset(byte[] data, int from, int to) {
        Objects.checkFromToIndex(from, to, data.length);
        buffer = data;
        position = from;
        limit = to;
        stream = null;
    }

    /** The index of the next byte, when reading an array. */
    public int position() {
        return position;
    }

    /** Whether no byte is left; on a stream this waits for one. */
    public boolean atEnd() {
        return position == limit && !fill(1);
    }

    public boolean readBoolean() {
        int value = readByte();
        if (value > 1) {
            throw new SplException("a boolean in binary data must be 0 or 1, not " + value);
        }
        return value == 1;
    }

    /** From 0 to 255. */
    public int readByte() {
        require(1);
        return buffer[position++] & 0xff;
    }

    /** From 0 to 65535. */
    public int readShort() {
        return (int) readNumber(Short.BYTES);
    }

    public int readInt() {
        return (int) readNumber(Integer.BYTES);
    }

    public long readLong() {
        return readNumber(Long.BYTES);
    }

    public float readFloat() {
        return Float.intBitsToFloat(readInt());
    }

    public double readDouble() {
        return Double.longBitsToDouble(readLong());
    }

    /** The size of an unbounded string or collection. It is only a claim, so allocate nothing by it. */
    public int readSize() {
        int lead = readByte();
        if (lead > BinaryWriter.LONG_SIZE) {
            throw new SplException("a size in binary data cannot start with the byte " + lead);
        }
        return lead < BinaryWriter.LONG_SIZE ? lead : ByteOutput.checkedLength(readNumber(Integer.BYTES));
    }

    /** The size of a bounded string or collection. */
    public int readCount(int bound) {
        long count = readNumber(BinaryWriter.countWidth(bound));
        if (count > bound) {
            throw new SplException("a count of " + count + " in binary data is above its bound of " + bound);
        }
        return (int) count;
    }

    public RString readRString() {
        return readRaw(readSize());
    }

    public String readUString() {
        int length = readSize();
        require(ByteOutput.checkedLength((long) length * Character.BYTES));
        char[] units = new char[length];
        for (int i = 0; i < length; i++) {
            units[i] = (char) readShort();
        }
        return new String(units);
    }

    /** The next bytes as a string. */
    public RString readRaw(int count) {
        skip(count);
        return RString.of(buffer, position - count, position);
    }

    public byte[] readBytes(long count) {
        int length = ByteOutput.checkedLength(count);
        skip(length);
        return Arrays.copyOfRange(buffer, position - length, position);
    }

    public void skip(int count) {
        require(count);
        position += count;
    }

    private long readNumber(int width) {
        require(width);
        long value = 0;
        for (int i = 0; i < width; i++) {
            value = (value << Byte.SIZE) | (buffer[position + i] & 0xff);
        }
        position += width;
        return value;
    }

    private void require(int count) {
        if (count > limit - position && !fill(count)) {
            throw new TruncatedDataException(count, limit - position);
        }
    }

    private boolean fill(int count) {
        if (stream == null) {
            return false;
        }
        System.arraycopy(buffer, position, buffer, 0, limit - position);
        limit -= position;
        position = 0;
        try {
            while (limit < count) {
                if (limit == buffer.length) {
                    buffer = Arrays.copyOf(buffer, ByteOutput.grownLength(limit, limit + 1L));
                }
                int received = stream.read(buffer, limit, buffer.length - limit);
                if (received < 0) {
                    return false;
                }
                limit += received;
            }
            return true;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
