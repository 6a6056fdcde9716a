package dev.splc.stdlib.format.read;

import org.jspecify.annotations.Nullable;

/** Finds the fields of a csv record, however it is written. */
final class CsvSplitter {
    private final ReadOptions options;
    private final Fields fields;

    /** The column of each field; null where none reads it. */
    private final @Nullable Column[] columns;

    private byte[] bytes = new byte[0];
    private int limit;
    private boolean ended;
    private int count;
    private boolean allEmpty;

    CsvSplitter(ReadOptions options, Fields fields) {
        this.options = options;
        this.fields = fields;
        columns = new Column[options.fieldCount()];
        for (int column = 0; column < options.columns.size(); column++) {
            columns[options.fieldOf(column)] = options.columns.get(column);
        }
    }

    /** Sets the input, which has a line feed at the limit. */
    void look(byte[] buffer, int end, boolean isAll) {
        bytes = buffer;
        limit = end;
        ended = isAll;
    }

    int count() {
        return count;
    }

    boolean allEmpty() {
        return allEmpty;
    }

    /** The name of the first attribute that the last record had no field for. */
    String firstMissing() {
        int field = count;
        Column column = columns[field];
        while (column == null) {
            column = columns[++field];
        }
        return column.name();
    }

    /** Returns where the record's line ends, or NOT_FOUND if more input is needed to tell. */
    int split(int start, boolean isHeader) {
        count = 0;
        allEmpty = true;
        int at = start;
        while (true) {
            at = field(count++, at, isHeader);
            if (at == Scanning.NOT_FOUND || Scanning.isLineEnd(bytes[at])) {
                break;
            }
            at++;
            if (options.separator == ' ' && Scanning.isLineEnd(bytes[skipBlanks(at)])) {
                at = skipBlanks(at);
                break;
            }
        }
        return at == limit && !ended ? Scanning.NOT_FOUND : at;
    }

    /** Notes one field; returns where the separator or line end after it is, or NOT_FOUND. */
    int field(int index, int start, boolean isHeader) {
        Column column = index < columns.length && !isHeader ? columns[index] : null;
        int first = skipBlanks(start);
        if (bytes[first] == '"') {
            return quoted(index, column, first);
        }
        if (bytes[first] == '\'' && options.quoting == Quoting.SPL) {
            int close = Scanning.closingQuote(bytes, first, Scanning.lineEnd(bytes, first, limit), true);
            int after = close == Scanning.NOT_FOUND ? first : afterQuote(column, close);
            if (isDelimiter(bytes[after])) {
                note(index, first + 1, close, '\'');
                return after;
            }
        }
        int end = first;
        if (column != null && column.shape() == Column.Shape.NESTED && Scanning.opensBracket(bytes[first])) {
            end = Scanning.closingBracket(bytes, first, limit);
            if (end == Scanning.NOT_FOUND) {
                return neverClosed(index, column, first, "bracket");
            }
        }
        while (!isDelimiter(bytes[end])) {
            end++;
        }
        boolean keepsBlanks = options.quoting != Quoting.SPL && options.separator != ' ';
        note(index, keepsBlanks ? start : first, end, 0);
        return end;
    }

    /** Skips spaces and tabs, but not a tab that separates. A run of separating spaces counts as one. */
    int skipBlanks(int from) {
        int at = from;
        while (bytes[at] == ' ' || (bytes[at] == '\t' && options.separator != '\t')) {
            at++;
        }
        return at;
    }

    private int quoted(int index, @Nullable Column column, int open) {
        int close = Scanning.closingQuote(bytes, open, limit, options.quoting == Quoting.SPL);
        if (close == Scanning.NOT_FOUND) {
            return neverClosed(index, column, open, "quote");
        }
        int after = afterQuote(column, close);
        if (!isDelimiter(bytes[after])) {
            if (Scanning.lineEnd(bytes, after, limit) == limit && !ended) {
                return Scanning.NOT_FOUND;
            }
            boolean sameLine = Scanning.lineEnd(bytes, open, limit) > close;
            throw malformed(
                    index, column, open, sameLine ? "has text after its closing quote" : "lacks its closing quote");
        }
        note(index, open + 1, close, '"');
        return after;
    }

    private int afterQuote(@Nullable Column column, int close) {
        boolean suffixed = column != null && column.shape() == Column.Shape.XML && bytes[close + 1] == 'x';
        int at = close + (suffixed && options.separator != 'x' ? 2 : 1);
        while (Scanning.isBlank(bytes[at]) && bytes[at] != options.separator) {
            at++;
        }
        return at;
    }

    private int neverClosed(int index, @Nullable Column column, int open, String opener) {
        if (ended) {
            throw malformed(index, column, open, "lacks its closing " + opener);
        }
        return Scanning.NOT_FOUND;
    }

    private MalformedRecord malformed(int index, @Nullable Column column, int start, String problem) {
        return new MalformedRecord((column == null ? "field " + (index + 1) : "attribute " + column.name()) + ": "
                + MalformedRecord.lineExcerpt(bytes, start, limit) + " " + problem);
    }

    private boolean isDelimiter(byte b) {
        return b == options.separator || Scanning.isLineEnd(b);
    }

    private void note(int index, int start, int end, int quote) {
        allEmpty &= start == end;
        fields.set(index, bytes, start, end, quote);
    }
}
