package dev.splc.runtime.value;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.SplException;
import java.math.BigDecimal;

/** The descriptor of a number type. Integer results wrap; other results are rounded to nearest, ties to even. */
@PublicApi
public abstract class NumericType<T> extends ValueType<T> {
    protected NumericType(String name, Carrier carrier) {
        super(name, carrier);
    }

    public abstract T add(T left, T right);

    public abstract T subtract(T left, T right);

    public abstract T multiply(T left, T right);

    /** Integer division truncates toward zero, and throws if the divisor is zero. */
    public abstract T divide(T left, T right);

    public abstract T negate(T value);

    /** Whether the type has a remainder, bitwise operations and shifts. */
    public boolean isInteger() {
        return false;
    }

    public T remainder(T left, T right) {
        throw integersOnly("%");
    }

    public T and(T left, T right) {
        throw integersOnly("&");
    }

    public T or(T left, T right) {
        throw integersOnly("|");
    }

    public T xor(T left, T right) {
        throw integersOnly("^");
    }

    public T not(T value) {
        throw integersOnly("~");
    }

    /** The count is taken modulo the type's width, or modulo 32 for narrower types. */
    public T shiftLeft(T value, int count) {
        throw integersOnly("<<");
    }

    /** Fills with the sign for signed types and with zeros for unsigned ones. */
    public T shiftRight(T value, int count) {
        throw integersOnly(">>");
    }

    /** The nearest value; for an integer type, the low bits. */
    public abstract T fromLong(long value);

    /** The nearest value; an integer type truncates, and takes NaN as zero. */
    public abstract T fromDouble(double value);

    /** The nearest value; an integer type truncates and keeps the low bits. */
    public abstract T fromBigDecimal(BigDecimal value);

    /**
     * Hands the value to whichever {@code from} method of the target receives it exactly, so that a conversion rounds
     * only once. Infinities, NaN and negative zero go as doubles.
     */
    public abstract <R> R convertTo(NumericType<R> target, T value);

    /** The cast from any number type to this one. */
    public <S> T convert(NumericType<S> source, S value) {
        return source.convertTo(this, value);
    }

    public double toDouble(T value) {
        return convertTo(Float64Type.INSTANCE, value);
    }

    public long toLong(T value) {
        return convertTo(LongType.INT64, value);
    }

    @Override
    public boolean sameKey(T left, T right) {
        return equal(left, right) || (!equal(left, left) && !equal(right, right));
    }

    private SplException integersOnly(String operator) {
        return new SplException("operator " + operator + " needs integers, not " + name());
    }
}
