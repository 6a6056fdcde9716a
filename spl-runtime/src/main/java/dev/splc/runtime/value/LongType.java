package dev.splc.runtime.value;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.text.NumberParser;
import dev.splc.runtime.text.TextReader;
import dev.splc.runtime.text.TextWriter;
import java.math.BigDecimal;

/** The descriptors of int64 and uint64. A long holds the bit pattern. */
@PublicApi
public final class LongType extends NumericType<Long> {
    public static final LongType INT64 = new LongType("int64", true);
    public static final LongType UINT64 = new LongType("uint64", false);

    private final boolean signed;

    private LongType(String name, boolean signed) {
        super(name, Carrier.LONG);
        this.signed = signed;
    }

    public void writeLong(TextWriter out, long value) {
        if (signed) {
            out.writeLong(value);
        } else {
            out.writeUnsignedLong(value);
        }
    }

    public long readLong(TextReader in) {
        return signed ? in.readInteger(Long.MIN_VALUE, Long.MAX_VALUE, name()) : in.readUnsignedLong();
    }

    /** The number that fills the range exactly. */
    public long parseLong(byte[] text, int from, int to) {
        return signed
                ? NumberParser.parseInteger(text, from, to, Long.MIN_VALUE, Long.MAX_VALUE, name())
                : NumberParser.parseUnsignedLong(text, from, to);
    }

    @Override
    public Long defaultValue() {
        return 0L;
    }

    @Override
    public int compare(Long left, Long right) {
        return signed ? Long.compare(left, right) : Long.compareUnsigned(left, right);
    }

    @Override
    public void write(TextWriter out, Long value) {
        writeLong(out, value);
    }

    @Override
    public Long read(TextReader in) {
        return readLong(in);
    }

    @Override
    public void encode(BinaryWriter out, Long value) {
        out.writeLong(value);
    }

    @Override
    public Long decode(BinaryReader in) {
        return in.readLong();
    }

    @Override
    public Long add(Long left, Long right) {
        return left + right;
    }

    @Override
    public Long subtract(Long left, Long right) {
        return left - right;
    }

    @Override
    public Long multiply(Long left, Long right) {
        return left * right;
    }

    @Override
    public Long divide(Long left, Long right) {
        return signed ? Integers.divide(left, right) : Integers.divideUnsigned(left, right);
    }

    @Override
    public Long negate(Long value) {
        return -value;
    }

    @Override
    public boolean isInteger() {
        return true;
    }

    @Override
    public Long remainder(Long left, Long right) {
        return signed ? Integers.remainder(left, right) : Integers.remainderUnsigned(left, right);
    }

    @Override
    public Long and(Long left, Long right) {
        return left & right;
    }

    @Override
    public Long or(Long left, Long right) {
        return left | right;
    }

    @Override
    public Long xor(Long left, Long right) {
        return left ^ right;
    }

    @Override
    public Long not(Long value) {
        return ~value;
    }

    @Override
    public Long shiftLeft(Long value, int count) {
        return value << count;
    }

    @Override
    public Long shiftRight(Long value, int count) {
        return signed ? value >> count : value >>> count;
    }

    @Override
    public Long fromLong(long value) {
        return value;
    }

    @Override
    public Long fromDouble(double value) {
        return signed ? (long) value : Integers.toUnsignedLong(value);
    }

    @Override
    public Long fromBigDecimal(BigDecimal value) {
        return value.toBigInteger().longValue();
    }

    @Override
    public <R> R convertTo(NumericType<R> target, Long value) {
        return signed || value >= 0
                ? target.fromLong(value)
                : target.fromBigDecimal(new BigDecimal(Long.toUnsignedString(value)));
    }
}
