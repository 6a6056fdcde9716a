package dev.splc.codegen.types;

import com.palantir.javapoet.TypeName;
import dev.splc.codegen.syntax.Helpers;
import dev.splc.codegen.syntax.JavaExpr;
import dev.splc.codegen.syntax.Lines;
import dev.splc.frontend.ast.BinaryOperator;
import dev.splc.frontend.ast.UnaryOperator;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.SplException;
import dev.splc.runtime.value.Integers;
import java.util.List;

/** SPL's operators on two values of one type, and on one. */
public final class Operators {
    private final JavaTypes types;

    private final boolean floatDivisionByZeroFails;

    Operators(JavaTypes types, boolean floatDivisionByZeroFails) {
        this.floatDivisionByZeroFails = floatDivisionByZeroFails;
        this.types = types;
    }

    /** Whether Java's own sums and differences are right for the type. */
    public static boolean usesJavaArithmetic(Type type) {
        return Carriers.isBinaryFloat(type)
                || (Carriers.isSmallInteger(type) && ((Primitive) type).bits() >= Integer.SIZE);
    }

    /** A divisor that is known not to be zero spares a division its check. */
    public JavaExpr binary(BinaryOperator operator, Type type, JavaExpr left, JavaExpr right, boolean isRightNonZero) {
        if (operator.isComparison()) {
            return types.comparisons().apply(operator, type, left, right);
        } else if (operator == BinaryOperator.DIVIDE
                && floatDivisionByZeroFails
                && !type.isIntegral()
                && !isRightNonZero) {
            return binary(operator, type, left, nonZero(type, right), true);
        } else if (type == Primitive.BOOLEAN || Carriers.isBinaryFloat(type)) {
            return left.infix(operator.symbol(), right);
        } else if (Carriers.isSmallInteger(type)) {
            return integer(operator, (Primitive) type, left, right, isRightNonZero);
        } else if (type.isString()) {
            Type unbounded = type instanceof Type.BoundedString ? Primitive.RSTRING : type;
            return types.casts().cast(unbounded, type, left.call("concat", right));
        } else if (type == Primitive.TIMESTAMP) {
            return left.call(operator == BinaryOperator.ADD ? "plus" : "minus", right);
        }
        return numeric(type, methodName(operator), left, right);
    }

    public JavaExpr unary(UnaryOperator operator, Type type, JavaExpr operand) {
        if (type == Primitive.BOOLEAN || Carriers.isBinaryFloat(type)) {
            return operand.prefix(operator.symbol());
        } else if (Carriers.isSmallInteger(type)) {
            return NumberCasts.narrow((Primitive) type, operand.prefix(operator.symbol()));
        }
        return numeric(type, operator == UnaryOperator.NEGATE ? "negate" : "not", operand);
    }

    /** The value plus or minus one. */
    public JavaExpr step(Type type, JavaExpr value, boolean increment) {
        JavaExpr one = Carriers.isSmallInteger(type) || Carriers.isBinaryFloat(type)
                ? JavaExpr.number("1")
                : numeric(type, "fromLong", JavaExpr.number("1"));
        return binary(increment ? BinaryOperator.ADD : BinaryOperator.SUBTRACT, type, value, one, true);
    }

    private JavaExpr nonZero(Type type, JavaExpr divisor) {
        TypeName carrier = types.typeName(type);
        JavaExpr isZero = types.comparisons()
                .apply(
                        BinaryOperator.EQUAL,
                        type,
                        JavaExpr.of("divisor"),
                        types.values().defaultValue(type));
        return types.helpers().call("nonZero", type, List.of(divisor), () -> Helpers.method(carrier)
                .addParameter(carrier, "divisor")
                .addCode(new Lines()
                        .begin("if ($L)", isZero)
                        .statement("throw new $T($S)", SplException.class, type + " division by zero")
                        .end()
                        .statement("return divisor")
                        .build()));
    }

    private JavaExpr numeric(Type type, String method, JavaExpr... operands) {
        if (Carriers.isDecimalInLong(type)) {
            return JavaExpr.callStatic(NumberCasts.decimalClass(type), method, operands);
        }
        return types.descriptors().of(type).call(method, operands);
    }

    private static JavaExpr integer(
            BinaryOperator operator, Primitive type, JavaExpr left, JavaExpr right, boolean isRightNonZero) {
        boolean isBitPattern = type == Primitive.UINT32 || type == Primitive.UINT64;
        return switch (operator) {
            case DIVIDE, REMAINDER -> {
                JavaExpr result = isRightNonZero && !isBitPattern
                        ? left.infix(operator.symbol(), right)
                        : JavaExpr.callStatic(
                                Integers.class, methodName(operator) + (isBitPattern ? "Unsigned" : ""), left, right);
                // Only the least value divided by -1 leaves the range.
                boolean canOverflow = operator == BinaryOperator.DIVIDE && !Carriers.isUnsigned(type);
                yield canOverflow ? NumberCasts.narrow(type, result) : result;
            }
            case SHIFT_RIGHT -> left.infix(isBitPattern ? ">>>" : ">>", right);
            case BIT_AND, BIT_OR, BIT_XOR -> left.infix(operator.symbol(), right);
            default -> NumberCasts.narrow(type, left.infix(operator.symbol(), right));
        };
    }

    private static String methodName(BinaryOperator operator) {
        return switch (operator) {
            case ADD -> "add";
            case SUBTRACT -> "subtract";
            case MULTIPLY -> "multiply";
            case DIVIDE -> "divide";
            case REMAINDER -> "remainder";
            case SHIFT_LEFT -> "shiftLeft";
            case SHIFT_RIGHT -> "shiftRight";
            case BIT_AND -> "and";
            case BIT_OR -> "or";
            case BIT_XOR -> "xor";
            default -> throw new IllegalArgumentException(operator + " is not arithmetic");
        };
    }
}
