package dev.splc.runtime.value;

/** Floats as keys and in sorting: 0.0 equals -0.0, and NaN equals itself and comes last. A float32 widens exactly. */
public final class Floats {
    private Floats() {}

    public static boolean sameKey(double left, double right) {
        return left == right || (Double.isNaN(left) && Double.isNaN(right));
    }

    public static int hash(double value) {
        return Double.hashCode(withoutNegativeZero(value));
    }

    public static int compare(double left, double right) {
        return Double.compare(withoutNegativeZero(left), withoutNegativeZero(right));
    }

    private static double withoutNegativeZero(double value) {
        return value + 0.0;
    }
}
