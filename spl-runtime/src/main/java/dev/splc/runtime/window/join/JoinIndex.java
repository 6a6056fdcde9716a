package dev.splc.runtime.window.join;

import static dev.splc.runtime.window.join.Slots.FIRST;
import static dev.splc.runtime.window.join.Slots.KEY_HASH;
import static dev.splc.runtime.window.join.Slots.NEWER_WITH_KEY;
import static dev.splc.runtime.window.join.Slots.NONE;
import static dev.splc.runtime.window.join.Slots.OLDER_WITH_KEY;
import static dev.splc.runtime.window.join.Slots.UNSORTED;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.ValueType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The tuples of one window by their index keys, across partitions. Those with one key form a ring, oldest first. */
final class JoinIndex<T extends Tuple> {
    /** A small table is kept sparser still, since each collision costs a mispredicted branch. */
    private static final int FIRST_ENTRIES = 64;

    private static final int ENTRIES_PER_KEY = 2;

    /** So many stay in the cache of a core. */
    private static final int CACHED_ENTRIES = 1 << 14;

    private final class ByPartition implements Comparator<Integer> {
        @Override
        public int compare(Integer left, Integer right) {
            return Long.compare(slots.owner(left).rank, slots.owner(right).rank);
        }
    }

    private final JoinSide<T> side;
    private final Slots<T> slots;
    private final ValueType<Object> keyType;

    /** Linear probing. An entry has a key's hash above its first slot plus one, or is zero. */
    private long[] entries = new long[FIRST_ENTRIES];

    /** By slot, if the keys cannot be read off the tuples. */
    private @Nullable Object[] keyCopies = new Object[0];

    @SuppressWarnings("UnusedVariable") // The store keeps the JIT from dropping the loads.
    private long prefetched;

    private int keys;
    private long withoutKey;

    @SuppressWarnings("unchecked") // Callers only give keys of this type.
    JoinIndex(JoinSide<T> side, Slots<T> slots, ValueType<?> keyType) {
        this.side = side;
        this.slots = slots;
        this.keyType = (ValueType<Object>) keyType;
    }

    /** Whether every tuple has a key, so that the index can answer for the window. */
    boolean isComplete() {
        return withoutKey == 0;
    }

    /**
     * Starts to load the entries that adding the key and removing the slot will need. In a table larger than the cache, the
     * misses then overlap with that of the search on the other side.
     */
    void prefetch(Object key, int leaving) {
        if (entries.length > CACHED_ENTRIES) {
            prefetched = entries[home(hash(key))] + (leaving == NONE ? 0 : entries[home(slots.get(leaving, KEY_HASH))]);
        }
    }

    /** The first slot with the key, in match order; {@link #next} gives the others. */
    int first(Object key) {
        int first = slotIn(entries[find(key, hash(key))]);
        return first != NONE && slots.is(first, UNSORTED) ? sort(first) : first;
    }

    int next(int slot) {
        int next = slots.get(slot, NEWER_WITH_KEY);
        return slots.is(next, FIRST) ? NONE : next;
    }

    void add(int slot, @Nullable Object key) {
        if (key == null) {
            withoutKey++;
            return;
        }
        int hash = hash(key);
        int position = find(key, hash);
        int first = slotIn(entries[position]);
        slots.set(slot, KEY_HASH, hash);
        if (!side.holdsKeys()) {
            keep(slot, first == NONE ? keyType.copy(key) : keyOf(first));
        }
        if (first != NONE) {
            append(first, slot);
            return;
        }
        startRing(slot);
        entries[position] = entry(hash, slot);
        if (++keys > entries.length / ENTRIES_PER_KEY) {
            grow();
        }
    }

    void remove(int slot) {
        int newer = slots.get(slot, NEWER_WITH_KEY);
        if (newer == NONE) {
            withoutKey--;
            return;
        }
        if (slot < keyCopies.length) {
            keyCopies[slot] = null;
        }
        if (newer == slot) {
            delete(positionOf(slot));
            return;
        }
        link(slots.get(slot, OLDER_WITH_KEY), newer);
        if (slots.is(slot, FIRST)) {
            entries[positionOf(slot)] = entry(slots.get(slot, KEY_HASH), newer);
            slots.mark(newer, FIRST, true);
            slots.mark(newer, UNSORTED, slots.is(slot, UNSORTED));
        }
    }

    void saveKey(int slot, BinaryWriter out) {
        boolean hasKey = slots.get(slot, NEWER_WITH_KEY) != NONE;
        out.writeBoolean(hasKey);
        if (hasKey) {
            keyType.encode(out, keyOf(slot));
        }
    }

    @Nullable
    Object restoreKey(BinaryReader in) {
        return in.readBoolean() ? keyType.decode(in) : null;
    }

    private Object keyOf(int slot) {
        return side.holdsKeys() ? side.heldKey(slots.tuple(slot)) : Objects.requireNonNull(keyCopies[slot]);
    }

    private void keep(int slot, Object key) {
        if (slot >= keyCopies.length) {
            keyCopies = Arrays.copyOf(keyCopies, slots.capacity());
        }
        keyCopies[slot] = key;
    }

    private int hash(Object key) {
        return keyType.hash(key) * 0x9E3779B9;
    }

    /** By the hash's high bits, so that growing the table writes it from front to back. */
    private int home(int hash) {
        return hash >>> (Integer.numberOfLeadingZeros(entries.length) + 1);
    }

    private int after(int position) {
        return (position + 1) & (entries.length - 1);
    }

    /** The position of the key's entry, or else the empty one where it belongs. */
    private int find(Object key, int hash) {
        for (int position = home(hash); ; position = after(position)) {
            long entry = entries[position];
            if (entry == 0 || (hashIn(entry) == hash && keyType.sameKey(keyOf(slotIn(entry)), key))) {
                return position;
            }
        }
    }

    private int positionOf(int first) {
        int position = home(slots.get(first, KEY_HASH));
        while (slotIn(entries[position]) != first) {
            position = after(position);
        }
        return position;
    }

    /** Moves later entries back, where the gap would cut them off from their homes. */
    private void delete(int position) {
        int mask = entries.length - 1;
        int gap = position;
        for (int later = after(gap); entries[later] != 0; later = after(later)) {
            if (((later - home(hashIn(entries[later]))) & mask) >= ((later - gap) & mask)) {
                entries[gap] = entries[later];
                gap = later;
            }
        }
        entries[gap] = 0;
        keys--;
    }

    private void grow() {
        long[] old = entries;
        entries = new long[2 * old.length];
        for (long entry : old) {
            if (entry != 0) {
                int position = home(hashIn(entry));
                while (entries[position] != 0) {
                    position = after(position);
                }
                entries[position] = entry;
            }
        }
    }

    private void startRing(int slot) {
        link(slot, slot);
        slots.mark(slot, FIRST, true);
    }

    private void append(int first, int slot) {
        int last = slots.get(first, OLDER_WITH_KEY);
        if (slots.owner(last).rank > slots.owner(slot).rank) {
            slots.mark(first, UNSORTED, true);
        }
        link(last, slot);
        link(slot, first);
    }

    private void link(int older, int newer) {
        slots.set(older, NEWER_WITH_KEY, newer);
        slots.set(newer, OLDER_WITH_KEY, older);
    }

    /** Puts a ring in the order of the partitions, and returns its new first slot. */
    private int sort(int oldFirst) {
        List<Integer> ring = new ArrayList<>();
        for (int slot = oldFirst; slot != NONE; slot = next(slot)) {
            ring.add(slot);
        }
        ring.sort(new ByPartition());
        int first = ring.get(0);
        entries[positionOf(oldFirst)] = entry(slots.get(first, KEY_HASH), first);
        slots.mark(oldFirst, FIRST, false);
        slots.mark(oldFirst, UNSORTED, false);
        startRing(first);
        for (int i = 1; i < ring.size(); i++) {
            append(first, ring.get(i));
        }
        return first;
    }

    private static long entry(int hash, int first) {
        return ((long) hash << Integer.SIZE) | (first + 1);
    }

    private static int hashIn(long entry) {
        return (int) (entry >>> Integer.SIZE);
    }

    private static int slotIn(long entry) {
        return (int) entry - 1;
    }
}
