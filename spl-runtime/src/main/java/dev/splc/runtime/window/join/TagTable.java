package dev.splc.runtime.window.join;

import dev.splc.runtime.OutOfLine;

/**
 * Finds slots by a hash. Entries lie in groups of seven, and one word holds a byte of each entry's hash. Only a search
 * that finds something needs more than those words, which are few enough to stay in the cache of a core.
 */
final class TagTable {
    static final int ABSENT = -1;

    private static final int LANES = 7;
    private static final int KEYS_PER_GROUP = 4;
    private static final long ONES = 0x0001010101010101L;
    private static final long TOPS = ONES << 7;

    /** The last byte of a word counts the entries that passed its group for lack of room. It sticks at its highest. */
    private static final int PASSED_SHIFT = LANES * Byte.SIZE;

    private static final long MOST_PASSED = 0xff;

    /** Neighbouring hashes, as those of serial numbers are, get neighbouring groups in blocks of this many bits. */
    private static final int NEIGHBOUR_BITS = 3;

    /** A free lane is zero, which no tag is. */
    private final long[] tags;

    /** By position, which is eight times the group plus the lane. */
    private final int[] slots;

    private final int shift;
    private int size;

    /** The number of groups is a power of two, and at least two. */
    TagTable(int groups) {
        tags = new long[groups];
        slots = new int[groups * Long.BYTES];
        shift = Long.numberOfLeadingZeros(groups - 1);
    }

    boolean isCrowded() {
        return size > KEYS_PER_GROUP * tags.length;
    }

    TagTable emptyAndLarger() {
        return new TagTable(2 * tags.length);
    }

    int slotAt(int position) {
        return slots[position];
    }

    void setSlotAt(int position, int slot) {
        slots[position] = slot;
    }

    /** The first position whose entry may have the hash; {@link #next} gives the others. */
    int first(int hash) {
        int group = home(hash);
        long word = tags[group];
        long found = matches(word, hash);
        return found != 0 ? position(group, found) : word >>> PASSED_SHIFT == 0 ? ABSENT : afterGroup(hash, group);
    }

    int next(int hash, int position) {
        int group = groupOf(position);
        long found = matches(tags[group], hash) & (-1L << (Byte.SIZE * ((position & LANES) + 1)));
        return found != 0 ? position(group, found) : afterGroup(hash, group);
    }

    /** The position of an entry that is present. If only one may have its hash, the slots need no look. */
    int positionOf(int hash, int slot) {
        int group = home(hash);
        long found = matches(tags[group], hash);
        return Long.bitCount(found) == 1 && tags[group] >>> PASSED_SHIFT == 0
                ? position(group, found)
                : search(hash, slot);
    }

    void add(int hash, int slot) {
        int home = home(hash);
        int group = zeroLanes(tags[home]) != 0 ? home : pass(home);
        int position = position(group, zeroLanes(tags[group]));
        tags[group] |= tag(hash) << (Byte.SIZE * position);
        slots[position] = slot;
        size++;
    }

    void remove(int hash, int position) {
        int group = groupOf(position);
        tags[group] &= ~(0xffL << (Byte.SIZE * position));
        if (group != home(hash)) {
            forgetPassing(home(hash), group);
        }
        size--;
    }

    @OutOfLine
    private int search(int hash, int slot) {
        int position = first(hash);
        while (slots[position] != slot) {
            position = next(hash, position);
        }
        return position;
    }

    @OutOfLine
    private int afterGroup(int hash, int searched) {
        for (int group = searched; tags[group] >>> PASSED_SHIFT != 0 && after(group) != home(hash); ) {
            group = after(group);
            long found = matches(tags[group], hash);
            if (found != 0) {
                return position(group, found);
            }
        }
        return ABSENT;
    }

    /** Returns the first group with room. */
    @OutOfLine
    private int pass(int home) {
        int group = home;
        for (; zeroLanes(tags[group]) == 0; group = after(group)) {
            countPassing(group, 1);
        }
        return group;
    }

    @OutOfLine
    private void forgetPassing(int home, int end) {
        for (int group = home; group != end; group = after(group)) {
            countPassing(group, -1);
        }
    }

    private void countPassing(int group, long change) {
        if (tags[group] >>> PASSED_SHIFT != MOST_PASSED) {
            tags[group] += change << PASSED_SHIFT;
        }
    }

    private int home(int hash) {
        return ((int) (((hash >>> NEIGHBOUR_BITS) * 0x9e3779b97f4a7c15L) >>> shift) + hash) & (tags.length - 1);
    }

    private int after(int group) {
        return (group + 1) & (tags.length - 1);
    }

    private static long tag(int hash) {
        return Math.max(1, (hash * 0x85ebca6b) >>> 24);
    }

    /** The top bit of each lane that has the hash's tag. */
    private static long matches(long word, int hash) {
        return zeroLanes(word ^ (ONES * tag(hash)));
    }

    private static long zeroLanes(long word) {
        return ~(((word & (TOPS - ONES)) + (TOPS - ONES)) | word) & TOPS;
    }

    private static int groupOf(int position) {
        return position >>> 3;
    }

    private static int position(int group, long lanes) {
        return group * Long.BYTES + (Long.numberOfTrailingZeros(lanes) >>> 3);
    }
}
