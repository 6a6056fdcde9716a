package dev.splc.runtime.window.join;

import dev.splc.runtime.SplException;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.window.TupleQueue;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The tuples in one window of a Join, by number. Their links are numbers too, so that a large window gives the garbage
 * collector no pointers to follow, and a tuple that takes the place of an evicted one allocates nothing.
 */
final class Slots<T extends Tuple> {
    static final int NONE = -1;

    /** The next slot of the partition, or of the free ones. */
    static final int NEWER = 0;

    /** The neighbours in the ring of slots with one key; NONE without a key. */
    static final int OLDER_WITH_KEY = 1;

    static final int NEWER_WITH_KEY = 2;
    static final int KEY_HASH = 3;
    private static final int FIELDS = 4;

    static final byte MATCHED = 1;

    /** Marks the first slot with a key. */
    static final byte FIRST = 2;

    /** On a first slot: its ring is not in the order of the partitions. */
    static final byte UNSORTED = 4;

    private static final int FIRST_CAPACITY = 4;
    private static final int MOST = 1 << 28;

    private int[] fields = new int[FIELDS * FIRST_CAPACITY];
    private byte[] flags = new byte[FIRST_CAPACITY];
    private @Nullable Tuple[] tuples = new Tuple[FIRST_CAPACITY];

    /** Null for the slots of the first owner, which in most windows is the only one. */
    private @Nullable Object[] owners = new Object[0];

    private @Nullable HeldTuples<T> firstOwner;
    private int everUsed;
    private int free = NONE;

    /** Copies a borrowed tuple to a new slot, which has no links or flags. */
    int add(T tuple, HeldTuples<T> owner) {
        int slot = free;
        if (slot != NONE) {
            free = get(slot, NEWER);
        } else {
            slot = unused();
        }
        Tuple shell = tuples[slot];
        if (shell == null) {
            tuples[slot] = TupleQueue.keep(tuple);
        } else {
            shell.assignFrom(tuple);
        }
        setOwner(slot, owner);
        set(slot, NEWER, NONE);
        set(slot, NEWER_WITH_KEY, NONE);
        flags[slot] = 0;
        return slot;
    }

    /** Only the slot that is next to be used keeps its tuple, so that a window that shrinks lets the others go. */
    void release(int slot) {
        if (free != NONE) {
            tuples[free] = null;
            if (free < owners.length) {
                owners[free] = null;
            }
        }
        set(slot, NEWER, free);
        free = slot;
    }

    @SuppressWarnings("unchecked") // Only add stores tuples.
    T tuple(int slot) {
        return (T) Objects.requireNonNull(tuples[slot]);
    }

    @SuppressWarnings("unchecked") // Only setOwner stores owners.
    HeldTuples<T> owner(int slot) {
        Object owner = slot < owners.length ? owners[slot] : null;
        return owner == null ? Objects.requireNonNull(firstOwner) : (HeldTuples<T>) owner;
    }

    int capacity() {
        return tuples.length;
    }

    int get(int slot, int field) {
        return fields[FIELDS * slot + field];
    }

    void set(int slot, int field, int value) {
        fields[FIELDS * slot + field] = value;
    }

    boolean is(int slot, byte flag) {
        return (flags[slot] & flag) != 0;
    }

    void mark(int slot, byte flag, boolean value) {
        flags[slot] = (byte) (value ? flags[slot] | flag : flags[slot] & ~flag);
    }

    @SuppressWarnings("ReferenceEquality")
    private void setOwner(int slot, HeldTuples<T> owner) {
        if (firstOwner == null) {
            firstOwner = owner;
        } else if (owner(slot) != owner) {
            if (slot >= owners.length) {
                owners = Arrays.copyOf(owners, capacity());
            }
            owners[slot] = owner;
        }
    }

    private int unused() {
        if (everUsed == MOST) {
            throw new SplException("the window of a Join cannot hold more than " + MOST + " tuples");
        } else if (everUsed == capacity()) {
            fields = Arrays.copyOf(fields, 2 * fields.length);
            flags = Arrays.copyOf(flags, 2 * everUsed);
            tuples = Arrays.copyOf(tuples, 2 * everUsed);
        }
        return everUsed++;
    }
}
