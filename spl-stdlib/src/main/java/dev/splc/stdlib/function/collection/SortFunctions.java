package dev.splc.stdlib.function.collection;

import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.collection.IntList;
import dev.splc.runtime.collection.ListType;
import dev.splc.runtime.collection.SplList;
import dev.splc.runtime.value.IntType;
import dev.splc.runtime.value.ValueType;
import java.util.Comparator;
import java.util.List;

/** Sorting lists and comparing their elements. */
@SplNamespace("spl.collection")
public final class SortFunctions {
    private SortFunctions() {}

    @SplFunction(
            value = "<ordered T> void sortM(mutable list<T> values)",
            doc = "Sorts into ascending order, keeping equal elements in theirs; NaN comes last.")
    @SplFunction("<ordered T>[N] void sortM(mutable list<T>[N] values)")
    public static void sortM(SplList<?> values) {
        values.sort();
    }

    @SplFunction(value = "<ordered T> list<T> sort(list<T> values)", doc = "A copy, sorted as by sortM.")
    @SplFunction("<ordered T>[N] list<T>[N] sort(list<T>[N] values)")
    public static <T> SplList<T> sort(SplList<T> values) {
        SplList<T> result = values.copy();
        result.sort();
        return result;
    }

    @SplFunction(
            value = "<ordered T> list<uint32> sortIndices(list<T> values)",
            doc = "The indices of the elements, in the order that sorting would give them.")
    @SplFunction("<ordered T>[N] list<uint32> sortIndices(list<T>[N] values)")
    public static <T> IntList sortIndices(SplList<T> values) {
        List<Integer> indices = SequenceFunctions.indices(values).toJavaList();
        indices.sort(Comparator.comparing(values::get, values.type().element()::compare));
        IntList result = new IntList(new ListType<>(IntType.UINT32));
        indices.forEach(result::add);
        return result;
    }

    @SplFunction(
            value = "<ordered T> int32 lexicographicalCompare(list<T> values1, list<T> values2)",
            doc = "-1, 0 or 1 by the first elements that differ, or else by the sizes.")
    @SplFunction("<ordered T>[N, M] int32 lexicographicalCompare(list<T>[N] values1, list<T>[M] values2)")
    public static <T> int lexicographicalCompare(SplList<T> left, SplList<T> right) {
        for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
            int order = order(left, left.get(i), right.get(i));
            if (order != 0) {
                return order;
            }
        }
        return Integer.compare(left.size(), right.size());
    }

    @SplFunction(
            value = "<ordered T> list<int32> pairwiseCompare(list<T> a, list<T> b)",
            doc = "-1, 0 or 1 for each pair of elements, up to the end of the shorter list.")
    @SplFunction("<ordered T>[N] list<int32>[N] pairwiseCompare(list<T>[N] a, list<T>[N] b)")
    public static <T> IntList pairwiseCompare(SplList<T> left, SplList<T> right) {
        IntList result = ordersFor(left);
        for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
            result.addInt(order(left, left.get(i), right.get(i)));
        }
        return result;
    }

    @SplFunction("<ordered T> list<int32> pairwiseCompare(list<T> a, T b)")
    @SplFunction("<ordered T>[N] list<int32>[N] pairwiseCompare(list<T>[N] a, T b)")
    public static <T> IntList compareEachTo(SplList<T> left, T right) {
        IntList result = ordersFor(left);
        for (int i = 0; i < left.size(); i++) {
            result.addInt(order(left, left.get(i), right));
        }
        return result;
    }

    @SplFunction("<ordered T> list<int32> pairwiseCompare(T a, list<T> b)")
    @SplFunction("<ordered T>[N] list<int32>[N] pairwiseCompare(T a, list<T>[N] b)")
    public static <T> IntList compareToEach(T left, SplList<T> right) {
        IntList result = ordersFor(right);
        for (int i = 0; i < right.size(); i++) {
            result.addInt(order(right, left, right.get(i)));
        }
        return result;
    }

    @SplFunction(
            value = "<ordered T> list<T> pairwiseMax(list<T> a, list<T> b)",
            doc = "The greater of each pair of elements, up to the end of the shorter list.")
    @SplFunction("<ordered T>[N] list<T>[N] pairwiseMax(list<T>[N] a, list<T>[N] b)")
    public static <T> SplList<T> pairwiseMax(SplList<T> left, SplList<T> right) {
        return pairwise(left, right, 1);
    }

    @SplFunction(
            value = "<ordered T> list<T> pairwiseMin(list<T> a, list<T> b)",
            doc = "The lesser of each pair of elements, up to the end of the shorter list.")
    @SplFunction("<ordered T>[N] list<T>[N] pairwiseMin(list<T>[N] a, list<T>[N] b)")
    public static <T> SplList<T> pairwiseMin(SplList<T> left, SplList<T> right) {
        return pairwise(left, right, -1);
    }

    private static <T> SplList<T> pairwise(SplList<T> left, SplList<T> right, int winningOrder) {
        SplList<T> result = left.type().defaultValue();
        for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
            result.addCopies(order(left, left.get(i), right.get(i)) == winningOrder ? left : right, i, i + 1L);
        }
        return result;
    }

    /** By SPL's {@code <}, so that NaN is neither above nor below anything. */
    private static <T> int order(SplList<T> source, T left, T right) {
        ValueType<T> type = source.type().element();
        if (type.less(left, right)) {
            return -1;
        }
        return type.less(right, left) ? 1 : 0;
    }

    private static IntList ordersFor(SplList<?> source) {
        return new IntList(new ListType<>(IntType.INT32, source.type().bound()));
    }
}
