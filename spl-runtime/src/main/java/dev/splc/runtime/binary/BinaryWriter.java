package dev.splc.runtime.binary;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.value.RString;
import java.io.OutputStream;

/** Writes the parts of the binary encoding. Numbers are big-endian. */
@PublicApi
public final class BinaryWriter extends ByteOutput {
    /** Sizes below this take one byte; others take this byte and four more. */
    static final int LONG_SIZE = 0x80;

    public BinaryWriter() {}

    public BinaryWriter(OutputStream stream) {
        super(stream);
    }

    public void writeBoolean(boolean value) {
        writeByte(value ? 1 : 0);
    }

    /** Appends the low sixteen bits. */
    public void writeShort(int value) {
        writeNumber(value, Short.BYTES);
    }

    public void writeInt(int value) {
        writeNumber(value, Integer.BYTES);
    }

    public void writeLong(long value) {
        writeNumber(value, Long.BYTES);
    }

    public void writeFloat(float value) {
        writeInt(Float.floatToRawIntBits(value));
    }

    public void writeDouble(double value) {
        writeLong(Double.doubleToRawLongBits(value));
    }

    /** The size of an unbounded string or collection. */
    public void writeSize(int count) {
        if (count < LONG_SIZE) {
            writeByte(count);
        } else {
            writeByte(LONG_SIZE);
            writeInt(count);
        }
    }

    /** The size of a bounded string or collection. */
    public void writeCount(int count, int bound) {
        writeNumber(count, countWidth(bound));
    }

    public void writeRString(RString value) {
        writeSize(value.length());
        writeRaw(value);
    }

    public void writeUString(String value) {
        writeSize(value.length());
        for (int i = 0; i < value.length(); i++) {
            writeShort(value.charAt(i));
        }
    }

    static int countWidth(int bound) {
        if (bound < 1 << Byte.SIZE) {
            return 1;
        }
        return bound < 1 << Short.SIZE ? Short.BYTES : Integer.BYTES;
    }

    private void writeNumber(long value, int width) {
        reserve(width);
        for (int i = 0; i < width; i++) {
            buffer[size + i] = (byte) (value >>> ((width - 1 - i) * Byte.SIZE));
        }
        size += width;
    }
}
