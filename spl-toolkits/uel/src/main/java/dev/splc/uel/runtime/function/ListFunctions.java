package dev.splc.uel.runtime.function;

import dev.splc.uel.runtime.EvaluationError;
import dev.splc.uel.runtime.UelList;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** {@code list.} */
public final class ListFunctions {
    private ListFunctions() {}

    @Builtin("Int32 list.size(List(T))")
    public static int size(UelList list) {
        return list.size();
    }

    @Builtin("Bool list.isEmpty(List(T))")
    public static boolean isEmpty(UelList list) {
        return list.size() == 0;
    }

    @Builtin("Bool list.contains(List(T), T?)")
    public static boolean contains(UelList list, UelList item) {
        return indexOf(list, item) >= 0;
    }

    @Builtin("Bool list.containsAny(List(T), List(T))")
    public static boolean containsAny(UelList list, UelList items) {
        return intersection(items, list).size() > 0;
    }

    @Builtin("Bool list.containsAll(List(T), List(T))")
    public static boolean containsAll(UelList list, UelList items) {
        return difference(items, list).size() == 0;
    }

    @Builtin("Int32 list.indexOf(List(T), T?)")
    public static int indexOf(UelList list, UelList item) {
        return find(list, item, 0);
    }

    @Builtin("List(Int32) list.indicesOf(List(T), T?)")
    public static UelList indicesOf(UelList list, UelList item) {
        UelList indices = new UelList(UelList.Items.INTEGERS, list.size());
        for (int i = 0; i < list.size(); i++) {
            if (list.sameItem(i, item, 0)) {
                indices.add((long) i);
            }
        }
        return indices;
    }

    @Builtin("Int64 list.sum(List(Int64))")
    public static long sumOfIntegers(UelList list) {
        requireNoNull(list, "list.sum");
        long sum = 0;
        for (int i = 0; i < list.size(); i++) {
            sum += list.longAt(i);
        }
        return sum;
    }

    @Builtin("Double list.sum(List(Double))")
    public static double sum(UelList list) {
        requireNoNull(list, "list.sum");
        double sum = 0;
        for (int i = 0; i < list.size(); i++) {
            sum += list.doubleAt(i);
        }
        return sum;
    }

    @Builtin("Double list.average(List(Double))")
    public static double average(UelList list) {
        requireNoNull(list, "list.average");
        return sum(list) / list.size();
    }

    @Builtin("T list.min(List(T))")
    public static UelList min(UelList list) {
        return extreme(list, -1, "list.min");
    }

    @Builtin("T list.max(List(T))")
    public static UelList max(UelList list) {
        return extreme(list, 1, "list.max");
    }

    @Builtin("List(T) list.sort(List(T))")
    public static UelList sort(UelList list) {
        UelList sorted = new UelList(list.items(), list.size());
        IntStream.range(0, list.size()).boxed().sorted(list::compareItems).forEachOrdered(i -> sorted.addFrom(list, i));
        return sorted;
    }

    @Builtin("List(T) list.reverse(List(T))")
    public static UelList reverse(UelList list) {
        UelList reversed = new UelList(list.items(), list.size());
        for (int i = list.size() - 1; i >= 0; i--) {
            reversed.addFrom(list, i);
        }
        return reversed;
    }

    @Builtin("List(T) list.distinct(List(T))")
    public static UelList distinct(UelList list) {
        // NaN is not even found in its own place.
        return filter(list, i -> find(list, list, i) == i || !list.sameItem(i, list, i));
    }

    @Builtin("List(T) list.withoutNulls(List(T))")
    public static UelList withoutNulls(UelList list) {
        return filter(list, i -> !list.isNull(i));
    }

    @Builtin("List(T) list.intersection(List(T), List(T))")
    public static UelList intersection(UelList list, UelList other) {
        return filter(list, i -> find(other, list, i) >= 0);
    }

    @Builtin("List(T) list.difference(List(T), List(T))")
    public static UelList difference(UelList list, UelList other) {
        return filter(list, i -> find(other, list, i) < 0);
    }

    static void requireNoNull(UelList list, String function) {
        if (list.containsNull()) {
            throw new EvaluationError("the list given to " + function + " has a null; list.withoutNulls removes them");
        }
    }

    private static UelList extreme(UelList list, int direction, String function) {
        requireNoNull(list, function);
        if (list.size() == 0) {
            throw new EvaluationError("the list given to " + function + " is empty");
        }
        int best = 0;
        for (int i = 1; i < list.size(); i++) {
            best = Integer.signum(list.compareItems(i, best)) == direction ? i : best;
        }
        return list.slice(best, best + 1);
    }

    private static int find(UelList searched, UelList holder, int index) {
        for (int i = 0; i < searched.size(); i++) {
            if (searched.sameItem(i, holder, index)) {
                return i;
            }
        }
        return -1;
    }

    private static UelList filter(UelList list, IntPredicate keeps) {
        UelList kept = new UelList(list.items(), list.size());
        for (int i = 0; i < list.size(); i++) {
            if (keeps.test(i)) {
                kept.addFrom(list, i);
            }
        }
        return kept;
    }
}
