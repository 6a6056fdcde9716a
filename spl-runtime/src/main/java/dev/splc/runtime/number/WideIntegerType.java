package dev.splc.runtime.number;

import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.text.TextReader;
import dev.splc.runtime.text.TextWriter;
import dev.splc.runtime.value.Carrier;
import dev.splc.runtime.value.NumericType;
import java.math.BigDecimal;
import java.math.BigInteger;

/** What the descriptors of int128 and uint128 share. */
abstract class WideIntegerType extends NumericType<Int128> {
    private final boolean signed;
    private final BigInteger lowest;
    private final BigInteger highest;

    WideIntegerType(String name, boolean signed) {
        super(name, Carrier.OBJECT);
        this.signed = signed;
        this.highest = BigInteger.ONE.shiftLeft(signed ? 127 : 128).subtract(BigInteger.ONE);
        this.lowest = signed ? highest.not() : BigInteger.ZERO;
    }

    private BigInteger exact(Int128 value) {
        return signed ? value.toBigInteger() : value.toUnsignedBigInteger();
    }

    private BigInteger divisor(Int128 left, Int128 right) {
        if (right.equals(Int128.ZERO)) {
            throw new SplException("cannot divide " + exact(left) + " by zero");
        }
        return exact(right);
    }

    @Override
    public Int128 defaultValue() {
        return Int128.ZERO;
    }

    @Override
    public int compare(Int128 left, Int128 right) {
        if (left.high() == right.high()) {
            return Long.compareUnsigned(left.low(), right.low());
        }
        return signed ? Long.compare(left.high(), right.high()) : Long.compareUnsigned(left.high(), right.high());
    }

    @Override
    public void write(TextWriter out, Int128 value) {
        out.writeAscii(exact(value).toString());
    }

    @Override
    public Int128 read(TextReader in) {
        in.skipWhitespace();
        int start = in.position();
        StringBuilder text = new StringBuilder();
        for (int next = in.peek();
                (next >= '0' && next <= '9') || (text.isEmpty() && (next == '-' || next == '+'));
                next = in.peek()) {
            in.expect((char) next);
            text.append((char) next);
        }
        if (!text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1))) {
            BigInteger value = new BigInteger(text.toString());
            if (value.compareTo(lowest) >= 0 && value.compareTo(highest) <= 0) {
                return Int128.of(value);
            }
        }
        in.moveTo(start);
        throw in.expected("an integer within the range of " + name());
    }

    @Override
    public void encode(BinaryWriter out, Int128 value) {
        out.writeLong(value.high());
        out.writeLong(value.low());
    }

    @Override
    public Int128 decode(BinaryReader in) {
        return new Int128(in.readLong(), in.readLong());
    }

    @Override
    public Int128 add(Int128 left, Int128 right) {
        return left.add(right);
    }

    @Override
    public Int128 subtract(Int128 left, Int128 right) {
        return left.subtract(right);
    }

    @Override
    public Int128 multiply(Int128 left, Int128 right) {
        return left.multiply(right);
    }

    @Override
    public Int128 divide(Int128 left, Int128 right) {
        return Int128.of(exact(left).divide(divisor(left, right)));
    }

    @Override
    public Int128 negate(Int128 value) {
        return Int128.ZERO.subtract(value);
    }

    @Override
    public boolean isInteger() {
        return true;
    }

    @Override
    public Int128 remainder(Int128 left, Int128 right) {
        return Int128.of(exact(left).remainder(divisor(left, right)));
    }

    @Override
    public Int128 and(Int128 left, Int128 right) {
        return new Int128(left.high() & right.high(), left.low() & right.low());
    }

    @Override
    public Int128 or(Int128 left, Int128 right) {
        return new Int128(left.high() | right.high(), left.low() | right.low());
    }

    @Override
    public Int128 xor(Int128 left, Int128 right) {
        return new Int128(left.high() ^ right.high(), left.low() ^ right.low());
    }

    @Override
    public Int128 not(Int128 value) {
        return new Int128(~value.high(), ~value.low());
    }

    @Override
    public Int128 shiftLeft(Int128 value, int count) {
        return value.shiftLeft(count);
    }

    @Override
    public Int128 shiftRight(Int128 value, int count) {
        return value.shiftRight(count, signed);
    }

    @Override
    public Int128 fromLong(long value) {
        return Int128.of(value);
    }

    /** Saturates, as the narrower integers do. */
    @Override
    public Int128 fromDouble(double value) {
        if (Double.isNaN(value)) {
            return Int128.ZERO;
        }
        BigInteger whole = new BigDecimal(Math.max(-0x1p127, Math.min(0x1p128, value))).toBigInteger();
        return Int128.of(whole.min(highest));
    }

    @Override
    public Int128 fromBigDecimal(BigDecimal value) {
        return Int128.of(value.toBigInteger());
    }

    @Override
    public <R> R convertTo(NumericType<R> target, Int128 value) {
        return target.fromBigDecimal(new BigDecimal(exact(value)));
    }
}
