package dev.splc.stdlib.format.read;

import dev.splc.runtime.SplException;
import dev.splc.runtime.text.NumberParser;
import dev.splc.stdlib.format.io.AdapterHost;

/** A reader of text records that are first split into fields and then converted: {@code csv} and {@code txt}. */
abstract class FieldedReader<T> extends TextRecordReader<T> {
    final Fields fields;

    FieldedReader(ReadOptions options, AdapterHost host) {
        super(options, host);
        fields = new Fields(options);
    }

    /** Stores the value of each column. */
    protected abstract void convert(T tuple, Fields record);

    /** Converts the fields, and says which of them is at fault if that fails. */
    final void convertFields(T tuple) {
        try {
            convert(tuple, fields);
        } catch (SplException e) {
            throw fields.unreadable(e);
        }
        String cut = fields.takeTruncation();
        if (cut != null) {
            warnOnce("truncation", cut);
        }
    }

    /** Reads the delay field, if records have one; returns where the record proper starts, or NOT_FOUND. */
    final int readDelay() {
        if (!options.hasDelayField) {
            return position;
        }
        int end = position;
        while (end < limit && buffer[end] != ',' && !Scanning.isLineEnd(buffer[end])) {
            end++;
        }
        if (end == limit && !ended) {
            return Scanning.NOT_FOUND;
        }
        int from = Scanning.skipWhitespace(buffer, position, end);
        int to = end;
        while (to > from && Scanning.isBlank(buffer[to - 1])) {
            to--;
        }
        try {
            delay = NumberParser.parseDouble(buffer, from, to);
        } catch (SplException e) {
            delay = Double.NaN;
        }
        if (!Double.isFinite(delay) || buffer[end] != ',') {
            throw new MalformedRecord("hasDelayField expects a number of seconds and a comma, but found "
                    + MalformedRecord.excerpt(buffer, position, end));
        }
        return end + 1;
    }

    /** Consumes a record that ends before {@code end}, and the line end there if there is one. */
    final void consumeRecord(int end) {
        line += Scanning.countLineBreaks(buffer, position, end);
        position = end;
        consumeLineEnd();
    }
}
