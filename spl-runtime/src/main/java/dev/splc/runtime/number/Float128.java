package dev.splc.runtime.number;

import dev.splc.runtime.PublicApi;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An IEEE 754 binary128 value. {@link #equals} and {@link #compareTo} go by value, with NaN last and equal to itself. */
@PublicApi
public final class Float128 implements Comparable<Float128> {
    public static final Float128 ZERO = new Float128(BigInteger.ZERO, 0, 0.0);
    public static final Float128 NAN = new Float128(BigInteger.ZERO, 0, Double.NaN);

    private static final int PRECISION = 113;
    private static final int MAX_LEADING_EXPONENT = 16383;
    private static final int MIN_EXPONENT = 2 - MAX_LEADING_EXPONENT - PRECISION;
    private static final int HIGH_FRACTION_BITS = PRECISION - 1 - 64;
    private static final int NOT_FINITE = 0x7FFF;

    /** The most decimal digits that always survive a trip through binary128, as 6 and 15 do for its siblings. */
    private static final int TEXT_DIGITS = 33;

    /** Beyond 10 to this power, either way, every number overflows or underflows. */
    private static final int DECIMAL_RANGE = 5000;

    /** Signed and odd, or zero; an ordinary number is significand × 2^exponent. */
    private final BigInteger significand;

    private final int exponent;

    /** ±1 for an ordinary number, else the zero, infinity or NaN itself: doubles know IEEE 754's special cases. */
    private final double shape;

    private Float128(BigInteger significand, int exponent, double shape) {
        this.significand = significand;
        this.exponent = exponent;
        this.shape = shape;
    }

    public static Float128 of(double value) {
        if (value == 0 || !Double.isFinite(value)) {
            return special(value);
        }
        int exponent = Math.getExponent(value) - 52;
        return round(BigInteger.valueOf((long) Math.scalb(value, -exponent)), exponent);
    }

    /** The nearest binary128. */
    public static Float128 of(BigDecimal exact) {
        long leading = (long) exact.precision() - exact.scale();
        if (exact.signum() == 0 || leading < -DECIMAL_RANGE) {
            return special(exact.signum() * 0.0);
        }
        if (leading > DECIMAL_RANGE) {
            return special(exact.signum() * Double.POSITIVE_INFINITY);
        }
        return exact.scale() <= 0
                ? round(exact.toBigInteger(), 0)
                : quotient(exact.unscaledValue(), BigInteger.TEN.pow(exact.scale()), 0);
    }

    /** As {@link Decimal64s#parse(String)}. */
    public static Float128 parse(String text) {
        if (NumberText.isNaN(text)) {
            return NAN;
        }
        Float128 magnitude =
                NumberText.isInfinity(text) ? special(Double.POSITIVE_INFINITY) : of(NumberText.magnitude(text));
        return NumberText.isNegative(text) ? magnitude.negate() : magnitude;
    }

    private static Float128 special(double shape) {
        return new Float128(BigInteger.ZERO, 0, shape);
    }

    private static Float128 round(BigInteger exact, int exponent) {
        BigInteger magnitude = exact.abs();
        int dropped = Math.max(0, Math.max(magnitude.bitLength() - PRECISION, MIN_EXPONENT - exponent));
        BigInteger kept = shiftRightHalfEven(magnitude, dropped);
        int sign = exact.signum();
        if (kept.signum() == 0) {
            return special(sign * 0.0);
        }
        if (exponent + dropped + kept.bitLength() - 1 > MAX_LEADING_EXPONENT) {
            return special(sign * Double.POSITIVE_INFINITY);
        }
        int zeros = kept.getLowestSetBit();
        BigInteger odd = kept.shiftRight(zeros);
        return new Float128(sign < 0 ? odd.negate() : odd, exponent + dropped + zeros, sign);
    }

    private static BigInteger shiftRightHalfEven(BigInteger magnitude, int count) {
        BigInteger kept = magnitude.shiftRight(count);
        boolean up = count > 0
                && magnitude.testBit(count - 1)
                && (kept.testBit(0) || magnitude.getLowestSetBit() < count - 1);
        return up ? kept.add(BigInteger.ONE) : kept;
    }

    private static Float128 quotient(BigInteger dividend, BigInteger divisor, int exponent) {
        int shift = Math.max(0, PRECISION + 3 + divisor.bitLength() - dividend.bitLength());
        BigInteger[] division = dividend.abs().shiftLeft(shift).divideAndRemainder(divisor.abs());
        // Setting the last guard bit keeps a cut quotient from looking like a tie.
        BigInteger magnitude = division[1].signum() == 0 ? division[0] : division[0].setBit(0);
        return round(dividend.signum() == divisor.signum() ? magnitude : magnitude.negate(), exponent - shift);
    }

    public Float128 add(Float128 other) {
        if (!isFinite() || !other.isFinite() || (shape == 0 && other.shape == 0)) {
            return special(shape + other.shape);
        }
        int common = Math.min(exponent, other.exponent);
        return round(scaledTo(common).add(other.scaledTo(common)), common);
    }

    public Float128 subtract(Float128 other) {
        return add(other.negate());
    }

    public Float128 multiply(Float128 other) {
        return isOrdinary() && other.isOrdinary()
                ? round(significand.multiply(other.significand), exponent + other.exponent)
                : special(shape * other.shape);
    }

    public Float128 divide(Float128 other) {
        return isOrdinary() && other.isOrdinary()
                ? quotient(significand, other.significand, exponent - other.exponent)
                : special(shape / other.shape);
    }

    public Float128 negate() {
        return new Float128(significand.negate(), exponent, -shape);
    }

    private BigInteger scaledTo(int smallerExponent) {
        return significand.shiftLeft(exponent - smallerExponent);
    }

    public boolean isNaN() {
        return Double.isNaN(shape);
    }

    public boolean isFinite() {
        return Double.isFinite(shape);
    }

    boolean isOrdinary() {
        return Math.abs(shape) == 1;
    }

    private boolean isNegative() {
        return Double.compare(shape, 0.0) < 0;
    }

    /**
     * The exact value.
     *
     * @throws ArithmeticException for an infinity or NaN
     */
    public BigDecimal toBigDecimal() {
        if (!isFinite()) {
            throw new ArithmeticException(this + " is not a finite number");
        }
        return exponent >= 0
                ? new BigDecimal(scaledTo(0))
                : new BigDecimal(significand.multiply(BigInteger.valueOf(5).pow(-exponent)), -exponent);
    }

    public double toDouble() {
        if (!isOrdinary()) {
            return shape;
        }
        BigInteger magnitude = significand.abs();
        int dropped = Math.max(0, Math.max(magnitude.bitLength() - 53, Double.MIN_EXPONENT - 52 - exponent));
        return shape * Math.scalb(shiftRightHalfEven(magnitude, dropped).doubleValue(), exponent + dropped);
    }

    /** The IEEE 754 encoding. */
    Int128 toBits() {
        long sign = isNegative() ? Long.MIN_VALUE : 0;
        if (!isOrdinary()) {
            long biased = isFinite() ? 0 : NOT_FINITE;
            long quiet = isNaN() ? 1L << (HIGH_FRACTION_BITS - 1) : 0;
            return new Int128(sign | biased << HIGH_FRACTION_BITS | quiet, 0);
        }
        int lastBit = Math.max(MIN_EXPONENT, exponent + significand.abs().bitLength() - PRECISION);
        Int128 widened = Int128.of(scaledTo(lastBit).abs());
        // The hidden bit of a normal number carries into the exponent field.
        long high = ((long) (lastBit - MIN_EXPONENT) << HIGH_FRACTION_BITS) + widened.high();
        return new Int128(sign | high, widened.low());
    }

    static Float128 fromBits(Int128 bits) {
        int biased = (int) (bits.high() >>> HIGH_FRACTION_BITS) & NOT_FINITE;
        BigInteger fraction = new Int128(bits.high() & ((1L << HIGH_FRACTION_BITS) - 1), bits.low()).toBigInteger();
        Float128 magnitude;
        if (biased == NOT_FINITE) {
            magnitude = fraction.signum() == 0 ? special(Double.POSITIVE_INFINITY) : NAN;
        } else if (biased == 0) {
            magnitude = round(fraction, MIN_EXPONENT);
        } else {
            magnitude = round(fraction.setBit(PRECISION - 1), MIN_EXPONENT + biased - 1);
        }
        return bits.high() < 0 ? magnitude.negate() : magnitude;
    }

    @Override
    public int compareTo(Float128 other) {
        if (!isFinite() || !other.isFinite()) {
            return Double.compare(shape, other.shape);
        }
        int common = Math.min(exponent, other.exponent);
        return scaledTo(common).compareTo(other.scaledTo(common));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Float128 that && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        return isFinite() ? 31 * significand.hashCode() + exponent : Double.hashCode(shape);
    }

    @Override
    public String toString() {
        if (!isFinite()) {
            return isNaN() ? "nan" : shape < 0 ? "-inf" : "inf";
        }
        return NumberText.format(isNegative(), toBigDecimal(), TEXT_DIGITS);
    }
}
