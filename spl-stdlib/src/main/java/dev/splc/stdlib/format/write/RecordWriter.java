package dev.splc.stdlib.format.write;

import dev.splc.runtime.binary.ByteOutput;
import dev.splc.runtime.value.Blob;
import dev.splc.stdlib.format.io.AdapterHost;

/**
 * Appends records to a buffer, which its user empties.
 *
 * @param <T> the tuple class
 */
public abstract class RecordWriter<T> {
    private static final double NANOS_PER_SECOND = 1e9;

    final WriteOptions options;
    private final AdapterHost host;
    private long lastWrite;

    RecordWriter(WriteOptions options, AdapterHost host) {
        this.options = options;
        this.host = host;
        lastWrite = options.hasDelayField ? host.nanoTime() : 0;
    }

    public abstract void write(T tuple);

    /** Writes punctuation, if {@code writePunctuations} is set. */
    public abstract void writeMarker(boolean isFinal);

    public abstract ByteOutput buffer();

    public final WriteOptions options() {
        return options;
    }

    /** Empties the buffer into a blob. */
    public final Blob takeBlob() {
        Blob blob = Blob.owning(buffer().toBytes());
        buffer().reset();
        return blob;
    }

    final double secondsSinceLastWrite() {
        long previous = lastWrite;
        lastWrite = host.nanoTime();
        return (double) (lastWrite - previous) / NANOS_PER_SECOND;
    }
}
