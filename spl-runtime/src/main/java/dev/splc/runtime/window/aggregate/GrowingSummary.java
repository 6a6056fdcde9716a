package dev.splc.runtime.window.aggregate;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.window.Contents;
import dev.splc.runtime.window.Layout;

/** The summary of tuples that only ever leave together: one row, however many they are. */
public abstract class GrowingSummary<T> extends Summary<T> {
    private static final int TOTAL = 0;
    private static final int ARRIVAL = 1;

    private long count;

    protected GrowingSummary(Layout layout) {
        super(layout, 2, 1);
    }

    @Override
    public final long count() {
        return count;
    }

    @Override
    public final int total() {
        return TOTAL;
    }

    @Override
    protected final int begin() {
        return count == 0 ? TOTAL : ARRIVAL;
    }

    @Override
    protected final void commit(int row) {
        if (count > 0) {
            combine(TOTAL, TOTAL, count, ARRIVAL, 1);
        }
        count++;
    }

    /** Serves only summaries without parts. */
    @Override
    public final void merge(Contents<T> newer) {
        GrowingSummary<T> other = (GrowingSummary<T>) newer;
        if (other.count > 0) {
            copyRow(begin(), other, TOTAL);
            if (count > 0) {
                combine(TOTAL, TOTAL, count, ARRIVAL, other.count);
            }
            count += other.count;
        }
    }

    @Override
    public final void remove(int position) {
        throw new IllegalStateException("a growing summary cannot forget one tuple");
    }

    @Override
    public final void clear() {
        super.clear();
        count = 0;
    }

    @Override
    public final void save(BinaryWriter out) {
        super.save(out);
        out.writeLong(count);
    }

    @Override
    public final void restore(BinaryReader in) {
        super.restore(in);
        count = in.readLong();
    }
}
