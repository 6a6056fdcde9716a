package dev.splc.stdlib.format.read;

import dev.splc.stdlib.format.io.AdapterHost;

/** Reads the {@code txt} format: one tuple literal per record. */
public abstract class TxtReader<T> extends FieldedReader<T> {
    protected TxtReader(ReadOptions options, AdapterHost host) {
        super(options, host);
    }

    @Override
    final Item parse(T tuple) {
        if (!skipToRecord()) {
            return exhausted();
        }
        beginRecord();
        int start = readDelay();
        int open = start == Scanning.NOT_FOUND ? limit : Scanning.skipWhitespace(buffer, start, limit);
        if (open == limit && !ended) {
            return Item.NOTHING_YET;
        }
        if (buffer[open] != '{') {
            if (Scanning.lineEnd(buffer, open, limit) == limit && !ended) {
                return Item.NOTHING_YET;
            }
            throw expected("a tuple like {" + options.columns.get(0).name() + "=...}", open, limit);
        }
        int close = Scanning.closingBracket(buffer, open, limit);
        if (close == Scanning.NOT_FOUND) {
            if (!ended) {
                return Item.NOTHING_YET;
            }
            throw new MalformedRecord(
                    MalformedRecord.lineExcerpt(buffer, open, limit) + " has a quote or bracket that is never closed");
        }
        checkSize(close + 1);
        split(open, close);
        consumeRecord(close + 1);
        convertFields(tuple);
        return Item.TUPLE;
    }

    private boolean skipToRecord() {
        while (finishEarlierLine()) {
            if (buffer[position] == (byte) 0xef && limit - position < 3 && !ended) {
                return false;
            }
            skipByteOrderMark();
            if (Scanning.isBlank(buffer[position])) {
                position++;
            } else if (buffer[position] == '#' || Scanning.isLineEnd(buffer[position])) {
                discarding = true;
            } else {
                return true;
            }
        }
        return false;
    }

    private void split(int open, int close) {
        int at = open;
        for (int index = 0; index < options.columns.size(); index++) {
            Column column = options.columns.get(index);
            if (index > 0 && buffer[at] != ',') {
                throw expected("a comma and attribute " + column.name(), at, close + 1);
            }
            at = Scanning.skipWhitespace(
                    buffer, splitValue(index, column, skipName(column, at + 1, close), close), close);
        }
        if (at != close || buffer[close] != '}') {
            throw expected("the } that ends the tuple", at, close + 1);
        }
    }

    private int skipName(Column column, int from, int close) {
        int start = Scanning.skipWhitespace(buffer, from, close);
        String name = column.name();
        int length = 0;
        while (length < name.length() && buffer[start + length] == name.charAt(length)) {
            length++;
        }
        int equals = Scanning.skipWhitespace(buffer, start + length, close);
        if (length < name.length() || buffer[equals] != '=') {
            throw expected(name + "= (attributes come in the order of their declaration)", start, close + 1);
        }
        return Scanning.skipWhitespace(buffer, equals + 1, close);
    }

    private int splitValue(int index, Column column, int start, int close) {
        byte first = buffer[start];
        if (first == '"' || first == '\'') {
            int quote = Scanning.closingQuote(buffer, start, close, true);
            fields.set(index, buffer, start + 1, quote, first);
            return column.shape() == Column.Shape.XML && buffer[quote + 1] == 'x' ? quote + 2 : quote + 1;
        }
        int end = start;
        if (Scanning.opensBracket(first)) {
            end = Scanning.closingBracket(buffer, start, close) + 1;
        } else {
            while (end < close && buffer[end] != ',' && buffer[end] > ' ') {
                end++;
            }
        }
        if (end == start && column.shape() != Column.Shape.BLOB) {
            throw expected("a value for attribute " + column.name(), start, close + 1);
        }
        if (column.isText() && !(column.type().startsWith("optional") && Scanning.isWord(buffer, start, end, "null"))) {
            throw expected("a quoted string for attribute " + column.name(), start, close + 1);
        }
        fields.set(index, buffer, start, end, 0);
        return end;
    }

    private MalformedRecord expected(String what, int at, int end) {
        return new MalformedRecord("expected " + what + ", but found " + MalformedRecord.lineExcerpt(buffer, at, end));
    }
}
