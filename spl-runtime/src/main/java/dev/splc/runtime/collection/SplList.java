package dev.splc.runtime.collection;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.ByteOutput;
import dev.splc.runtime.text.TextWriter;
import dev.splc.runtime.value.Integers;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A list. A bounded one drops what does not fit, and checks indices against its bound: past its size it reads as
 * default values, and grows when written.
 *
 * @param <T> the boxed carrier of the elements
 */
@PublicApi
public abstract sealed class SplList<T extends @Nullable Object> implements SplCollection
        permits BooleanList, IntList, LongList, FloatList, DoubleList, ObjectList {
    final ListType<T> type;
    int size;

    SplList(ListType<T> type) {
        this.type = type;
    }

    public final ListType<T> type() {
        return type;
    }

    @Override
    public final int size() {
        return size;
    }

    public abstract T get(int index);

    public abstract void set(int index, T value);

    public abstract void add(T value);

    /** A list that shares nothing changeable with this one. */
    public abstract SplList<T> copy();

    /** Copies of the elements from one index up to another, both clamped to the list. */
    public abstract SplList<T> slice(long from, long to);

    @Override
    public final void clear() {
        truncate(0);
    }

    public final boolean contains(T value) {
        return indexOf(value, 0) >= 0;
    }

    /** The first index at or after {@code from} whose element equals the value, or -1. */
    public final int indexOf(T value, int from) {
        for (int i = Math.max(from, 0); i < size; i++) {
            if (type.element().equal(get(i), value)) {
                return i;
            }
        }
        return -1;
    }

    /** Makes this list share the other's elements, as far as they fit. */
    @SuppressWarnings("ReferenceEquality") // Only the very same list would be cleared before it is read.
    public final void assignFrom(SplList<T> other) {
        if (other != this) {
            clear();
            int count = openGap(0, other.size);
            System.arraycopy(other.array(), 0, array(), 0, count);
        }
    }

    /** Inserts the value before an index, which is clamped to the list. */
    public final void insert(int index, T value) {
        int at = Integers.clamp(index, size);
        if (openGap(at, 1) == 1) {
            set(at, value);
        }
    }

    /** Inserts copies of a range of the source before an index. All three are clamped. */
    @SuppressWarnings("ReferenceEquality") // Only the very same list would move while it is read.
    public final void insertCopies(int index, SplList<T> source, long from, long to) {
        if (source == this) {
            insertCopies(index, slice(from, to), 0, size);
            return;
        }
        int at = Integers.clamp(index, size);
        int start = Integers.clamp(from, source.size);
        int count = openGap(at, Math.max(0, Integers.clamp(to, source.size) - start));
        System.arraycopy(source.array(), start, array(), at, count);
        if (type.element().isMutable()) {
            for (int i = at; i < at + count; i++) {
                set(i, type.element().copy(get(i)));
            }
        }
    }

    /** Appends copies of a range of the source, which is clamped. */
    public final void addCopies(SplList<T> source, long from, long to) {
        insertCopies(size, source, from, to);
    }

    /** Removes the elements from one index up to another, both clamped to the list. */
    public final void removeRange(long from, long to) {
        int start = Integers.clamp(from, size);
        int end = Math.max(start, Integers.clamp(to, size));
        System.arraycopy(array(), end, array(), start, size - end);
        truncate(size - (end - start));
    }

    /** Makes room for that many more elements at once. */
    public final void reserve(int count) {
        makeRoom(count);
    }

    /** Sorts into ascending order. */
    public void sort() {
        List<T> boxed = toJavaList();
        boxed.sort(type.element()::compare);
        for (int i = 0; i < size; i++) {
            set(i, boxed.get(i));
        }
    }

    /** A new Java list that shares the elements. */
    public final List<T> toJavaList() {
        List<T> boxed = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            boxed.add(get(i));
        }
        return boxed;
    }

    @Override
    @SuppressWarnings("unchecked") // SPL compares only lists of one element type.
    public final boolean equals(@Nullable Object other) {
        if (!(other instanceof SplList<?> list) || list.size != size || list.getClass() != getClass()) {
            return false;
        }
        return hasElementsOf((SplList<T>) list);
    }

    /** Compares with a list of the same class and size. A subclass does it without boxing. */
    boolean hasElementsOf(SplList<T> that) {
        for (int i = 0; i < size; i++) {
            if (!type.element().equal(get(i), that.get(i))) {
                return false;
            }
        }
        return true;
    }

    /** Writes one element's text. A subclass does it without boxing. */
    void writeElement(TextWriter out, int index) {
        type.element().write(out, get(index));
    }

    @Override
    public final int hashCode() {
        int hash = 1;
        for (int i = 0; i < size; i++) {
            hash = 31 * hash + type.element().hash(get(i));
        }
        return hash;
    }

    @Override
    public final String toString() {
        return type.toRString(this).toString();
    }

    abstract Object array();

    /** The array's length, which is never above the bound. */
    abstract int capacity();

    abstract void resize(int capacity);

    /** Lets go of the objects in a range. */
    void release(int from, int to) {}

    final void truncate(int newSize) {
        release(newSize, size);
        size = newSize;
    }

    /** Grows the array to take that many more elements, or as many as the bound allows; returns how many. */
    final int makeRoom(int count) {
        long needed = type.isBounded() ? Math.min((long) size + count, type.bound()) : (long) size + count;
        if (needed > capacity()) {
            resize(Math.min(ByteOutput.grownLength(capacity(), needed), type.bound()));
        }
        return (int) needed - size;
    }

    /** Moves the elements from an index up, leaving a gap for the caller to fill; returns the gap's length. */
    final int openGap(int at, int count) {
        int newSize = size + makeRoom(count);
        int gap = Math.min(count, newSize - at);
        System.arraycopy(array(), at, array(), at + gap, newSize - at - gap);
        size = newSize;
        return gap;
    }

    final boolean holds(int index) {
        return index >= 0 && index < size;
    }

    /** What a read finds at an index that holds no element. */
    final T absent(int index) {
        requireWithinBound(index);
        return type.element().defaultValue();
    }

    /** Makes the index hold an element, before a write. */
    final void reach(int index) {
        if (!holds(index)) {
            requireWithinBound(index);
            while (size <= index) {
                add(type.element().defaultValue());
            }
        }
    }

    final <L extends SplList<T>> L sliceInto(L empty, long from, long to) {
        empty.addCopies(this, from, to);
        return empty;
    }

    private void requireWithinBound(int index) {
        if (!type.isBounded()) {
            throw new SplException(
                    "index " + index + " is outside a list of " + size + (size == 1 ? " element" : " elements"));
        }
        if (index < 0 || index >= type.bound()) {
            throw new SplException("index " + index + " is outside a list with a bound of " + type.bound());
        }
    }
}
