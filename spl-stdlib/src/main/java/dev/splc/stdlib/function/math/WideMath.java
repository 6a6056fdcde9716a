package dev.splc.stdlib.function.math;

import ch.obermuhlner.math.big.BigDecimalMath;
import dev.splc.runtime.number.Decimal128Type;
import dev.splc.runtime.number.Float128;
import dev.splc.runtime.value.Carrier;
import dev.splc.runtime.value.Float64Type;
import dev.splc.runtime.value.NumericType;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Mathematics for decimals and float128, whose values a double cannot hold. */
final class WideMath {
    /** Over twice the widest type's digits, so that cancellation, as in ln near 1, still leaves enough. */
    static final MathContext WORKING = new MathContext(80);

    /** Drops the working error, so that a power that is exactly a tie is rounded as one. */
    private static final MathContext TRUSTED = new MathContext(60);

    /** Beyond e to this power, either way, every type overflows or underflows. */
    private static final BigDecimal EXPONENT_LIMIT = BigDecimal.valueOf(15_000);

    private WideMath() {}

    static boolean isNeededFor(NumericType<?> type) {
        return !type.isInteger() && type.carrier() != Carrier.FLOAT && type.carrier() != Carrier.DOUBLE;
    }

    /** The exact value, or null for a zero, an infinity or NaN, which doubles handle. */
    static <T> @Nullable BigDecimal exact(NumericType<T> type, T value) {
        if (!isFinite(type, value) || type.equal(value, type.defaultValue())) {
            return null;
        }
        return value instanceof Float128 binary
                ? binary.toBigDecimal()
                : Decimal128Type.INSTANCE.convert(type, value).toBigDecimal();
    }

    static <T> boolean isFinite(NumericType<T> type, T value) {
        return type.equal(type.subtract(value, value), type.defaultValue());
    }

    /** The nearest double that is zero or infinite only if the value is. */
    private static <T> double standIn(NumericType<T> type, T value) {
        double near = type.toDouble(value);
        if (exact(type, value) == null) {
            return near;
        }
        return Math.copySign(Math.max(Double.MIN_VALUE, Math.min(Double.MAX_VALUE, Math.abs(near))), near);
    }

    static <T> T exp(NumericType<T> type, BigDecimal exponent) {
        if (exponent.abs().compareTo(EXPONENT_LIMIT) > 0) {
            return type.fromDouble(exponent.signum() < 0 ? 0 : Double.POSITIVE_INFINITY);
        }
        return type.fromBigDecimal(
                BigDecimalMath.exp(exponent.round(WORKING), WORKING).round(TRUSTED));
    }

    static <T> T pow(NumericType<T> type, T base, T exponent) {
        BigDecimal x = exact(type, base);
        BigDecimal y = exact(type, exponent);
        if (x == null || y == null) {
            return type.fromDouble(
                    PowerFunctions.pow(Float64Type.INSTANCE, standIn(type, base), standIn(type, exponent)));
        }
        if (x.signum() < 0 && y.stripTrailingZeros().scale() > 0) {
            return type.fromDouble(Double.NaN);
        }
        T magnitude = exp(type, y.multiply(ln(x.abs().round(WORKING))));
        return x.signum() < 0 && y.toBigInteger().testBit(0) ? type.negate(magnitude) : magnitude;
    }

    static <T> T remainder(NumericType<T> type, T dividend, T divisor) {
        BigDecimal x = exact(type, dividend);
        BigDecimal y = exact(type, divisor);
        if (x == null || y == null) {
            return Double.isNaN(standIn(type, dividend) % standIn(type, divisor))
                    ? type.fromDouble(Double.NaN)
                    : dividend;
        }
        T magnitude = type.fromBigDecimal(x.abs().remainder(y));
        return x.signum() < 0 ? type.negate(magnitude) : magnitude;
    }

    /** The distance of a point from the origin. */
    static <T> T hypot(NumericType<T> type, T real, T imaginary) {
        if (!isNeededFor(type) || !isFinite(type, real) || !isFinite(type, imaginary)) {
            return type.fromDouble(Math.hypot(type.toDouble(real), type.toDouble(imaginary)));
        }
        BigDecimal x = Objects.requireNonNullElse(exact(type, real), BigDecimal.ZERO);
        BigDecimal y = Objects.requireNonNullElse(exact(type, imaginary), BigDecimal.ZERO);
        return type.fromBigDecimal(
                x.pow(2, WORKING).add(y.pow(2, WORKING), WORKING).sqrt(WORKING));
    }

    /** The angle of a point, from -pi to pi. */
    static <T> T atan2(NumericType<T> type, T imaginary, T real) {
        if (!isNeededFor(type)) {
            return type.fromDouble(Math.atan2(type.toDouble(imaginary), type.toDouble(real)));
        }
        BigDecimal x = exact(type, real);
        BigDecimal y = exact(type, imaginary);
        return x == null || y == null
                ? angle(type, Math.atan2(standIn(type, imaginary), standIn(type, real)))
                : type.fromBigDecimal(atan2(y, x));
    }

    private static BigDecimal atan2(BigDecimal y, BigDecimal x) {
        BigDecimal angle = atan(y.divide(x, WORKING));
        return x.signum() > 0 ? angle : angle.add(BigDecimalMath.pi(WORKING).multiply(BigDecimal.valueOf(y.signum())));
    }

    /** A large argument is inverted first: the library takes many seconds over a huge one. */
    static BigDecimal atan(BigDecimal value) {
        if (value.abs().compareTo(BigDecimal.ONE) <= 0) {
            return BigDecimalMath.atan(value, WORKING);
        }
        BigDecimal rightAngle = BigDecimalMath.pi(WORKING).multiply(BigDecimal.valueOf(value.signum() * 5L, 1));
        return rightAngle.subtract(atan(BigDecimal.ONE.divide(value, WORKING)), WORKING);
    }

    /** A large power of ten is split off first, as for {@link #atan}; near 1 that would cancel digits. */
    static BigDecimal ln(BigDecimal value) {
        int exponent = BigDecimalMath.exponent(value);
        if (Math.abs(exponent) <= 1) {
            return BigDecimalMath.log(value, WORKING);
        }
        return ln(BigDecimalMath.mantissa(value))
                .add(ln(BigDecimal.TEN).multiply(BigDecimal.valueOf(exponent)), WORKING);
    }

    /** The multiple of pi/4 that a double approximates, to the type's full precision. */
    static <T> T angle(NumericType<T> type, double approximate) {
        if (approximate == 0 || Double.isNaN(approximate)) {
            return type.fromDouble(approximate);
        }
        BigDecimal halfTurns = BigDecimal.valueOf(Math.rint(4 * approximate / Math.PI) / 4);
        return type.fromBigDecimal(BigDecimalMath.pi(WORKING).multiply(halfTurns));
    }

    /** The same angle below 2 pi. A huge angle needs as many more digits of pi as it has before the point. */
    static BigDecimal withinOneTurn(BigDecimal angle) {
        int wholeDigits = Math.max(0, angle.precision() - angle.scale());
        BigDecimal pi = BigDecimalMath.pi(new MathContext(WORKING.getPrecision() + wholeDigits));
        return angle.remainder(pi.add(pi)).round(WORKING);
    }
}
