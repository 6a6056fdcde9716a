package dev.splc.stdlib.format.read;

import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.stdlib.format.io.AdapterHost;

/** Reads the {@code csv} format: tidy records through {@link CleanFields}, all others through {@link CsvSplitter}. */
public abstract class CsvReader<T> extends FieldedReader<T> {
    private static final String SEPARATOR_LINE = "sep=";

    private final CsvSplitter splitter;
    private final CleanFields clean;
    private final int fieldCount;
    private final boolean hasQuickPath;

    /** Whether a row of bare separators is a blank row of a spreadsheet rather than a tuple of defaults. */
    private final boolean skipsEmptyRows;

    private long linesToSkip;
    private boolean headerPending;
    private boolean hasReadRecord;

    protected CsvReader(ReadOptions options, AdapterHost host) {
        super(options, host);
        splitter = new CsvSplitter(options, fields);
        clean = new CleanFields(options, splitter, fields);
        fieldCount = options.fieldCount();
        hasQuickPath = !options.hasDelayField && options.fieldOfColumn == null && CleanFields.suits(options);
        boolean allMayBeEmpty = true;
        for (Column column : options.columns) {
            allMayBeEmpty &= column.isText() || column.shape() == Column.Shape.BLOB;
        }
        skipsEmptyRows = !allMayBeEmpty && !options.hasDefaultTuple;
    }

    /** Stores the value of each column, in order, without looking whether the record has turned out untidy. */
    protected abstract void convertClean(T tuple, CleanFields quick, Fields record);

    @Override
    final void restart() {
        super.restart();
        linesToSkip = options.linesToSkip;
        headerPending = options.hasHeaderRow;
        hasReadRecord = false;
    }

    @Override
    final void saveFormatState(BinaryWriter out) {
        super.saveFormatState(out);
        out.writeLong(linesToSkip);
        out.writeBoolean(headerPending);
        out.writeBoolean(hasReadRecord);
    }

    @Override
    final void restoreFormatState(BinaryReader in) {
        super.restoreFormatState(in);
        linesToSkip = in.readLong();
        headerPending = in.readBoolean();
        hasReadRecord = in.readBoolean();
    }

    @Override
    final void lookAt(byte[] lines, int length) {
        super.lookAt(lines, length);
        hasReadRecord = true;
    }

    @Override
    final boolean readClean(T tuple) {
        if (!(startsPlainly(buffer[position]) && hasQuickPath && hasReadRecord) || discarding) {
            return false;
        }
        CleanFields quick = clean;
        quick.begin(buffer, position, limit);
        try {
            convertClean(tuple, quick, fields);
        } catch (SplException | MalformedRecord reportedByTheGeneralPath) {
            return false;
        }
        int end = quick.cursor();
        if (end > limit || end - position > options.maxRecordSize) {
            return false;
        }
        position = end;
        return true;
    }

    @Override
    final boolean recordsEndWithLines() {
        return true;
    }

    @Override
    final Item parse(T tuple) {
        splitter.look(buffer, limit, ended);
        while (skipToRecord()) {
            int start = position;
            int end = splitRecord();
            if (end == Scanning.NOT_FOUND) {
                return Item.NOTHING_YET;
            }
            checkSize(end);
            if (splitter.allEmpty() && splitter.count() > 1 && skipsEmptyRows && !options.hasDelayField) {
                warnOnce("empty row", "rows of nothing but separators are skipped; give defaultTuple to read them");
                consumeRecord(end);
                continue;
            }
            checkFieldCount(end);
            consumeRecord(end);
            try {
                convertFields(tuple);
            } catch (MalformedRecord problem) {
                throw problem.withHint(hints(start).forValue(fields));
            }
            if (!hasReadRecord && !options.deniesHeader && holdsAttributeNames(true)) {
                warnOnce(
                        "header",
                        "this line looks like a header but is read as data; set hasHeaderLine to the number of lines to skip, or to false if it is data");
            }
            hasReadRecord = true;
            return Item.TUPLE;
        }
        return exhausted();
    }

    /** Blanks, line ends, the comment sign and the start of a byte-order mark are all left to the general path. */
    private static boolean startsPlainly(byte first) {
        return first > '#' || first == '"' || first < (byte) 0xef;
    }

    private int splitRecord() {
        try {
            int start = readDelay();
            return start == Scanning.NOT_FOUND ? start : splitter.split(start, false);
        } catch (MalformedRecord problem) {
            throw problem.withHint(hints(position).forBrokenQuotes());
        }
    }

    /** Skips headers, blank lines and comments; returns whether a record starts at the position. */
    private boolean skipToRecord() {
        while (finishEarlierLine()) {
            beginRecord();
            int end = Scanning.lineEnd(buffer, position, limit);
            if (end == limit && !ended) {
                return false;
            }
            skipByteOrderMark();
            beginRecord();
            int first = splitter.skipBlanks(position);
            if (line == 1 && isSeparatorLine(end)) {
                linesToSkip -= linesToSkip > 1 ? 1 : 0;
            } else if (linesToSkip > 0) {
                linesToSkip--;
            } else if (headerPending && first < end) {
                if (!skipHeader(end)) {
                    return false;
                }
                continue;
            } else if (buffer[first] == '#' && options.quoting == Quoting.SPL) {
                warnIfCommentLooksLikeData(first, end);
            } else if (Scanning.skipWhitespace(buffer, first, end) < end || isRowOfTabs(first, end)) {
                return true;
            }
            discarding = true;
        }
        return false;
    }

    private boolean isRowOfTabs(int first, int end) {
        return !skipsEmptyRows && first < end && Scanning.count(buffer, first, end, '\t') == fieldCount - 1;
    }

    /** Whether this is the line by which spreadsheets announce the separator; it must agree with the parameter. */
    private boolean isSeparatorLine(int end) {
        int quotes = buffer[position] == '"' && buffer[end - 1] == '"' ? 1 : 0;
        int named = end - quotes - 1;
        if (!Scanning.isWord(buffer, position + quotes, named, SEPARATOR_LINE)) {
            return false;
        }
        if (buffer[named] != options.separator) {
            throw new MalformedRecord(MalformedRecord.excerpt(buffer, position, end) + " announces another separator; "
                    + CsvHints.setSeparator(buffer[named] & 0xff));
        }
        return true;
    }

    /** Returns false if the header, whose quoted names may span lines, is not yet whole. */
    private boolean skipHeader(int lineEnd) {
        try {
            int end = splitter.split(position, true);
            if (end == Scanning.NOT_FOUND) {
                return false;
            }
            if (splitter.count() >= fieldCount && !holdsAttributeNames(true) && holdsAttributeNames(false)) {
                warnOnce(
                        "order",
                        "the header names the attributes in another order, but fields are read by position;"
                                + " reorder the attributes or give the parameter columns");
            }
            headerPending = splitter.allEmpty();
            consumeRecord(end);
        } catch (MalformedRecord freeTextIsStillAHeader) {
            headerPending = false;
            consumeRecord(lineEnd);
        }
        return true;
    }

    private boolean holdsAttributeNames(boolean inOrder) {
        int columns = options.columns.size();
        for (int name = 0; name < columns; name++) {
            boolean found = fields.holdsName(name, name);
            for (int column = 0; column < columns && !found && !inOrder; column++) {
                found = fields.holdsName(column, name);
            }
            if (!found) {
                return false;
            }
        }
        return true;
    }

    private void warnIfCommentLooksLikeData(int hash, int end) {
        if (fieldCount > 1
                && hasReadRecord
                && !Scanning.isBlank(buffer[hash + 1])
                && options.columns.get(0).isText()
                && Scanning.count(buffer, hash, end, options.separator) == fieldCount - 1) {
            warnOnce(
                    "comment",
                    MalformedRecord.excerpt(buffer, hash, end)
                            + " is skipped as a comment; set quoting: rfc4180 if such lines are data");
        }
    }

    private void checkFieldCount(int end) {
        int count = splitter.count();
        boolean allowsMore = options.ignoreExtraValues || options.fieldOfColumn != null;
        if (count == fieldCount || (count > fieldCount && allowsMore)) {
            return;
        }
        String problem = MalformedRecord.excerpt(buffer, position, end) + " has " + count
                + (count == 1 ? " field" : " fields") + " instead of " + fieldCount;
        throw count < fieldCount
                ? new MalformedRecord(problem + ", so none for attribute " + splitter.firstMissing())
                        .withHint(hints(position).forTooFewFields())
                : new MalformedRecord(problem + ", of which attribute "
                                + options.columns.get(fieldCount - 1).name() + " is the last")
                        .withHint(hints(position).forTooManyFields());
    }

    private CsvHints hints(int start) {
        return new CsvHints(options, buffer, start, limit, hasReadRecord ? 0 : recordLine);
    }
}
