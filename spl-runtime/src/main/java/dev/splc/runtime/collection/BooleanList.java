package dev.splc.runtime.collection;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.value.Integers;
import java.util.Arrays;

/** A list whose elements are carried as booleans. */
@PublicApi
public final class BooleanList extends SplList<Boolean> {
    private static final boolean[] NONE = {};

    boolean[] elements = NONE;

    public BooleanList(ListType<Boolean> type) {
        super(type);
    }

    public static BooleanList of(ListType<Boolean> type, boolean... values) {
        BooleanList list = new BooleanList(type);
        list.size = Math.min(values.length, type.bound());
        list.elements = Arrays.copyOf(values, list.size);
        return list;
    }

    public boolean getBoolean(int index) {
        return holds(index) ? elements[index] : absent(index);
    }

    public void setBoolean(int index, boolean value) {
        reach(index);
        elements[index] = value;
    }

    public void addBoolean(boolean value) {
        if (size < elements.length || makeRoom(1) == 1) {
            elements[size++] = value;
        }
    }

    /** As {@link #insert}. */
    public void insertBoolean(int index, boolean value) {
        int at = Integers.clamp(index, size);
        if (openGap(at, 1) == 1) {
            elements[at] = value;
        }
    }

    public boolean contains(boolean value) {
        return indexOfBoolean(value, 0) >= 0;
    }

    /** As {@link #indexOf}. */
    public int indexOfBoolean(boolean value, int from) {
        for (int i = Math.max(from, 0); i < size; i++) {
            if (elements[i] == value) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public Boolean get(int index) {
        return getBoolean(index);
    }

    @Override
    public void set(int index, Boolean value) {
        setBoolean(index, value);
    }

    @Override
    public void add(Boolean value) {
        addBoolean(value);
    }

    @Override
    public BooleanList copy() {
        return slice(0, size);
    }

    @Override
    public BooleanList slice(long from, long to) {
        return sliceInto(new BooleanList(type), from, to);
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
