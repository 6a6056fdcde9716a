package dev.splc.vail.value;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Arithmetic in which a Decimal or a Currency takes part. Results are rounded half up. */
final class FixedPoint {
    private FixedPoint() {}

    static boolean isAmong(@Nullable Object a, @Nullable Object b) {
        return is(a) || is(b);
    }

    static boolean is(@Nullable Object value) {
        return value instanceof BigDecimal || value instanceof Currency;
    }

    /** Whether one operand is a String that spells a value of the other's fixed-point type. */
    static boolean addsAsNumbers(@Nullable Object a, @Nullable Object b) {
        Object other = a instanceof String ? b : a;
        if (!is(other)) {
            return false;
        }
        Object spelled = operand(a instanceof String ? a : b);
        return other instanceof Currency ? spelled instanceof Currency : spelled instanceof BigDecimal;
    }

    static Object apply(@Nullable Object a, String operator, @Nullable Object b) {
        Object left = operand(a);
        Object right = operand(b);
        if (left == null || right == null) {
            throw Arithmetic.unsupported(a, operator, b);
        }
        if (left instanceof Currency x
                && right instanceof Currency y
                && !x.code().equals(y.code())) {
            throw Arithmetic.unsupported(a, operator, b);
        }
        BigDecimal x = Conversions.toDecimal(left);
        BigDecimal y = Conversions.toDecimal(right);
        boolean bothFixed = is(left) && is(right);
        int scale = Math.max(0, is(left) ? x.scale() : y.scale());
        BigDecimal result =
                switch (operator) {
                    case "+" -> x.add(y);
                    case "-" -> x.subtract(y);
                    case "*" ->
                        bothFixed
                                ? Conversions.scaled(x.multiply(y), (long) x.scale() * y.scale())
                                : atLeast(x.multiply(y), scale);
                    case "/" -> {
                        if (y.signum() == 0) {
                            throw Arithmetic.byZero(a);
                        }
                        yield bothFixed
                                ? x.divide(y, Math.max(0, x.scale() - y.scale()), RoundingMode.HALF_UP)
                                : quotient(x, y, scale);
                    }
                    default -> power(x, y, scale);
                };
        if (result.precision() - result.scale() > Conversions.MAX_DIGITS || result.scale() > Conversions.MAX_DIGITS) {
            throw tooLong();
        }
        return (left instanceof Currency ? left : right) instanceof Currency money
                ? new Currency(money.code(), result)
                : result;
    }

    private static @Nullable Object operand(@Nullable Object value) {
        if (value instanceof String text) {
            Currency money = Currency.parse(text);
            return money != null ? money : Conversions.parseNumber(text);
        }
        return value instanceof Number || value instanceof Currency ? value : null;
    }

    /** The same number with the given scale, or with a larger one if it has more digits. */
    private static BigDecimal atLeast(BigDecimal exact, int scale) {
        return exact.setScale(Math.max(scale, exact.stripTrailingZeros().scale()));
    }

    private static BigDecimal quotient(BigDecimal x, BigDecimal y, int scale) {
        try {
            return atLeast(x.divide(y), scale);
        } catch (ArithmeticException endless) {
            return x.divide(y, scale, RoundingMode.HALF_UP);
        }
    }

    private static BigDecimal power(BigDecimal x, BigDecimal y, int scale) {
        if (!(Values.key(y) instanceof Long exponent)) {
            return Conversions.scaled(Conversions.toDecimal(Math.pow(x.doubleValue(), y.doubleValue())), scale);
        }
        if (Math.abs((double) exponent) * x.precision() > 2 * Conversions.MAX_DIGITS) {
            throw tooLong();
        }
        BigDecimal product = x.pow(Math.abs(exponent.intValue()));
        if (exponent < 0 && product.signum() == 0) {
            throw Arithmetic.byZero(1L);
        }
        return exponent < 0 ? quotient(BigDecimal.ONE, product, scale) : product;
    }

    private static VailError tooLong() {
        return new VailError(
                VailError.LIMIT,
                "a Decimal has at most " + Conversions.MAX_DIGITS + " digits on either side of its point");
    }
}
