package dev.splc.vail.builtin;

import dev.splc.vail.value.Arithmetic;
import dev.splc.vail.value.Comparison;
import dev.splc.vail.value.Conversions;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** The service Math. Strict arithmetic gives the same digits on every machine. */
public final class MathProcedures {
    private MathProcedures() {}

    private static double real(@Nullable Object value) {
        return Values.asReal(value, "the argument of a Math procedure");
    }

    @BuiltIn(value = "Math.abs(val)", doc = "The number or amount without its sign.")
    public static Object abs(@Nullable Object val) {
        if (val instanceof Double real) {
            return Math.abs(real);
        }
        return Comparison.less(Arithmetic.plus(val), 0L) ? Arithmetic.negate(val) : Arithmetic.plus(val);
    }

    @BuiltIn(value = "Math.ceil(val)", doc = "The least Integer that is not less.")
    public static long ceil(@Nullable Object val) {
        return whole(val, RoundingMode.CEILING);
    }

    @BuiltIn(value = "Math.floor(val)", doc = "The greatest Integer that is not greater.")
    public static long floor(@Nullable Object val) {
        return whole(val, RoundingMode.FLOOR);
    }

    private static long whole(@Nullable Object val, RoundingMode direction) {
        return Conversions.toInteger(Conversions.toDecimal(Arithmetic.plus(val)).setScale(0, direction));
    }

    @BuiltIn(value = "Math.round(val)", doc = "The nearest whole number, the greater of two, as a Real.")
    public static double round(@Nullable Object val) {
        double real = real(val);
        return Math.abs(real) < 0x1p52 ? (double) Math.round(real) : real;
    }

    @BuiltIn(value = "Math.max(x, y)", doc = "The greater of two numbers of one type.")
    public static Object max(@Nullable Object x, @Nullable Object y) {
        checkAlike(x, y, "Math.max");
        return Arithmetic.plus(Comparison.order(x, y) >= 0 ? x : y);
    }

    @BuiltIn(value = "Math.min(x, y)", doc = "The lesser of two numbers of one type.")
    public static Object min(@Nullable Object x, @Nullable Object y) {
        checkAlike(x, y, "Math.min");
        return Arithmetic.plus(Comparison.order(x, y) <= 0 ? x : y);
    }

    private static void checkAlike(@Nullable Object x, @Nullable Object y, String procedure) {
        if (!(x instanceof Number && y instanceof Number && x.getClass() == y.getClass())) {
            throw new VailError(
                    VailError.ARGUMENT,
                    procedure + " takes two numbers of one type, not " + Values.describe(x) + " and "
                            + Values.describe(y));
        }
    }

    @BuiltIn(value = "Math.log2(val)", doc = "The logarithm to base 2.")
    public static double log2(@Nullable Object val) {
        double real = real(val);
        int exponent = Math.getExponent(real);
        // Taking out the exponent keeps powers of two exact.
        return exponent + StrictMath.log(Math.scalb(real, -exponent)) / ln2();
    }

    @BuiltIn(value = "Math.atan2(y, x)", doc = "The angle of the point (x, y), in radians.")
    public static double atan2(@Nullable Object y, @Nullable Object x) {
        return StrictMath.atan2(real(y), real(x));
    }

    @BuiltIn(value = "Math.exp(val)", doc = "e to the given power.")
    public static double exp(@Nullable Object val) {
        return StrictMath.exp(real(val));
    }

    @BuiltIn(value = "Math.log(val)", doc = "The natural logarithm.")
    public static double log(@Nullable Object val) {
        return StrictMath.log(real(val));
    }

    @BuiltIn(value = "Math.log10(val)", doc = "The logarithm to base 10.")
    public static double log10(@Nullable Object val) {
        return StrictMath.log10(real(val));
    }

    @BuiltIn(value = "Math.sqrt(val)", doc = "The square root.")
    public static double sqrt(@Nullable Object val) {
        return StrictMath.sqrt(real(val));
    }

    @BuiltIn(value = "Math.sin(val)", doc = "The sine of an angle in radians.")
    public static double sin(@Nullable Object val) {
        return StrictMath.sin(real(val));
    }

    @BuiltIn(value = "Math.cos(val)", doc = "The cosine of an angle in radians.")
    public static double cos(@Nullable Object val) {
        return StrictMath.cos(real(val));
    }

    @BuiltIn(value = "Math.tan(val)", doc = "The tangent of an angle in radians.")
    public static double tan(@Nullable Object val) {
        return StrictMath.tan(real(val));
    }

    @BuiltIn(value = "Math.asin(val)", doc = "The arcsine, in radians.")
    public static double asin(@Nullable Object val) {
        return StrictMath.asin(real(val));
    }

    @BuiltIn(value = "Math.acos(val)", doc = "The arccosine, in radians.")
    public static double acos(@Nullable Object val) {
        return StrictMath.acos(real(val));
    }

    @BuiltIn(value = "Math.atan(val)", doc = "The arctangent, in radians.")
    public static double atan(@Nullable Object val) {
        return StrictMath.atan(real(val));
    }

    @BuiltIn(value = "Math.E()", doc = "The base of natural logarithms.")
    public static double e() {
        return Math.E;
    }

    @BuiltIn(value = "Math.PI()", doc = "Pi.")
    public static double pi() {
        return Math.PI;
    }

    @BuiltIn(value = "Math.LN2()", doc = "The natural logarithm of 2.")
    public static double ln2() {
        return StrictMath.log(2);
    }

    @BuiltIn(value = "Math.LN10()", doc = "The natural logarithm of 10.")
    public static double ln10() {
        return StrictMath.log(10);
    }

    @BuiltIn(value = "Math.LOG2E()", doc = "The logarithm of e to base 2.")
    public static double log2OfE() {
        return 1 / ln2();
    }

    @BuiltIn(value = "Math.LOG10E()", doc = "The logarithm of e to base 10.")
    public static double log10OfE() {
        return StrictMath.log10(Math.E);
    }

    @BuiltIn(value = "Math.SQRT2()", doc = "The square root of 2.")
    public static double sqrt2() {
        return Math.sqrt(2);
    }

    @BuiltIn(value = "Math.SQRT1_2()", doc = "The square root of one half.")
    public static double sqrtOfHalf() {
        return Math.sqrt(0.5);
    }
}
