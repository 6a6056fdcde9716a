package dev.splc.runtime.value;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.text.NumberParser;
import dev.splc.runtime.text.TextReader;
import dev.splc.runtime.text.TextWriter;
import java.math.BigDecimal;

/** The descriptors of the integers of up to 32 bits. An int holds the true value, or for uint32 its bit pattern. */
@PublicApi
public final class IntType extends NumericType<Integer> {
    public static final IntType INT8 = new IntType("int8", 8, true);
    public static final IntType INT16 = new IntType("int16", 16, true);
    public static final IntType INT32 = new IntType("int32", 32, true);
    public static final IntType UINT8 = new IntType("uint8", 8, false);
    public static final IntType UINT16 = new IntType("uint16", 16, false);
    public static final IntType UINT32 = new IntType("uint32", 32, false);

    private final int bits;
    private final boolean signed;
    private final long lowestReadable;
    private final long highest;

    private IntType(String name, int bits, boolean signed) {
        super(name, Carrier.INT);
        this.bits = bits;
        this.signed = signed;
        highest = (1L << (signed ? bits - 1 : bits)) - 1;
        if (signed) {
            lowestReadable = -highest - 1;
        } else {
            // Programs rely on "-1" reading as the maximum, which it does for every unsigned type but uint8.
            lowestReadable = bits == 8 ? 0 : -highest;
        }
    }

    /** Keeps the low bits, in the form that the carrier requires. */
    public int narrow(int value) {
        int spare = Integer.SIZE - bits;
        return signed ? (value << spare) >> spare : (value << spare) >>> spare;
    }

    /** The true value. */
    public long widen(int value) {
        return signed ? value : Integer.toUnsignedLong(value);
    }

    public void writeInt(TextWriter out, int value) {
        out.writeLong(widen(value));
    }

    public int readInt(TextReader in) {
        return narrow((int) in.readInteger(lowestReadable, highest, name()));
    }

    /** The number that fills the range exactly. */
    public int parseInt(byte[] text, int from, int to) {
        return narrow((int) NumberParser.parseInteger(text, from, to, lowestReadable, highest, name()));
    }

    public void encodeInt(BinaryWriter out, int value) {
        switch (bits) {
            case 8 -> out.writeByte(value);
            case 16 -> out.writeShort(value);
            default -> out.writeInt(value);
        }
    }

    public int decodeInt(BinaryReader in) {
        return switch (bits) {
            case 8 -> narrow(in.readByte());
            case 16 -> narrow(in.readShort());
            default -> in.readInt();
        };
    }

    @Override
    public Integer defaultValue() {
        return 0;
    }

    @Override
    public int compare(Integer left, Integer right) {
        return Long.compare(widen(left), widen(right));
    }

    @Override
    public void write(TextWriter out, Integer value) {
        writeInt(out, value);
    }

    @Override
    public Integer read(TextReader in) {
        return readInt(in);
    }

    @Override
    public void encode(BinaryWriter out, Integer value) {
        encodeInt(out, value);
    }

    @Override
    public Integer decode(BinaryReader in) {
        return decodeInt(in);
    }

    @Override
    public Integer add(Integer left, Integer right) {
        return narrow(left + right);
    }

    @Override
    public Integer subtract(Integer left, Integer right) {
        return narrow(left - right);
    }

    @Override
    public Integer multiply(Integer left, Integer right) {
        return narrow(left * right);
    }

    @Override
    public Integer divide(Integer left, Integer right) {
        return fromLong(Integers.divide(widen(left), widen(right)));
    }

    @Override
    public Integer negate(Integer value) {
        return narrow(-value);
    }

    @Override
    public boolean isInteger() {
        return true;
    }

    @Override
    public Integer remainder(Integer left, Integer right) {
        return fromLong(Integers.remainder(widen(left), widen(right)));
    }

    @Override
    public Integer and(Integer left, Integer right) {
        return left & right;
    }

    @Override
    public Integer or(Integer left, Integer right) {
        return left | right;
    }

    @Override
    public Integer xor(Integer left, Integer right) {
        return left ^ right;
    }

    @Override
    public Integer not(Integer value) {
        return narrow(~value);
    }

    @Override
    public Integer shiftLeft(Integer value, int count) {
        return narrow(value << count);
    }

    @Override
    public Integer shiftRight(Integer value, int count) {
        return signed ? value >> count : value >>> count;
    }

    @Override
    public Integer fromLong(long value) {
        return narrow((int) value);
    }

    @Override
    public Integer fromDouble(double value) {
        return this == UINT32 ? (int) (long) value : narrow((int) value);
    }

    @Override
    public Integer fromBigDecimal(BigDecimal value) {
        return narrow(value.toBigInteger().intValue());
    }

    @Override
    public <R> R convertTo(NumericType<R> target, Integer value) {
        return target.fromLong(widen(value));
    }
}
