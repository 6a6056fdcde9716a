package dev.splc.runtime.collection;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.SplException;
import org.jspecify.annotations.Nullable;

/** A map, in first-seen order: keys, and a column of values addressed by slot. Equality and the hash ignore the order. */
@PublicApi
public final class SplMap<K extends @Nullable Object, V extends @Nullable Object> extends KeyedCollection<K> {
    private final MapType<K, V> type;
    private final SplList<V> values;

    public SplMap(MapType<K, V> type) {
        super(type.key(), type.bound());
        this.type = type;
        values = type.newValueColumn();
    }

    public MapType<K, V> type() {
        return type;
    }

    /** Throws if the key is absent. */
    public V get(K key) {
        return valueAt(requireSlot(key));
    }

    public void put(K key, V value) {
        setValueAt(slotForPut(key), value);
    }

    /** The key's slot; throws if the key is absent. */
    public int requireSlot(K key) {
        int slot = slotOf(key);
        if (slot < 0) {
            throw missing(key);
        }
        return slot;
    }

    public int requireSlot(long key) {
        int slot = slotOf(key);
        if (slot < 0) {
            throw missing(boxed(key));
        }
        return slot;
    }

    public int requireSlot(double key) {
        return requireSlot(bitsOf(key));
    }

    public int requireSlot(boolean key) {
        return requireSlot(bitsOf(key));
    }

    /** The key's slot, which is added if need be. The caller must store a value there before anything else. */
    public int slotForPut(K key) {
        return insert(key);
    }

    public int slotForPut(long key) {
        return insert(key);
    }

    public int slotForPut(double key) {
        return insert(bitsOf(key));
    }

    public int slotForPut(boolean key) {
        return insert(bitsOf(key));
    }

    public V valueAt(int slot) {
        return values.get(slot);
    }

    public void setValueAt(int slot, V value) {
        values.set(slot, value);
    }

    public boolean booleanValueAt(int slot) {
        return ((BooleanList) values).elements[slot];
    }

    public void setBooleanValueAt(int slot, boolean value) {
        ((BooleanList) values).elements[slot] = value;
    }

    public int intValueAt(int slot) {
        return ((IntList) values).elements[slot];
    }

    public void setIntValueAt(int slot, int value) {
        ((IntList) values).elements[slot] = value;
    }

    public long longValueAt(int slot) {
        return ((LongList) values).elements[slot];
    }

    public void setLongValueAt(int slot, long value) {
        ((LongList) values).elements[slot] = value;
    }

    public float floatValueAt(int slot) {
        return ((FloatList) values).elements[slot];
    }

    public void setFloatValueAt(int slot, float value) {
        ((FloatList) values).elements[slot] = value;
    }

    public double doubleValueAt(int slot) {
        return ((DoubleList) values).elements[slot];
    }

    public void setDoubleValueAt(int slot, double value) {
        ((DoubleList) values).elements[slot] = value;
    }

    /** A map that shares nothing changeable with this one. */
    public SplMap<K, V> copy() {
        SplMap<K, V> copy = new SplMap<K, V>(type);
        copy.assignFrom(this);
        if (type.value().isMutable()) {
            for (int slot = firstSlot(); slot >= 0; slot = nextSlot(slot)) {
                copy.setValueAt(slot, type.value().copy(valueAt(slot)));
            }
        }
        return copy;
    }

    /** Makes this map share the other's keys and values, as far as they fit. */
    public void assignFrom(SplMap<K, V> other) {
        if (other.size() <= type.bound()) {
            assignKeysFrom(other);
            values.assignFrom(other.values);
            return;
        }
        clear();
        for (int slot = other.firstSlot(); slot >= 0; slot = other.nextSlot(slot)) {
            put(other.keyAt(slot), other.valueAt(slot));
        }
    }

    @Override
    @SuppressWarnings("unchecked") // SPL compares only maps of one type.
    public boolean equals(@Nullable Object other) {
        return other instanceof SplMap<?, ?> that && matches((SplMap<K, V>) that, false);
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (int slot = firstSlot(); slot >= 0; slot = nextSlot(slot)) {
            hash += spread(31L * hashAt(slot) + type.value().hash(valueAt(slot)));
        }
        return hash;
    }

    @Override
    public String toString() {
        return type.toRString(this).toString();
    }

    /** Whether both have the same keys, with values that are equal, or that are the same when taken as keys. */
    boolean matches(SplMap<K, V> other, boolean asKeys) {
        boolean same = isComparableTo(other);
        for (int slot = firstSlot(); same && slot >= 0; slot = nextSlot(slot)) {
            int otherSlot = other.slotOfKeyIn(this, slot);
            if (otherSlot < 0) {
                return false;
            }
            V left = valueAt(slot);
            V right = other.valueAt(otherSlot);
            same = asKeys ? type.value().sameKey(left, right) : type.value().equal(left, right);
        }
        return same;
    }

    @Override
    void appendSlot(int slot) {
        super.appendSlot(slot);
        values.makeRoom(1);
        values.size++;
    }

    @Override
    void moveSlot(int from, int to) {
        super.moveSlot(from, to);
        System.arraycopy(values.array(), from, values.array(), to, 1);
    }

    @Override
    void releaseSlot(int slot) {
        super.releaseSlot(slot);
        values.release(slot, slot + 1);
    }

    @Override
    void truncateSlots(int oldCount, int newCount) {
        super.truncateSlots(oldCount, newCount);
        values.truncate(newCount);
    }

    private SplException missing(K key) {
        return new SplException("key " + keyType.describe(key) + " is not in a map of " + size()
                + (size() == 1 ? " entry" : " entries"));
    }
}
