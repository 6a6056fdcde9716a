package dev.splc.runtime.value;

import dev.splc.runtime.SplException;

/** The integer operations for which Java has no operator, or one that fails without naming its operands. */
public final class Integers {
    private static final double TWO_TO_THE_63 = 0x1p63;

    private Integers() {}

    public static int divide(int left, int right) {
        if (right == 0) {
            throw byZero(Integer.toString(left), '/');
        }
        return left / right;
    }

    public static long divide(long left, long right) {
        if (right == 0) {
            throw byZero(Long.toString(left), '/');
        }
        return left / right;
    }

    public static int remainder(int left, int right) {
        if (right == 0) {
            throw byZero(Integer.toString(left), '%');
        }
        return left % right;
    }

    public static long remainder(long left, long right) {
        if (right == 0) {
            throw byZero(Long.toString(left), '%');
        }
        return left % right;
    }

    public static int divideUnsigned(int left, int right) {
        return (int) divide(Integer.toUnsignedLong(left), Integer.toUnsignedLong(right));
    }

    public static long divideUnsigned(long left, long right) {
        if (right == 0) {
            throw byZero(Long.toUnsignedString(left), '/');
        }
        return Long.divideUnsigned(left, right);
    }

    public static int remainderUnsigned(int left, int right) {
        return (int) remainder(Integer.toUnsignedLong(left), Integer.toUnsignedLong(right));
    }

    public static long remainderUnsigned(long left, long right) {
        if (right == 0) {
            throw byZero(Long.toUnsignedString(left), '%');
        }
        return Long.remainderUnsigned(left, right);
    }

    public static double unsignedToDouble(long value) {
        return value >= 0 ? (double) value : (double) halved(value) * 2;
    }

    public static float unsignedToFloat(long value) {
        return value >= 0 ? (float) value : (float) halved(value) * 2;
    }

    /** The cast to uint64: too large a value saturates, and a negative one wraps. */
    public static long toUnsignedLong(double value) {
        return value >= TWO_TO_THE_63 ? (long) (value - TWO_TO_THE_63) | Long.MIN_VALUE : (long) value;
    }

    /** A subscript of a wide type as an int, without letting it wrap into range. */
    public static int index(long subscript) {
        if ((int) subscript != subscript) {
            throw outsideEverything(Long.toString(subscript));
        }
        return (int) subscript;
    }

    /** As {@link #index}, for a uint64. */
    public static int unsignedIndex(long subscript) {
        if (subscript < 0) {
            throw outsideEverything(Long.toUnsignedString(subscript));
        }
        return index(subscript);
    }

    /** A slice's bound, brought into the range from zero to the length. */
    public static int clamp(long bound, int length) {
        return (int) Math.max(0, Math.min(bound, length));
    }

    /** The lowest bit is kept, because it decides between a tie and a value just above it. */
    private static long halved(long unsigned) {
        return (unsigned >>> 1) | (unsigned & 1);
    }

    private static SplException byZero(String left, char operator) {
        return new SplException("integer division by zero in " + left + " " + operator + " 0");
    }

    private static SplException outsideEverything(String subscript) {
        return new SplException("index " + subscript + " is outside any list, string or blob");
    }
}
