package dev.splc.stdlib.format.read;

import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.TruncatedDataException;
import dev.splc.stdlib.format.io.AdapterHost;

/** Reads the {@code bin} format. */
public abstract class BinReader<T> extends RecordReader<T> {
    private final BinaryReader values = new BinaryReader(new byte[0]);

    /** The column that is being decoded, for messages; -1 before the first. */
    protected int column;

    protected BinReader(ReadOptions options, AdapterHost host) {
        super(options, host);
    }

    protected abstract void decode(T tuple, BinaryReader in);

    @Override
    final Item parse(T tuple) {
        if (position == limit) {
            return exhausted();
        }
        beginRecord();
        values.reset(buffer, position, limit);
        column = -1;
        try {
            Item item = decodeItem(tuple);
            checkSize(values.position());
            position = values.position();
            return item;
        } catch (TruncatedDataException e) {
            if (!ended) {
                return Item.NOTHING_YET;
            }
            throw malformed("the input ends inside a record");
        } catch (SplException e) {
            throw malformed(String.valueOf(e.getMessage()));
        }
    }

    @Override
    final boolean recover() {
        return false;
    }

    @Override
    final boolean isText() {
        return false;
    }

    private Item decodeItem(T tuple) {
        if (options.hasDelayField) {
            delay = values.readDouble();
        }
        int tag = options.readPunctuations ? values.readByte() : 0;
        if (tag == 0) {
            decode(tuple, values);
            return Item.TUPLE;
        }
        if (tag != 1 && tag != 2) {
            throw malformed("readPunctuations expects a tag of 0, 1 or 2, not " + tag);
        }
        return tag == 1 ? Item.WINDOW_MARKER : Item.FINAL_MARKER;
    }

    private MalformedRecord malformed(String problem) {
        return new MalformedRecord(
                column < 0
                        ? problem
                        : "attribute " + options.columns.get(column).name() + ": " + problem);
    }
}
