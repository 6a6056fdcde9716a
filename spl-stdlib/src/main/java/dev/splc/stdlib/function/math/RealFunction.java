package dev.splc.stdlib.function.math;

import ch.obermuhlner.math.big.BigDecimalMath;
import dev.splc.runtime.value.NumericType;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** The functions of one real number, for every number type: in doubles where those suffice, else in BigDecimals. */
enum RealFunction {
    SIN,
    COS,
    TAN,
    ASIN,
    ACOS,
    ATAN,
    EXP,
    LN,
    LOG10,
    SQRT,
    CEIL,
    FLOOR,
    ROUND;

    <T> T apply(NumericType<T> type, T value) {
        if (!WideMath.isNeededFor(type)) {
            return type.fromDouble(of(type.toDouble(value)));
        }
        BigDecimal exact = WideMath.exact(type, value);
        if (exact == null) {
            double result = of(type.toDouble(value));
            // acos(0) and atan of an infinity are right angles, which a double holds too coarsely.
            return Math.abs(result) == Math.PI / 2 ? WideMath.angle(type, result) : type.fromDouble(result);
        }
        if (isUndefinedAt(exact)) {
            return type.fromDouble(Double.NaN);
        }
        if (this == EXP) {
            return WideMath.exp(type, exact);
        }
        BigDecimal result = of(exact);
        boolean negativeZero = result.signum() == 0 && exact.signum() < 0;
        return negativeZero ? type.fromDouble(-0.0) : type.fromBigDecimal(result);
    }

    private boolean isUndefinedAt(BigDecimal value) {
        return switch (this) {
            case ASIN, ACOS -> value.abs().compareTo(BigDecimal.ONE) > 0;
            case LN, LOG10, SQRT -> value.signum() < 0;
            default -> false;
        };
    }

    private double of(double value) {
        return switch (this) {
            case SIN -> Math.sin(value);
            case COS -> Math.cos(value);
            case TAN -> Math.tan(value);
            case ASIN -> Math.asin(value);
            case ACOS -> Math.acos(value);
            case ATAN -> Math.atan(value);
            case EXP -> Math.exp(value);
            case LN -> Math.log(value);
            case LOG10 -> Math.log10(value);
            case SQRT -> Math.sqrt(value);
            case CEIL -> Math.ceil(value);
            case FLOOR -> Math.floor(value);
            case ROUND -> RoundingFunctions.halfAwayFromZero(value);
        };
    }

    private BigDecimal of(BigDecimal value) {
        BigDecimal rounded = value.round(WideMath.WORKING);
        return switch (this) {
            case SIN -> BigDecimalMath.sin(WideMath.withinOneTurn(value), WideMath.WORKING);
            case COS -> BigDecimalMath.cos(WideMath.withinOneTurn(value), WideMath.WORKING);
            case TAN -> BigDecimalMath.tan(WideMath.withinOneTurn(value), WideMath.WORKING);
            case ASIN -> BigDecimalMath.asin(rounded, WideMath.WORKING);
            case ACOS ->
                value.compareTo(BigDecimal.ONE) == 0 ? BigDecimal.ZERO : BigDecimalMath.acos(rounded, WideMath.WORKING);
            case ATAN -> WideMath.atan(rounded);
            case EXP -> BigDecimalMath.exp(rounded, WideMath.WORKING);
            case LN -> WideMath.ln(rounded);
            case LOG10 -> WideMath.ln(rounded).divide(WideMath.ln(BigDecimal.TEN), WideMath.WORKING);
            case SQRT -> rounded.sqrt(WideMath.WORKING);
            case CEIL -> value.setScale(0, RoundingMode.CEILING);
            case FLOOR -> value.setScale(0, RoundingMode.FLOOR);
            case ROUND -> value.setScale(0, RoundingMode.HALF_UP);
        };
    }
}
