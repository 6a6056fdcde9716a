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

    /** The positions of those lowest values, plus {@link #removed}. Removals never move one: all happen before them. */
    private final Rows lows = new Rows(Layout.ONE_NUMBER);

    private long removed;

    DeltaQueue(Delta<?> delta) {
        this.delta = delta;
        this.values = delta.newRows();
    }

    /** Stores the current value. */
    void add() {
        while (lows.size() > 0 && !delta.isAbove(values, values.rowAt(low(lows.size() - 1)))) {
            lows.deleteNewest();
        }
        lows.setNumber(lows.append(), removed + values.size());
        delta.store(values, values.append());
    }

    /** The first position, from the given one on, whose value the current one exceeds; -1 if there is none. */
    int nextExceeded(int from) {
        if (lows.size() == 0 || !delta.exceeds(values, values.rowAt(low(0)))) {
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

    private int low(int index) {
        return (int) (lows.number(lows.rowAt(index)) - removed);
    }
}
