package dev.splc.stdlib.function.collection;

import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.collection.BooleanList;
import dev.splc.runtime.collection.DoubleList;
import dev.splc.runtime.collection.FloatList;
import dev.splc.runtime.collection.IntList;
import dev.splc.runtime.collection.LongList;
import dev.splc.runtime.collection.SplList;
import dev.splc.runtime.collection.SplSet;
import dev.splc.runtime.value.Integers;
import org.jspecify.annotations.Nullable;

/** Finding the indices of elements. */
@SplNamespace("spl.collection")
public final class ListSearchFunctions {
    private ListSearchFunctions() {}

    @SplFunction(value = "<any T> list<int32> find(list<T> values, T item)", doc = "Every index that holds the item.")
    @SplFunction("<any T>[N] list<int32> find(list<T>[N] values, T item)")
    public static <T extends @Nullable Object> IntList find(SplList<T> values, T item) {
        IntList found = SequenceFunctions.newInt32List();
        for (int i = values.indexOf(item, 0); i >= 0; i = values.indexOf(item, i + 1)) {
            found.addInt(i);
        }
        return found;
    }

    @SplFunction(
            value = "<any T> list<int32> findOf(list<T> values, list<T> items)",
            doc = "Every index that holds one of the items.")
    @SplFunction("<any T>[N] list<int32> findOf(list<T> values, list<T>[N] items)")
    @SplFunction("<any T>[N] list<int32> findOf(list<T>[N] values, list<T> items)")
    @SplFunction("<any T>[N, M] list<int32> findOf(list<T>[N] values, list<T>[M] items)")
    public static <T extends @Nullable Object> IntList findOf(SplList<T> values, SplList<T> items) {
        return findAll(values, items, true);
    }

    @SplFunction(
            value = "<any T> list<int32> findNotOf(list<T> values, list<T> items)",
            doc = "Every index that holds none of the items.")
    @SplFunction("<any T>[N] list<int32> findNotOf(list<T> values, list<T>[N] items)")
    @SplFunction("<any T>[N] list<int32> findNotOf(list<T>[N] values, list<T> items)")
    @SplFunction("<any T>[N, M] list<int32> findNotOf(list<T>[N] values, list<T>[M] items)")
    public static <T extends @Nullable Object> IntList findNotOf(SplList<T> values, SplList<T> items) {
        return findAll(values, items, false);
    }

    @SplFunction(
            value = "<any T> int32 findFirst(list<T> values, T item)",
            doc = "The first index from sidx on that holds the item, or starts the run of items; -1 if none.")
    @SplFunction("<any T>[N] int32 findFirst(list<T>[N] values, T item)")
    public static <T extends @Nullable Object> int findFirst(SplList<T> values, T item) {
        return values.indexOf(item, 0);
    }

    public static int findFirst(BooleanList values, boolean item) {
        return values.indexOfBoolean(item, 0);
    }

    public static int findFirst(IntList values, int item) {
        return values.indexOfInt(item, 0);
    }

    public static int findFirst(LongList values, long item) {
        return values.indexOfLong(item, 0);
    }

    public static int findFirst(FloatList values, float item) {
        return values.indexOfFloat(item, 0);
    }

    public static int findFirst(DoubleList values, double item) {
        return values.indexOfDouble(item, 0);
    }

    @SplFunction("<any T> int32 findFirst(list<T> values, T item, int32 sidx)")
    @SplFunction("<any T>[N] int32 findFirst(list<T>[N] values, T item, int32 sidx)")
    public static <T extends @Nullable Object> int findFirst(SplList<T> values, T item, int from) {
        return values.indexOf(item, from);
    }

    public static int findFirst(BooleanList values, boolean item, int from) {
        return values.indexOfBoolean(item, from);
    }

    public static int findFirst(IntList values, int item, int from) {
        return values.indexOfInt(item, from);
    }

    public static int findFirst(LongList values, long item, int from) {
        return values.indexOfLong(item, from);
    }

    public static int findFirst(FloatList values, float item, int from) {
        return values.indexOfFloat(item, from);
    }

    public static int findFirst(DoubleList values, double item, int from) {
        return values.indexOfDouble(item, from);
    }

    @SplFunction("<any T> int32 findFirst(list<T> values, list<T> items)")
    @SplFunction("<any T>[N, M] int32 findFirst(list<T>[N] values, list<T>[M] items)")
    public static <T extends @Nullable Object> int findFirstRun(SplList<T> values, SplList<T> run) {
        return findFirstRun(values, run, 0);
    }

    @SplFunction("<any T> int32 findFirst(list<T> values, list<T> items, int32 sidx)")
    @SplFunction("<any T>[N, M] int32 findFirst(list<T>[N] values, list<T>[M] items, int32 sidx)")
    public static <T extends @Nullable Object> int findFirstRun(SplList<T> values, SplList<T> run, int from) {
        for (int i = Math.max(from, 0); i <= values.size() - Math.max(run.size(), 1); i++) {
            if (hasRunAt(values, run, i)) {
                return i;
            }
        }
        return -1;
    }

    @SplFunction(
            value = "<any T> int32 findLast(list<T> values, T item, int32 lidx)",
            doc = "The last index up to lidx that holds the item, or starts a run that ends by lidx; -1 if none.")
    @SplFunction("<any T>[N] int32 findLast(list<T>[N] values, T item, int32 lidx)")
    public static <T extends @Nullable Object> int findLast(SplList<T> values, T item, int last) {
        for (int i = Math.min(last, values.size() - 1); i >= 0; i--) {
            if (values.type().element().equal(values.get(i), item)) {
                return i;
            }
        }
        return -1;
    }

    @SplFunction("<any T> int32 findLast(list<T> values, list<T> items, int32 lidx)")
    @SplFunction("<any T>[N, M] int32 findLast(list<T>[N] values, list<T>[M] items, int32 lidx)")
    public static <T extends @Nullable Object> int findLastRun(SplList<T> values, SplList<T> run, int last) {
        for (int i = Integers.clamp(last + 1L, values.size()) - run.size(); i >= 0 && !run.isEmpty(); i--) {
            if (hasRunAt(values, run, i)) {
                return i;
            }
        }
        return -1;
    }

    @SplFunction(
            value = "<any T> int32 findFirstOf(list<T> values, list<T> items)",
            doc = "The first index from sidx on that holds one of the items, or -1.")
    @SplFunction("<any T>[N] int32 findFirstOf(list<T>[N] values, list<T> items)")
    @SplFunction("<any T>[N] int32 findFirstOf(list<T> values, list<T>[N] items)")
    @SplFunction("<any T>[N, M] int32 findFirstOf(list<T>[N] values, list<T>[M] items)")
    public static <T extends @Nullable Object> int findFirstOf(SplList<T> values, SplList<T> items) {
        return findFirstOf(values, items, 0);
    }

    @SplFunction("<any T> int32 findFirstOf(list<T> values, list<T> items, int32 sidx)")
    @SplFunction("<any T>[N] int32 findFirstOf(list<T>[N] values, list<T> items, int32 sidx)")
    @SplFunction("<any T>[N] int32 findFirstOf(list<T> values, list<T>[N] items, int32 sidx)")
    @SplFunction("<any T>[N, M] int32 findFirstOf(list<T>[N] values, list<T>[M] items, int32 sidx)")
    public static <T extends @Nullable Object> int findFirstOf(SplList<T> values, SplList<T> items, int from) {
        return scan(values, items, true, Math.max(from, 0), 1);
    }

    @SplFunction(
            value = "<any T> int32 findFirstNotOf(list<T> values, list<T> items)",
            doc = "The first index from sidx on that holds none of the items, or -1.")
    @SplFunction("<any T>[N] int32 findFirstNotOf(list<T>[N] values, list<T> items)")
    @SplFunction("<any T>[N] int32 findFirstNotOf(list<T> values, list<T>[N] items)")
    @SplFunction("<any T>[N, M] int32 findFirstNotOf(list<T>[N] values, list<T>[M] items)")
    public static <T extends @Nullable Object> int findFirstNotOf(SplList<T> values, SplList<T> items) {
        return findFirstNotOf(values, items, 0);
    }

    @SplFunction("<any T> int32 findFirstNotOf(list<T> values, list<T> items, int32 sidx)")
    @SplFunction("<any T>[N] int32 findFirstNotOf(list<T>[N] values, list<T> items, int32 sidx)")
    @SplFunction("<any T>[N] int32 findFirstNotOf(list<T> values, list<T>[N] items, int32 sidx)")
    @SplFunction("<any T>[N, M] int32 findFirstNotOf(list<T>[N] values, list<T>[M] items, int32 sidx)")
    public static <T extends @Nullable Object> int findFirstNotOf(SplList<T> values, SplList<T> items, int from) {
        return scan(values, items, false, Math.max(from, 0), 1);
    }

    @SplFunction(
            value = "<any T> int32 findLastOf(list<T> values, list<T> items, int32 lidx)",
            doc = "The last index up to lidx that holds one of the items, or -1.")
    @SplFunction("<any T>[N] int32 findLastOf(list<T>[N] values, list<T> items, int32 lidx)")
    @SplFunction("<any T>[N] int32 findLastOf(list<T> values, list<T>[N] items, int32 lidx)")
    @SplFunction("<any T>[N, M] int32 findLastOf(list<T>[N] values, list<T>[M] items, int32 lidx)")
    public static <T extends @Nullable Object> int findLastOf(SplList<T> values, SplList<T> items, int last) {
        return scan(values, items, true, Math.min(last, values.size() - 1), -1);
    }

    @SplFunction(
            value = "<any T> int32 findLastNotOf(list<T> values, list<T> items, int32 lidx)",
            doc = "The last index up to lidx that holds none of the items, or -1.")
    @SplFunction("<any T>[N] int32 findLastNotOf(list<T>[N] values, list<T> items, int32 lidx)")
    @SplFunction("<any T>[N] int32 findLastNotOf(list<T> values, list<T>[N] items, int32 lidx)")
    @SplFunction("<any T>[N, M] int32 findLastNotOf(list<T>[N] values, list<T>[M] items, int32 lidx)")
    public static <T extends @Nullable Object> int findLastNotOf(SplList<T> values, SplList<T> items, int last) {
        return scan(values, items, false, Math.min(last, values.size() - 1), -1);
    }

    private static <T extends @Nullable Object> boolean hasRunAt(SplList<T> values, SplList<T> run, int start) {
        for (int i = 0; i < run.size(); i++) {
            if (!values.type().element().equal(values.get(start + i), run.get(i))) {
                return false;
            }
        }
        return true;
    }

    private static <T extends @Nullable Object> int scan(
            SplList<T> values, SplList<T> items, boolean wanted, int start, int step) {
        SplSet<T> members = SetFunctions.membersOf(items);
        for (int i = start; i >= 0 && i < values.size(); i += step) {
            if (members.contains(values.get(i)) == wanted) {
                return i;
            }
        }
        return -1;
    }

    private static <T extends @Nullable Object> IntList findAll(SplList<T> values, SplList<T> items, boolean wanted) {
        SplSet<T> members = SetFunctions.membersOf(items);
        IntList found = SequenceFunctions.newInt32List();
        for (int i = 0; i < values.size(); i++) {
            if (members.contains(values.get(i)) == wanted) {
                found.addInt(i);
            }
        }
        return found;
    }
}
