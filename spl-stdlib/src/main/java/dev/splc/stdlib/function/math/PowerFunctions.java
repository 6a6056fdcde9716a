package dev.splc.stdlib.function.math;

import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.number.ComplexType;
import dev.splc.runtime.value.Float32Type;
import dev.splc.runtime.value.Float64Type;
import dev.splc.runtime.value.IntType;
import dev.splc.runtime.value.Integers;
import dev.splc.runtime.value.LongType;
import dev.splc.runtime.value.NumericType;

/** Powers, roots and logarithms of real numbers. Integers go through float64, and the result is truncated. */
@SplNamespace("spl.math")
public final class PowerFunctions {
    private PowerFunctions() {}

    @SplFunction(value = "<floatingpoint T> T exp(T val)", doc = "e to the given power.")
    public static <T> T exp(NumericType<T> type, T value) {
        return RealFunction.EXP.apply(type, value);
    }

    public static double exp(Float64Type type, double value) {
        return Math.exp(value);
    }

    public static float exp(Float32Type type, float value) {
        return (float) Math.exp(value);
    }

    @SplFunction(value = "<floatingpoint T> T ln(T f)", doc = "The natural logarithm.")
    @SplFunction(value = "<floatingpoint T> T log(T f)", doc = "The natural logarithm.")
    public static <T> T ln(NumericType<T> type, T value) {
        return RealFunction.LN.apply(type, value);
    }

    public static double ln(Float64Type type, double value) {
        return Math.log(value);
    }

    public static float ln(Float32Type type, float value) {
        return (float) Math.log(value);
    }

    @SplFunction(value = "<floatingpoint T> T log10(T f)", doc = "The logarithm to base 10.")
    @SplFunction(value = "<floatingpoint T> T lg(T f)", doc = "The logarithm to base 10.")
    public static <T> T log10(NumericType<T> type, T value) {
        return RealFunction.LOG10.apply(type, value);
    }

    public static double log10(Float64Type type, double value) {
        return Math.log10(value);
    }

    public static float log10(Float32Type type, float value) {
        return (float) Math.log10(value);
    }

    @SplFunction(value = "<numeric T> T sqrt(T f)", doc = "The square root, truncated for an integer.")
    public static <T> T sqrt(NumericType<T> type, T value) {
        return type instanceof ComplexType<T, ?> complex
                ? ComplexFunctions.sqrt(complex, value)
                : RealFunction.SQRT.apply(type, value);
    }

    public static double sqrt(Float64Type type, double value) {
        return Math.sqrt(value);
    }

    public static float sqrt(Float32Type type, float value) {
        return (float) Math.sqrt(value);
    }

    public static int sqrt(IntType type, int value) {
        return (int) Math.sqrt((double) type.widen(value));
    }

    public static long sqrt(LongType type, long value) {
        return (long) Math.sqrt(toDouble(type, value));
    }

    @SplFunction(
            value = "<floatingpoint T> T pow(T val, T pwr)",
            doc = "val to the power pwr; integers go through float64.")
    @SplFunction("<integral T> T pow(T val, T pwr)")
    public static <T> T pow(NumericType<T> type, T base, T exponent) {
        return WideMath.isNeededFor(type)
                ? WideMath.pow(type, base, exponent)
                : type.fromDouble(pow(Float64Type.INSTANCE, type.toDouble(base), type.toDouble(exponent)));
    }

    public static double pow(Float64Type type, double base, double exponent) {
        // Java gives NaN in these cases, where IEEE 754 and C give 1.
        return base == 1 || (base == -1 && Double.isInfinite(exponent)) ? 1 : Math.pow(base, exponent);
    }

    public static float pow(Float32Type type, float base, float exponent) {
        return (float) pow(Float64Type.INSTANCE, (double) base, (double) exponent);
    }

    public static int pow(IntType type, int base, int exponent) {
        double power = Math.pow((double) type.widen(base), (double) type.widen(exponent));
        return type == IntType.UINT32 ? (int) (long) power : type.narrow((int) power);
    }

    public static long pow(LongType type, long base, long exponent) {
        double power = Math.pow(toDouble(type, base), toDouble(type, exponent));
        return type == LongType.UINT64 ? Integers.toUnsignedLong(power) : (long) power;
    }

    private static double toDouble(LongType type, long value) {
        return type == LongType.UINT64 ? Integers.unsignedToDouble(value) : (double) value;
    }
}
