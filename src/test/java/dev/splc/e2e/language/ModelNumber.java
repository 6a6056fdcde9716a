package dev.splc.e2e.language;

import dev.splc.frontend.type.Primitive;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** A finite number of an SPL type, computed exactly and then wrapped or rounded as the type says. */
record ModelNumber(Primitive type, BigDecimal value) {
    /** Thrown for what the model leaves out: division by zero, overflow of floats, and undefined casts. */
    static final class Undefined extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private static final BigDecimal HUGE = new BigDecimal("1e36");
    private static final BigDecimal TINY = new BigDecimal("1e-30");

    static ModelNumber of(Primitive type, BigDecimal exact) {
        return quotient(type, exact, BigDecimal.ONE);
    }

    ModelNumber apply(String operator, ModelNumber right) {
        if ((operator.equals("/") || operator.equals("%")) && right.value.signum() == 0) {
            throw new Undefined();
        }
        return switch (operator) {
            case "+" -> of(type, value.add(right.value));
            case "-" -> of(type, value.subtract(right.value));
            case "*" -> of(type, value.multiply(right.value));
            case "/" -> quotient(type, value, right.value);
            case "%" -> integer(bits().remainder(right.bits()));
            case "&" -> integer(bits().and(right.bits()));
            case "|" -> integer(bits().or(right.bits()));
            case "^" -> integer(bits().xor(right.bits()));
            case "<<" -> integer(bits().shiftLeft(shiftCount(right)));
            case ">>" -> integer(bits().shiftRight(shiftCount(right)));
            default -> throw new IllegalArgumentException(operator);
        };
    }

    boolean test(String operator, ModelNumber right) {
        int order = value.compareTo(right.value);
        return switch (operator) {
            case "<" -> order < 0;
            case "<=" -> order <= 0;
            case ">" -> order > 0;
            case ">=" -> order >= 0;
            case "==" -> order == 0;
            default -> order != 0;
        };
    }

    ModelNumber negate() {
        return of(type, value.negate());
    }

    ModelNumber complement() {
        return integer(bits().not());
    }

    ModelNumber castTo(Primitive target) {
        ModelNumber result = of(target, value);
        if (target.isIntegral() && !type.isIntegral() && !result.bits().equals(bits())) {
            throw new Undefined();
        }
        return result;
    }

    /** A constant expression with this value. */
    String source() {
        return "((" + type + ")\"" + value.toPlainString() + "\")";
    }

    private BigInteger bits() {
        return value.toBigInteger();
    }

    private int shiftCount(ModelNumber count) {
        return count.bits().mod(BigInteger.valueOf(Math.max(type.bits(), 32))).intValueExact();
    }

    private ModelNumber integer(BigInteger exact) {
        return of(type, new BigDecimal(exact));
    }

    private static ModelNumber quotient(Primitive type, BigDecimal dividend, BigDecimal divisor) {
        if (type.isIntegral()) {
            BigInteger span = BigInteger.ONE.shiftLeft(type.bits());
            BigInteger low = dividend.divide(divisor, 0, RoundingMode.DOWN)
                    .toBigInteger()
                    .mod(span);
            boolean isNegative = type.family() == Primitive.Family.SIGNED && low.testBit(type.bits() - 1);
            return new ModelNumber(type, new BigDecimal(isNegative ? low.subtract(span) : low));
        }
        BigDecimal rounded =
                switch (type) {
                    case DECIMAL32 -> dividend.divide(divisor, MathContext.DECIMAL32);
                    case DECIMAL64 -> dividend.divide(divisor, MathContext.DECIMAL64);
                    case DECIMAL128 -> dividend.divide(divisor, MathContext.DECIMAL128);
                    case FLOAT32 -> binary(dividend, divisor, 24);
                    case FLOAT64 -> binary(dividend, divisor, 53);
                    default -> binary(dividend, divisor, 113);
                };
        if (rounded.abs().compareTo(HUGE) > 0
                || (rounded.signum() != 0 && rounded.abs().compareTo(TINY) < 0)) {
            throw new Undefined();
        }
        return new ModelNumber(type, rounded.stripTrailingZeros());
    }

    /** The quotient, rounded to a significand of so many bits. */
    private static BigDecimal binary(BigDecimal dividend, BigDecimal divisor, int precision) {
        BigDecimal lift = new BigDecimal(BigInteger.ONE.shiftLeft(400));
        int length = dividend.multiply(lift)
                .divide(divisor, 0, RoundingMode.DOWN)
                .toBigInteger()
                .abs()
                .bitLength();
        BigDecimal unit = new BigDecimal(BigInteger.ONE.shiftLeft(Math.max(0, length - precision))).divide(lift);
        return dividend.divide(divisor.multiply(unit), 0, RoundingMode.HALF_EVEN)
                .multiply(unit);
    }
}
