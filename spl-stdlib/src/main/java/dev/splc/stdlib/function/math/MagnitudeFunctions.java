package dev.splc.stdlib.function.math;

import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.collection.SplList;
import dev.splc.runtime.number.ComplexType;
import dev.splc.runtime.value.Float32Type;
import dev.splc.runtime.value.Float64Type;
import dev.splc.runtime.value.IntType;
import dev.splc.runtime.value.LongType;
import dev.splc.runtime.value.NumericType;

/** Absolute values, infinities and NaN. */
@SplNamespace("spl.math")
public final class MagnitudeFunctions {
    private MagnitudeFunctions() {}

    @SplFunction(value = "<floatingpoint T> T abs(T f)", doc = "The absolute value; of a list, that of each element.")
    @SplFunction("<integral T> T abs(T f)")
    public static <T> T abs(NumericType<T> type, T value) {
        return hasMinusSign(type, value) ? type.negate(value) : value;
    }

    public static double abs(Float64Type type, double value) {
        return Math.abs(value);
    }

    public static float abs(Float32Type type, float value) {
        return Math.abs(value);
    }

    public static int abs(IntType type, int value) {
        return type.widen(value) < 0 ? type.narrow(-value) : value;
    }

    public static long abs(LongType type, long value) {
        return value < 0 && type == LongType.INT64 ? -value : value;
    }

    @SplFunction("<numeric T> list<T> abs(list<T> f)")
    @SplFunction("<numeric T>[N] list<T>[N] abs(list<T>[N] f)")
    public static <T> SplList<T> absOfEach(NumericType<T> type, SplList<T> values) {
        SplList<T> result = values.copy();
        for (int i = 0; i < values.size(); i++) {
            T value = values.get(i);
            result.set(
                    i,
                    type instanceof ComplexType<T, ?> complex
                            ? ComplexFunctions.abs(complex, value)
                            : abs(type, value));
        }
        return result;
    }

    /** True also for negative zero. */
    static <T> boolean hasMinusSign(NumericType<T> type, T value) {
        return type.equal(value, type.defaultValue())
                ? Double.compare(type.toDouble(value), 0.0) < 0
                : type.less(value, type.defaultValue());
    }

    @SplFunction(
            value = "<floatingpoint T> boolean isNaN(T f)",
            doc = "Whether the value, or a part of it, is not a number.")
    public static <T> boolean isNaN(NumericType<T> type, T value) {
        return !type.equal(value, value);
    }

    public static boolean isNaN(Float64Type type, double value) {
        return Double.isNaN(value);
    }

    public static boolean isNaN(Float32Type type, float value) {
        return Float.isNaN(value);
    }

    @SplFunction(
            value = "<floatingpoint T> boolean isInf(T f)",
            doc = "Whether the value, or a part of it, is an infinity.")
    public static <T> boolean isInf(NumericType<T> type, T value) {
        return type.equal(abs(type, value), type.fromDouble(Double.POSITIVE_INFINITY));
    }

    public static boolean isInf(Float64Type type, double value) {
        return Double.isInfinite(value);
    }

    public static boolean isInf(Float32Type type, float value) {
        return Float.isInfinite(value);
    }

    @SplFunction(value = "float64 infl()", doc = "Positive infinity as a float64.")
    public static double infl() {
        return Double.POSITIVE_INFINITY;
    }

    @SplFunction(value = "float32 infw()", doc = "Positive infinity as a float32.")
    public static float infw() {
        return Float.POSITIVE_INFINITY;
    }

    @SplFunction(value = "float64 nanl()", doc = "NaN as a float64.")
    public static double nanl() {
        return Double.NaN;
    }

    @SplFunction(value = "float32 nanw()", doc = "NaN as a float32.")
    public static float nanw() {
        return Float.NaN;
    }
}
