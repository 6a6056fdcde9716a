package dev.splc.runtime.number;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.text.TextReader;
import dev.splc.runtime.text.TextWriter;
import dev.splc.runtime.value.Carrier;
import dev.splc.runtime.value.NumericType;
import java.math.BigDecimal;

/** The descriptor of {@code float128}. */
@PublicApi
public final class Float128Type extends NumericType<Float128> {
    public static final Float128Type INSTANCE = new Float128Type();

    private Float128Type() {
        super("float128", Carrier.OBJECT);
    }

    @Override
    public Float128 defaultValue() {
        return Float128.ZERO;
    }

    @Override
    public boolean equal(Float128 left, Float128 right) {
        return !left.isNaN() && left.equals(right);
    }

    @Override
    public int compare(Float128 left, Float128 right) {
        return left.compareTo(right);
    }

    @Override
    public boolean less(Float128 left, Float128 right) {
        return !right.isNaN() && left.compareTo(right) < 0;
    }

    @Override
    public boolean lessOrEqual(Float128 left, Float128 right) {
        return !right.isNaN() && left.compareTo(right) <= 0;
    }

    @Override
    public void write(TextWriter out, Float128 value) {
        out.writeAscii(value.toString());
    }

    @Override
    public Float128 read(TextReader in) {
        String token = in.readNumberToken();
        Float128 value = Float128.parse(token);
        NumberTokens.refuseOverflow(in, token, value.isFinite(), this);
        return value;
    }

    @Override
    public void encode(BinaryWriter out, Float128 value) {
        Int128Type.INSTANCE.encode(out, value.toBits());
    }

    @Override
    public Float128 decode(BinaryReader in) {
        return Float128.fromBits(Int128Type.INSTANCE.decode(in));
    }

    @Override
    public Float128 add(Float128 left, Float128 right) {
        return left.add(right);
    }

    @Override
    public Float128 subtract(Float128 left, Float128 right) {
        return left.subtract(right);
    }

    @Override
    public Float128 multiply(Float128 left, Float128 right) {
        return left.multiply(right);
    }

    @Override
    public Float128 divide(Float128 left, Float128 right) {
        return left.divide(right);
    }

    @Override
    public Float128 negate(Float128 value) {
        return value.negate();
    }

    @Override
    public Float128 fromLong(long value) {
        return Float128.of(BigDecimal.valueOf(value));
    }

    @Override
    public Float128 fromDouble(double value) {
        return Float128.of(value);
    }

    @Override
    public Float128 fromBigDecimal(BigDecimal value) {
        return Float128.of(value);
    }

    @Override
    public <R> R convertTo(NumericType<R> target, Float128 value) {
        return value.isOrdinary() && target.carrier() != Carrier.DOUBLE
                ? target.fromBigDecimal(value.toBigDecimal())
                : target.fromDouble(value.toDouble());
    }
}
