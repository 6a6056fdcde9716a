package dev.splc.runtime.collection;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.text.TextWriter;
import dev.splc.runtime.value.Integers;
import dev.splc.runtime.value.LongType;
import java.util.Arrays;

/** A list whose elements are carried as longs. */
@PublicApi
public final class LongList extends SplList<Long> {
    private static final long[] NONE = {};

    long[] elements = NONE;

    public LongList(ListType<Long> type) {
        super(type);
    }

    public static LongList of(ListType<Long> type, long... values) {
        LongList list = new LongList(type);
        list.size = Math.min(values.length, type.bound());
        list.elements = Arrays.copyOf(values, list.size);
        return list;
    }

    public long getLong(int index) {
        return holds(index) ? elements[index] : absent(index);
    }

    public void setLong(int index, long value) {
        reach(index);
        elements[index] = value;
    }

    public void addLong(long value) {
        if (size < elements.length || makeRoom(1) == 1) {
            elements[size++] = value;
        }
    }

    /** As {@link #insert}. */
    public void insertLong(int index, long value) {
        int at = Integers.clamp(index, size);
        if (openGap(at, 1) == 1) {
            elements[at] = value;
        }
    }

    public boolean contains(long value) {
        return indexOfLong(value, 0) >= 0;
    }

    /** As {@link #indexOf}. */
    public int indexOfLong(long value, int from) {
        if (!(type.element() instanceof LongType)) {
            return indexOf(value, from); // Equal decimals can differ in their bits.
        }
        for (int i = Math.max(from, 0); i < size; i++) {
            if (elements[i] == value) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public Long get(int index) {
        return getLong(index);
    }

    @Override
    public void set(int index, Long value) {
        setLong(index, value);
    }

    @Override
    public void add(Long value) {
        addLong(value);
    }

    @Override
    public LongList copy() {
        return slice(0, size);
    }

    @Override
    public LongList slice(long from, long to) {
        return sliceInto(new LongList(type), from, to);
    }

    @Override
    public void sort() {
        if (LongType.INT64.equals(type.element())) {
            Arrays.sort(elements, 0, size);
        } else {
            super.sort();
        }
    }

    @Override
    boolean hasElementsOf(SplList<Long> that) {
        return type.element() instanceof LongType
                ? Arrays.equals(elements, 0, size, ((LongList) that).elements, 0, size)
                : super.hasElementsOf(that);
    }

    @Override
    void writeElement(TextWriter out, int index) {
        if (type.element() instanceof LongType integers) {
            integers.writeLong(out, elements[index]);
        } else {
            super.writeElement(out, index);
        }
    }

    @Override
    Object array() {
        return elements;
    }

    @Override
    int capacity() {
        return elements.length;
    }

    @Override
    void resize(int capacity) {
        elements = Arrays.copyOf(elements, capacity);
    }
}
