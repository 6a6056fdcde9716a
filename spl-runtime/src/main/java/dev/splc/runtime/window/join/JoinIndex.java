package dev.splc.runtime.window.join;

import static dev.splc.runtime.window.join.Slots.FIRST;
import static dev.splc.runtime.window.join.Slots.KEY_HASH;
import static dev.splc.runtime.window.join.Slots.NEWER_WITH_KEY;
import static dev.splc.runtime.window.join.Slots.NONE;
import static dev.splc.runtime.window.join.Slots.OLDER_WITH_KEY;
import static dev.splc.runtime.window.join.Slots.UNSORTED;

import dev.splc.runtime.OutOfLine;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.binary.ByteOutput;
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
    private static final int FIRST_GROUPS = 16;

    private final class ByPartition implements Comparator<Integer> {
        @Override
        public int compare(Integer left, Integer right) {
            return Long.compare(slots.owner(left).rank, slots.owner(right).rank);
        }
    }

    private final JoinSide<T> side;
    private final Slots<T> slots;
    private final ValueType<Object> keyType;

    /** Has the first slot of each key. */
    private TagTable table = new TagTable(FIRST_GROUPS);

    /** By slot, if the keys cannot be read off the tuples. */
    private @Nullable Object[] keyCopies = new Object[0];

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

    /** The first slot with the key, in match order; {@link #next} gives the others. */
    int first(Object key) {
        int first = find(key, keyType.hash(key));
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
        int hash = keyType.hash(key);
        int first = find(key, hash);
        slots.set(slot, KEY_HASH, hash);
        if (!side.holdsKeys()) {
            keep(slot, first == NONE ? keyType.copy(key) : keyOf(first));
        }
        if (first != NONE) {
            append(first, slot);
            return;
        }
        startRing(slot);
        table.add(hash, slot);
        if (table.isCrowded()) {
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
            table.remove(slots.get(slot, KEY_HASH), positionOf(slot));
            return;
        }
        link(slots.get(slot, OLDER_WITH_KEY), newer);
        if (slots.is(slot, FIRST)) {
            table.setSlotAt(positionOf(slot), newer);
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
        return side.holdsKeys() ? side.heldKey(slot) : Objects.requireNonNull(keyCopies[slot]);
    }

    private void keep(int slot, Object key) {
        if (slot >= keyCopies.length) {
            keyCopies = Arrays.copyOf(keyCopies, ByteOutput.grownLength(keyCopies.length, slots.capacity()));
        }
        keyCopies[slot] = key;
    }

    private int find(Object key, int hash) {
        int position = table.first(hash);
        if (position == TagTable.ABSENT) {
            return NONE;
        }
        int slot = table.slotAt(position);
        return hasKey(slot, key, hash) ? slot : findAfter(position, key, hash);
    }

    @OutOfLine
    private int findAfter(int mismatch, Object key, int hash) {
        for (int at = table.next(hash, mismatch); at != TagTable.ABSENT; at = table.next(hash, at)) {
            if (hasKey(table.slotAt(at), key, hash)) {
                return table.slotAt(at);
            }
        }
        return NONE;
    }

    private boolean hasKey(int slot, Object key, int hash) {
        return slots.get(slot, KEY_HASH) == hash && keyType.sameKey(keyOf(slot), key);
    }

    private int positionOf(int first) {
        return table.positionOf(slots.get(first, KEY_HASH), first);
    }

    @OutOfLine
    private void grow() {
        TagTable larger = table.emptyAndLarger();
        for (int slot = 0; slot < slots.capacity(); slot++) {
            if (slots.is(slot, FIRST)) {
                larger.add(slots.get(slot, KEY_HASH), slot);
            }
        }
        table = larger;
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
    @OutOfLine
    private int sort(int oldFirst) {
        List<Integer> ring = new ArrayList<>();
        for (int slot = oldFirst; slot != NONE; slot = next(slot)) {
            ring.add(slot);
        }
        ring.sort(new ByPartition());
        int first = ring.get(0);
        table.setSlotAt(positionOf(oldFirst), first);
        slots.mark(oldFirst, FIRST, false);
        slots.mark(oldFirst, UNSORTED, false);
        startRing(first);
        for (int i = 1; i < ring.size(); i++) {
            append(first, ring.get(i));
        }
        return first;
    }
}
