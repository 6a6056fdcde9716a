package dev.splc.uel.runtime.state;

import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.value.RString;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Rows of one width, found by a key of numbers and strings. They lie in pages of longs, so a key costs no object of its own.
 * Set each part of the key, then look it up. A row's number holds until the next key is added.
 */
public abstract class KeyedRows {
    public static final int ABSENT = -1;

    private static final int FORMAT_VERSION = 1;
    private static final int PAGE_BITS = 8;
    private static final int FEWEST_BEFORE_SWEEP = 1 << PAGE_BITS;
    private static final int MOST_ROWS = 1 << 28;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private final long[] numbers;
    private final RString[] strings;
    /** A row has the key's hash, the key's numbers, and then the subclass's cells. */
    private final int width;
    /** A row has the key's strings, and then the subclass's objects. */
    private final int objectWidth;

    private long[][] pages = {};
    private @Nullable Object[] objects = {};
    /** A hash in the high half and a row, plus one, in the low. */
    private long[] slots = {};

    private int size;
    private int sweepAt;

    KeyedRows(int keyNumbers, int keyStrings, int cells, int ownObjects) {
        numbers = new long[keyNumbers];
        strings = new RString[keyStrings];
        width = 1 + keyNumbers + cells;
        objectWidth = keyStrings + ownObjects;
        reserve(FEWEST_BEFORE_SWEEP);
    }

    /** Numbers and strings each count their parts from zero. */
    public final void key(int part, long value) {
        numbers[part] = value;
    }

    public final void key(int part, boolean value) {
        numbers[part] = value ? 1 : 0;
    }

    public final void key(int part, double value) {
        // Adding zero makes -0.0 the same key as 0.0.
        numbers[part] = Double.doubleToLongBits(value + 0.0);
    }

    public final void key(int part, RString value) {
        strings[part] = value;
    }

    /** The rows that are held, some of which the next sweep may drop. */
    public final int size() {
        return size;
    }

    public final int find() {
        int hash = hash();
        int mask = slots.length - 1;
        for (int slot = hash & mask; slots[slot] != 0; slot = (slot + 1) & mask) {
            int row = (int) slots[slot] - 1;
            if ((int) (slots[slot] >> 32) == hash && holdsKey(row)) {
                return row;
            }
        }
        return ABSENT;
    }

    /** Adds a row for a key that has none. Its cells hold anything. */
    final int add() {
        if (size == sweepAt) {
            sweep();
        }
        int row = size++;
        if (pages[row >> PAGE_BITS] == null) {
            pages[row >> PAGE_BITS] = new long[width << PAGE_BITS];
        }
        page(row)[start(row)] = hash();
        System.arraycopy(numbers, 0, page(row), start(row) + 1, numbers.length);
        System.arraycopy(strings, 0, objects, row * objectWidth, strings.length);
        link(row);
        return row;
    }

    /** Whether a sweep must keep the row. */
    abstract boolean isNeeded(int row);

    abstract void saveRow(int row, BinaryWriter out);

    abstract void restoreRow(int row, BinaryReader in);

    final long[] page(int row) {
        return pages[row >> PAGE_BITS];
    }

    /** Where the subclass's cells begin in the row's page. */
    final int cells(int row) {
        return start(row) + 1 + numbers.length;
    }

    final @Nullable Object object(int row) {
        return objects[row * objectWidth + strings.length];
    }

    final void setObject(int row, @Nullable Object value) {
        objects[row * objectWidth + strings.length] = value;
    }

    private int start(int row) {
        return (row & ((1 << PAGE_BITS) - 1)) * width;
    }

    private int hash() {
        long hash = 0;
        for (long number : numbers) {
            hash = (Long.rotateLeft(hash, 29) ^ number ^ (number >>> 32)) * GOLDEN_RATIO;
        }
        for (RString string : strings) {
            hash = (Long.rotateLeft(hash, 29) ^ string.hashCode()) * GOLDEN_RATIO;
        }
        return (int) (hash >>> 32);
    }

    private boolean holdsKey(int row) {
        for (int i = 0; i < numbers.length; i++) {
            if (page(row)[start(row) + 1 + i] != numbers[i]) {
                return false;
            }
        }
        for (int i = 0; i < strings.length; i++) {
            if (!strings[i].equals(objects[row * objectWidth + i])) {
                return false;
            }
        }
        return true;
    }

    private void link(int row) {
        long hash = page(row)[start(row)];
        int slot = (int) hash & (slots.length - 1);
        while (slots[slot] != 0) {
            slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = hash << 32 | (row + 1);
    }

    /** Drops the rows that are not needed. It runs when their number has doubled, so it costs a constant for each. */
    private void sweep() {
        int kept = 0;
        for (int row = 0; row < size; row++) {
            if (isNeeded(row)) {
                if (kept != row) {
                    System.arraycopy(page(row), start(row), page(kept), start(kept), width);
                    System.arraycopy(objects, row * objectWidth, objects, kept * objectWidth, objectWidth);
                }
                kept++;
            }
        }
        Arrays.fill(objects, kept * objectWidth, size * objectWidth, null);
        size = kept;
        reserve(Math.max(FEWEST_BEFORE_SWEEP, 2 * kept));
    }

    private void reserve(int rows) {
        if (rows > MOST_ROWS) {
            throw new OutOfMemoryError("more than " + MOST_ROWS / 2 + " keys");
        }
        sweepAt = rows;
        pages = Arrays.copyOf(pages, (rows >> PAGE_BITS) + 1);
        objects = Arrays.copyOf(objects, Math.multiplyExact(rows, objectWidth));
        slots = new long[4 * Integer.highestOneBit(rows - 1)];
        for (int row = 0; row < size; row++) {
            link(row);
        }
    }

    public void save(BinaryWriter out) {
        out.writeByte(FORMAT_VERSION);
        out.writeInt(sweepAt);
        out.writeInt(size);
        for (int row = 0; row < size; row++) {
            for (int i = 0; i < numbers.length; i++) {
                out.writeLong(page(row)[start(row) + 1 + i]);
            }
            for (int i = 0; i < strings.length; i++) {
                out.writeRString((RString) Objects.requireNonNull(objects[row * objectWidth + i]));
            }
            saveRow(row, out);
        }
    }

    /** Fills a table that is still empty. */
    public void restore(BinaryReader in) {
        int version = in.readByte();
        if (version != FORMAT_VERSION) {
            throw new SplException(
                    "the checkpoint holds UEL state of version " + version + ", which a later splc wrote");
        }
        reserve(in.readInt());
        for (int rows = in.readInt(); rows > 0; rows--) {
            Arrays.setAll(numbers, part -> in.readLong());
            Arrays.setAll(strings, part -> in.readRString());
            restoreRow(add(), in);
        }
    }
}
