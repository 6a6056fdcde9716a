package dev.splc.stdlib.format.read;

import dev.splc.runtime.SplException;
import dev.splc.runtime.text.NumberParser;
import dev.splc.runtime.text.TextReader;
import dev.splc.runtime.time.IsoTime;
import dev.splc.runtime.time.Timestamp;
import dev.splc.runtime.time.TimestampType;
import dev.splc.runtime.value.IntType;
import dev.splc.runtime.value.LongType;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.RStringCache;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The fields of one text record. Generated code selects each column in turn and asks for its value. */
public final class Fields {
    private final ReadOptions options;
    private final Column[] columns;
    private final int[] starts;
    private final int[] ends;
    private final byte[] quotes;
    final RStringCache cache;
    private final Unquoter unquoter = new Unquoter();
    private final TextReader textReader = new TextReader(new byte[0], 0, 0);

    private byte[] record = new byte[0];
    private int column;
    private int field;
    private @Nullable String truncation;

    // The selected column's text, without quotes and escapes.
    private byte[] text = record;
    private int from;
    private int to;

    Fields(ReadOptions options) {
        this.options = options;
        cache = options.strings.forAnotherThread();
        columns = options.columns.toArray(new Column[0]);
        int count = options.fieldCount();
        starts = new int[count];
        ends = new int[count];
        quotes = new byte[count];
        textReader.allowNonFinite(true);
    }

    /** Selects a column; returns false if its field is empty. */
    public boolean select(int index) {
        column = index;
        field = options.fieldOf(index);
        text = record;
        from = starts[field];
        to = ends[field];
        if (quotes[field] != 0) {
            unquote();
        }
        if (columns[index].isText()) {
            return from < to || quotes[field] != 0;
        }
        from = Scanning.skipWhitespace(text, from, to);
        while (to > from && Scanning.isBlank(text[to - 1])) {
            to--;
        }
        if (options.decimalComma && columns[index].shape() == Column.Shape.REAL) {
            replaceDecimalComma();
        }
        return from < to;
    }

    public boolean isNull() {
        int end = to;
        while (end > from && Scanning.isBlank(text[end - 1])) {
            end--;
        }
        return (quotes[field] == 0 || !columns[column].isText())
                && end - from == 4
                && text[from] == 'n'
                && Scanning.isWord(text, from, end, "null");
    }

    public boolean bool() {
        boolean value = Scanning.isWord(text, from, to, "true");
        if (!value && !Scanning.isWord(text, from, to, "false")) {
            throw notOfType("");
        }
        return value;
    }

    public int integer(IntType type) {
        rejectNegative(type.name());
        return type.parseInt(text, from, to);
    }

    public long integer(LongType type) {
        rejectNegative(type.name());
        return type.parseLong(text, from, to);
    }

    public float float32() {
        return NumberParser.parseFloat(text, from, numberEnd());
    }

    public double float64() {
        return NumberParser.parseDouble(text, from, numberEnd());
    }

    public RString rstring() {
        checkEncoding();
        boolean guarded = options.quoting == Quoting.SPREADSHEET
                && from < to
                && text[from] == '\''
                && Quoting.startsLikeFormula(text, from, to);
        return cache.get(text, guarded ? from + 1 : from, to);
    }

    /** The text for a bounded string, which the caller cuts to the bound. */
    public RString rstring(int bound) {
        RString value = rstring();
        if (value.length() > bound) {
            truncation = subject() + " is cut to fit " + columns[column].type();
        }
        return value;
    }

    public Timestamp timestamp() {
        if (text[from] != '(') {
            Timestamp time = IsoTime.parse(new String(text, from, to - from, StandardCharsets.UTF_8));
            if (time == null) {
                throw notATimestamp();
            }
            return time;
        }
        Timestamp value = TimestampType.INSTANCE.read(beginText());
        endText();
        return value;
    }

    /** A reader of the text, for any other type; call {@link #endText} after reading the value. */
    public TextReader beginText() {
        checkEncoding();
        textReader.reset(text, from, to);
        return textReader;
    }

    public void endText() {
        if (!textReader.atEnd()) {
            throw notOfType("");
        }
    }

    /** Notes where a field lies, between its quotes if {@code quote} is not 0. Fields past the last one are dropped. */
    void set(int index, byte[] bytes, int start, int end, int quote) {
        if (index < starts.length) {
            record = bytes;
            starts[index] = start;
            ends[index] = end;
            quotes[index] = (byte) quote;
        }
    }

    /** Whether the column's field is the name of the column {@code named}, in any case. */
    boolean holdsName(int index, int named) {
        int at = options.fieldOf(index);
        return Scanning.isWord(record, starts[at], ends[at], columns[named].name());
    }

    @Nullable
    String takeTruncation() {
        String message = truncation;
        truncation = null;
        return message;
    }

    /** How often the mark occurs in the selected field, if that should be a real number and ends like one. */
    int marksInNumber(char mark) {
        boolean numeric = columns[column].shape() == Column.Shape.REAL && from < to && Scanning.isDigit(text[to - 1]);
        return numeric ? Scanning.count(text, from, to, mark) : 0;
    }

    boolean holdsLetter() {
        for (int at = from; at < to; at++) {
            if (text[at] < 0 || Character.isLetter(text[at])) {
                return !columns[column].isText();
            }
        }
        return false;
    }

    /** Turns the failure of a value's parser into one about the selected field. */
    MalformedRecord unreadable(SplException cause) {
        if (columns[column].type().equals("timestamp")) {
            return notATimestamp();
        }
        if (columns[column].shape() == Column.Shape.NESTED || columns[column].isText()) {
            return notOfType(": " + cause.getMessage());
        }
        int digits = text[from] == '-' || text[from] == '+' ? from + 1 : from;
        int end = digits;
        while (end < to && Scanning.isDigit(text[end])) {
            end++;
        }
        boolean isInteger = end == to && end > digits && columns[column].type().contains("int");
        return notOfType(isInteger ? ": it is out of range" : "");
    }

    private MalformedRecord notATimestamp() {
        return notOfType(", which is written as (seconds,nanoseconds,machine) or like 2026-01-31T08:00:00Z");
    }

    private MalformedRecord notOfType(String detail) {
        return new MalformedRecord(subject() + " cannot be read as " + columns[column].type() + detail);
    }

    private String subject() {
        return "attribute " + columns[column].name() + ": "
                + MalformedRecord.excerpt(record, starts[field], ends[field]);
    }

    private void unquote() {
        boolean escapes = options.quoting == Quoting.SPL;
        if (!Unquoter.isVerbatim(text, from, to, quotes[field], escapes)) {
            int length = unquoter.unquote(text, from, to, quotes[field], escapes);
            if (length == Unquoter.BAD_ESCAPE) {
                throw new MalformedRecord(subject() + " has a backslash that starts no escape; in csv, set"
                        + " quoting: rfc4180 if backslashes are plain text");
            }
            text = unquoter.result();
            from = 0;
            to = length;
        }
    }

    private void replaceDecimalComma() {
        if (Scanning.count(text, from, to, '.') > 0) {
            throw notOfType(": it has a point, though decimalComma is set");
        }
        text = unquoter.replace(text, from, to, ',', '.');
        to -= from;
        from = 0;
    }

    private void checkEncoding() {
        if (!options.rawBytes && !Utf8.isValid(text, from, to)) {
            throw new MalformedRecord(subject() + " is not UTF-8; " + Utf8.HINT);
        }
    }

    /** A cast lets a negative number wrap into an unsigned type; in a file, that would be a silent misreading. */
    private void rejectNegative(String typeName) {
        if (text[from] == '-' && typeName.charAt(0) == 'u') {
            throw notOfType(": it is negative");
        }
    }

    /** Shortens the "Infinity" of other programs to "Inf". */
    private int numberEnd() {
        boolean spelledOut = to - from >= "infinity".length() && Scanning.isWord(text, to - 8, to, "infinity");
        return spelledOut ? to - "inity".length() : to;
    }
}
