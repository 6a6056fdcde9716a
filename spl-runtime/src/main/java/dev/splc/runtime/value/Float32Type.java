package dev.splc.runtime.value;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.text.TextReader;
import dev.splc.runtime.text.TextWriter;
import java.math.BigDecimal;

/** The descriptor of {@code float32}. */
@PublicApi
public final class Float32Type extends NumericType<Float> {
    public static final Float32Type INSTANCE = new Float32Type();

    private Float32Type() {
        super("float32", Carrier.FLOAT);
    }

    @Override
    public Float defaultValue() {
        return 0f;
    }

    @Override
    public boolean equal(Float left, Float right) {
        return left.floatValue() == right.floatValue();
    }

    @Override
    public int hash(Float value) {
        return Floats.hash(value);
    }

    @Override
    public int compare(Float left, Float right) {
        return Floats.compare(left, right);
    }

    @Override
    public boolean less(Float left, Float right) {
        return left < right;
    }

    @Override
    public boolean lessOrEqual(Float left, Float right) {
        return left <= right;
    }

    @Override
    public void write(TextWriter out, Float value) {
        out.writeFloat(value);
    }

    @Override
    public Float read(TextReader in) {
        return in.readFloat();
    }

    @Override
    public void encode(BinaryWriter out, Float value) {
        out.writeFloat(value);
    }

    @Override
    public Float decode(BinaryReader in) {
        return in.readFloat();
    }

    @Override
    public Float add(Float left, Float right) {
        return left + right;
    }

    @Override
    public Float subtract(Float left, Float right) {
        return left - right;
    }

    @Override
    public Float multiply(Float left, Float right) {
        return left * right;
    }

    @Override
    public Float divide(Float left, Float right) {
        return left / right;
    }

    @Override
    public Float negate(Float value) {
        return -value;
    }

    @Override
    public Float fromLong(long value) {
        return (float) value;
    }

    @Override
    public Float fromDouble(double value) {
        return (float) value;
    }

    @Override
    public Float fromBigDecimal(BigDecimal value) {
        return value.floatValue();
    }

    @Override
    public <R> R convertTo(NumericType<R> target, Float value) {
        return target.fromDouble(value);
    }
}
