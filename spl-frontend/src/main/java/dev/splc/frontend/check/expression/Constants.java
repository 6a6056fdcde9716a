package dev.splc.frontend.check.expression;

import dev.splc.frontend.ast.BinaryOperator;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.SplException;
import dev.splc.runtime.value.NumericType;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.ValueType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes constants, and folds the operations on them. One that would fail is left to fail when it runs. */
public final class Constants {
    private Constants() {}

    static Expr rstring(String text, Span span) {
        return new Expr.Constant(Primitive.RSTRING, RString.of(text), span);
    }

    /** The number with these decimal digits, if the type can hold it; floats and decimals round. */
    static Optional<Expr> number(String digits, Primitive type, Span span) {
        NumericType<Object> numbers = Descriptors.ofNumber(type);
        Object value;
        if (type.isIntegral()) {
            BigInteger integer = new BigInteger(digits);
            boolean signed = type.family() == Primitive.Family.SIGNED;
            if (signed
                    ? integer.bitLength() >= type.bits()
                    : integer.signum() < 0 || integer.bitLength() > type.bits()) {
                return Optional.empty();
            }
            value = numbers.fromBigDecimal(new BigDecimal(integer));
        } else {
            try {
                value = numbers.parse(RString.of(digits));
            } catch (SplException tooLarge) {
                return Optional.empty();
            }
        }
        return Optional.of(new Expr.Constant(type, value, span));
    }

    /** A string as it is; anything else as SPL prints it. */
    public static String toText(Expr.Constant constant) {
        return Descriptors.of(constant.type()).toRString(constant.value()).toString();
    }

    static BigInteger toInteger(Expr.Constant integer) {
        return new BigInteger(toText(integer));
    }

    static Expr cast(Expr value, Type type, Span span) {
        Expr.Cast cast = new Expr.Cast(type, value, span);
        // Blobs are changed in place, and xml may be checked against a schema, so neither is ever a constant.
        if (!(value instanceof Expr.Constant constant)
                || !type.isPrimitive()
                || type == Primitive.BLOB
                || type instanceof Type.XmlType) {
            return cast;
        }
        try {
            return convert(constant, type)
                    .<Expr>map(result -> new Expr.Constant(type, result, span))
                    .orElse(cast);
        } catch (SplException failsWhenItRuns) {
            return cast;
        }
    }

    /** The error that a cast of a constant to a primitive type would stop with, or null. */
    static @Nullable String whyCastFails(Expr.Cast cast) {
        try {
            if (cast.operand() instanceof Expr.Constant constant && cast.type().isPrimitive()) {
                convert(constant, cast.type());
            }
            return null;
        } catch (SplException failure) {
            return failure.getMessage();
        }
    }

    private static Optional<Object> convert(Expr.Constant constant, Type to) {
        Type from = constant.type();
        Object value = constant.value();
        if (from.equals(to)) {
            return Optional.of(value);
        } else if (from.isNumeric() && to.isNumeric()) {
            return Optional.of(Descriptors.ofNumber(to).convert(Descriptors.ofNumber(from), value));
        } else if (from.isString() || to.isString()) {
            return Optional.of(Descriptors.of(to).parse(Descriptors.of(from).toRString(value)));
        } else if (from instanceof Type.EnumType) {
            return Optional.of(Descriptors.ofNumber(to).fromLong((Integer) value));
        }
        return Optional.empty();
    }

    static Expr fold(Expr.Unary unary) {
        if (!(unary.operand() instanceof Expr.Constant operand)) {
            return unary;
        }
        Object value =
                switch (unary.operator()) {
                    case NOT -> !(Boolean) operand.value();
                    case NEGATE -> Descriptors.ofNumber(unary.type()).negate(operand.value());
                    case COMPLEMENT -> Descriptors.ofNumber(unary.type()).not(operand.value());
                };
        return new Expr.Constant(unary.type(), value, unary.span());
    }

    static Expr fold(Expr.Binary binary) {
        if (binary.left() instanceof Expr.Constant left
                && binary.right() instanceof Expr.Constant right
                && left.type() != Primitive.TIMESTAMP) {
            return new Expr.Constant(
                    binary.type(), apply(binary.operator(), left.type(), left.value(), right.value()), binary.span());
        }
        return binary;
    }

    private static Object apply(BinaryOperator operator, Type type, Object left, Object right) {
        ValueType<Object> values = Descriptors.of(type);
        return switch (operator) {
            case EQUAL -> values.equal(left, right);
            case NOT_EQUAL -> !values.equal(left, right);
            case LESS -> values.less(left, right);
            case LESS_OR_EQUAL -> values.lessOrEqual(left, right);
            case GREATER -> values.less(right, left);
            case GREATER_OR_EQUAL -> values.lessOrEqual(right, left);
            default -> {
                if (values instanceof NumericType<Object> numbers) {
                    yield arithmetic(operator, numbers, left, right);
                } else if (left instanceof Boolean a && right instanceof Boolean b) {
                    boolean conjunction = operator == BinaryOperator.AND || operator == BinaryOperator.BIT_AND;
                    yield conjunction ? (a && b) : (a || b);
                }
                yield left instanceof RString text ? text.concat((RString) right) : (String) left + right;
            }
        };
    }

    private static Object arithmetic(BinaryOperator operator, NumericType<Object> numbers, Object left, Object right) {
        return switch (operator) {
            case ADD -> numbers.add(left, right);
            case SUBTRACT -> numbers.subtract(left, right);
            case MULTIPLY -> numbers.multiply(left, right);
            case DIVIDE -> numbers.divide(left, right);
            case REMAINDER -> numbers.remainder(left, right);
            case BIT_AND -> numbers.and(left, right);
            case BIT_XOR -> numbers.xor(left, right);
            case BIT_OR -> numbers.or(left, right);
            case SHIFT_LEFT -> numbers.shiftLeft(left, (Integer) right);
            case SHIFT_RIGHT -> numbers.shiftRight(left, (Integer) right);
            default -> throw new IllegalArgumentException(operator + " is not arithmetic");
        };
    }
}
