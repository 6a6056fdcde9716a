package dev.splc.runtime.collection;

import dev.splc.runtime.OutOfLine;
import dev.splc.runtime.PublicApi;
import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.ByteOutput;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The skeleton of sets and maps: entries lie in numbered slots in first-seen order, and an open-addressing index leads
 * from a hash to its slots. A slot's number holds until the next insertion or removal.
 */
@PublicApi
public abstract sealed class SlotTable implements SplCollection permits KeyedCollection {
    private static final long[] EMPTY_INDEX = new long[1];
    private static final boolean[] NONE_VACANT = {};
    private static final int SMALLEST_INDEX = 8;
    private static final int MOST_ENTRIES = 1 << 28;

    /** Each cell is zero, or a hash in the high half and its slot plus one in the low half. At most half are used. */
    private long[] index = EMPTY_INDEX;

    /**
     * The slot that a lookup found last, or -1. It is only a guess, checked against the key before use, so threads
     * that read a frozen collection may race on it.
     */
    int recentSlot = -1;

    /** The slots whose entries were removed; those past the array's end were not. */
    private boolean[] vacant = NONE_VACANT;

    private int firstSlot;
    private int slotCount;
    private int size;

    @Override
    public final int size() {
        return size;
    }

    /** The slot of the oldest entry, or -1. */
    public final int firstSlot() {
        return size == 0 ? -1 : firstSlot;
    }

    /** The slot of the next entry in first-seen order, or -1. */
    public final int nextSlot(int slot) {
        int next = slot + 1;
        while (isVacant(next)) {
            next++;
        }
        return next < slotCount ? next : -1;
    }

    @Override
    public final void clear() {
        // Wiping a large index that has few entries would cost more than making them did.
        if (index.length <= SMALLEST_INDEX * (long) size) {
            Arrays.fill(index, 0);
        } else {
            index = EMPTY_INDEX;
        }
        size = 0;
        dropSlotsFromSize();
    }

    /** Adds a slot at the end of every column. */
    abstract void appendSlot(int slot);

    abstract void moveSlot(int from, int to);

    /** Lets go of the objects in the slot. */
    abstract void releaseSlot(int slot);

    /** Shortens every column. */
    abstract void truncateSlots(int oldCount, int newCount);

    static int spread(long hash) {
        return (int) (((hash ^ (hash >>> Integer.SIZE)) * 0x9e3779b97f4a7c15L) >>> Integer.SIZE);
    }

    static int hashOf(long cell) {
        return (int) (cell >>> Integer.SIZE);
    }

    /** -1 for an empty cell. */
    static int slotIn(long cell) {
        return (int) cell - 1;
    }

    /** The cell at any position, taken around the index. */
    final long cell(int position) {
        return index[position & (index.length - 1)];
    }

    /** A new slot, for a key that is known to be absent. */
    final int newSlot(int hash) {
        if (2 * size >= index.length - 1) {
            if (size == MOST_ENTRIES) {
                throw new SplException("a set or map cannot have more than " + MOST_ENTRIES + " entries");
            }
            rebuildIndex(null);
        }
        int slot = slotCount++;
        size++;
        appendSlot(slot);
        link(hash, slot);
        return slot;
    }

    final void vacate(int hash, int slot) {
        unlink(hash, slot);
        releaseSlot(slot);
        size--;
        recentSlot = -1;
        if (slot >= vacant.length) {
            vacant = Arrays.copyOf(vacant, ByteOutput.grownLength(vacant.length, slotCount));
        }
        vacant[slot] = true;
        while (isVacant(firstSlot)) {
            firstSlot++;
        }
        if (slotCount > 2 * size + SMALLEST_INDEX) {
            compact();
        }
    }

    /** Takes on the other's slots; the subclass does the same for its columns. */
    final void assignSlotsFrom(SlotTable other) {
        index = other.index.clone();
        vacant = other.vacant.clone();
        firstSlot = other.firstSlot;
        slotCount = other.slotCount;
        size = other.size;
        recentSlot = -1;
    }

    private boolean isVacant(int slot) {
        return slot < vacant.length && vacant[slot];
    }

    private void link(int hash, int slot) {
        int position = hash;
        while (cell(position) != 0) {
            position++;
        }
        index[position & (index.length - 1)] = ((long) hash << Integer.SIZE) | (slot + 1);
    }

    /** Later cells of the run move back into the hole, so that the index needs no tombstones. */
    private void unlink(int hash, int slot) {
        int mask = index.length - 1;
        int hole = hash & mask;
        while (slotIn(index[hole]) != slot) {
            hole = (hole + 1) & mask;
        }
        for (int at = (hole + 1) & mask; index[at] != 0; at = (at + 1) & mask) {
            int distanceFromHome = (at - hashOf(index[at])) & mask;
            if (distanceFromHome >= ((at - hole) & mask)) {
                index[hole] = index[at];
                hole = at;
            }
        }
        index[hole] = 0;
    }

    private void compact() {
        int[] newSlots = new int[slotCount];
        int next = 0;
        for (int slot = firstSlot(); slot >= 0; slot = nextSlot(slot)) {
            moveSlot(slot, next);
            newSlots[slot] = next++;
        }
        rebuildIndex(newSlots);
        dropSlotsFromSize();
    }

    private void dropSlotsFromSize() {
        truncateSlots(slotCount, size);
        vacant = NONE_VACANT;
        firstSlot = 0;
        slotCount = size;
        recentSlot = -1;
    }

    @OutOfLine
    private void rebuildIndex(int @Nullable [] newSlots) {
        int[] hashes = new int[slotCount];
        for (long cell : index) {
            if (cell != 0) {
                hashes[slotIn(cell)] = hashOf(cell);
            }
        }
        index = new long[Math.max(SMALLEST_INDEX, 4 * Integer.highestOneBit(size))];
        // Frequent keys tend to be seen first, and in this order they get their home cells.
        for (int slot = firstSlot(); slot >= 0; slot = nextSlot(slot)) {
            link(hashes[slot], newSlots == null ? slot : newSlots[slot]);
        }
    }
}
