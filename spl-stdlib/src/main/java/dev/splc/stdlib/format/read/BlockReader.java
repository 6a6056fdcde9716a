package dev.splc.stdlib.format.read;

import dev.splc.runtime.value.Blob;
import dev.splc.stdlib.format.io.AdapterHost;

/** Reads the {@code block} format. Without a block size, the whole stream is one block. */
public abstract class BlockReader<T> extends RecordReader<T> {
    protected BlockReader(ReadOptions options, AdapterHost host) {
        super(options, host);
    }

    protected abstract void store(T tuple, Blob block);

    @Override
    final Item parse(T tuple) {
        boolean full = options.blockSize > 0 && limit - position >= options.blockSize;
        if (position == limit || !(full || ended)) {
            return exhausted();
        }
        int end = full ? position + options.blockSize : limit;
        beginRecord();
        checkSize(end);
        store(tuple, Blob.of(buffer, position, end));
        position = end;
        return Item.TUPLE;
    }

    @Override
    final int maxRecordSize() {
        return options.blockSize > 0 ? options.blockSize : options.maxRecordSize;
    }

    @Override
    final boolean recover() {
        return false;
    }

    @Override
    final boolean isText() {
        return false;
    }
}
