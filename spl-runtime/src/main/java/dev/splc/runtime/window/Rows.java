package dev.splc.runtime.window;

import dev.splc.runtime.OutOfLine;
import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A queue of rows of unboxed values, side by side in one array so that a row shares a cache line. Cell {@code c} of row
 * {@code r} has the index {@code r * width + c}. Row numbers change when the queue grows; positions count from the oldest.
 */
public class Rows {
    private static final long[] NO_NUMBERS = {};
    private static final @Nullable Object[] NO_OBJECTS = {};
    private static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 8;

    private final Layout layout;
    private final int fixedRows;
    private final int rowsPerEntry;
    private long[] numbers = NO_NUMBERS;
    private @Nullable Object[] objects = NO_OBJECTS;
    private int capacity;
    private int usefulCapacity = Integer.MAX_VALUE;
    private int head;
    private int size;

    public Rows(Layout layout) {
        this(layout, 0, 1);
    }

    /**
     * Makes a queue with extra rows.
     *
     * @param fixedRows how many rows, numbered from 0, stand outside the queue
     * @param rowsPerEntry how many adjacent rows each position has
     */
    protected Rows(Layout layout, int fixedRows, int rowsPerEntry) {
        this.layout = layout;
        this.fixedRows = fixedRows;
        this.rowsPerEntry = rowsPerEntry;
        allocate(0);
    }

    public final long number(int cell) {
        return numbers[cell];
    }

    public final void setNumber(int cell, long value) {
        numbers[cell] = value;
    }

    /** The value in a cell, which the caller knows the type of, and whether it can be null. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
    public final <V extends @Nullable Object> V object(int cell) {
        return (V) objects[cell];
    }

    @SuppressWarnings(
            "ReferenceEquality") // Storing a reference costs a write barrier, and an aggregate seldom changes.
    public final void setObject(int cell, @Nullable Object value) {
        if (objects[cell] != value) {
            objects[cell] = value;
        }
    }

    /** In a queue that fits exactly, a new row takes the place of the one just removed, which is still in the cache. */
    public final void expectAtMost(int count) {
        usefulCapacity = count;
    }

    public final int size() {
        return size;
    }

    public final int rowAt(int position) {
        int slot = head - capacity + position;
        return fixedRows + (slot < 0 ? slot + capacity : slot) * rowsPerEntry;
    }

    /** Adds a newest row and returns its number. */
    public final int append() {
        if (size == capacity) {
            grow();
        }
        return rowAt(size++);
    }

    /** Adds an oldest row and returns its number. */
    final int prepend() {
        if (size == capacity) {
            grow();
        }
        head = (head == 0 ? capacity : head) - 1;
        size++;
        return rowAt(0);
    }

    /** Removes a row in time proportional to its position: the older rows close the gap, the newer ones stay put. */
    public final void delete(int position) {
        for (int i = position; i > 0; i--) {
            copyRow(rowAt(i), rowAt(i - 1));
        }
        if (layout.objects > 0) {
            release(rowAt(0));
        }
        head = head + 1 == capacity ? 0 : head + 1;
        size--;
    }

    public final void deleteNewest() {
        release(rowAt(--size));
    }

    public final void deleteAll() {
        while (size > 0 && layout.objects > 0) {
            deleteNewest();
        }
        size = 0;
        Arrays.fill(objects, 0, fixedRows * layout.objects, null);
    }

    protected final void copyRow(int target, int source) {
        copyRow(target, this, source);
    }

    /** Copies a row of a queue with the same layout. */
    protected final void copyRow(int target, Rows from, int source) {
        for (int i = 0, width = layout.numbers; i < width; i++) {
            numbers[target * width + i] = from.numbers[source * width + i];
        }
        for (int i = 0, width = layout.objects; i < width; i++) {
            objects[target * width + i] = from.objects[source * width + i];
        }
    }

    protected final void saveFixedRows(BinaryWriter out) {
        saveRun(out, 0, fixedRows);
    }

    public final void saveRows(BinaryWriter out) {
        saveFixedRows(out);
        out.writeInt(size);
        for (int position = 0; position < size; position++) {
            saveRun(out, rowAt(position), rowsPerEntry);
        }
    }

    public final void restoreRows(BinaryReader in) {
        restoreRun(in, 0, fixedRows);
        for (int left = in.readInt(); left > 0; left--) {
            restoreRun(in, append(), rowsPerEntry);
        }
    }

    private void saveRun(BinaryWriter out, int first, int count) {
        for (int cell = first * layout.numbers; cell < (first + count) * layout.numbers; cell++) {
            out.writeLong(numbers[cell]);
        }
        for (int cell = first * layout.objects; cell < (first + count) * layout.objects; cell++) {
            Object value = objects[cell];
            out.writeBoolean(value != null);
            if (value != null) {
                layout.objectType(cell % layout.objects).encode(out, value);
            }
        }
    }

    private void restoreRun(BinaryReader in, int first, int count) {
        for (int cell = first * layout.numbers; cell < (first + count) * layout.numbers; cell++) {
            numbers[cell] = in.readLong();
        }
        for (int cell = first * layout.objects; cell < (first + count) * layout.objects; cell++) {
            objects[cell] =
                    in.readBoolean() ? layout.objectType(cell % layout.objects).decode(in) : null;
        }
    }

    private void release(int row) {
        for (int cell = row * layout.objects; cell < (row + rowsPerEntry) * layout.objects; cell++) {
            objects[cell] = null;
        }
    }

    @OutOfLine
    private void grow() {
        int width = Math.max(1, Math.max(layout.numbers, layout.objects));
        int most = (MAX_ARRAY_LENGTH / width - fixedRows) / rowsPerEntry;
        if (capacity >= most) {
            throw new SplException("a window cannot hold more than " + most + " of these tuples");
        }
        long[] oldNumbers = numbers;
        @Nullable Object[] oldObjects = objects;
        int oldCapacity = capacity;
        int limit = capacity < usefulCapacity ? Math.min(most, usefulCapacity) : most;
        allocate((int) Math.min(limit, Math.max(2, 2L * capacity)));
        unwrap(oldNumbers, numbers, layout.numbers, oldCapacity);
        unwrap(oldObjects, objects, layout.objects, oldCapacity);
        head = 0;
    }

    private void allocate(int entries) {
        int rows = fixedRows + entries * rowsPerEntry;
        if (rows * layout.numbers > 0) {
            numbers = new long[rows * layout.numbers];
        }
        if (rows * layout.objects > 0) {
            objects = new Object[rows * layout.objects];
        }
        capacity = entries;
    }

    /** Copies a full ring so that its oldest entry comes first. */
    private void unwrap(Object from, Object to, int width, int entries) {
        int fixed = fixedRows * width;
        int wrapped = head * rowsPerEntry * width;
        int straight = entries * rowsPerEntry * width - wrapped;
        System.arraycopy(from, 0, to, 0, fixed);
        System.arraycopy(from, fixed + wrapped, to, fixed, straight);
        System.arraycopy(from, fixed, to, fixed + straight, wrapped);
    }
}
