package dev.splc.runtime.window;

import dev.splc.runtime.OutOfLine;
import dev.splc.runtime.PublicApi;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.clock.Timer;
import dev.splc.runtime.pe.OperatorContext;
import org.jspecify.annotations.Nullable;

/** A window whose partitions fire and then vanish. Without a policy, only {@link #flushAll} does that. */
@PublicApi
public final class TumblingWindow<T, C extends Contents<T>> extends ArrivalWindow<T, C> {
    private long flushCount = -1;
    private @Nullable Delta<T> delta;
    private @Nullable Timer timer;
    private boolean flushOnFinal;

    /** The partition flushed last, for the next one to reuse. */
    private @Nullable Partition<C> spare;

    public TumblingWindow(OperatorContext context, WindowHandler<T, C> handler, String partitionMetric) {
        super(context, handler, partitionMetric);
    }

    public void flushByCount(int count) {
        flushCount = Sizes.count("count", count);
    }

    public void flushByDelta(Delta<T> policy) {
        delta = policy;
    }

    /** Starts a timer that must call {@link #flushAll}. */
    public void flushByTime(double seconds, Timer flushTimer) {
        timer = flushTimer;
        flushTimer.startPeriodic(Sizes.period("time", seconds));
    }

    /** Makes {@link #finish} flush what is left, and not warn of it. */
    public void flushOnFinal() {
        flushOnFinal = true;
    }

    @Override
    @OutOfLine
    public void insert(T tuple) {
        if (flushCount == 0) {
            return;
        }
        Object key = keyOf(tuple);
        evictAgedPartitions();
        if (delta != null) {
            delta.read(tuple);
            Partition<C> current = find(key);
            if (current != null && current.size > 0 && delta.exceedsOnly(current.reference(delta))) {
                flush(current);
            }
        }
        Partition<C> partition = open(key);
        partition.contents.add(tuple);
        if (delta != null && partition.size == 0) {
            delta.replace(partition.reference(delta));
        }
        resize(partition, 1);
        evictExcessPartitions();
        if (partition.size == flushCount) {
            try {
                handler.fire(partition.contents, tuple);
            } finally {
                recycle(partition);
            }
        }
    }

    /** Flushes every partition, or one empty window if there is none. */
    public void flushAll() {
        evictAgedPartitions();
        if (firstPartition() == null) {
            handler.fireEmpty();
        }
        flushPartitions();
    }

    @Override
    public void finish() {
        if (timer != null) {
            timer.cancel();
        }
        if (flushOnFinal) {
            evictAgedPartitions();
            flushPartitions();
        } else if (tupleCount() > 0) {
            context.warn("the stream ended with " + tuples(tupleCount()) + " left in the tumbling window, not emitted;"
                    + " the parameter flushOnFinal: true emits them");
        }
    }

    @Override
    Partition<C> newPartition() {
        Partition<C> reused = spare;
        spare = null;
        return reused == null ? super.newPartition() : reused;
    }

    @Override
    void savePolicies(Partition<C> partition, BinaryWriter out) {
        if (delta != null) {
            partition.reference(delta).saveRows(out);
        }
    }

    @Override
    void restorePolicies(Partition<C> partition, BinaryReader in) {
        if (delta != null) {
            partition.reference(delta).restoreRows(in);
        }
    }

    private void flushPartitions() {
        for (Partition<C> partition = firstPartition(); partition != null; partition = firstPartition()) {
            flush(partition);
        }
    }

    @OutOfLine
    private void flush(Partition<C> partition) {
        try {
            handler.fire(partition.contents);
        } finally {
            recycle(partition);
        }
    }

    private void recycle(Partition<C> partition) {
        remove(partition);
        spare = partition;
    }
}
