package dev.splc.runtime.value;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.text.TextReader;
import dev.splc.runtime.text.TextWriter;
import java.math.BigDecimal;

/** The descriptor of {@code float64}. */
@PublicApi
public final class Float64Type extends NumericType<Double> {
    public static final Float64Type INSTANCE = new Float64Type();

    private Float64Type() {
        super("float64", Carrier.DOUBLE);
    }

    @Override
    public Double defaultValue() {
        return 0.0;
    }

    @Override
    public boolean equal(Double left, Double right) {
        return left.doubleValue() == right.doubleValue();
    }

    @Override
    public int hash(Double value) {
        return Floats.hash(value);
    }

    @Override
    public int compare(Double left, Double right) {
        return Floats.compare(left, right);
    }

    @Override
    public boolean less(Double left, Double right) {
        return left < right;
    }

    @Override
    public boolean lessOrEqual(Double left, Double right) {
        return left <= right;
    }

    @Override
    public void write(TextWriter out, Double value) {
        out.writeDouble(value);
    }

    @Override
    public Double read(TextReader in) {
        return in.readDouble();
    }

    @Override
    public void encode(BinaryWriter out, Double value) {
        out.writeDouble(value);
    }

    @Override
    public Double decode(BinaryReader in) {
        return in.readDouble();
    }

    @Override
    public Double add(Double left, Double right) {
        return left + right;
    }

    @Override
    public Double subtract(Double left, Double right) {
        return left - right;
    }

    @Override
    public Double multiply(Double left, Double right) {
        return left * right;
    }

    @Override
    public Double divide(Double left, Double right) {
        return left / right;
    }

    @Override
    public Double negate(Double value) {
        return -value;
    }

    @Override
    public Double fromLong(long value) {
        return (double) value;
    }

    @Override
    public Double fromDouble(double value) {
        return value;
    }

    @Override
    public Double fromBigDecimal(BigDecimal value) {
        return value.doubleValue();
    }

    @Override
    public <R> R convertTo(NumericType<R> target, Double value) {
        return target.fromDouble(value);
    }
}
