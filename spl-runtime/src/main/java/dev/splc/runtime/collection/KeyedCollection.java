package dev.splc.runtime.collection;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.binary.ByteOutput;
import dev.splc.runtime.value.BoundedRStringType;
import dev.splc.runtime.value.Carrier;
import dev.splc.runtime.value.LongType;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.RStringType;
import dev.splc.runtime.value.Tokens;
import dev.splc.runtime.value.ValueType;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a set or map. A key is passed boxed, or unboxed if its type has a primitive carrier: an int widens to a
 * long and a float to a double. Keys are frozen once stored. A full bounded collection makes room for a new key by
 * dropping its oldest.
 *
 * @param <K> the boxed carrier of the keys
 */
@PublicApi
public abstract sealed class KeyedCollection<K extends @Nullable Object> extends SlotTable permits SplSet, SplMap {
    /** The tail of no packable string. */
    private static final long NOT_PACKED = -1;

    private static final long[] NO_BITS = {};
    private static final @Nullable Object[] NO_OBJECTS = {};

    final ValueType<K> keyType;
    private final int bound;

    /** How keys are stored. A decimal counts as an object, because one value has many bit patterns. */
    private final Carrier storage;

    private final boolean floating;
    private final boolean hasStringKeys;

    /** Unboxed keys; or the head and tail of each rstring, so that a search for a short one visits no object. */
    private long[] bits = NO_BITS;

    private @Nullable Object[] objects = NO_OBJECTS;

    KeyedCollection(ValueType<K> keyType, int bound) {
        hasStringKeys = keyType instanceof RStringType || keyType instanceof BoundedRStringType;
        this.keyType = keyType;
        this.bound = bound;
        boolean decimal = keyType.carrier() == Carrier.LONG && !(keyType instanceof LongType);
        storage = decimal ? Carrier.OBJECT : keyType.carrier();
        floating = storage == Carrier.FLOAT || storage == Carrier.DOUBLE;
    }

    /** Also remembers the key's slot or leaves it in the cache, so that a {@code slotOf} that follows is cheap. */
    public final boolean contains(K key) {
        if (key instanceof RString string && packs(string)) {
            return probePacked(string.head(), string.tail(), string.hashCode()) >= 0;
        }
        return storage == Carrier.OBJECT ? probeObject(key, hashObject(key)) >= 0 : probeBits(bitsOf(key)) >= 0;
    }

    public final boolean contains(long key) {
        return storage == Carrier.OBJECT ? contains(boxed(key)) : probeBits(key) >= 0;
    }

    public final boolean contains(double key) {
        return contains(bitsOf(key));
    }

    public final boolean contains(boolean key) {
        return contains(bitsOf(key));
    }

    /** The key's slot, or -1. */
    public final int slotOf(K key) {
        if (key instanceof RString string && packs(string)) {
            return probePacked(string.head(), string.tail(), string.hashCode());
        }
        if (storage != Carrier.OBJECT) {
            return slotOf(bitsOf(key));
        }
        int guess = recentSlot;
        return guess >= 0 && isEqualAt(guess, key) ? guess : probeObject(key, hashObject(key));
    }

    /** The slot of the current token, or -1. The keys must be unbounded rstrings. */
    @SuppressWarnings("unchecked") // K is RString.
    public final int slotOfToken(Tokens token) {
        return token.isPackable()
                ? probePacked(token.head(), token.tail(), token.packedHash())
                : slotOf((K) token.current());
    }

    public final int slotOf(long key) {
        if (storage == Carrier.OBJECT) {
            return slotOf(boxed(key));
        }
        int guess = recentSlot;
        return guess >= 0 && bits[guess] == key ? guess : probeBits(key);
    }

    public final int slotOf(double key) {
        return slotOf(bitsOf(key));
    }

    public final int slotOf(boolean key) {
        return slotOf(bitsOf(key));
    }

    /** Does nothing if the key is absent. */
    public final void remove(K key) {
        removeSlot(slotOf(key));
    }

    public final void remove(long key) {
        removeSlot(slotOf(key));
    }

    public final void remove(double key) {
        removeSlot(slotOf(key));
    }

    public final void remove(boolean key) {
        removeSlot(slotOf(key));
    }

    public final K keyAt(int slot) {
        return storage == Carrier.OBJECT ? objectAt(slot) : boxed(bits[slot]);
    }

    public final boolean booleanKeyAt(int slot) {
        return bits[slot] != 0;
    }

    public final int intKeyAt(int slot) {
        return (int) bits[slot];
    }

    public final long longKeyAt(int slot) {
        return storage == Carrier.OBJECT ? (Long) Objects.requireNonNull(objects[slot]) : bits[slot];
    }

    public final float floatKeyAt(int slot) {
        return (float) doubleKeyAt(slot);
    }

    public final double doubleKeyAt(int slot) {
        return Double.longBitsToDouble(bits[slot]);
    }

    /** The key's slot, which is added if need be. */
    final int insert(K key) {
        if (storage != Carrier.OBJECT) {
            return insert(bitsOf(key));
        }
        int slot = slotOf(key);
        if (slot < 0) {
            slot = newSlotWithinBound(hashObject(key));
            objects[slot] = key;
            if (hasStringKeys && key instanceof RString string) {
                bits[2 * slot] = string.head();
                bits[2 * slot + 1] = string.isPackable() ? string.tail() : NOT_PACKED;
            }
        }
        return slot;
    }

    final int insert(long key) {
        if (storage == Carrier.OBJECT) {
            return insert(boxed(key));
        }
        int slot = slotOf(key);
        if (slot < 0) {
            slot = newSlotWithinBound(spread(identity(key)));
            bits[slot] = key;
        }
        return slot;
    }

    /** The slot here of the key that the other has in the given slot, or -1. */
    final int slotOfKeyIn(KeyedCollection<K> other, int slot) {
        return storage == Carrier.OBJECT ? slotOf(other.objectAt(slot)) : slotOf(other.bits[slot]);
    }

    final int hashAt(int slot) {
        return storage == Carrier.OBJECT ? hashObject(objectAt(slot)) : spread(identity(bits[slot]));
    }

    final boolean isComparableTo(KeyedCollection<?> other) {
        return size() == other.size() && storage == other.storage;
    }

    /** Takes on the other's slots and keys, which must fit the bound. */
    final void assignKeysFrom(KeyedCollection<K> other) {
        assignSlotsFrom(other);
        bits = other.bits.clone();
        objects = other.objects.clone();
    }

    @Override
    void appendSlot(int slot) {
        if (storage == Carrier.OBJECT) {
            if (slot == objects.length) {
                objects = Arrays.copyOf(objects, ByteOutput.grownLength(slot, slot + 1L));
                bits = hasStringKeys ? Arrays.copyOf(bits, ByteOutput.checkedLength(2L * objects.length)) : NO_BITS;
            }
        } else if (slot == bits.length) {
            bits = Arrays.copyOf(bits, ByteOutput.grownLength(slot, slot + 1L));
        }
    }

    @Override
    void moveSlot(int from, int to) {
        if (storage == Carrier.OBJECT) {
            objects[to] = objects[from];
            if (hasStringKeys) {
                System.arraycopy(bits, 2 * from, bits, 2 * to, 2);
            }
        } else {
            bits[to] = bits[from];
        }
    }

    @Override
    void releaseSlot(int slot) {
        if (storage == Carrier.OBJECT) {
            objects[slot] = null;
        }
    }

    @Override
    void truncateSlots(int oldCount, int newCount) {
        if (storage == Carrier.OBJECT) {
            Arrays.fill(objects, newCount, oldCount, null);
        }
    }

    static long bitsOf(boolean key) {
        return key ? 1 : 0;
    }

    static long bitsOf(double key) {
        return Double.doubleToRawLongBits(key);
    }

    private long bitsOf(K boxed) {
        Object key = Objects.requireNonNull(boxed);
        if (key instanceof Boolean truth) {
            return bitsOf(truth.booleanValue());
        }
        return floating ? bitsOf(((Number) key).doubleValue()) : ((Number) key).longValue();
    }

    /** The boxed carrier of an unboxed key. */
    @SuppressWarnings("unchecked") // The carrier says what K is.
    final K boxed(long key) {
        Object boxed =
                switch (keyType.carrier()) {
                    case BOOLEAN -> key != 0;
                    case INT -> (int) key;
                    case LONG -> key;
                    case FLOAT -> (float) Double.longBitsToDouble(key);
                    case DOUBLE -> Double.longBitsToDouble(key);
                    case OBJECT ->
                        throw new IllegalArgumentException("a key of type " + keyType + " must be passed boxed");
                };
        return (K) boxed;
    }

    private boolean packs(RString key) {
        return hasStringKeys && key.isPackable();
    }

    /** The slot of a packable key, or -1. It is taken apart so that the caller's string need not exist as an object. */
    private int probePacked(long head, long tail, int hash) {
        for (int at = hash; ; at++) {
            int slot = slotIn(cell(at));
            if (slot < 0 || ((bits[2 * slot] ^ head) | (bits[2 * slot + 1] ^ tail)) == 0) {
                return slot;
            }
        }
    }

    private int probeObject(K key, int hash) {
        for (int at = hash; ; at++) {
            long cell = cell(at);
            int slot = slotIn(cell);
            if (slot < 0 || (hashOf(cell) == hash && isSameKeyAt(slot, key))) {
                recentSlot = slot;
                return slot;
            }
        }
    }

    private int probeBits(long key) {
        long identity = identity(key);
        int hash = spread(identity);
        for (int at = hash; ; at++) {
            long cell = cell(at);
            int slot = slotIn(cell);
            if (slot < 0 || (hashOf(cell) == hash && identity(bits[slot]) == identity)) {
                recentSlot = slot;
                return slot;
            }
        }
    }

    /** One bit pattern for both zeros, and one for all NaNs. */
    private long identity(long key) {
        return floating ? Double.doubleToLongBits(Double.longBitsToDouble(key) + 0.0) : key;
    }

    /** Here and below, the commonest key goes around the descriptor, whose methods the JIT can seldom inline. */
    private int hashObject(K key) {
        return key instanceof RString string ? string.hashCode() : spread(keyType.hash(key));
    }

    private boolean isEqualAt(int slot, K key) {
        return key instanceof RString string ? string.equals(objects[slot]) : keyType.equal(objectAt(slot), key);
    }

    private boolean isSameKeyAt(int slot, K key) {
        return key instanceof RString string ? string.equals(objects[slot]) : keyType.sameKey(objectAt(slot), key);
    }

    @SuppressWarnings({"unchecked", "NullAway"}) // Only values of K are stored in slots that are in use.
    private K objectAt(int slot) {
        return (K) objects[slot];
    }

    private int newSlotWithinBound(int hash) {
        if (size() == bound) {
            removeSlot(firstSlot());
        }
        return newSlot(hash);
    }

    private void removeSlot(int slot) {
        if (slot >= 0) {
            vacate(hashAt(slot), slot);
        }
    }
}
