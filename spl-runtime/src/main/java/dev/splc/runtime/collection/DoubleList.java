package dev.splc.runtime.collection;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.text.TextWriter;
import dev.splc.runtime.value.Integers;
import java.util.Arrays;

/** A list whose elements are carried as doubles. */
@PublicApi
public final class DoubleList extends SplList<Double> {
    private static final double[] NONE = {};

    double[] elements = NONE;

    public DoubleList(ListType<Double> type) {
        super(type);
    }

    public static DoubleList of(ListType<Double> type, double... values) {
        DoubleList list = new DoubleList(type);
        list.size = Math.min(values.length, type.bound());
        list.elements = Arrays.copyOf(values, list.size);
        return list;
    }

    public double getDouble(int index) {
        return holds(index) ? elements[index] : absent(index);
    }

    public void setDouble(int index, double value) {
        reach(index);
        elements[index] = value;
    }

    public void addDouble(double value) {
        if (size < elements.length || makeRoom(1) == 1) {
            elements[size++] = value;
        }
    }

    /** As {@link #insert}. */
    public void insertDouble(int index, double value) {
        int at = Integers.clamp(index, size);
        if (openGap(at, 1) == 1) {
            elements[at] = value;
        }
    }

    public boolean contains(double value) {
        return indexOfDouble(value, 0) >= 0;
    }

    /** As {@link #indexOf}. */
    public int indexOfDouble(double value, int from) {
        for (int i = Math.max(from, 0); i < size; i++) {
            if (elements[i] == value) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public Double get(int index) {
        return getDouble(index);
    }

    @Override
    public void set(int index, Double value) {
        setDouble(index, value);
    }

    @Override
    public void add(Double value) {
        addDouble(value);
    }

    @Override
    public DoubleList copy() {
        return slice(0, size);
    }

    @Override
    public DoubleList slice(long from, long to) {
        return sliceInto(new DoubleList(type), from, to);
    }

    @Override
    boolean hasElementsOf(SplList<Double> that) {
        for (int i = 0; i < size; i++) {
            if (elements[i] != ((DoubleList) that).elements[i]) {
                return false;
            }
        }
        return true;
    }

    @Override
    void writeElement(TextWriter out, int index) {
        out.writeDouble(elements[index]);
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
