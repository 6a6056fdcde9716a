package dev.splc.stdlib.format.write;

import dev.splc.runtime.binary.ByteOutput;
import dev.splc.runtime.text.TextWriter;
import dev.splc.runtime.value.RString;
import dev.splc.stdlib.format.io.AdapterHost;
import dev.splc.stdlib.format.read.Quoting;

/** Writes the formats {@code csv}, {@code txt} and {@code line}. */
public abstract class TextRecordWriter<T> extends RecordWriter<T> {
    private final TextWriter text = new TextWriter();

    /** The record's end if that is one byte, otherwise -1. */
    private final int endByte;

    protected TextRecordWriter(WriteOptions options, AdapterHost host) {
        super(options, host);
        endByte = options.recordEnd.length() == 1 ? options.recordEnd.byteAt(0) : -1;
    }

    /** Appends the attributes, without the record's end. */
    protected abstract void format(T tuple, TextWriter out);

    @Override
    public final void write(T tuple) {
        beginRecord();
        format(tuple, text);
        endRecord();
    }

    @Override
    public final void writeMarker(boolean isFinal) {
        if (options.writePunctuations) {
            beginRecord();
            text.writeAscii(isFinal ? "Punctuation received: FinalMarker" : "Punctuation received: WindowMarker");
            endRecord();
        }
    }

    @Override
    public final ByteOutput buffer() {
        return text;
    }

    /** Appends a string as RFC 4180 has it. Without {@code quoteStrings}, it gets quotes only if it needs them. */
    protected final void writeCell(RString value) {
        int start = text.size();
        text.writeRaw(value);
        boolean guard =
                options.quoting == Quoting.SPREADSHEET && Quoting.startsLikeFormula(text.array(), start, text.size());
        if (guard || options.quoteStrings || value.isEmpty() || isNullWord(value) || needsQuotes(start)) {
            quote(start, guard);
        }
    }

    /** Puts quotes around the text of another type, written from {@code start} on, if it needs them. */
    protected final void protectCell(int start) {
        if (needsQuotes(start)) {
            quote(start, false);
        }
    }

    private static boolean isNullWord(RString value) {
        return value.length() == 4 && value.byteAt(0) == 'n' && value.toString().equalsIgnoreCase("null");
    }

    private boolean needsQuotes(int start) {
        byte[] bytes = text.array();
        for (int at = start; at < text.size(); at++) {
            byte b = bytes[at];
            if (b == options.separator
                    || b == '"'
                    || b == '\n'
                    || b == '\r'
                    || (at == start && (b == ' ' || b == '\t'))) {
                return true;
            }
        }
        return false;
    }

    private void quote(int start, boolean guard) {
        int end = text.size();
        int added = guard ? 3 : 2;
        for (int at = start; at < end; at++) {
            added += text.array()[at] == '"' ? 1 : 0;
        }
        for (int i = 0; i < added; i++) {
            text.writeByte('"');
        }
        // Moving from the back leaves the last of the added quotes in place.
        byte[] bytes = text.array();
        int target = text.size() - 2;
        for (int at = end - 1; at >= start; at--) {
            byte b = bytes[at];
            bytes[target--] = b;
            if (b == '"') {
                bytes[target--] = b;
            }
        }
        if (guard) {
            bytes[target] = '\'';
        }
        bytes[start] = '"';
    }

    private void beginRecord() {
        if (options.hasDelayField) {
            text.writeDouble(secondsSinceLastWrite());
            text.writeByte(',');
        }
    }

    private void endRecord() {
        if (endByte >= 0) {
            text.writeByte(endByte);
        } else {
            text.writeRaw(options.recordEnd);
        }
    }
}
