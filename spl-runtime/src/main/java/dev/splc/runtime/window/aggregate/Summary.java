package dev.splc.runtime.window.aggregate;

import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.window.Contents;
import dev.splc.runtime.window.Layout;
import dev.splc.runtime.window.Rows;
import java.util.Arrays;

/**
 * The running aggregates of one group. A row holds the aggregates of a run of tuples; generated code writes the row of a
 * single tuple and says how two runs combine. What does not fit in a row is kept in parts, which follow the summary
 * through evictions and snapshots.
 */
public abstract class Summary<T> extends Rows implements Contents<T> {
    private static final Contents<?>[] NO_PARTS = {};

    private Contents<?>[] parts = NO_PARTS;

    Summary(Layout layout, int fixedRows, int rowsPerEntry) {
        super(layout, fixedRows, rowsPerEntry);
    }

    public abstract long count();

    /** The row that sums up all tuples, of which there must be one. */
    public abstract int total();

    /** The row for the values of an arriving tuple; {@link #commit} must follow. */
    protected abstract int begin();

    protected abstract void commit(int row);

    /** Writes the aggregates of a run and the run after it to the target, which may be either of them. */
    protected abstract void combine(int target, int older, long olderCount, int newer, long newerCount);

    /** Registers a part, to which generated code adds one element for each tuple. */
    protected final <P extends Contents<?>> P addPart(P part) {
        parts = Arrays.copyOf(parts, parts.length + 1);
        parts[parts.length - 1] = part;
        return part;
    }

    @Override
    public void remove(int position) {
        for (Contents<?> part : parts) {
            part.remove(position);
        }
    }

    @Override
    public void clear() {
        deleteAll();
        for (Contents<?> part : parts) {
            part.clear();
        }
    }

    @Override
    public void save(BinaryWriter out) {
        saveRows(out);
        for (Contents<?> part : parts) {
            part.save(out);
        }
    }

    @Override
    public void restore(BinaryReader in) {
        restoreRows(in);
        for (Contents<?> part : parts) {
            part.restore(in);
        }
    }

    /** A count as the int32 that the counting functions return. */
    public static int int32(long count) {
        if (count > Integer.MAX_VALUE) {
            throw new SplException("a count of " + count + " tuples does not fit in an int32");
        }
        return (int) count;
    }
}
