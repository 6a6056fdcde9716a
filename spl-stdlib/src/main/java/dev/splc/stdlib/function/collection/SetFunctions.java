package dev.splc.stdlib.function.collection;

import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.collection.SetType;
import dev.splc.runtime.collection.SplList;
import dev.splc.runtime.collection.SplSet;
import org.jspecify.annotations.Nullable;

/** Building and combining sets. */
@SplNamespace("spl.collection")
public final class SetFunctions {
    private SetFunctions() {}

    @SplFunction("<any V> void insertM(mutable set<V> values, V value)")
    @SplFunction("<any V>[N] void insertM(mutable set<V>[N] values, V value)")
    public static <T extends @Nullable Object> void insertM(SplSet<T> values, T value) {
        values.add(values.type().element().copy(value));
    }

    public static void insertM(SplSet<?> values, boolean value) {
        values.add(value);
    }

    public static void insertM(SplSet<?> values, long value) {
        values.add(value);
    }

    public static void insertM(SplSet<?> values, double value) {
        values.add(value);
    }

    @SplFunction("<any V> set<V> insert(set<V> values, V value)")
    @SplFunction("<any V>[N] set<V>[N] insert(set<V>[N] values, V value)")
    public static <T extends @Nullable Object> SplSet<T> insert(SplSet<T> values, T value) {
        SplSet<T> result = values.copy();
        insertM(result, value);
        return result;
    }

    @SplFunction("<any K> set<K> remove(set<K> values, K key)")
    @SplFunction("<any K>[N] set<K>[N] remove(set<K>[N] values, K key)")
    public static <T extends @Nullable Object> SplSet<T> remove(SplSet<T> values, T value) {
        SplSet<T> result = values.copy();
        result.remove(value);
        return result;
    }

    @SplFunction("<any T> void concatM(mutable set<T> values1, set<T> values2)")
    @SplFunction("<any T>[N] void concatM(mutable set<T> values1, set<T>[N] values2)")
    @SplFunction("<any T>[N] void concatM(mutable set<T>[N] values1, set<T> values2)")
    @SplFunction("<any T>[N, M] void concatM(mutable set<T>[N] values1, set<T>[M] values2)")
    public static <T extends @Nullable Object> void concatM(SplSet<T> values, SplSet<T> more) {
        values.addAll(more);
    }

    @SplFunction(value = "<set T> T setUnion(T a, T b)", doc = "The elements that are in either set.")
    public static <T extends @Nullable Object> SplSet<T> setUnion(SplSet<T> left, SplSet<T> right) {
        SplSet<T> result = left.copy();
        result.addAll(right);
        return result;
    }

    @SplFunction(value = "<set T> T setIntersection(T a, T b)", doc = "The elements that are in both sets.")
    public static <T extends @Nullable Object> SplSet<T> setIntersection(SplSet<T> left, SplSet<T> right) {
        return filter(left, right, true);
    }

    @SplFunction(value = "<set T> T setDifference(T a, T b)", doc = "The elements of a that are not in b.")
    public static <T extends @Nullable Object> SplSet<T> setDifference(SplSet<T> left, SplSet<T> right) {
        return filter(left, right, false);
    }

    @SplFunction(value = "<any T> set<T> toSet(list<T> values)", doc = "The set of a list's elements.")
    @SplFunction("<any T>[N] set<T>[N] toSet(list<T>[N] values)")
    public static <T extends @Nullable Object> SplSet<T> toSet(SplList<T> values) {
        return membersOf(values.type().element().isMutable() ? values.copy() : values);
    }

    @SplFunction(value = "<any T> int32 countDistinct(list<T> values)", doc = "The number of different elements.")
    @SplFunction("<any T>[N] int32 countDistinct(list<T>[N] values)")
    public static int countDistinct(SplList<?> values) {
        return membersOf(values).size();
    }

    /** A set that shares the list's elements. */
    static <T extends @Nullable Object> SplSet<T> membersOf(SplList<T> values) {
        SplSet<T> members = new SplSet<T>(
                new SetType<T>(values.type().element(), values.type().bound()));
        for (int i = 0; i < values.size(); i++) {
            members.add(values.get(i));
        }
        return members;
    }

    private static <T extends @Nullable Object> SplSet<T> filter(SplSet<T> values, SplSet<T> others, boolean wanted) {
        SplSet<T> result = values.type().defaultValue();
        for (int slot = values.firstSlot(); slot >= 0; slot = values.nextSlot(slot)) {
            T element = values.keyAt(slot);
            if (others.contains(element) == wanted) {
                result.add(element);
            }
        }
        return result;
    }
}
