package dev.splc.stdlib.format.write;

import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.binary.ByteOutput;
import dev.splc.stdlib.format.io.AdapterHost;

/** Writes the formats {@code bin} and {@code block}. */
public abstract class BinaryRecordWriter<T> extends RecordWriter<T> {
    private final BinaryWriter binary = new BinaryWriter();

    protected BinaryRecordWriter(WriteOptions options, AdapterHost host) {
        super(options, host);
    }

    /** Appends the attributes. */
    protected abstract void format(T tuple, BinaryWriter out);

    @Override
    public final void write(T tuple) {
        beginRecord(0);
        format(tuple, binary);
    }

    @Override
    public final void writeMarker(boolean isFinal) {
        if (options.writePunctuations) {
            beginRecord(isFinal ? 2 : 1);
        }
    }

    @Override
    public final ByteOutput buffer() {
        return binary;
    }

    private void beginRecord(int tag) {
        if (options.hasDelayField) {
            binary.writeDouble(secondsSinceLastWrite());
        }
        if (options.writePunctuations) {
            binary.writeByte(tag);
        }
    }
}
