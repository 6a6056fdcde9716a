package dev.splc.codegen.types;

import com.palantir.javapoet.TypeName;
import dev.splc.codegen.syntax.JavaExpr;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.number.Decimal32s;
import dev.splc.runtime.number.Decimal64s;
import dev.splc.runtime.value.Integers;

/** Casts between number types that are not complex. They agree with {@code NumericType.convert}, which folds constants. */
final class NumberCasts {
    private NumberCasts() {}

    static JavaExpr cast(Primitive from, Primitive to, JavaExpr value, Descriptors descriptors) {
        boolean isFromJavaNumber = Carriers.isSmallInteger(from) || Carriers.isBinaryFloat(from);
        if (isFromJavaNumber && Carriers.isSmallInteger(to)) {
            return from.isIntegral() ? betweenIntegers(from, to, value) : truncate(to, value);
        } else if (isFromJavaNumber && Carriers.isBinaryFloat(to)) {
            return from == Primitive.UINT64
                    ? JavaExpr.callStatic(
                            Integers.class, "unsignedTo" + Carriers.of(to).suffix(), value)
                    : trueValue(from, value).castTo(Carriers.of(to).typeName());
        } else if (isFromJavaNumber && from != Primitive.UINT64 && Carriers.isDecimalInLong(to)) {
            return JavaExpr.callStatic(
                    decimalClass(to), from.isIntegral() ? "fromLong" : "fromDouble", trueValue(from, value));
        } else if (Carriers.isDecimalInLong(from) && Carriers.isDecimalInLong(to)) {
            return to == Primitive.DECIMAL64 ? value : JavaExpr.callStatic(Decimal32s.class, "fromDecimal64", value);
        } else if (Carriers.isDecimalInLong(from) && to == Primitive.FLOAT64) {
            return JavaExpr.callStatic(Decimal64s.class, "toDouble", value);
        } else if (Carriers.isDecimalInLong(from) && Carriers.isSmallInteger(to)) {
            JavaExpr whole = JavaExpr.callStatic(Decimal64s.class, "toInteger", descriptors.exact(to), value);
            return betweenIntegers(Primitive.INT64, to, whole);
        }
        return Carriers.unbox(to, descriptors.of(to).call("convert", descriptors.of(from), Carriers.box(from, value)));
    }

    /** Brings an int back into the range of a narrower type. The result is an int, so that it boxes as one. */
    static JavaExpr narrow(Primitive type, JavaExpr value) {
        return switch (type) {
            case INT8 -> JavaExpr.of("(byte) $L", value.operand()).castTo(TypeName.INT);
            case INT16 -> JavaExpr.of("(short) $L", value.operand()).castTo(TypeName.INT);
            case UINT8 -> JavaExpr.of("$L", value.operand()).infix("&", "0xff");
            case UINT16 -> JavaExpr.of("$L", value.operand()).infix("&", "0xffff");
            default -> value;
        };
    }

    static Class<?> decimalClass(Type type) {
        return type == Primitive.DECIMAL32 ? Decimal32s.class : Decimal64s.class;
    }

    private static JavaExpr betweenIntegers(Primitive from, Primitive to, JavaExpr value) {
        boolean isFromLong = from.bits() == Long.SIZE;
        if (to.bits() != Long.SIZE) {
            return narrow(to, isFromLong ? value.castTo(TypeName.INT) : value);
        }
        return isFromLong || from == Primitive.UINT32 ? trueValue(from, value) : value.castTo(TypeName.LONG);
    }

    private static JavaExpr truncate(Primitive to, JavaExpr value) {
        return switch (to) {
            case UINT64 -> JavaExpr.callStatic(Integers.class, "toUnsignedLong", value);
            case INT64 -> value.castTo(TypeName.LONG);
            case UINT32 -> value.castTo(TypeName.LONG).castTo(TypeName.INT);
            default -> narrow(to, value.castTo(TypeName.INT));
        };
    }

    private static JavaExpr trueValue(Primitive type, JavaExpr value) {
        return type == Primitive.UINT32 ? JavaExpr.callStatic(Integer.class, "toUnsignedLong", value) : value;
    }
}
