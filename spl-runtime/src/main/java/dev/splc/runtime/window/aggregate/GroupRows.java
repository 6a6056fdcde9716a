package dev.splc.runtime.window.aggregate;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.window.Layout;

/**
 * The summaries of {@link FlatGroups}: a row for each group, and no parts. It acts as the summary of the group that is
 * selected, which may be the one that the next tuple will start.
 */
public abstract class GroupRows<T> extends Summary<T> {
    /** The two fixed rows are those of a {@link GrowingSummary}, as which a group is saved. */
    private static final int SAVED = 0;

    private static final int ARRIVAL = 1;
    private static final int FIRST_GROUP = 2;

    private int selected;
    private long count;

    protected GroupRows(Layout layout) {
        super(layout, FIRST_GROUP, 1);
    }

    final void select(int group, long tuples) {
        selected = FIRST_GROUP + group;
        count = tuples;
    }

    @Override
    public final long count() {
        return count;
    }

    @Override
    public final int total() {
        return selected;
    }

    @Override
    protected final int begin() {
        return count == 0 ? append() : ARRIVAL;
    }

    @Override
    protected final void commit(int row) {
        if (count > 0) {
            combine(selected, selected, count, ARRIVAL, 1);
        }
    }

    /** Has the effect of adding the tuples of another's group. */
    final void mergeGroup(GroupRows<T> other, int group, long tuples) {
        copyRow(begin(), other, FIRST_GROUP + group);
        if (count > 0) {
            combine(selected, selected, count, ARRIVAL, tuples);
        }
    }

    final void saveGroup(BinaryWriter out) {
        copyRow(SAVED, selected);
        saveFixedRows(out);
        out.writeInt(0);
        out.writeLong(count);
    }

    /** Appends the group that {@link #saveGroup} wrote. */
    final void restoreGroup(BinaryReader in) {
        restoreRows(in);
        in.readLong();
        copyRow(append(), SAVED);
    }
}
