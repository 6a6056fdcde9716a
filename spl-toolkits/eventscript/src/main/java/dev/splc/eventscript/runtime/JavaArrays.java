package dev.splc.eventscript.runtime;

import dev.splc.runtime.collection.DoubleList;
import dev.splc.runtime.collection.LongList;
import java.util.Arrays;

/** Copies between lists and the Java arrays in which variables hold numbers that change in place. */
public final class JavaArrays {
    private JavaArrays() {}

    public static long[] of(LongList list) {
        long[] array = new long[list.size()];
        Arrays.setAll(array, list::getLong);
        return array;
    }

    public static double[] of(DoubleList list) {
        double[] array = new double[list.size()];
        Arrays.setAll(array, list::getDouble);
        return array;
    }

    public static LongList toList(long[] array, LongList empty) {
        empty.reserve(array.length);
        for (long element : array) {
            empty.addLong(element);
        }
        return empty;
    }

    public static DoubleList toList(double[] array, DoubleList empty) {
        empty.reserve(array.length);
        for (double element : array) {
            empty.addDouble(element);
        }
        return empty;
    }
}
