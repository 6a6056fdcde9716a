package dev.splc.stdlib.function.math;

import dev.splc.runtime.SplException;
import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.collection.DoubleList;
import dev.splc.runtime.collection.FloatList;
import dev.splc.runtime.collection.IntList;
import dev.splc.runtime.collection.LongList;
import dev.splc.runtime.collection.SplList;
import dev.splc.runtime.value.Float32Type;
import dev.splc.runtime.value.Float64Type;
import dev.splc.runtime.value.IntType;
import dev.splc.runtime.value.LongType;
import dev.splc.runtime.value.NumericType;
import dev.splc.runtime.value.ValueType;

/** Picks values by their order. An empty list gives the element type's default value. */
@SplNamespace("spl.math")
public final class RankFunctions {
    private RankFunctions() {}

    @SplFunction(value = "<ordered T> T min(T v1, T v2)", doc = "The smaller of two values, or the smallest in a list.")
    public static <T> T min(ValueType<T> type, T a, T b) {
        return type.copy(type.less(b, a) ? b : a);
    }

    public static double min(Float64Type type, double a, double b) {
        return b < a ? b : a;
    }

    public static float min(Float32Type type, float a, float b) {
        return b < a ? b : a;
    }

    public static int min(IntType type, int a, int b) {
        return type.widen(b) < type.widen(a) ? b : a;
    }

    public static long min(LongType type, long a, long b) {
        return less(type, b, a) ? b : a;
    }

    @SplFunction(value = "<ordered T> T max(T v1, T v2)", doc = "The larger of two values, or the largest in a list.")
    public static <T> T max(ValueType<T> type, T a, T b) {
        return type.copy(type.less(a, b) ? b : a);
    }

    public static double max(Float64Type type, double a, double b) {
        return a < b ? b : a;
    }

    public static float max(Float32Type type, float a, float b) {
        return a < b ? b : a;
    }

    public static int max(IntType type, int a, int b) {
        return type.widen(a) < type.widen(b) ? b : a;
    }

    public static long max(LongType type, long a, long b) {
        return less(type, a, b) ? b : a;
    }

    @SplFunction("<ordered T> T min(list<T> vals)")
    @SplFunction("<ordered T>[N] T min(list<T>[N] vals)")
    public static <T> T smallest(ValueType<T> type, SplList<T> values) {
        int best = 0;
        for (int i = 1; i < values.size(); i++) {
            best = less(type, values, i, best) ? i : best;
        }
        return values.size() == 0 ? type.defaultValue() : type.copy(values.get(best));
    }

    @SplFunction("<ordered T> T max(list<T> vals)")
    @SplFunction("<ordered T>[N] T max(list<T>[N] vals)")
    public static <T> T largest(ValueType<T> type, SplList<T> values) {
        int best = 0;
        for (int i = 1; i < values.size(); i++) {
            best = less(type, values, best, i) ? i : best;
        }
        return values.size() == 0 ? type.defaultValue() : type.copy(values.get(best));
    }

    @SplFunction(
            value = "<ordered T> T kthelem(list<T> vals, uint32 k)",
            doc = "The k-th smallest element, counting from 0.")
    @SplFunction("<ordered T>[N] T kthelem(list<T>[N] vals, uint32 k)")
    public static <T> T kthelem(SplList<T> values, int k) {
        if (k < 0 || k >= values.size()) {
            throw new SplException("kthelem: k is " + Integer.toUnsignedString(k) + ", but the list has "
                    + values.size() + " elements");
        }
        return sorted(values).get(k);
    }

    @SplFunction(
            value = "<ordered T> T median(list<T> vals)",
            doc = "The middle element; of two, the mean for numbers and otherwise the larger.")
    @SplFunction("<ordered T>[N] T median(list<T>[N] vals)")
    public static <T> T median(ValueType<T> type, SplList<T> values) {
        if (values.size() == 0) {
            return type.defaultValue();
        }
        SplList<T> sorted = sorted(values);
        int middle = values.size() / 2;
        if (values.size() % 2 == 0 && type instanceof NumericType<T> numbers) {
            return numbers.divide(numbers.add(sorted.get(middle - 1), sorted.get(middle)), numbers.fromLong(2));
        }
        return sorted.get(middle);
    }

    private static <T> SplList<T> sorted(SplList<T> values) {
        SplList<T> sorted = values.copy();
        sorted.sort();
        return sorted;
    }

    private static boolean less(LongType type, long a, long b) {
        return type == LongType.INT64 ? a < b : Long.compareUnsigned(a, b) < 0;
    }

    private static <T> boolean less(ValueType<T> type, SplList<T> values, int i, int j) {
        if (values instanceof DoubleList list) {
            return list.getDouble(i) < list.getDouble(j);
        } else if (values instanceof FloatList list) {
            return list.getFloat(i) < list.getFloat(j);
        } else if (values instanceof IntList list && type instanceof IntType ints) {
            return ints.widen(list.getInt(i)) < ints.widen(list.getInt(j));
        } else if (values instanceof LongList list && type instanceof LongType longs) {
            return less(longs, list.getLong(i), list.getLong(j));
        }
        return type.less(values.get(i), values.get(j));
    }
}
