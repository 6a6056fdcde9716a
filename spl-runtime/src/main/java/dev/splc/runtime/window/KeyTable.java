package dev.splc.runtime.window;

import dev.splc.runtime.OutOfLine;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.value.ValueType;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A hash table in first-seen order whose entries are the caller's own objects. Keys are SPL values, so that a lookup can
 * use a tuple that the caller fills again and again, and allocates nothing.
 */
public final class KeyTable<E extends KeyTable.Entry<E>> {
    /** Buckets are cheap, and a collision costs a mispredicted branch and another cache line. */
    private static final int BUCKETS_PER_ENTRY = 4;

    private static final int INITIAL_BUCKETS = 4;
    private static final int MAX_BUCKETS = 1 << 30;

    /** What a table needs of its entries. */
    public abstract static class Entry<E extends Entry<E>> {
        Object key = false;
        int hash;

        @Nullable
        E nextInBucket;

        @Nullable
        E before;

        @Nullable
        E after;

        public final Object key() {
            return key;
        }

        /** The entry that was added after this one. */
        public final @Nullable E next() {
            return after;
        }
    }

    private final ValueType<Object> keyType;
    private @Nullable Object[] buckets = new Object[INITIAL_BUCKETS];
    private @Nullable E first;
    private @Nullable E last;
    private int size;

    @SuppressWarnings("unchecked") // Callers only give keys of this type.
    public KeyTable(ValueType<?> keyType) {
        this.keyType = (ValueType<Object>) keyType;
    }

    public int size() {
        return size;
    }

    public @Nullable E first() {
        return first;
    }

    @SuppressWarnings("ReferenceEquality") // Sources reuse their strings, so most lookups end at that test.
    public @Nullable E find(Object key) {
        int hash = hash(key);
        E entry = bucket(hash);
        while (entry != null && entry.key != key && !(entry.hash == hash && keyType.sameKey(entry.key, key))) {
            entry = entry.nextInBucket;
        }
        return entry;
    }

    /** Adds an entry under a copy of a key that is not in the table. */
    public void add(Object key, E entry) {
        if (size >= buckets.length / BUCKETS_PER_ENTRY && buckets.length < MAX_BUCKETS) {
            resize(buckets.length * 2);
        }
        entry.key = keyType.copy(key);
        entry.hash = hash(key);
        chain(entry);
        link(entry);
        size++;
    }

    @OutOfLine
    private void resize(int length) {
        buckets = new Object[length];
        for (E each = first; each != null; each = each.after) {
            chain(each);
        }
    }

    public void remove(E entry) {
        E previous = bucket(entry.hash);
        if (previous == entry) {
            buckets[entry.hash & (buckets.length - 1)] = entry.nextInBucket;
        } else {
            while (Objects.requireNonNull(previous).nextInBucket != entry) {
                previous = previous.nextInBucket;
            }
            previous.nextInBucket = entry.nextInBucket;
        }
        unlink(entry);
        size--;
    }

    public void moveToEnd(E entry) {
        unlink(entry);
        link(entry);
    }

    public void clear() {
        for (E each = first; each != null; each = each.after) {
            buckets[each.hash & (buckets.length - 1)] = null;
        }
        first = null;
        last = null;
        size = 0;
    }

    public void saveKey(Object key, BinaryWriter out) {
        keyType.encode(out, key);
    }

    public Object restoreKey(BinaryReader in) {
        return keyType.decode(in);
    }

    private int hash(Object key) {
        int mixed = keyType.hash(key) * 0x9E3779B9;
        return mixed ^ (mixed >>> 16);
    }

    @SuppressWarnings("unchecked") // Only entries are stored.
    private @Nullable E bucket(int hash) {
        return (E) buckets[hash & (buckets.length - 1)];
    }

    private void chain(E entry) {
        entry.nextInBucket = bucket(entry.hash);
        buckets[entry.hash & (buckets.length - 1)] = entry;
    }

    private void link(E entry) {
        entry.before = last;
        entry.after = null;
        if (last == null) {
            first = entry;
        } else {
            last.after = entry;
        }
        last = entry;
    }

    private void unlink(E entry) {
        if (entry.before == null) {
            first = entry.after;
        } else {
            entry.before.after = entry.after;
        }
        if (entry.after == null) {
            last = entry.before;
        } else {
            entry.after.before = entry.before;
        }
    }
}
