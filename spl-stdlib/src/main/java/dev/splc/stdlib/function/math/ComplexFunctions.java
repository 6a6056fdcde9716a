package dev.splc.stdlib.function.math;

import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.number.Complex128;
import dev.splc.runtime.number.Complex128Type;
import dev.splc.runtime.number.Complex32;
import dev.splc.runtime.number.Complex64;
import dev.splc.runtime.number.ComplexType;
import dev.splc.runtime.number.Float128;
import dev.splc.runtime.value.NumericType;

/** Functions of complex numbers. Logarithms, powers and roots give the principal value. */
@SplNamespace("spl.math")
public final class ComplexFunctions {
    private ComplexFunctions() {}

    @SplFunction(value = "float32 real(complex32 c)", doc = "The real part.")
    public static float real(Complex32 value) {
        return value.real();
    }

    @SplFunction("float64 real(complex64 c)")
    public static double real(Complex64 value) {
        return value.real();
    }

    @SplFunction("float128 real(complex128 c)")
    public static Float128 real(Complex128 value) {
        return value.real();
    }

    @SplFunction(value = "float32 imag(complex32 c)", doc = "The imaginary part.")
    public static float imag(Complex32 value) {
        return value.imaginary();
    }

    @SplFunction("float64 imag(complex64 c)")
    public static double imag(Complex64 value) {
        return value.imaginary();
    }

    @SplFunction("float128 imag(complex128 c)")
    public static Float128 imag(Complex128 value) {
        return value.imaginary();
    }

    @SplFunction("float32 abs(complex32 f)")
    public static float abs(Complex32 value) {
        return (float) Math.hypot(value.real(), value.imaginary());
    }

    @SplFunction("float64 abs(complex64 f)")
    public static double abs(Complex64 value) {
        return Math.hypot(value.real(), value.imaginary());
    }

    @SplFunction("float128 abs(complex128 f)")
    public static Float128 abs(Complex128 value) {
        return modulus(Complex128Type.INSTANCE, value);
    }

    @SplFunction("<complex T> boolean isNaN(T f)")
    public static <T> boolean isNaN(NumericType<T> type, T value) {
        return !type.equal(value, value);
    }

    @SplFunction("<complex T> boolean isInf(T f)")
    public static <T> boolean isInf(NumericType<T> type, T value) {
        return hasInfinitePart(complex(type), value);
    }

    @SplFunction("<complex T> T exp(T val)")
    public static <T> T exp(NumericType<T> type, T value) {
        return exponential(complex(type), value);
    }

    @SplFunction("<complex T> T ln(T f)")
    @SplFunction("<complex T> T log(T f)")
    public static <T> T ln(NumericType<T> type, T value) {
        return logarithm(complex(type), value);
    }

    @SplFunction("<complex T> T log10(T f)")
    @SplFunction("<complex T> T lg(T f)")
    public static <T> T log10(NumericType<T> type, T value) {
        return type.divide(ln(type, value), ln(type, type.fromLong(10)));
    }

    @SplFunction("<complex T> T pow(T val, T pwr)")
    public static <T> T pow(NumericType<T> type, T base, T exponent) {
        T zero = type.defaultValue();
        if (type.equal(exponent, zero)) {
            return type.fromLong(1);
        }
        return type.equal(base, zero) ? zero : exp(type, type.multiply(exponent, ln(type, base)));
    }

    static <C, P> C sqrt(ComplexType<C, P> type, C value) {
        NumericType<P> part = type.partType();
        P real = type.real(value);
        P imaginary = type.imaginary(value);
        P two = part.fromLong(2);
        if (type.equal(value, type.defaultValue())) {
            return type.of(part.defaultValue(), imaginary);
        }
        // The larger part comes first and the other from it, so that nothing cancels.
        P larger = RealFunction.SQRT.apply(
                part,
                part.add(part.divide(modulus(type, value), two), part.divide(MagnitudeFunctions.abs(part, real), two)));
        P smaller = part.divide(imaginary, part.multiply(two, larger));
        if (!part.less(real, part.defaultValue())) {
            return type.of(larger, smaller);
        }
        return MagnitudeFunctions.hasMinusSign(part, imaginary)
                ? type.of(part.negate(smaller), part.negate(larger))
                : type.of(smaller, larger);
    }

    /** The modulus, as a complex number. */
    static <C, P> C abs(ComplexType<C, P> type, C value) {
        return type.of(modulus(type, value), type.partType().defaultValue());
    }

    private static <C, P> P modulus(ComplexType<C, P> type, C value) {
        return WideMath.hypot(type.partType(), type.real(value), type.imaginary(value));
    }

    private static <C, P> C exponential(ComplexType<C, P> type, C value) {
        NumericType<P> part = type.partType();
        P length = RealFunction.EXP.apply(part, type.real(value));
        P angle = type.imaginary(value);
        if (part.equal(angle, part.defaultValue())) {
            return type.of(length, angle);
        }
        return type.of(
                part.multiply(length, RealFunction.COS.apply(part, angle)),
                part.multiply(length, RealFunction.SIN.apply(part, angle)));
    }

    private static <C, P> C logarithm(ComplexType<C, P> type, C value) {
        return type.of(
                RealFunction.LN.apply(type.partType(), modulus(type, value)),
                WideMath.atan2(type.partType(), type.imaginary(value), type.real(value)));
    }

    private static <C, P> boolean hasInfinitePart(ComplexType<C, P> type, C value) {
        return MagnitudeFunctions.isInf(type.partType(), type.real(value))
                || MagnitudeFunctions.isInf(type.partType(), type.imaginary(value));
    }

    private static <T> ComplexType<T, ?> complex(NumericType<T> type) {
        return (ComplexType<T, ?>) type;
    }
}
