package dev.splc.stdlib.format.read;

import dev.splc.runtime.text.NumberParser;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.RStringCache;

/**
 * The quick path through a csv record. Each method reads one field and the delimiter after it, a line end if the field
 * is the {@code last}. On anything untidy it moves the cursor past the limit, into the line feeds that pad the buffer,
 * where all later fields fail too; so the caller needs only one test, after the last field.
 */
public final class CleanFields {
    /** Up to this many digits, a float64 holds both the digits and their scale exactly, so one division is right. */
    private static final int EXACT_DOUBLE_DIGITS = 15;

    private static final int EXACT_FLOAT_DIGITS = 7;
    private static final long[] POWERS_OF_TEN = {1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000
    };

    private static final double[] SCALES = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7};

    private final RStringCache cache;
    private final CsvSplitter splitter;
    private final Fields fields;
    private final byte separator;
    private final long separators;
    private final byte point;
    private final boolean rawBytes;
    private final boolean readsEmptyStrings;
    private final boolean backslashEscapes;

    private byte[] bytes = new byte[0];
    private int cursor;
    private int limit;

    CleanFields(ReadOptions options, CsvSplitter splitter, Fields fields) {
        this.splitter = splitter;
        this.fields = fields;
        cache = fields.cache;
        separator = options.separator;
        separators = Words.ONES * (separator & 0xff);
        point = (byte) (options.decimalComma ? ',' : '.');
        rawBytes = options.rawBytes;
        readsEmptyStrings = !options.hasDefaultTuple && separator != ' ';
        backslashEscapes = options.quoting == Quoting.SPL;
    }

    /** Whether the separator cannot be taken for part of a number or a word. */
    static boolean suits(ReadOptions options) {
        byte separator = options.separator;
        return separator >= 0
                && !Character.isLetterOrDigit(separator)
                && separator != '-'
                && separator != (options.decimalComma ? ',' : '.');
    }

    void begin(byte[] buffer, int start, int end) {
        // Storing a reference costs a write barrier, and the buffer seldom changes.
        if (bytes != buffer) {
            bytes = buffer;
        }
        cursor = start;
        limit = end;
    }

    int cursor() {
        return cursor;
    }

    public int int32(int min, int max, boolean last) {
        long value = integer(true, last);
        if (value < min || value > max) {
            miss();
        }
        return (int) value;
    }

    public int uint32(boolean last) {
        long value = integer(false, last);
        if (value >>> Integer.SIZE != 0) {
            miss();
        }
        return (int) value;
    }

    public long int64(boolean last) {
        return integer(true, last);
    }

    /** Reads digits whose value fits an int64. */
    public long uint64(boolean last) {
        return integer(false, last);
    }

    public double float64(boolean last) {
        return real(EXACT_DOUBLE_DIGITS, last);
    }

    /** Rounding a quotient of two float32 values twice gives the same as rounding it once. */
    public float float32(boolean last) {
        return (float) real(EXACT_FLOAT_DIGITS, last);
    }

    public boolean bool(boolean last) {
        long lowerCase = Words.load(bytes, cursor) | (Words.ONES * ' ');
        boolean value = (int) lowerCase == ('t' | 'r' << 8 | 'u' << 16 | 'e' << 24);
        if (value || (lowerCase & 0xffffffffffL) == ('f' | 'a' << 8 | 'l' << 16 | 's' << 24 | (long) 'e' << 32)) {
            endField(cursor + (value ? 4 : 5), last);
        } else {
            miss();
        }
        return value;
    }

    /** Checks a float as {@link #float64} would, without working out its value. */
    public void checkReal(boolean single, boolean last) {
        int start = cursor;
        int at = bytes[start] == '-' ? start + 1 : start;
        int whole = Words.digitCount(Words.load(bytes, at));
        at += whole;
        if (bytes[at] == point) {
            at += 1 + Words.digitCount(Words.load(bytes, at + 1));
        }
        if (whole == 0 || !endsField(bytes[at], last)) {
            otherReal(start, single, last);
        } else {
            endField(at, last);
        }
    }

    public RString rstring(boolean last) {
        int start = cursor;
        long word = Words.load(bytes, start);
        int bits = Words.bitsBefore(Words.matches(word, separators) | Words.unusual(word));
        byte delimiter = (byte) (word >>> bits);
        // Most strings are short and plain, and this one word is then all there is to look at.
        if (bits < Long.SIZE && bits > 0 && (byte) word > '\'' && endsField(delimiter, last)) {
            endField(start + (bits >>> 3), delimiter, last);
            return cache.get(word & ~(-1L << bits), bits >>> 3);
        }
        int end = passString(last);
        return end == Scanning.NOT_FOUND
                ? RString.EMPTY
                : cache.get(bytes, (byte) word == '"' ? start + 1 : start, end);
    }

    /** Checks a string as {@link #rstring} would, without making it. */
    public void checkString(boolean last) {
        passString(last);
    }

    /** Selects the column in the record's {@link Fields}, for a type without a quick form; false on a miss. */
    public boolean select(int column, boolean last) {
        int start = cursor;
        splitter.look(bytes, limit, false);
        int end = start < limit ? splitter.field(column, start, false) : Scanning.NOT_FOUND;
        if (end == Scanning.NOT_FOUND || Scanning.lineEnd(bytes, start, end) < end || !fields.select(column)) {
            miss();
            return false;
        }
        endField(end, last);
        return cursor <= limit;
    }

    /** Leaves a string that overruns its bound to the general path, which warns. */
    public RString rstring(int bound, boolean last) {
        RString value = rstring(last);
        if (value.length() > bound) {
            miss();
        }
        return value;
    }

    /** Moves past a string, and returns where its text ends, or NOT_FOUND. */
    private int passString(boolean last) {
        int start = cursor;
        byte first = bytes[start];
        if (first == '"') {
            return passQuoted(start + 1, last);
        }
        int end = scan(start, separators, separators);
        if (end == start ? !readsEmptyStrings : first == ' ' || first == '\'') {
            miss();
            return Scanning.NOT_FOUND;
        }
        endField(end, last);
        return end;
    }

    private int passQuoted(int start, boolean last) {
        int end = scan(start, Words.ONES * '"', Words.ONES * (backslashEscapes ? '\\' : '"'));
        if (bytes[end] != '"' || bytes[start] == '\'') {
            miss();
            return Scanning.NOT_FOUND;
        }
        endField(end + 1, last);
        return end;
    }

    /** Finds the first of two bytes, control character up to CR, or byte that is not well-formed UTF-8. */
    private int scan(int start, long one, long other) {
        int at = start;
        while (true) {
            long word = Words.load(bytes, at);
            long found = Words.matches(word, one) | Words.matches(word, other) | Words.unusual(word);
            if (found == 0) {
                at += Long.BYTES;
            } else {
                at += Words.first(found);
                int length = bytes[at] >= 0 ? 0 : rawBytes ? 1 : Utf8.sequenceLength(bytes, at, limit);
                if (length == 0) {
                    return at;
                }
                at += length;
            }
        }
    }

    private long integer(boolean signed, boolean last) {
        int at = cursor;
        long word = Words.load(bytes, at);
        int bits = Words.bitsBefore(Words.nonDigits(word));
        if (bits == 0) {
            if (signed && (byte) word == '-') {
                cursor++;
                return -integer(false, last);
            }
            miss();
            return 0;
        }
        long value = Words.leadingValue(word, bits);
        if (bits == Long.SIZE) {
            at += Long.BYTES;
            word = Words.load(bytes, at);
            bits = Words.bitsBefore(Words.nonDigits(word));
            value = value * POWERS_OF_TEN[bits >>> 3] + Words.digitsValue(word, bits >>> 3);
            if (bits == Long.SIZE) {
                return lastDigits(value, at + Long.BYTES, last);
            }
        }
        endField(at + (bits >>> 3), (byte) (word >>> bits), last);
        return value;
    }

    private long lastDigits(long leading, int start, boolean last) {
        long value = leading;
        int at = start;
        while (Scanning.isDigit(bytes[at]) && value < Long.MAX_VALUE / 10) {
            value = value * 10 + (bytes[at++] - '0');
        }
        endField(at, last);
        return value;
    }

    /** Most reals lie in one word with their delimiter, and are converted in one step once the point is cut out. */
    private double real(int exactDigits, boolean last) {
        int start = cursor;
        long word = Words.load(bytes, start);
        long others = Words.nonDigits(word);
        int pointBits = Words.bitsBefore(others);
        int endBits = Words.bitsBefore(others & (others - 1));
        byte delimiter = (byte) (word >>> endBits);
        if (pointBits == 0
                || endBits == Long.SIZE
                || (byte) (word >>> pointBits) != point
                || !endsField(delimiter, last)) {
            return longReal(exactDigits, last);
        }
        endField(start + (endBits >>> 3), delimiter, last);
        long fraction = -1L << pointBits;
        long digits = (word & ~fraction) | ((word >>> Byte.SIZE) & fraction);
        return (double) Words.leadingValue(digits, endBits - Byte.SIZE) / SCALES[((endBits - pointBits) >>> 3) - 1];
    }

    private double longReal(int exactDigits, boolean last) {
        int start = cursor;
        boolean negative = bytes[start] == '-';
        int at = negative ? start + 1 : start;
        long word = Words.load(bytes, at);
        int whole = Words.digitCount(word);
        long digits = Words.digitsValue(word, whole);
        at += whole;
        int places = 0;
        if (bytes[at] == point) {
            word = Words.load(bytes, at + 1);
            places = Words.digitCount(word);
            digits = digits * POWERS_OF_TEN[places] + Words.digitsValue(word, places);
            at += 1 + places;
        }
        if (whole == 0 || whole + places > exactDigits || !endsField(bytes[at], last)) {
            return otherReal(start, exactDigits == EXACT_FLOAT_DIGITS, last);
        }
        endField(at, last);
        double value = (double) digits / (double) POWERS_OF_TEN[places];
        return negative ? -value : value;
    }

    private double otherReal(int start, boolean single, boolean last) {
        int end = scan(start, separators, separators);
        if (end == start || point != '.' || NumberParser.decimalEnd(bytes, start, end) != end) {
            miss();
            return 0;
        }
        endField(end, last);
        return single ? NumberParser.parseFloat(bytes, start, end) : NumberParser.parseDouble(bytes, start, end);
    }

    private boolean endsField(byte delimiter, boolean last) {
        return last ? Scanning.isLineEnd(delimiter) : delimiter == separator;
    }

    private void endField(int at, boolean last) {
        endField(at, bytes[at], last);
    }

    private void endField(int at, byte delimiter, boolean last) {
        if (delimiter == (last ? '\n' : separator)) {
            cursor = at + 1;
        } else if (last && delimiter == '\r') {
            cursor = bytes[at + 1] == '\n' ? at + 2 : at + 1;
        } else {
            miss();
        }
    }

    private void miss() {
        cursor = limit + 1;
    }
}
