package dev.splc.runtime.window;

import dev.splc.runtime.PublicApi;
import org.jspecify.annotations.Nullable;

/** The tuples of a window that share a key, and where its policies stand for them. */
@PublicApi
public final class Partition<C> extends KeyTable.Entry<Partition<C>> {
    final C contents;
    long size;

    /** Whether it has been full: for good in a sliding window, since the last firing in a pane. */
    boolean ready;

    /** Emptied by time, and kept only for the state of its trigger. */
    boolean dormant;

    boolean removed;
    int arrivalsSinceTrigger;

    /** The value that a delta flush or trigger measures from. */
    @Nullable
    Rows reference;

    @Nullable
    DeltaQueue deltas;

    long lastInsert;

    @Nullable
    Partition<C> staler;

    @Nullable
    Partition<C> fresher;

    int savedIndex;

    Partition(C contents) {
        this.contents = contents;
    }

    public C contents() {
        return contents;
    }

    Rows reference(Delta<?> delta) {
        if (reference == null) {
            reference = delta.newRows();
        }
        return reference;
    }

    DeltaQueue deltas(Delta<?> delta) {
        if (deltas == null) {
            deltas = new DeltaQueue(delta);
        }
        return deltas;
    }
}
