package dev.splc.runtime.window.join;

import dev.splc.runtime.OutOfLine;
import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.ByteOutput;
import dev.splc.runtime.value.Tuple;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The tuples in one window of a Join, by number. Their attributes and links lie in a few arrays, so that a large window
 * gives the garbage collector little to do. The first page grows by doubling; later ones are added, and nothing is copied.
 */
final class Slots<T extends Tuple> {
    static final int NONE = -1;

    /** The next slot of the partition, or of the free ones. */
    static final int NEWER = 0;

    /** The neighbours in the ring of slots with one key; NONE without a key. */
    static final int OLDER_WITH_KEY = 1;

    static final int NEWER_WITH_KEY = 2;
    static final int KEY_HASH = 3;
    static final byte MATCHED = 1;

    /** Marks the first slot with a key. */
    static final byte FIRST = 2;

    /** On a first slot: its ring is not in the order of the partitions. */
    static final byte UNSORTED = 4;

    private static final int FIRST_CAPACITY = 4;
    private static final int MOST = 1 << 28;
    private static final int PAGE_BITS = 18;
    private static final int PAGE_ROWS = 1 << PAGE_BITS;

    private final int numberWidth;
    private final int objectWidth;

    private Page first;
    private Page[] pages;
    private int capacity = FIRST_CAPACITY;

    /** Null for the slots of the first owner, which in most windows is the only one. */
    private @Nullable Object[] owners = new Object[0];

    private @Nullable HeldTuples<T> firstOwner;
    private int everUsed;
    private int free = NONE;

    Slots(int numberWidth, int objectWidth) {
        this.numberWidth = numberWidth;
        this.objectWidth = objectWidth;
        first = new Page(capacity, numberWidth, objectWidth, null);
        pages = new Page[] {first};
    }

    /** A new slot, which has no links or flags. */
    int add(HeldTuples<T> owner) {
        int slot = free;
        if (slot != NONE) {
            free = get(slot, NEWER);
        } else {
            if (everUsed == capacity) {
                grow();
            }
            slot = everUsed++;
        }
        setOwner(slot, owner);
        set(slot, NEWER, NONE);
        set(slot, NEWER_WITH_KEY, NONE);
        page(slot).flags[row(slot)] = 0;
        return slot;
    }

    /** Only the slot that is next to be used keeps its attributes, so that a window that shrinks lets the others go. */
    void release(int slot) {
        if (free != NONE) {
            for (int column = 0; column < objectWidth; column++) {
                setObject(free, column, null);
            }
            if (free < owners.length) {
                owners[free] = null;
            }
        }
        set(slot, NEWER, free);
        mark(slot, FIRST, false);
        free = slot;
    }

    long number(int slot, int column) {
        return page(slot).numbers[row(slot) * numberWidth + column];
    }

    void setNumber(int slot, int column, long value) {
        page(slot).numbers[row(slot) * numberWidth + column] = value;
    }

    @Nullable
    Object object(int slot, int column) {
        return page(slot).objects[row(slot) * objectWidth + column];
    }

    void setObject(int slot, int column, @Nullable Object value) {
        page(slot).objects[row(slot) * objectWidth + column] = value;
    }

    @SuppressWarnings("unchecked") // Only setOwner stores owners.
    HeldTuples<T> owner(int slot) {
        Object owner = slot < owners.length ? owners[slot] : null;
        return owner == null ? Objects.requireNonNull(firstOwner) : (HeldTuples<T>) owner;
    }

    int capacity() {
        return capacity;
    }

    int get(int slot, int link) {
        return page(slot).links[Page.LINKS * row(slot) + link];
    }

    void set(int slot, int link, int value) {
        page(slot).links[Page.LINKS * row(slot) + link] = value;
    }

    boolean is(int slot, byte flag) {
        return (page(slot).flags[row(slot)] & flag) != 0;
    }

    void mark(int slot, byte flag, boolean value) {
        byte[] flags = page(slot).flags;
        flags[row(slot)] = (byte) (value ? flags[row(slot)] | flag : flags[row(slot)] & ~flag);
    }

    private Page page(int slot) {
        return capacity <= PAGE_ROWS ? first : pages[slot >>> PAGE_BITS];
    }

    private static int row(int slot) {
        return slot & (PAGE_ROWS - 1);
    }

    @SuppressWarnings("ReferenceEquality")
    private void setOwner(int slot, HeldTuples<T> owner) {
        if (firstOwner == null) {
            firstOwner = owner;
        } else if (owner(slot) != owner) {
            if (slot >= owners.length) {
                owners = Arrays.copyOf(owners, ByteOutput.grownLength(owners.length, capacity));
            }
            owners[slot] = owner;
        }
    }

    @OutOfLine
    private void grow() {
        if (capacity == MOST) {
            throw new SplException("the window of a Join cannot hold more than " + MOST + " tuples");
        } else if (capacity < PAGE_ROWS) {
            first = new Page(2 * capacity, numberWidth, objectWidth, first);
            pages[0] = first;
            capacity *= 2;
        } else {
            pages = Arrays.copyOf(pages, pages.length + 1);
            pages[pages.length - 1] = new Page(PAGE_ROWS, numberWidth, objectWidth, null);
            capacity += PAGE_ROWS;
        }
    }
}
