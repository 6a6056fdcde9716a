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
import dev.splc.runtime.value.Blob;
import org.jspecify.annotations.Nullable;

/** Adding to and removing from lists and blobs, in place or in a copy. */
@SplNamespace("spl.collection")
public final class ListEditFunctions {
    private ListEditFunctions() {}

    @SplFunction(
            value = "<any T> void appendM(mutable list<T> values, T value)",
            doc = "Adds to the end; a full bounded list stays as it is.")
    @SplFunction("<any T>[N] void appendM(mutable list<T>[N] values, T value)")
    public static <T extends @Nullable Object> void appendM(SplList<T> values, T value) {
        values.add(values.type().element().copy(value));
    }

    public static void appendM(BooleanList values, boolean value) {
        values.addBoolean(value);
    }

    public static void appendM(IntList values, int value) {
        values.addInt(value);
    }

    public static void appendM(LongList values, long value) {
        values.addLong(value);
    }

    public static void appendM(FloatList values, float value) {
        values.addFloat(value);
    }

    public static void appendM(DoubleList values, double value) {
        values.addDouble(value);
    }

    @SplFunction("void appendM(mutable blob b, uint8 byte)")
    public static void appendByte(Blob blob, int value) {
        blob.add(value);
    }

    @SplFunction("void appendM(mutable blob b, list<uint8> bytes)")
    public static void appendBytes(Blob blob, IntList values) {
        for (int i = 0; i < values.size(); i++) {
            blob.add(values.getInt(i));
        }
    }

    @SplFunction(
            value = "<any T> list<T> concat(list<T> values1, list<T> values2)",
            doc = "The elements of the first list, then those of the second.")
    @SplFunction("<any T>[N] list<T> concat(list<T> values1, list<T>[N] values2)")
    @SplFunction("<any T>[N] list<T> concat(list<T>[N] values1, list<T> values2)")
    @SplFunction("<any T>[N, M] list<T> concat(list<T>[N] values1, list<T>[M] values2)")
    public static <T extends @Nullable Object> SplList<T> concat(SplList<T> first, SplList<T> second) {
        SplList<T> result = first.type().unbounded().defaultValue();
        concatM(result, first);
        concatM(result, second);
        return result;
    }

    @SplFunction(
            value = "<any T> void concatM(mutable list<T> values1, list<T> values2)",
            doc = "Adds the elements of the second collection to the first.")
    @SplFunction("<any T>[N] void concatM(mutable list<T> values1, list<T>[N] values2)")
    @SplFunction("<any T>[N] void concatM(mutable list<T>[N] values1, list<T> values2)")
    @SplFunction("<any T>[N, M] void concatM(mutable list<T>[N] values1, list<T>[M] values2)")
    public static <T extends @Nullable Object> void concatM(SplList<T> values, SplList<T> more) {
        values.addCopies(more, 0, more.size());
    }

    @SplFunction(
            value = "<any T> void insertM(mutable list<T> values, T ival, int32 idx)",
            doc = "Inserts before a list's index, which is clamped; adds to a set; sets a map's entry.")
    @SplFunction("<any T>[N] void insertM(mutable list<T>[N] values, T ival, int32 idx)")
    public static <T extends @Nullable Object> void insertM(SplList<T> values, T value, int index) {
        values.insert(index, values.type().element().copy(value));
    }

    public static void insertM(BooleanList values, boolean value, int index) {
        values.insertBoolean(index, value);
    }

    public static void insertM(IntList values, int value, int index) {
        values.insertInt(index, value);
    }

    public static void insertM(LongList values, long value, int index) {
        values.insertLong(index, value);
    }

    public static void insertM(FloatList values, float value, int index) {
        values.insertFloat(index, value);
    }

    public static void insertM(DoubleList values, double value, int index) {
        values.insertDouble(index, value);
    }

    @SplFunction("<any T> void insertM(mutable list<T> values, list<T> ivls, int32 idx)")
    @SplFunction("<any T>[N] void insertM(mutable list<T> values, list<T>[N] ivls, int32 idx)")
    @SplFunction("<any T>[N] void insertM(mutable list<T>[N] values, list<T> ivls, int32 idx)")
    @SplFunction("<any T>[N, M] void insertM(mutable list<T>[N] values, list<T>[M] ivls, int32 idx)")
    public static <T extends @Nullable Object> void insertAllM(SplList<T> values, SplList<T> more, int index) {
        values.insertCopies(index, more, 0, more.size());
    }

    @SplFunction(
            value = "<any T> list<T> insert(list<T> values, T ival, int32 idx)",
            doc = "A copy, changed as by insertM.")
    @SplFunction("<any T>[N] list<T>[N] insert(list<T>[N] values, T ival, int32 idx)")
    public static <T extends @Nullable Object> SplList<T> insert(SplList<T> values, T value, int index) {
        SplList<T> result = values.copy();
        insertM(result, value, index);
        return result;
    }

    @SplFunction("<any T> list<T> insert(list<T> values, list<T> ivls, int32 idx)")
    @SplFunction("<any T>[N] list<T> insert(list<T> values, list<T>[N] ivls, int32 idx)")
    @SplFunction("<any T>[N] list<T>[N] insert(list<T>[N] values, list<T> ivls, int32 idx)")
    @SplFunction("<any T>[N, M] list<T>[N] insert(list<T>[N] values, list<T>[M] ivls, int32 idx)")
    public static <T extends @Nullable Object> SplList<T> insertAll(SplList<T> values, SplList<T> more, int index) {
        SplList<T> result = values.copy();
        insertAllM(result, more, index);
        return result;
    }

    @SplFunction(
            value = "<list T> void removeM(mutable T values, int32 idx)",
            doc = "Removes an index, a range with both its ends, or a key; what is not there is ignored.")
    public static void removeM(SplList<?> values, int index) {
        removeM(values, index, index);
    }

    @SplFunction("<list T> void removeM(mutable T values, int32 sidx, int32 eidx)")
    public static void removeM(SplList<?> values, int first, int last) {
        values.removeRange(first, last + 1L);
    }

    @SplFunction(
            value = "<list T> T remove(T values, int32 idx)",
            doc = "A copy without an index, a range with both its ends, some indices, or a key.")
    public static <T extends @Nullable Object> SplList<T> remove(SplList<T> values, int index) {
        return remove(values, index, index);
    }

    @SplFunction("<list T> T remove(T values, int32 sidx, int32 eidx)")
    public static <T extends @Nullable Object> SplList<T> remove(SplList<T> values, int first, int last) {
        SplList<T> result = values.copy();
        removeM(result, first, last);
        return result;
    }

    @SplFunction("<list T> T remove(T values, list<int32> idxs)")
    public static <T extends @Nullable Object> SplList<T> removeIndices(SplList<T> values, IntList indices) {
        SplSet<Integer> removed = SetFunctions.membersOf(indices);
        SplList<T> result = values.type().defaultValue();
        for (int i = 0; i < values.size(); i++) {
            if (!removed.contains(i)) {
                result.addCopies(values, i, i + 1L);
            }
        }
        return result;
    }

    @SplFunction(value = "<list T> void reverseM(mutable T values)", doc = "Reverses the list.")
    public static <T extends @Nullable Object> void reverseM(SplList<T> values) {
        for (int low = 0; low < values.size() / 2; low++) {
            int high = values.size() - 1 - low;
            T moved = values.get(low);
            values.set(low, values.get(high));
            values.set(high, moved);
        }
    }

    @SplFunction(value = "<list T> T reverse(T values)", doc = "A reversed copy.")
    public static <T extends @Nullable Object> SplList<T> reverse(SplList<T> values) {
        SplList<T> result = values.copy();
        reverseM(result);
        return result;
    }
}
