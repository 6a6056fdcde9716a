package dev.splc.stdlib.format.read;

import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.RStringCache;
import dev.splc.stdlib.format.io.AdapterHost;

/** Reads the {@code line} format. */
public abstract class LineReader<T> extends TextRecordReader<T> {
    private final RStringCache cache;

    /** The offset up to which an unfinished line is known to have no end. */
    private long searched;

    protected LineReader(ReadOptions options, AdapterHost host) {
        super(options, host);
        cache = options.strings.forAnotherThread();
    }

    /** Stores the bytes as a string, which {@link #text} can make. */
    protected abstract void store(T tuple, byte[] bytes, int from, int to);

    protected final RString text(byte[] bytes, int from, int to) {
        return cache.get(bytes, from, to);
    }

    @Override
    final void restart() {
        super.restart();
        searched = 0;
    }

    @Override
    final boolean readClean(T tuple) {
        if (options.eolMarker != null || discarding || offset() < searched) {
            return false;
        }
        int next = afterCleanLine();
        if (next == Scanning.NOT_FOUND) {
            return false;
        }
        store(tuple, buffer, position, beforeLineEnd(next));
        position = next;
        return true;
    }

    @Override
    final boolean recordsEndWithLines() {
        return options.eolMarker == null;
    }

    @Override
    final Item parse(T tuple) {
        byte[] marker = options.eolMarker;
        if (!(marker == null ? finishEarlierLine() : finishMarkedLine(marker))) {
            return exhausted();
        }
        beginRecord();
        int from = position + (int) Math.max(0, searched - offset());
        int end = marker == null ? Scanning.lineEnd(buffer, from, limit) : find(marker, from);
        if (end == limit && !ended) {
            searched = offset() + (limit - position) - 1;
            return Item.NOTHING_YET;
        }
        checkSize(end);
        if (!options.rawBytes && !Utf8.isValid(buffer, position, end)) {
            warnOnce(
                    "encoding",
                    MalformedRecord.excerpt(buffer, position, end) + " is not UTF-8, and is passed on unchanged; "
                            + Utf8.HINT);
        }
        store(tuple, buffer, position, marker != null && marker.length == 0 ? withoutLineEnds(end) : end);
        position = end;
        if (marker == null) {
            consumeLineEnd();
        } else {
            consume(marker);
        }
        return Item.TUPLE;
    }

    private int withoutLineEnds(int end) {
        int at = end;
        while (at > position && Scanning.isLineEnd(buffer[at - 1])) {
            at--;
        }
        return at;
    }

    private boolean finishMarkedLine(byte[] marker) {
        if (discarding) {
            int end = find(marker, position);
            discarding = end == limit;
            if (discarding) {
                position = Math.max(position, limit - 1);
                return false;
            }
            position = end;
            consume(marker);
        }
        return position < limit;
    }

    private void consume(byte[] marker) {
        position = Math.min(limit, position + marker.length);
        line++;
    }

    private int find(byte[] marker, int from) {
        for (int at = from; marker.length > 0 && at + marker.length <= limit; at++) {
            if (buffer[at] == marker[0] && (marker.length == 1 || buffer[at + 1] == marker[1])) {
                return at;
            }
        }
        return limit;
    }
}
