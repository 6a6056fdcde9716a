package dev.splc.stdlib.function.collection;

import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.collection.BooleanList;
import dev.splc.runtime.collection.DoubleList;
import dev.splc.runtime.collection.FloatList;
import dev.splc.runtime.collection.IntList;
import dev.splc.runtime.collection.KeyedCollection;
import dev.splc.runtime.collection.LongList;
import dev.splc.runtime.collection.SplCollection;
import dev.splc.runtime.collection.SplList;
import dev.splc.runtime.value.Blob;
import org.jspecify.annotations.Nullable;

/** Sizes, membership and emptying, for every kind of collection. */
@SplNamespace("spl.collection")
public final class CollectionFunctions {
    private CollectionFunctions() {}

    @SplFunction(value = "<collection T> int32 size(T values)", doc = "The number of elements, entries or bytes.")
    public static int size(SplCollection values) {
        return values.size();
    }

    @SplFunction("int32 size(blob values)")
    public static int size(Blob values) {
        return values.size();
    }

    @SplFunction(value = "uint64 blobSize(blob b)", doc = "The number of bytes.")
    public static long blobSize(Blob values) {
        return values.size();
    }

    @SplFunction(value = "<collection T> void clearM(mutable T values)", doc = "Removes everything.")
    public static void clearM(SplCollection values) {
        values.clear();
    }

    @SplFunction("void clearM(mutable blob values)")
    public static void clearM(Blob values) {
        values.clear();
    }

    @SplFunction(
            value = "<any T> boolean has(list<T> values, T item)",
            doc = "Whether a list or set has the element, or a map the key.")
    @SplFunction("<any T>[N] boolean has(list<T>[N] values, T item)")
    public static <T extends @Nullable Object> boolean has(SplList<T> values, T item) {
        return values.contains(item);
    }

    public static boolean has(BooleanList values, boolean item) {
        return values.contains(item);
    }

    public static boolean has(IntList values, int item) {
        return values.contains(item);
    }

    public static boolean has(LongList values, long item) {
        return values.contains(item);
    }

    public static boolean has(FloatList values, float item) {
        return values.contains(item);
    }

    public static boolean has(DoubleList values, double item) {
        return values.contains(item);
    }

    @SplFunction("<any T> boolean has(set<T> values, T item)")
    @SplFunction("<any T>[N] boolean has(set<T>[N] values, T item)")
    @SplFunction("<any K, any V> boolean has(map<K, V> values, K item)")
    @SplFunction("<any K, any V>[N] boolean has(map<K, V>[N] values, K item)")
    public static <K extends @Nullable Object> boolean has(KeyedCollection<K> values, K key) {
        return values.contains(key);
    }

    public static boolean has(KeyedCollection<?> values, boolean key) {
        return values.contains(key);
    }

    public static boolean has(KeyedCollection<?> values, long key) {
        return values.contains(key);
    }

    public static boolean has(KeyedCollection<?> values, double key) {
        return values.contains(key);
    }

    @SplFunction("<any K> void removeM(mutable set<K> values, K key)")
    @SplFunction("<any K>[N] void removeM(mutable set<K>[N] values, K key)")
    @SplFunction("<any K, any V> void removeM(mutable map<K, V> values, K key)")
    @SplFunction("<any K, any V>[N] void removeM(mutable map<K, V>[N] values, K key)")
    public static <K extends @Nullable Object> void removeM(KeyedCollection<K> values, K key) {
        values.remove(key);
    }

    public static void removeM(KeyedCollection<?> values, boolean key) {
        values.remove(key);
    }

    public static void removeM(KeyedCollection<?> values, long key) {
        values.remove(key);
    }

    public static void removeM(KeyedCollection<?> values, double key) {
        values.remove(key);
    }
}
