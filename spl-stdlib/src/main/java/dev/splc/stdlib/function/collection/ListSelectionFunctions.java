package dev.splc.stdlib.function.collection;

import dev.splc.runtime.SplException;
import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.collection.BooleanList;
import dev.splc.runtime.collection.IntList;
import dev.splc.runtime.collection.SplList;
import org.jspecify.annotations.Nullable;

/** New lists of chosen elements. */
@SplNamespace("spl.collection")
public final class ListSelectionFunctions {
    private ListSelectionFunctions() {}

    @SplFunction(
            value = "<any T> list<T> at(list<T> values, list<uint32> idxs)",
            doc = "The elements at the indices, skipping those outside the list.")
    @SplFunction("<any T>[N] list<T> at(list<T>[N] values, list<uint32> idxs)")
    public static <T extends @Nullable Object> SplList<T> at(SplList<T> values, IntList indices) {
        SplList<T> result = values.type().unbounded().defaultValue();
        for (int i = 0; i < indices.size(); i++) {
            long index = Integer.toUnsignedLong(indices.getInt(i));
            result.addCopies(values, index, index + 1);
        }
        return result;
    }

    @SplFunction(
            value = "<list T> T selectFromList(list<boolean> selector, T a, T b)",
            doc = "For each index, the element of a where the selector is true and otherwise that of b.")
    public static <T extends @Nullable Object> SplList<T> selectFromList(
            BooleanList selector, SplList<T> ifTrue, SplList<T> ifFalse) {
        if (selector.size() != ifTrue.size() || selector.size() != ifFalse.size()) {
            throw new SplException("selectFromList needs lists of one size, not " + selector.size() + ", "
                    + ifTrue.size() + " and " + ifFalse.size());
        }
        SplList<T> result = ifTrue.type().defaultValue();
        for (int i = 0; i < selector.size(); i++) {
            result.addCopies(selector.getBoolean(i) ? ifTrue : ifFalse, i, i + 1L);
        }
        return result;
    }

    @SplFunction(
            value = "<list T> T slice(T values, int32 from, int32 cnt)",
            doc = "cnt runs of 1 + tape elements, with skip elements between runs, clipped to the list.")
    public static <T extends @Nullable Object> SplList<T> slice(SplList<T> values, int from, int count) {
        return values.slice(from, (long) from + count);
    }

    @SplFunction("<list T> T slice(T values, int32 from, int32 cnt, int32 skip)")
    public static <T extends @Nullable Object> SplList<T> slice(SplList<T> values, int from, int count, int skip) {
        return slice(values, from, count, skip, 0);
    }

    @SplFunction("<list T> T slice(T values, int32 from, int32 cnt, int32 skip, int32 tape)")
    public static <T extends @Nullable Object> SplList<T> slice(
            SplList<T> values, int from, int count, int skip, int tape) {
        if (skip < 0 || tape < 0) {
            throw new SplException("slice needs a skip and a tape of at least 0, not " + skip + " and " + tape);
        }
        SplList<T> result = values.type().defaultValue();
        long stride = 1L + tape + skip;
        long firstRunInside = Math.max(0, -(long) from) / stride;
        for (long run = firstRunInside; run < count && from + run * stride < values.size(); run++) {
            long start = from + run * stride;
            result.addCopies(values, start, start + 1 + tape);
        }
        return result;
    }
}
