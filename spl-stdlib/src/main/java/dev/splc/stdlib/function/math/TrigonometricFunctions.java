package dev.splc.stdlib.function.math;

import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.value.Float32Type;
import dev.splc.runtime.value.Float64Type;
import dev.splc.runtime.value.NumericType;

/** Trigonometry, in radians. */
@SplNamespace("spl.math")
public final class TrigonometricFunctions {
    private TrigonometricFunctions() {}

    @SplFunction(value = "float64 PI()", doc = "The float64 nearest to pi.")
    public static double pi() {
        return Math.PI;
    }

    @SplFunction(value = "<float T> T sin(T f)", doc = "The sine of an angle in radians.")
    public static <T> T sin(NumericType<T> type, T value) {
        return RealFunction.SIN.apply(type, value);
    }

    public static double sin(Float64Type type, double value) {
        return Math.sin(value);
    }

    public static float sin(Float32Type type, float value) {
        return (float) Math.sin(value);
    }

    @SplFunction(value = "<float T> T cos(T f)", doc = "The cosine of an angle in radians.")
    public static <T> T cos(NumericType<T> type, T value) {
        return RealFunction.COS.apply(type, value);
    }

    public static double cos(Float64Type type, double value) {
        return Math.cos(value);
    }

    public static float cos(Float32Type type, float value) {
        return (float) Math.cos(value);
    }

    @SplFunction(value = "<float T> T tan(T f)", doc = "The tangent of an angle in radians.")
    public static <T> T tan(NumericType<T> type, T value) {
        return RealFunction.TAN.apply(type, value);
    }

    public static double tan(Float64Type type, double value) {
        return Math.tan(value);
    }

    public static float tan(Float32Type type, float value) {
        return (float) Math.tan(value);
    }

    @SplFunction(value = "<float T> T asin(T f)", doc = "The arc sine, from -pi/2 to pi/2.")
    public static <T> T asin(NumericType<T> type, T value) {
        return RealFunction.ASIN.apply(type, value);
    }

    public static double asin(Float64Type type, double value) {
        return Math.asin(value);
    }

    public static float asin(Float32Type type, float value) {
        return (float) Math.asin(value);
    }

    @SplFunction(value = "<float T> T acos(T f)", doc = "The arc cosine, from 0 to pi.")
    public static <T> T acos(NumericType<T> type, T value) {
        return RealFunction.ACOS.apply(type, value);
    }

    public static double acos(Float64Type type, double value) {
        return Math.acos(value);
    }

    public static float acos(Float32Type type, float value) {
        return (float) Math.acos(value);
    }

    @SplFunction(value = "<float T> T atan(T f)", doc = "The arc tangent, from -pi/2 to pi/2.")
    public static <T> T atan(NumericType<T> type, T value) {
        return RealFunction.ATAN.apply(type, value);
    }

    public static double atan(Float64Type type, double value) {
        return Math.atan(value);
    }

    public static float atan(Float32Type type, float value) {
        return (float) Math.atan(value);
    }
}
