package dev.splc.runtime.collection;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.text.TextWriter;
import dev.splc.runtime.value.IntType;
import dev.splc.runtime.value.Integers;
import java.util.Arrays;

/** A list whose elements are carried as ints. */
@PublicApi
public final class IntList extends SplList<Integer> {
    private static final int[] NONE = {};

    int[] elements = NONE;

    public IntList(ListType<Integer> type) {
        super(type);
    }

    public static IntList of(ListType<Integer> type, int... values) {
        IntList list = new IntList(type);
        list.size = Math.min(values.length, type.bound());
        list.elements = Arrays.copyOf(values, list.size);
        return list;
    }

    public int getInt(int index) {
        return holds(index) ? elements[index] : absent(index);
    }

    public void setInt(int index, int value) {
        reach(index);
        elements[index] = value;
    }

    public void addInt(int value) {
        if (size < elements.length || makeRoom(1) == 1) {
            elements[size++] = value;
        }
    }

    /** As {@link #insert}. */
    public void insertInt(int index, int value) {
        int at = Integers.clamp(index, size);
        if (openGap(at, 1) == 1) {
            elements[at] = value;
        }
    }

    public boolean contains(int value) {
        return indexOfInt(value, 0) >= 0;
    }

    /** As {@link #indexOf}. */
    public int indexOfInt(int value, int from) {
        for (int i = Math.max(from, 0); i < size; i++) {
            if (elements[i] == value) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public Integer get(int index) {
        return getInt(index);
    }

    @Override
    public void set(int index, Integer value) {
        setInt(index, value);
    }

    @Override
    public void add(Integer value) {
        addInt(value);
    }

    @Override
    public IntList copy() {
        return slice(0, size);
    }

    @Override
    public IntList slice(long from, long to) {
        return sliceInto(new IntList(type), from, to);
    }

    @Override
    public void sort() {
        if (!IntType.UINT32.equals(type.element())) {
            Arrays.sort(elements, 0, size);
        } else {
            super.sort();
        }
    }

    @Override
    boolean hasElementsOf(SplList<Integer> that) {
        return Arrays.equals(elements, 0, size, ((IntList) that).elements, 0, size);
    }

    @Override
    void writeElement(TextWriter out, int index) {
        if (type.element() instanceof IntType integers) {
            integers.writeInt(out, elements[index]);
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
