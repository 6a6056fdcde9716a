package dev.splc.runtime.pe;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import org.jspecify.annotations.Nullable;

/** What has passed through a port of an operator. */
@PublicApi
public abstract class PortCounters {
    long tuples;
    long windowMarkers;
    boolean closed;
    boolean control;
    boolean queued;

    @Nullable
    QueueGauges gauges;

    PortCounters() {}

    public final long tuples() {
        return tuples;
    }

    public final long windowMarkers() {
        return windowMarkers;
    }

    /** Whether final punctuation has passed. */
    public final boolean isClosed() {
        return closed;
    }

    /** Whether this is an input port that steers the operator, as opposed to feeding it. */
    public final boolean isControl() {
        return control;
    }

    /** Whether this is an input port with a queue before it. */
    public final boolean isQueued() {
        return queued;
    }

    /** Null unless the port has a queue that the host measures. */
    public final @Nullable QueueGauges queue() {
        return gauges;
    }

    void save(BinaryWriter out) {
        out.writeLong(tuples);
        out.writeLong(windowMarkers);
        out.writeBoolean(closed);
    }

    void restore(BinaryReader in) {
        tuples = in.readLong();
        windowMarkers = in.readLong();
        closed = in.readBoolean();
    }
}
