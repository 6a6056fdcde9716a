package dev.splc.uel.runtime;

import dev.splc.runtime.value.RString;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A list whose items may be null. It is filled once, by the {@code add} methods, and never changed afterwards. */
public final class UelList {
    /** How the items are held. */
    public enum Items {
        BOOLS,
        INTEGERS,
        DOUBLES,
        STRINGS
    }

    private static final long[] NO_BITS = {};
    private static final RString[] NO_STRINGS = {};

    /** Stands in for the value of a null list. */
    public static final UelList EMPTY = new UelList(Items.BOOLS, 0);

    private final Items items;
    private final long[] bits;
    private final RString[] strings;
    private boolean @Nullable [] nulls;
    private int size;
    private boolean isSorted;

    public UelList(Items items, int capacity) {
        this.items = items;
        bits = items == Items.STRINGS ? NO_BITS : new long[capacity];
        strings = items == Items.STRINGS ? new RString[capacity] : NO_STRINGS;
    }

    public Items items() {
        return items;
    }

    public int size() {
        return size;
    }

    public UelList add(boolean item) {
        return add(item ? 1L : 0L);
    }

    public UelList add(long item) {
        bits[size++] = item;
        return this;
    }

    public UelList add(double item) {
        return add(Double.doubleToRawLongBits(item));
    }

    public UelList add(RString item) {
        strings[size++] = item;
        return this;
    }

    public UelList addNull() {
        if (nulls == null) {
            nulls = new boolean[Math.max(bits.length, strings.length)];
        }
        nulls[size] = true;
        return items == Items.STRINGS ? add(RString.EMPTY) : add(0L);
    }

    /** Adds an item of a list of the same kind. */
    public UelList addFrom(UelList other, int index) {
        if (other.isNull(index)) {
            return addNull();
        }
        return items == Items.STRINGS ? add(other.strings[index]) : add(other.bits[index]);
    }

    /** The position that an index means; a negative one counts from the end. */
    public int position(int index) {
        if (index < -size || index >= size) {
            throw new EvaluationError("index " + index + " is out of bounds for a list of size " + size);
        }
        return index < 0 ? index + size : index;
    }

    /** Where an item is null, the accessors give zero, false or the empty string. */
    public boolean isNull(int index) {
        return nulls != null && nulls[index];
    }

    public boolean boolAt(int index) {
        return bits[index] != 0;
    }

    public int intAt(int index) {
        return (int) bits[index];
    }

    public long longAt(int index) {
        return bits[index];
    }

    public double doubleAt(int index) {
        return Double.longBitsToDouble(bits[index]);
    }

    public RString stringAt(int index) {
        return strings[index];
    }

    /** Where a slice's limit falls in a sequence of that size. */
    public static int clamp(int limit, int size) {
        return limit < 0 ? Math.max(0, limit + size) : Math.min(limit, size);
    }

    public UelList slice(int from, int to) {
        int start = clamp(from, size);
        int end = Math.max(start, clamp(to, size));
        return new UelList(items, end - start).addRange(this, start, end);
    }

    public UelList concat(UelList other) {
        return new UelList(items, size + other.size).addRange(this, 0, size).addRange(other, 0, other.size);
    }

    private UelList addRange(UelList other, int from, int to) {
        for (int i = from; i < to; i++) {
            addFrom(other, i);
        }
        return this;
    }

    /** Integers as doubles, or a list of nulls as any kind. */
    public UelList widen(Items wider) {
        UelList result = new UelList(wider, size);
        for (int i = 0; i < size; i++) {
            if (isNull(i)) {
                result.addNull();
            } else {
                result.add((double) bits[i]);
            }
        }
        return result;
    }

    /** For a constant that only {@code contains} will see: orders it for binary search, unless it has nulls or doubles. */
    public UelList forLookup() {
        if (nulls == null && items != Items.DOUBLES) {
            Arrays.sort(bits);
            Arrays.sort(strings);
            isSorted = true;
        }
        return this;
    }

    public boolean containsNull() {
        return nulls != null;
    }

    public boolean contains(boolean item) {
        return contains(item ? 1L : 0L);
    }

    public boolean contains(long item) {
        if (isSorted) {
            return Arrays.binarySearch(bits, item) >= 0;
        }
        for (int i = 0; i < size; i++) {
            if (bits[i] == item && !isNull(i)) {
                return true;
            }
        }
        return false;
    }

    public boolean contains(double item) {
        for (int i = 0; i < size; i++) {
            if (doubleAt(i) == item && !isNull(i)) {
                return true;
            }
        }
        return false;
    }

    public boolean contains(RString item) {
        if (isSorted) {
            return Arrays.binarySearch(strings, item) >= 0;
        }
        for (int i = 0; i < size; i++) {
            if (strings[i].equals(item) && !isNull(i)) {
                return true;
            }
        }
        return false;
    }

    /** UEL's {@code ==} on two items. */
    public boolean sameItem(int index, UelList other, int otherIndex) {
        if (isNull(index) || other.isNull(otherIndex)) {
            return isNull(index) == other.isNull(otherIndex);
        }
        return switch (items) {
            case BOOLS, INTEGERS -> bits[index] == other.bits[otherIndex];
            case DOUBLES -> doubleAt(index) == other.doubleAt(otherIndex);
            case STRINGS -> strings[index].equals(other.strings[otherIndex]);
        };
    }

    /** A total order, with NaN and then null at its end. */
    public int compareItems(int left, int right) {
        if (isNull(left) || isNull(right)) {
            return Boolean.compare(isNull(left), isNull(right));
        }
        return switch (items) {
            case BOOLS, INTEGERS -> Long.compare(bits[left], bits[right]);
            case DOUBLES -> Double.compare(doubleAt(left), doubleAt(right));
            case STRINGS -> strings[left].compareTo(strings[right]);
        };
    }

    /** UEL's {@code ==}. */
    public boolean sameItems(UelList other) {
        boolean same = size == other.size;
        for (int i = 0; same && i < size; i++) {
            same = sameItem(i, other, i);
        }
        return same;
    }
}
