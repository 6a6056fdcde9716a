package dev.splc.stdlib.function.collection;

import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.collection.ListType;
import dev.splc.runtime.collection.SplList;
import dev.splc.runtime.collection.SplMap;
import dev.splc.runtime.value.Carrier;
import dev.splc.runtime.value.ValueType;
import org.jspecify.annotations.Nullable;

/** Changing maps and listing their keys. */
@SplNamespace("spl.collection")
public final class MapFunctions {
    private MapFunctions() {}

    @SplFunction(
            value = "<any K, any V> list<K> keys(map<K, V> m)",
            doc = "The keys, in the order of their first insertion.")
    @SplFunction("<any K, any V>[N] list<K> keys(map<K, V>[N] m)")
    public static <K extends @Nullable Object> SplList<K> keys(SplMap<K, ?> map) {
        ValueType<K> keyType = map.type().key();
        SplList<K> result = new ListType<K>(keyType).defaultValue();
        result.reserve(map.size());
        for (int slot = map.firstSlot(); slot >= 0; slot = map.nextSlot(slot)) {
            result.add(keyType.copy(map.keyAt(slot)));
        }
        return result;
    }

    @SplFunction("<any K, any V> map<K, V> remove(map<K, V> values, K key)")
    @SplFunction("<any K, any V>[N] map<K, V>[N] remove(map<K, V>[N] values, K key)")
    public static <K extends @Nullable Object, V extends @Nullable Object> SplMap<K, V> remove(
            SplMap<K, V> map, K key) {
        SplMap<K, V> result = map.copy();
        result.remove(key);
        return result;
    }

    @SplFunction("<any K, any V> map<K, V> insert(map<K, V> values, K key, V value)")
    @SplFunction("<any K, any V>[N] map<K, V>[N] insert(map<K, V>[N] values, K key, V value)")
    public static <K extends @Nullable Object, V extends @Nullable Object> SplMap<K, V> insert(
            SplMap<K, V> map, K key, V value) {
        SplMap<K, V> result = map.copy();
        insertM(result, key, value);
        return result;
    }

    @SplFunction("<any K, any V> void insertM(mutable map<K, V> values, K key, V value)")
    @SplFunction("<any K, any V>[N] void insertM(mutable map<K, V>[N] values, K key, V value)")
    public static <K extends @Nullable Object, V extends @Nullable Object> void insertM(
            SplMap<K, V> map, K key, V value) {
        store(map, slotFor(map, key), value);
    }

    // Every pairing of carriers is here: where one was missing, javac would find the nearest two ambiguous.

    public static <K extends @Nullable Object> void insertM(SplMap<K, ?> map, K key, boolean value) {
        store(map, slotFor(map, key), value);
    }

    public static <K extends @Nullable Object> void insertM(SplMap<K, ?> map, K key, long value) {
        store(map, slotFor(map, key), value);
    }

    public static <K extends @Nullable Object> void insertM(SplMap<K, ?> map, K key, double value) {
        store(map, slotFor(map, key), value);
    }

    public static <V extends @Nullable Object> void insertM(SplMap<?, V> map, boolean key, V value) {
        store(map, map.slotForPut(key), value);
    }

    public static <V extends @Nullable Object> void insertM(SplMap<?, V> map, long key, V value) {
        store(map, map.slotForPut(key), value);
    }

    public static <V extends @Nullable Object> void insertM(SplMap<?, V> map, double key, V value) {
        store(map, map.slotForPut(key), value);
    }

    public static void insertM(SplMap<?, ?> map, boolean key, boolean value) {
        store(map, map.slotForPut(key), value);
    }

    public static void insertM(SplMap<?, ?> map, boolean key, long value) {
        store(map, map.slotForPut(key), value);
    }

    public static void insertM(SplMap<?, ?> map, boolean key, double value) {
        store(map, map.slotForPut(key), value);
    }

    public static void insertM(SplMap<?, ?> map, long key, boolean value) {
        store(map, map.slotForPut(key), value);
    }

    public static void insertM(SplMap<?, ?> map, long key, long value) {
        store(map, map.slotForPut(key), value);
    }

    public static void insertM(SplMap<?, ?> map, long key, double value) {
        store(map, map.slotForPut(key), value);
    }

    public static void insertM(SplMap<?, ?> map, double key, boolean value) {
        store(map, map.slotForPut(key), value);
    }

    public static void insertM(SplMap<?, ?> map, double key, long value) {
        store(map, map.slotForPut(key), value);
    }

    public static void insertM(SplMap<?, ?> map, double key, double value) {
        store(map, map.slotForPut(key), value);
    }

    private static <K extends @Nullable Object> int slotFor(SplMap<K, ?> map, K key) {
        int slot = map.slotOf(key);
        return slot >= 0 ? slot : map.slotForPut(map.type().key().copy(key));
    }

    private static <V extends @Nullable Object> void store(SplMap<?, V> map, int slot, V value) {
        map.setValueAt(slot, map.type().value().copy(value));
    }

    private static void store(SplMap<?, ?> map, int slot, boolean value) {
        map.setBooleanValueAt(slot, value);
    }

    private static void store(SplMap<?, ?> map, int slot, long value) {
        if (map.type().value().carrier() == Carrier.INT) {
            map.setIntValueAt(slot, (int) value);
        } else {
            map.setLongValueAt(slot, value);
        }
    }

    private static void store(SplMap<?, ?> map, int slot, double value) {
        if (map.type().value().carrier() == Carrier.FLOAT) {
            map.setFloatValueAt(slot, (float) value);
        } else {
            map.setDoubleValueAt(slot, value);
        }
    }
}
