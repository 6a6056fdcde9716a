package dev.splc.stdlib.format.read;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.stdlib.format.io.AdapterHost;

/** A reader of text, which counts lines that end in LF, CRLF or CR. */
abstract class TextRecordReader<T> extends RecordReader<T> {
    /** Whether the rest of the current line is unwanted. */
    boolean discarding;

    /** The offset after a CR that ended the buffer: an LF there belongs to it. */
    private long afterReturn = -1;

    TextRecordReader(ReadOptions options, AdapterHost host) {
        super(options, host);
    }

    @Override
    final boolean isText() {
        return true;
    }

    @Override
    void restart() {
        discarding = false;
        afterReturn = -1;
    }

    @Override
    final boolean recover() {
        discarding = offset() == recordOffset;
        return true;
    }

    @Override
    void saveFormatState(BinaryWriter out) {
        out.writeBoolean(discarding);
        out.writeLong(afterReturn);
    }

    @Override
    void restoreFormatState(BinaryReader in) {
        discarding = in.readBoolean();
        afterReturn = in.readLong();
    }

    /** Drops what is left of an earlier line; returns whether any input remains. */
    final boolean finishEarlierLine() {
        skipLateLineFeed();
        if (discarding) {
            position = Scanning.lineEnd(buffer, position, limit);
            discarding = position == limit;
            consumeLineEnd();
        }
        return position < limit;
    }

    /** Consumes the line end at the position, if there is one. */
    final void consumeLineEnd() {
        if (position < limit && Scanning.isLineEnd(buffer[position])) {
            line++;
            if (buffer[position++] == '\r') {
                afterReturn = offset();
                skipLateLineFeed();
            }
        }
    }

    private void skipLateLineFeed() {
        if (position < limit && buffer[position] == '\n' && offset() == afterReturn) {
            position++;
        }
    }
}
