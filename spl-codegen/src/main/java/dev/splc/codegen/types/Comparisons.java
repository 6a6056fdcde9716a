package dev.splc.codegen.types;

import com.palantir.javapoet.TypeName;
import dev.splc.codegen.syntax.Helpers;
import dev.splc.codegen.syntax.JavaExpr;
import dev.splc.codegen.syntax.Lines;
import dev.splc.frontend.ast.BinaryOperator;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.number.Decimal64s;
import dev.splc.runtime.value.Floats;
import java.util.List;

/** Equality, order and hashes. */
final class Comparisons {
    private final JavaTypes types;

    Comparisons(JavaTypes types) {
        this.types = types;
    }

    JavaExpr apply(BinaryOperator operator, Type type, JavaExpr left, JavaExpr right) {
        boolean isJavaEquality = Carriers.of(type) != Carriers.Kind.OBJECT && !Carriers.isDecimalInLong(type);
        if (operator.isEquality() && !isJavaEquality) {
            JavaExpr equal = equal(type, left, right);
            return operator == BinaryOperator.EQUAL ? equal : equal.prefix("!");
        }
        boolean isJavaOrder =
                isJavaEquality && type != Primitive.BOOLEAN && type != Primitive.UINT32 && type != Primitive.UINT64;
        if (operator.isEquality() || isJavaOrder) {
            return left.infix(operator.symbol(), right);
        } else if (type.isIntegral() || !type.isNumeric()) {
            return compare(type, left, right).infix(operator.symbol(), "0");
        }
        return partialOrder(operator, type, left, right);
    }

    JavaExpr sameKey(Type type, JavaExpr left, JavaExpr right) {
        if (Carriers.isBinaryFloat(type)) {
            return JavaExpr.callStatic(Floats.class, "sameKey", left, right);
        } else if (Carriers.isDecimalInLong(type)) {
            return compare(type, left, right).infix("==", "0");
        } else if (Carriers.of(type) != Carriers.Kind.OBJECT || type.isString()) {
            return apply(BinaryOperator.EQUAL, type, left, right);
        }
        return types.descriptors().of(type).call("sameKey", left, right);
    }

    JavaExpr hash(Type type, JavaExpr value) {
        if (Carriers.isBinaryFloat(type)) {
            return JavaExpr.callStatic(Floats.class, "hash", value);
        } else if (Carriers.isDecimalInLong(type)) {
            return JavaExpr.callStatic(Decimal64s.class, "hash", value);
        }
        return switch (Carriers.of(type)) {
            case INT -> value;
            case OBJECT ->
                hasOwnEquality(type)
                        ? value.call("hashCode")
                        : types.descriptors().of(type).call("hash", value);
            default -> JavaExpr.of("$T.hashCode($L)", types.typeName(type).box(), value);
        };
    }

    /** A total order. */
    JavaExpr compare(Type type, JavaExpr left, JavaExpr right) {
        if (Carriers.isBinaryFloat(type)) {
            return JavaExpr.callStatic(Floats.class, "compare", left, right);
        } else if (Carriers.isDecimalInLong(type)) {
            return JavaExpr.callStatic(Decimal64s.class, "compare", left, right);
        } else if (Carriers.of(type) != Carriers.Kind.OBJECT) {
            String method = Carriers.isUnsigned(type) ? "compareUnsigned" : "compare";
            return JavaExpr.of("$T.$L($L, $L)", types.typeName(type).box(), method, left, right);
        }
        return Carriers.isRString(type)
                ? left.call("compareTo", right)
                : types.descriptors().of(type).call("compare", left, right);
    }

    private JavaExpr equal(Type type, JavaExpr left, JavaExpr right) {
        return hasOwnEquality(type) ? left.call("equals", right) : predicate(type, "equal", left, right);
    }

    /** For the numbers that have a NaN and no Java operator. */
    private JavaExpr partialOrder(BinaryOperator operator, Type type, JavaExpr left, JavaExpr right) {
        boolean isStrict = operator == BinaryOperator.LESS || operator == BinaryOperator.GREATER;
        String method = isStrict ? "less" : "lessOrEqual";
        if (operator == BinaryOperator.LESS || operator == BinaryOperator.LESS_OR_EQUAL) {
            return predicate(type, method, left, right);
        }
        // Swapping the operands in place would swap their evaluation too.
        TypeName carrier = types.typeName(type);
        JavaExpr swapped = predicate(type, method, JavaExpr.of("right"), JavaExpr.of("left"));
        return types.helpers()
                .call(isStrict ? "greater" : "greaterOrEqual", type, List.of(left, right), () -> Helpers.method(
                                TypeName.BOOLEAN)
                        .addParameter(carrier, "left")
                        .addParameter(carrier, "right")
                        .addCode(new Lines().returning(swapped).build()));
    }

    private JavaExpr predicate(Type type, String method, JavaExpr left, JavaExpr right) {
        return Carriers.isDecimalInLong(type)
                ? JavaExpr.callStatic(Decimal64s.class, method, left, right)
                : types.descriptors().of(type).call(method, left, right);
    }

    private static boolean hasOwnEquality(Type type) {
        return type.isString() || (Carriers.isChangeable(type) && !(type instanceof Type.OptionalType));
    }
}
