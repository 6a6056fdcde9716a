package dev.splc.runtime.window;

import dev.splc.runtime.SplException;
import dev.splc.runtime.time.Timestamp;

/** A delta policy: it reads one value from the arriving tuple, and compares that with values it stored before. */
public abstract class Delta<T> {
    private final Layout layout;

    protected Delta(Layout layout) {
        this.layout = layout;
    }

    /** Makes the tuple's value the current one. */
    protected abstract void read(T tuple);

    protected abstract void store(Rows rows, int row);

    /** Whether the current value is above the stored one by more than the limit. */
    protected abstract boolean exceeds(Rows rows, int row);

    /** Whether the value in one row is less than that in another. */
    protected abstract boolean isLess(Rows rows, int row, int otherRow);

    final Rows newRows() {
        return new Rows(layout);
    }

    /** Makes the current value the only one stored. */
    final void replace(Rows rows) {
        store(rows, rows.size() == 0 ? rows.append() : rows.rowAt(0));
    }

    /** Whether the current value exceeds the only one stored. */
    final boolean exceedsOnly(Rows rows) {
        return exceeds(rows, rows.rowAt(0));
    }

    /** Compares to the nanosecond, which a difference in float seconds could not. */
    protected static boolean isLaterBy(Timestamp current, Timestamp stored, double seconds) {
        return current.compareTo(stored) > 0
                && seconds < (double) Long.MAX_VALUE
                && current.minus(stored).compareTo(Timestamp.ofSeconds(seconds)) > 0;
    }

    /** The error for a value that no later one could exceed, so that its window would never move. */
    protected static SplException notANumber() {
        return new SplException("the attribute of a delta window is NaN");
    }
}
