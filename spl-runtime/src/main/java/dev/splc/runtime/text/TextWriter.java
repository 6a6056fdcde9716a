package dev.splc.runtime.text;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.binary.ByteOutput;
import dev.splc.runtime.value.RString;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Writes the canonical text of primitive values, in UTF-8. */
@PublicApi
public final class TextWriter extends ByteOutput {
    private static final int FLOAT32_DIGITS = 6;
    private static final int FLOAT64_DIGITS = 15;
    private static final int LONGEST_DESCRIPTION = 200;

    public TextWriter() {}

    public TextWriter(OutputStream stream) {
        super(stream);
    }

    /** Appends text that is known to be ASCII. */
    public void writeAscii(String text) {
        reserve(text.length());
        for (int i = 0; i < text.length(); i++) {
            buffer[size++] = (byte) text.charAt(i);
        }
    }

    /** Appends any text, without quotes or escapes. */
    public void writeRaw(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        writeBytes(bytes, 0, bytes.length);
    }

    public void writeBoolean(boolean value) {
        writeAscii(value ? "true" : "false");
    }

    public void writeInt(int value) {
        writeLong(value);
    }

    public void writeUnsignedInt(int value) {
        writeLong(Integer.toUnsignedLong(value));
    }

    public void writeLong(long value) {
        if (value < 0) {
            writeByte('-');
        }
        writeUnsignedLong(value < 0 ? -value : value);
    }

    public void writeUnsignedLong(long value) {
        if (value >= 0) {
            reserve(DigitWords.ROOM);
            size = DigitWords.put(buffer, size, value);
        } else {
            writeUnsignedLong(Long.divideUnsigned(value, 10));
            writeDigits(Long.remainderUnsigned(value, 10), 1);
        }
    }

    /** As C's {@code %.6g}. */
    public void writeFloat(float value) {
        if (Float.floatToRawIntBits(value) < 0) {
            writeByte('-');
        }
        FloatFormat.write(this, Math.abs(value), FLOAT32_DIGITS);
    }

    /** As C's {@code %.15g}. */
    public void writeDouble(double value) {
        if (Double.doubleToRawLongBits(value) < 0) {
            writeByte('-');
        }
        FloatFormat.write(this, Math.abs(value), FLOAT64_DIGITS);
    }

    /** See {@link DigitWords#putPlain}. */
    void writePlain(long digits, int exponent) {
        reserve(DigitWords.ROOM);
        size = DigitWords.putPlain(buffer, size, digits, exponent);
    }

    /** Appends the last {@code count} decimal digits of a number that is not negative, with zeros before if needed. */
    public void writeDigits(long value, int count) {
        reserve(count);
        Digits.put(buffer, size, size + count, value);
        size += count;
    }

    /** Appends the last {@code count} hex digits, in lower case. */
    public void writeHex(int value, int count) {
        for (int digit = count - 1; digit >= 0; digit--) {
            writeByte(Character.forDigit((value >>> (4 * digit)) & 0xf, 16));
        }
    }

    public void writeQuoted(RString text) {
        writeByte('"');
        // Most strings need no escape, so copy first and take back the part from the first byte that does.
        writeRaw(text);
        int start = size - text.length();
        int plainEnd = start;
        while (plainEnd < size && !Escapes.mayNeedEscape(buffer[plainEnd])) {
            plainEnd++;
        }
        if (plainEnd < size) {
            size = plainEnd;
            Escapes.write(this, text, plainEnd - start);
        }
        writeByte('"');
    }

    public void writeQuoted(String text) {
        writeQuoted(RString.of(text));
    }

    /** The text, cut to a length that suits an error message. */
    public String abbreviated() {
        return size <= LONGEST_DESCRIPTION
                ? toString()
                : new String(buffer, 0, LONGEST_DESCRIPTION, StandardCharsets.UTF_8) + "...";
    }

    @Override
    public String toString() {
        return new String(buffer, 0, size, StandardCharsets.UTF_8);
    }
}
