package dev.splc.codegen.types;

import com.palantir.javapoet.ClassName;
import dev.splc.codegen.syntax.JavaExpr;
import dev.splc.codegen.syntax.StringLiterals;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.number.Complex128;
import dev.splc.runtime.number.Complex32;
import dev.splc.runtime.number.Complex64;
import dev.splc.runtime.number.Decimal128;
import dev.splc.runtime.number.Decimal64s;
import dev.splc.runtime.number.Float128;
import dev.splc.runtime.number.Int128;
import dev.splc.runtime.time.Timestamp;
import dev.splc.runtime.value.RString;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Java for the constants of primitive types. */
public final class Scalars {

    private Scalars() {}

    /** Whether the value's Java costs nothing to evaluate. */
    public static boolean isJavaLiteral(Type type, Object value) {
        return Carriers.of(type) != Carriers.Kind.OBJECT
                || (value instanceof String text && StringLiterals.fitsInConstant(text));
    }

    /** The value is the type's boxed carrier. */
    public static JavaExpr of(Type type, Object value) {
        if (Carriers.isDecimalInLong(type)) {
            long bits = (Long) value;
            return JavaExpr.of("0x$LL /* $L */", Long.toHexString(bits), Decimal64s.toString(bits));
        } else if (value instanceof Boolean || value instanceof Integer) {
            return JavaExpr.number(value.toString());
        } else if (value instanceof Long) {
            return JavaExpr.number(value + "L");
        } else if (value instanceof Float number) {
            return Float.isFinite(number)
                    ? JavaExpr.number(number + "f")
                    : JavaExpr.of("$T.intBitsToFloat($L)", Float.class, Float.floatToRawIntBits(number));
        } else if (value instanceof Double number) {
            return Double.isFinite(number)
                    ? JavaExpr.number(number.toString())
                    : JavaExpr.of("$T.longBitsToDouble($LL)", Double.class, Double.doubleToRawLongBits(number));
        } else if (value instanceof String text) {
            return StringLiterals.of(text);
        } else if (value instanceof RString text) {
            return rstring(text);
        }
        return wideNumber(value);
    }

    private static JavaExpr wideNumber(Object value) {
        if (value instanceof Timestamp time) {
            return JavaExpr.of("$T.of($LL, $L, $L)", Timestamp.class, time.seconds(), time.nanos(), time.machineId());
        } else if (value instanceof Int128 number) {
            return JavaExpr.of("new $T($LL, $LL)", Int128.class, number.high(), number.low());
        } else if (value instanceof Decimal128 number) {
            boolean hasDigits = number.isFinite() && number.toBigDecimal().signum() != 0;
            return exactly(Decimal128.class, hasDigits ? number.toBigDecimal() : null, number.toDouble());
        } else if (value instanceof Float128 number) {
            boolean hasDigits = number.isFinite() && number.toBigDecimal().signum() != 0;
            return exactly(Float128.class, hasDigits ? number.toBigDecimal() : null, number.toDouble());
        } else if (value instanceof Complex32 number) {
            return complex(Complex32.class, Primitive.FLOAT32, number.real(), number.imaginary());
        } else if (value instanceof Complex64 number) {
            return complex(Complex64.class, Primitive.FLOAT64, number.real(), number.imaginary());
        }
        Complex128 number = (Complex128) value;
        return complex(Complex128.class, Primitive.FLOAT128, number.real(), number.imaginary());
    }

    /** Zeros, infinities and NaN have no digits, and go as doubles. */
    private static JavaExpr exactly(Class<?> carrier, @Nullable BigDecimal digits, double special) {
        JavaExpr argument = digits == null
                ? of(Primitive.FLOAT64, special)
                : JavaExpr.of(
                        "new $T($L)",
                        BigDecimal.class,
                        StringLiterals.of(digits.stripTrailingZeros().toString()));
        return JavaExpr.callStatic(carrier, "of", argument);
    }

    private static JavaExpr complex(Class<?> carrier, Primitive part, Object real, Object imaginary) {
        return JavaExpr.create(ClassName.get(carrier), List.of(of(part, real), of(part, imaginary)));
    }

    private static JavaExpr rstring(RString text) {
        boolean isUtf8 = RString.of(text.toString()).equals(text);
        return JavaExpr.callStatic(
                RString.class, "of", isUtf8 ? StringLiterals.of(text.toString()) : bytes(text.toBytes()));
    }

    private static JavaExpr bytes(byte[] bytes) {
        return StringLiterals.of(new String(bytes, StandardCharsets.ISO_8859_1))
                .call("getBytes", JavaExpr.of("$T.ISO_8859_1", StandardCharsets.class));
    }
}
