package dev.splc.runtime.window;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;

/**
 * The delta values of a sliding partition. It also tracks the values that are below all later ones: the last of those
 * that an arrival exceeds is the newest tuple to evict, so a search ends there even if values come out of order.
 */
final class DeltaQueue {
    private final Delta<?> delta;
    private final Rows values;

    /** The positions of those lowest values, plus {@link #removed}. Nothing after the first of them is removed. */
    private final Rows lows = new Rows(Layout.ONE_NUMBER);

    private long removed;

    DeltaQueue(Delta<?> delta) {
        this.delta = delta;
        this.values = delta.newRows();
    }

    /** Stores the current value. */
    void add() {
        int newest = values.size();
        delta.store(values, values.append());
        while (lows.size() > 0 && !isLess(low(lows.size() - 1), newest)) {
            lows.deleteNewest();
        }
        lows.setNumber(lows.append(), removed + newest);
    }

    /**
     * The next position whose value the current one exceeds; -1 if there is none.
     *
     * @param from 0 at first, and then the position just removed
     */
    int nextExceeded(int from) {
        if (lows.size() == 0 || !delta.exceeds(values, values.rowAt(low(0)))) {
            findLowsBefore(from);
            return -1;
        }
        int position = from;
        while (!delta.exceeds(values, values.rowAt(position))) {
            position++;
        }
        return position;
    }

    /** Removes the value that {@link #nextExceeded} found. */
    void remove(int position) {
        if (position == low(0)) {
            lows.delete(0);
        }
        values.delete(position);
        removed++;
    }

    void save(BinaryWriter out) {
        values.saveRows(out);
        lows.saveRows(out);
        out.writeLong(removed);
    }

    void restore(BinaryReader in) {
        values.restoreRows(in);
        lows.restoreRows(in);
        removed = in.readLong();
    }

    /** Values that outlive a lower, newer one may now be below all later ones themselves. */
    private void findLowsBefore(int end) {
        for (int position = end - 1; position >= 0; position--) {
            if (lows.size() == 0 || isLess(position, low(0))) {
                lows.setNumber(lows.prepend(), removed + position);
            }
        }
    }

    private boolean isLess(int position, int otherPosition) {
        return delta.isLess(values, values.rowAt(position), values.rowAt(otherPosition));
    }

    private int low(int index) {
        return (int) (lows.number(lows.rowAt(index)) - removed);
    }
}
