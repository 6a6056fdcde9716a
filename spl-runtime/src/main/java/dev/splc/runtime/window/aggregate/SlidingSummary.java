package dev.splc.runtime.window.aggregate;

import dev.splc.runtime.OutOfLine;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.window.Layout;

/**
 * The summary of a sliding window, as two stacks in one queue. Each of the older tuples, the front, has the aggregates
 * from itself to the front's end; the newer ones, the back, share one running row. When the front runs out, the back
 * becomes the front. So a tuple is combined three times at most, and nothing is ever subtracted.
 */
public abstract class SlidingSummary<T> extends Summary<T> {
    private static final int BACK = 0;
    private static final int TOTAL = 1;

    /** From a tuple's own row to that of its run: 0 if the run may overwrite it. */
    private final int runOffset;

    private int front;

    /** With {@code anyOrder}, tuples other than the oldest can be removed, at twice the memory. */
    protected SlidingSummary(Layout layout, boolean anyOrder) {
        super(layout, 2, anyOrder ? 2 : 1);
        runOffset = anyOrder ? 1 : 0;
    }

    @Override
    public final long count() {
        return size();
    }

    @Override
    public final int total() {
        if (front == 0) {
            return BACK;
        }
        int run = rowAt(0) + runOffset;
        if (front == size()) {
            return run;
        }
        combine(TOTAL, run, front, BACK, (long) size() - front);
        return TOTAL;
    }

    @Override
    protected final int begin() {
        return append();
    }

    @Override
    protected final void commit(int row) {
        int back = size() - 1 - front;
        if (back == 0) {
            copyRow(BACK, row);
        } else {
            combine(BACK, BACK, back, row, 1);
        }
    }

    @Override
    public final void remove(int position) {
        int outdated = position;
        if (position >= front) {
            front = size();
            outdated = front - 1;
        }
        delete(position);
        front--;
        if (outdated > 0) {
            sumUpFront(outdated);
        }
        super.remove(position);
    }

    /** Computes the runs of the oldest tuples. */
    @OutOfLine
    private void sumUpFront(int count) {
        int position = count - 1;
        if (count == front) {
            copyRow(rowAt(position) + runOffset, rowAt(position));
            position--;
        }
        for (int next = rowAt(position + 1); position >= 0; position--) {
            int row = rowAt(position);
            combine(row + runOffset, row, 1, next + runOffset, front - 1L - position);
            next = row;
        }
    }

    @Override
    public final void clear() {
        super.clear();
        front = 0;
    }

    @Override
    public final void save(BinaryWriter out) {
        super.save(out);
        out.writeInt(front);
    }

    @Override
    public final void restore(BinaryReader in) {
        super.restore(in);
        front = in.readInt();
    }
}
