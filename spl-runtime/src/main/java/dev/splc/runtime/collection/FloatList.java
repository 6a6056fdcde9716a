package dev.splc.runtime.collection;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.text.TextWriter;
import dev.splc.runtime.value.Integers;
import java.util.Arrays;

/** A list whose elements are carried as floats. */
@PublicApi
public final class FloatList extends SplList<Float> {
    private static final float[] NONE = {};

    float[] elements = NONE;

    public FloatList(ListType<Float> type) {
        super(type);
    }

    public static FloatList of(ListType<Float> type, float... values) {
        FloatList list = new FloatList(type);
        list.size = Math.min(values.length, type.bound());
        list.elements = Arrays.copyOf(values, list.size);
        return list;
    }

    public float getFloat(int index) {
        return holds(index) ? elements[index] : absent(index);
    }

    public void setFloat(int index, float value) {
        reach(index);
        elements[index] = value;
    }

    public void addFloat(float value) {
        if (size < elements.length || makeRoom(1) == 1) {
            elements[size++] = value;
        }
    }

    /** As {@link #insert}. */
    public void insertFloat(int index, float value) {
        int at = Integers.clamp(index, size);
        if (openGap(at, 1) == 1) {
            elements[at] = value;
        }
    }

    public boolean contains(float value) {
        return indexOfFloat(value, 0) >= 0;
    }

    /** As {@link #indexOf}. */
    public int indexOfFloat(float value, int from) {
        for (int i = Math.max(from, 0); i < size; i++) {
            if (elements[i] == value) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public Float get(int index) {
        return getFloat(index);
    }

    @Override
    public void set(int index, Float value) {
        setFloat(index, value);
    }

    @Override
    public void add(Float value) {
        addFloat(value);
    }

    @Override
    public FloatList copy() {
        return slice(0, size);
    }

    @Override
    public FloatList slice(long from, long to) {
        return sliceInto(new FloatList(type), from, to);
    }

    @Override
    boolean hasElementsOf(SplList<Float> that) {
        for (int i = 0; i < size; i++) {
            if (elements[i] != ((FloatList) that).elements[i]) {
                return false;
            }
        }
        return true;
    }

    @Override
    void writeElement(TextWriter out, int index) {
        out.writeFloat(elements[index]);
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
