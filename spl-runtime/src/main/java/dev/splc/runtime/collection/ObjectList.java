package dev.splc.runtime.collection;

import dev.splc.runtime.PublicApi;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A list whose elements are carried as objects. */
@PublicApi
public final class ObjectList<T extends @Nullable Object> extends SplList<T> {
    private static final @Nullable Object[] NONE = {};

    private @Nullable Object[] elements = NONE;

    public ObjectList(ListType<T> type) {
        super(type);
    }

    @SafeVarargs
    public static <T extends @Nullable Object> ObjectList<T> of(ListType<T> type, T... values) {
        ObjectList<T> list = new ObjectList<T>(type);
        list.makeRoom(values.length);
        for (T value : values) {
            list.add(value);
        }
        return list;
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // Only values of T are stored below the size.
    public T get(int index) {
        return holds(index) ? (T) elements[index] : absent(index);
    }

    /** The element, for changing in place: a bounded list first grows to hold it. */
    public T getForUpdate(int index) {
        reach(index);
        return get(index);
    }

    @Override
    public void set(int index, T value) {
        reach(index);
        elements[index] = value;
    }

    @Override
    public void add(T value) {
        if (size < elements.length || makeRoom(1) == 1) {
            elements[size++] = value;
        }
    }

    @Override
    public ObjectList<T> copy() {
        return slice(0, size);
    }

    @Override
    public ObjectList<T> slice(long from, long to) {
        return sliceInto(new ObjectList<T>(type), from, to);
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

    @Override
    void release(int from, int to) {
        Arrays.fill(elements, from, to, null);
    }
}
