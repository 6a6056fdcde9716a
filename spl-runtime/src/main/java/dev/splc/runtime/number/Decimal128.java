package dev.splc.runtime.number;

import dev.splc.runtime.PublicApi;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** An IEEE 754 decimal128 value. {@link #equals} and {@link #compareTo} go by value, with NaN last and equal to itself. */
@PublicApi
public final class Decimal128 implements Comparable<Decimal128> {
    public static final Decimal128 ZERO = new Decimal128(BigDecimal.ZERO, 0.0);
    public static final Decimal128 NAN = new Decimal128(BigDecimal.ZERO, Double.NaN);

    private static final DecimalPrecision PRECISION = DecimalPrecision.DECIMAL128;
    private static final MathContext GUARDED = new MathContext(PRECISION.digits + 1, RoundingMode.DOWN);
    private static final int BIAS = -PRECISION.minExponent;
    private static final int COEFFICIENT_BITS = 113;

    /** Zero unless the number is finite. */
    private final BigDecimal value;

    /** ±1 for an ordinary number, else the zero, infinity or NaN itself: doubles know IEEE 754's special cases. */
    private final double shape;

    private Decimal128(BigDecimal value, double shape) {
        this.value = value;
        this.shape = shape;
    }

    /** The nearest decimal128. */
    public static Decimal128 of(BigDecimal exact) {
        BigDecimal rounded = PRECISION.round(exact);
        if (rounded == null) {
            return special(exact.signum() * Double.POSITIVE_INFINITY);
        }
        return rounded.signum() == 0 ? special(exact.signum() * 0.0) : new Decimal128(rounded, rounded.signum());
    }

    /** The nearest decimal128. */
    public static Decimal128 of(double value) {
        return value == 0 || !Double.isFinite(value) ? special(value) : of(new BigDecimal(value));
    }

    /** As {@link Decimal64s#parse(String)}. */
    public static Decimal128 parse(String text) {
        if (NumberText.isNaN(text)) {
            return NAN;
        }
        Decimal128 magnitude =
                NumberText.isInfinity(text) ? special(Double.POSITIVE_INFINITY) : of(NumberText.magnitude(text));
        return NumberText.isNegative(text) ? magnitude.negate() : magnitude;
    }

    private static Decimal128 special(double shape) {
        return new Decimal128(BigDecimal.ZERO, shape);
    }

    public Decimal128 add(Decimal128 other) {
        if (!isFinite() || !other.isFinite() || (shape == 0 && other.shape == 0)) {
            return special(shape + other.shape);
        }
        return of(value.add(other.value));
    }

    public Decimal128 subtract(Decimal128 other) {
        return add(other.negate());
    }

    public Decimal128 multiply(Decimal128 other) {
        return isOrdinary() && other.isOrdinary() ? of(value.multiply(other.value)) : special(shape * other.shape);
    }

    public Decimal128 divide(Decimal128 other) {
        if (!isOrdinary() || !other.isOrdinary()) {
            return special(shape / other.shape);
        }
        BigDecimal quotient = value.divide(other.value, GUARDED);
        if (quotient.multiply(other.value).compareTo(value) != 0) {
            // One more non-zero digit keeps a cut quotient from looking like a tie.
            quotient = quotient.add(BigDecimal.valueOf(quotient.signum(), quotient.scale() + 1));
        }
        return of(quotient);
    }

    public Decimal128 negate() {
        return new Decimal128(value.negate(), -shape);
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
        return value;
    }

    public double toDouble() {
        return isOrdinary() ? value.doubleValue() : shape;
    }

    /** The 128-bit BID encoding. */
    Int128 toBits() {
        long sign = isNegative() ? DecimalBits.SIGN : 0;
        if (!isFinite()) {
            return new Int128(isNaN() ? DecimalBits.NAN : sign | DecimalBits.INFINITY, 0);
        }
        Int128 coefficient = Int128.of(value.unscaledValue().abs());
        long biased = (long) BIAS - value.scale();
        return new Int128(sign | biased << (COEFFICIENT_BITS - 64) | coefficient.high(), coefficient.low());
    }

    static Decimal128 fromBits(Int128 bits) {
        long high = bits.high();
        if (!DecimalBits.isFinite(high)) {
            return DecimalBits.isNaN(high) ? NAN : special(Math.copySign(Double.POSITIVE_INFINITY, Long.signum(high)));
        }
        BigInteger coefficient = new Int128(high & ((1L << (COEFFICIENT_BITS - 64)) - 1), bits.low()).toBigInteger();
        int biased = (int) (high >>> (COEFFICIENT_BITS - 64)) & 0x3FFF;
        BigDecimal magnitude = new BigDecimal(coefficient, BIAS - biased);
        // IEEE 754 reads an oversized coefficient, which the large form always is here, as zero.
        boolean oversized = biased >>> 12 == 3 || magnitude.precision() > PRECISION.digits;
        Decimal128 positive = oversized ? ZERO : of(magnitude);
        return high < 0 ? positive.negate() : positive;
    }

    @Override
    public int compareTo(Decimal128 other) {
        return isFinite() && other.isFinite() ? value.compareTo(other.value) : Double.compare(shape, other.shape);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Decimal128 that && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        return isFinite() ? value.stripTrailingZeros().hashCode() : Double.hashCode(shape);
    }

    @Override
    public String toString() {
        if (!isFinite()) {
            return isNaN() ? "nan" : shape < 0 ? "-inf" : "inf";
        }
        return NumberText.format(isNegative(), value, PRECISION.digits);
    }
}
