package dev.splc.uel.runtime;

/** The operators that differ from Java's. */
public final class Arithmetic {
    private Arithmetic() {}

    public static int divide(int left, int right) {
        requireDivisor(left, "/", right);
        return left / right;
    }

    public static long divide(long left, long right) {
        requireDivisor(left, "/", right);
        return left / right;
    }

    public static double divide(double left, double right) {
        return left / right;
    }

    public static int modulo(int left, int right) {
        requireDivisor(left, "%", right);
        return Math.floorMod(left, right);
    }

    public static long modulo(long left, long right) {
        requireDivisor(left, "%", right);
        return Math.floorMod(left, right);
    }

    public static double modulo(double left, double right) {
        double remainder = left % right;
        if (remainder == 0) {
            return Math.copySign(0, right);
        } else if ((remainder < 0) == (right < 0)) {
            return remainder;
        }
        // A tiny remainder would round to the divisor itself.
        double shifted = remainder + right;
        return shifted == right ? Math.nextAfter(right, 0) : shifted;
    }

    private static void requireDivisor(long left, String operator, long right) {
        if (right == 0) {
            throw new EvaluationError("division by zero in " + left + " " + operator + " 0");
        }
    }
}
