package dev.splc.runtime.number;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.text.TextReader;
import dev.splc.runtime.text.TextWriter;
import dev.splc.runtime.value.Carrier;
import dev.splc.runtime.value.NumericType;
import java.math.BigDecimal;

/** The descriptor of {@code decimal128}. Its binary form is the BID encoding, little-endian. */
@PublicApi
public final class Decimal128Type extends NumericType<Decimal128> {
    public static final Decimal128Type INSTANCE = new Decimal128Type();

    private Decimal128Type() {
        super("decimal128", Carrier.OBJECT);
    }

    @Override
    public Decimal128 defaultValue() {
        return Decimal128.ZERO;
    }

    @Override
    public boolean equal(Decimal128 left, Decimal128 right) {
        return !left.isNaN() && left.equals(right);
    }

    @Override
    public int compare(Decimal128 left, Decimal128 right) {
        return left.compareTo(right);
    }

    @Override
    public boolean less(Decimal128 left, Decimal128 right) {
        return !right.isNaN() && left.compareTo(right) < 0;
    }

    @Override
    public boolean lessOrEqual(Decimal128 left, Decimal128 right) {
        return !right.isNaN() && left.compareTo(right) <= 0;
    }

    @Override
    public void write(TextWriter out, Decimal128 value) {
        out.writeAscii(value.toString());
    }

    @Override
    public Decimal128 read(TextReader in) {
        String token = in.readNumberToken();
        Decimal128 value = Decimal128.parse(token);
        NumberTokens.refuseOverflow(in, token, value.isFinite(), this);
        return value;
    }

    @Override
    public void encode(BinaryWriter out, Decimal128 value) {
        Int128 bits = value.toBits();
        out.writeLong(Long.reverseBytes(bits.low()));
        out.writeLong(Long.reverseBytes(bits.high()));
    }

    @Override
    public Decimal128 decode(BinaryReader in) {
        long low = Long.reverseBytes(in.readLong());
        return Decimal128.fromBits(new Int128(Long.reverseBytes(in.readLong()), low));
    }

    @Override
    public Decimal128 add(Decimal128 left, Decimal128 right) {
        return left.add(right);
    }

    @Override
    public Decimal128 subtract(Decimal128 left, Decimal128 right) {
        return left.subtract(right);
    }

    @Override
    public Decimal128 multiply(Decimal128 left, Decimal128 right) {
        return left.multiply(right);
    }

    @Override
    public Decimal128 divide(Decimal128 left, Decimal128 right) {
        return left.divide(right);
    }

    @Override
    public Decimal128 negate(Decimal128 value) {
        return value.negate();
    }

    @Override
    public Decimal128 fromLong(long value) {
        return Decimal128.of(BigDecimal.valueOf(value));
    }

    @Override
    public Decimal128 fromDouble(double value) {
        return Decimal128.of(value);
    }

    @Override
    public Decimal128 fromBigDecimal(BigDecimal value) {
        return Decimal128.of(value);
    }

    @Override
    public <R> R convertTo(NumericType<R> target, Decimal128 value) {
        return value.isOrdinary() ? target.fromBigDecimal(value.toBigDecimal()) : target.fromDouble(value.toDouble());
    }
}
