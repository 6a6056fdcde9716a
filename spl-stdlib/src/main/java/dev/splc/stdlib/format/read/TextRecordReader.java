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

    /** Drops the byte-order mark that joining two files leaves at the start of a line. */
    final void skipByteOrderMark() {
        if (buffer[position] == (byte) 0xef
                && buffer[position + 1] == (byte) 0xbb
                && buffer[position + 2] == (byte) 0xbf
                && !options.rawBytes) {
            position += 3;
        }
    }

    /** Where the next line starts, if the one at the position is whole, well encoded, and neither empty nor too long. */
    final int afterCleanLine() {
        byte[] bytes = buffer;
        int end = position;
        while (true) {
            long found = Words.unusual(Words.load(bytes, end));
            // A branch, so that the next load need not wait for this word's result.
            if (found == 0) {
                end += Long.BYTES;
            } else {
                end += Words.first(found);
                if (Scanning.isLineEnd(bytes[end])) {
                    break;
                }
                int length = bytes[end] >= 0 || options.rawBytes ? 1 : Utf8.sequenceLength(bytes, end, limit);
                if (length == 0) {
                    return Scanning.NOT_FOUND;
                }
                end += length;
            }
        }
        int next = bytes[end] == '\r' && bytes[end + 1] == '\n' ? end + 2 : end + 1;
        if (next > limit || end == position || end - position > options.maxRecordSize) {
            return Scanning.NOT_FOUND;
        }
        return next;
    }

    /** Where the line ends for which {@link #afterCleanLine} gave this. */
    final int beforeLineEnd(int next) {
        return buffer[next - 2] == '\r' ? next - 2 : next - 1;
    }

    private void skipLateLineFeed() {
        if (position < limit && buffer[position] == '\n' && offset() == afterReturn) {
            position++;
        }
    }
}
