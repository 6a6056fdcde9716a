package dev.splc.stdlib.format.read;

import dev.splc.runtime.SplException;
import dev.splc.runtime.text.LineDecoder;
import dev.splc.stdlib.format.io.AdapterHost;

/** Reads a format of another toolkit, which has one record on each line that is not blank. */
public abstract class DecodedLineReader<T> extends TextRecordReader<T> {
    private final LineDecoder<T> decoder;

    /** The offset up to which an unfinished line is known to have no end. */
    private long searched;

    protected DecodedLineReader(ReadOptions options, AdapterHost host, LineDecoder<T> decoder) {
        super(options, host);
        this.decoder = decoder;
    }

    @Override
    final void restart() {
        super.restart();
        searched = 0;
    }

    @Override
    final boolean recordsEndWithLines() {
        return true;
    }

    @Override
    final boolean readClean(T tuple) {
        int next = discarding || offset() < searched ? Scanning.NOT_FOUND : afterCleanLine();
        if (next == Scanning.NOT_FOUND || buffer[position] <= ' ') {
            return false;
        }
        try {
            if (decoder.decode(buffer, position, beforeLineEnd(next), tuple) != null) {
                return false;
            }
        } catch (SplException reportedByTheGeneralPath) {
            return false;
        }
        position = next;
        return true;
    }

    @Override
    final Item parse(T tuple) {
        while (finishEarlierLine()) {
            beginRecord();
            int end = Scanning.lineEnd(buffer, position + (int) Math.max(0, searched - offset()), limit);
            if (end == limit && !ended) {
                searched = offset() + (limit - position) - 1;
                return Item.NOTHING_YET;
            }
            checkSize(end);
            skipByteOrderMark();
            int start = position;
            position = end;
            consumeLineEnd();
            if (Scanning.skipWhitespace(buffer, start, end) < end) {
                decode(start, end, tuple);
                return Item.TUPLE;
            }
        }
        return exhausted();
    }

    private void decode(int start, int end, T tuple) {
        if (!options.rawBytes && !Utf8.isValid(buffer, start, end)) {
            throw new MalformedRecord(MalformedRecord.excerpt(buffer, start, end) + " is not UTF-8; " + Utf8.HINT);
        }
        if (end - start > 1 && (buffer[start] == 0 || buffer[start + 1] == 0)) {
            throw new MalformedRecord(MalformedRecord.excerpt(buffer, start, end)
                    + " has NUL bytes; if it is UTF-16, set encoding: \"UTF-16"
                    + (buffer[start] == 0 ? "BE\"" : "LE\""));
        }
        try {
            String remark = decoder.decode(buffer, start, end, tuple);
            if (remark != null) {
                warnOnce(remark, remark);
            }
        } catch (SplException e) {
            throw new MalformedRecord(String.valueOf(e.getMessage()));
        }
    }
}
