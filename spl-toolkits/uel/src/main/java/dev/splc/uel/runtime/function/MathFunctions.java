package dev.splc.uel.runtime.function;

import dev.splc.uel.runtime.Conversion;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** {@code math.}; the results are the same on every machine. */
public final class MathFunctions {
    /** No Double has a digit further from the point. */
    private static final int MOST_DECIMALS = 400;

    private MathFunctions() {}

    @Builtin("Int32 math.abs(Int32)")
    public static int abs(int value) {
        return (int) Conversion.within(Math.abs((long) value), 0, Integer.MAX_VALUE, "Int32");
    }

    @Builtin("Int64 math.abs(Int64)")
    public static long abs(long value) {
        return Conversion.fromUnsigned(Math.abs(value));
    }

    @Builtin("Double math.abs(Double)")
    public static double abs(double value) {
        return Math.abs(value);
    }

    @Builtin("Int32 math.min(Int32, Int32)")
    public static int min(int left, int right) {
        return Math.min(left, right);
    }

    @Builtin("Int64 math.min(Int64, Int64)")
    public static long min(long left, long right) {
        return Math.min(left, right);
    }

    @Builtin("Double math.min(Double, Double)")
    public static double min(double left, double right) {
        return Math.min(left, right);
    }

    @Builtin("Int32 math.max(Int32, Int32)")
    public static int max(int left, int right) {
        return Math.max(left, right);
    }

    @Builtin("Int64 math.max(Int64, Int64)")
    public static long max(long left, long right) {
        return Math.max(left, right);
    }

    @Builtin("Double math.max(Double, Double)")
    public static double max(double left, double right) {
        return Math.max(left, right);
    }

    @Builtin("Double math.floor(Double)")
    public static double floor(double value) {
        return Math.floor(value);
    }

    @Builtin("Double math.ceil(Double)")
    public static double ceil(double value) {
        return Math.ceil(value);
    }

    @Builtin("Double math.sqrt(Double)")
    public static double sqrt(double value) {
        return Math.sqrt(value);
    }

    @Builtin("Double math.exp(Double)")
    public static double exp(double value) {
        return StrictMath.exp(value);
    }

    @Builtin("Double math.log(Double)")
    public static double log(double value) {
        return StrictMath.log(value);
    }

    @Builtin("Double math.log10(Double)")
    public static double log10(double value) {
        return StrictMath.log10(value);
    }

    @Builtin("Double math.sin(Double)")
    public static double sin(double value) {
        return StrictMath.sin(value);
    }

    @Builtin("Double math.cos(Double)")
    public static double cos(double value) {
        return StrictMath.cos(value);
    }

    @Builtin("Double math.tan(Double)")
    public static double tan(double value) {
        return StrictMath.tan(value);
    }

    @Builtin("Double math.pow(Double, Double)")
    public static double pow(double base, double exponent) {
        return StrictMath.pow(base, exponent);
    }

    @Builtin("Int64 math.round(Double)")
    public static long round(double value) {
        return Conversion.truncate(
                Math.abs(value) < 0x1p52 ? Math.copySign((double) Math.round(Math.abs(value)), value) : value, "Int64");
    }

    @Builtin("Double math.round(Double, Int32)")
    public static double round(double value, int decimals) {
        int scale = Math.max(-MOST_DECIMALS, Math.min(MOST_DECIMALS, decimals));
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(scale, RoundingMode.HALF_UP)
                        .doubleValue()
                : value;
    }

    @Builtin("Double math.sign(Double)")
    public static double sign(double value) {
        return Math.signum(value);
    }

    @Builtin("Bool math.isNaN(Double)")
    public static boolean isNaN(double value) {
        return Double.isNaN(value);
    }

    @Builtin("Bool math.isInfinite(Double)")
    public static boolean isInfinite(double value) {
        return Double.isInfinite(value);
    }

    @Builtin("Bool math.isPositiveInfinity(Double)")
    public static boolean isPositiveInfinity(double value) {
        return value == Double.POSITIVE_INFINITY;
    }

    @Builtin("Bool math.isNegativeInfinity(Double)")
    public static boolean isNegativeInfinity(double value) {
        return value == Double.NEGATIVE_INFINITY;
    }
}
