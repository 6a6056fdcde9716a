package dev.splc.runtime.number;

import dev.splc.runtime.text.TextReader;
import dev.splc.runtime.text.TextWriter;
import dev.splc.runtime.value.Carrier;
import dev.splc.runtime.value.NumericType;
import java.math.BigDecimal;

/** What the descriptors of decimal32 and decimal64 share: everything that does not round. */
abstract class LongDecimalType extends NumericType<Long> {
    private final DecimalPrecision precision;

    LongDecimalType(String name, DecimalPrecision precision) {
        super(name, Carrier.LONG);
        this.precision = precision;
    }

    /** {@link #write} without boxing. */
    public void writeLong(TextWriter out, long value) {
        byte[] text = new byte[Decimal64s.MAX_TEXT_LENGTH];
        out.writeBytes(text, 0, NumberText.write(value, precision.digits, text, 0));
    }

    /** {@link #read} without boxing. */
    public long readLong(TextReader in) {
        String token = in.readNumberToken();
        long value = NumberText.read(token, precision);
        NumberTokens.refuseOverflow(in, token, Decimal64s.isFinite(value), this);
        return value;
    }

    @Override
    public Long defaultValue() {
        return Decimal64s.ZERO;
    }

    @Override
    public boolean equal(Long left, Long right) {
        return Decimal64s.equal(left, right);
    }

    @Override
    public int hash(Long value) {
        return Decimal64s.hash(value);
    }

    @Override
    public int compare(Long left, Long right) {
        return Decimal64s.compare(left, right);
    }

    @Override
    public boolean less(Long left, Long right) {
        return Decimal64s.less(left, right);
    }

    @Override
    public boolean lessOrEqual(Long left, Long right) {
        return Decimal64s.lessOrEqual(left, right);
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
    public Long negate(Long value) {
        return Decimal64s.negate(value);
    }

    @Override
    public Long fromLong(long value) {
        return DecimalBits.fromLong(value, precision);
    }

    @Override
    public Long fromDouble(double value) {
        return DecimalBits.fromDouble(value, precision);
    }

    @Override
    public Long fromBigDecimal(BigDecimal value) {
        return DecimalBits.round(value, precision);
    }

    @Override
    public double toDouble(Long value) {
        return Decimal64s.toDouble(value);
    }

    @Override
    public <R> R convertTo(NumericType<R> target, Long value) {
        boolean ordinary = Decimal64s.isFinite(value) && DecimalBits.coefficient(value) != 0;
        return ordinary && target.carrier() != Carrier.DOUBLE
                ? target.fromBigDecimal(Decimal64s.toBigDecimal(value))
                : target.fromDouble(Decimal64s.toDouble(value));
    }
}
