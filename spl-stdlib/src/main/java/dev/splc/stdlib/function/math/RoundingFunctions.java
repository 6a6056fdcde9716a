package dev.splc.stdlib.function.math;

import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.value.Float32Type;
import dev.splc.runtime.value.Float64Type;
import dev.splc.runtime.value.NumericType;

/** Rounding to whole numbers, and remainders. Results keep the argument's type. */
@SplNamespace("spl.math")
public final class RoundingFunctions {
    private RoundingFunctions() {}

    @SplFunction(
            value = "<floatingpoint T> T ceil(T f)",
            doc = "The smallest whole number that is not below the value.")
    public static <T> T ceil(NumericType<T> type, T value) {
        return RealFunction.CEIL.apply(type, value);
    }

    public static double ceil(Float64Type type, double value) {
        return Math.ceil(value);
    }

    public static float ceil(Float32Type type, float value) {
        return (float) Math.ceil(value);
    }

    @SplFunction(
            value = "<floatingpoint T> T floor(T f)",
            doc = "The largest whole number that is not above the value.")
    public static <T> T floor(NumericType<T> type, T value) {
        return RealFunction.FLOOR.apply(type, value);
    }

    public static double floor(Float64Type type, double value) {
        return Math.floor(value);
    }

    public static float floor(Float32Type type, float value) {
        return (float) Math.floor(value);
    }

    @SplFunction(value = "<floatingpoint T> T round(T f)", doc = "The nearest whole number; halves go away from zero.")
    public static <T> T round(NumericType<T> type, T value) {
        return RealFunction.ROUND.apply(type, value);
    }

    public static double round(Float64Type type, double value) {
        return halfAwayFromZero(value);
    }

    public static float round(Float32Type type, float value) {
        return (float) halfAwayFromZero(value);
    }

    static double halfAwayFromZero(double value) {
        double whole = Math.floor(Math.abs(value));
        return Math.copySign(Math.abs(value) - whole >= 0.5 ? whole + 1 : whole, value);
    }

    @SplFunction(value = "<float T> T fmod(T x, T y)", doc = "The remainder of x / y, with the sign of x.")
    public static <T> T fmod(NumericType<T> type, T x, T y) {
        return WideMath.isNeededFor(type)
                ? WideMath.remainder(type, x, y)
                : type.fromDouble(type.toDouble(x) % type.toDouble(y));
    }

    public static double fmod(Float64Type type, double x, double y) {
        return x % y;
    }

    public static float fmod(Float32Type type, float x, float y) {
        return x % y;
    }
}
