package dev.splc.stdlib.function.math;

import dev.splc.runtime.SplException;
import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.collection.DoubleList;
import dev.splc.runtime.collection.FloatList;
import dev.splc.runtime.collection.IntList;
import dev.splc.runtime.collection.LongList;
import dev.splc.runtime.collection.SplList;
import dev.splc.runtime.value.Carrier;
import dev.splc.runtime.value.NumericType;

/** Sums and means of lists, computed in the element type. An empty list gives zero. */
@SplNamespace("spl.math")
public final class StatisticsFunctions {
    private StatisticsFunctions() {}

    @SplFunction(value = "<numeric T> T sum(list<T> vals)", doc = "The sum of the elements.")
    @SplFunction("<numeric T>[N] T sum(list<T>[N] vals)")
    public static <T> T sum(NumericType<T> type, SplList<T> values) {
        if (values instanceof DoubleList list) {
            return type.fromDouble(sum(list));
        } else if (values instanceof FloatList list) {
            return type.fromDouble(sum(list));
        } else if (values instanceof IntList list) {
            return type.fromLong(sum(list));
        } else if (values instanceof LongList list && type.isInteger()) {
            return type.fromLong(sum(list));
        }
        T total = type.defaultValue();
        for (int i = 0; i < values.size(); i++) {
            total = type.add(total, values.get(i));
        }
        return total;
    }

    @SplFunction(value = "<numeric T> T avg(list<T> vals)", doc = "The mean of the elements, truncated for integers.")
    @SplFunction("<numeric T>[N] T avg(list<T>[N] vals)")
    public static <T> T avg(NumericType<T> type, SplList<T> values) {
        return values.size() == 0 ? type.defaultValue() : divide(type, sum(type, values), values.size());
    }

    @SplFunction(
            value = "<numeric T> T stddev(list<T> vals)",
            doc = "The standard deviation of a population or, if asked, of a sample.")
    @SplFunction("<numeric T>[N] T stddev(list<T>[N] vals)")
    public static <T> T stddev(NumericType<T> type, SplList<T> values) {
        return stddev(type, values, false);
    }

    @SplFunction("<numeric T> T stddev(list<T> vals, boolean sample)")
    @SplFunction("<numeric T>[N] T stddev(list<T>[N] vals, boolean sample)")
    public static <T> T stddev(NumericType<T> type, SplList<T> values, boolean sample) {
        if (values.size() == 0) {
            return type.defaultValue();
        }
        int count = sample ? values.size() - 1 : values.size();
        if (count == 0 && type.isInteger()) {
            throw new SplException("stddev: a sample of integers needs at least 2 elements, but has 1");
        }
        return PowerFunctions.sqrt(type, divide(type, squaredDeviations(type, values, avg(type, values)), count));
    }

    private static <T> T squaredDeviations(NumericType<T> type, SplList<T> values, T mean) {
        if (values instanceof DoubleList list) {
            return type.fromDouble(squaredDeviations(list, type.toDouble(mean)));
        }
        T total = type.defaultValue();
        for (int i = 0; i < values.size(); i++) {
            T deviation = type.subtract(values.get(i), mean);
            total = type.add(total, type.multiply(deviation, deviation));
        }
        return total;
    }

    private static double squaredDeviations(DoubleList values, double mean) {
        double total = 0;
        for (int i = 0; i < values.size(); i++) {
            total += (values.getDouble(i) - mean) * (values.getDouble(i) - mean);
        }
        return total;
    }

    /** The count may not fit a narrow integer type. */
    private static <T> T divide(NumericType<T> type, T total, int count) {
        return type.carrier() == Carrier.INT
                ? type.fromLong(type.toLong(total) / count)
                : type.divide(total, type.fromLong(count));
    }

    private static double sum(DoubleList values) {
        double total = 0;
        for (int i = 0; i < values.size(); i++) {
            total += values.getDouble(i);
        }
        return total;
    }

    private static float sum(FloatList values) {
        float total = 0;
        for (int i = 0; i < values.size(); i++) {
            total += values.getFloat(i);
        }
        return total;
    }

    private static int sum(IntList values) {
        int total = 0;
        for (int i = 0; i < values.size(); i++) {
            total += values.getInt(i);
        }
        return total;
    }

    private static long sum(LongList values) {
        long total = 0;
        for (int i = 0; i < values.size(); i++) {
            total += values.getLong(i);
        }
        return total;
    }
}
