package dev.splc.stdlib.format.read;

import dev.splc.runtime.SplException;
import dev.splc.runtime.collection.SplList;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.RStringCache;
import dev.splc.stdlib.format.io.Encodings;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values of the reader parameters. Generated code sets those that an invocation gives. */
public final class ReadOptions {
    public static final int DEFAULT_MAX_RECORD_SIZE = 16 << 20;
    public static final int LARGEST_RECORD_SIZE = 2_000_000_000;

    public final List<Column> columns = new ArrayList<>();
    /** Twins share its strings, so that equal keys are mostly one object. */
    final RStringCache strings = new RStringCache();

    public byte separator = ',';
    public Quoting quoting = Quoting.SPL;
    public boolean permissive;
    public boolean hasDelayField;
    public boolean hasDefaultTuple;
    public boolean ignoreExtraValues;
    public boolean decimalComma;
    public boolean readPunctuations;

    /** Null for any of LF, CRLF and CR; empty if the input is one line. */
    public byte @Nullable [] eolMarker;

    /** Null for UTF-8, and for input that is not text. */
    @Nullable
    Charset charset;

    /** Whether text is taken as bytes in no particular encoding. */
    boolean rawBytes;

    int maxRecordSize = DEFAULT_MAX_RECORD_SIZE;
    int blockSize;
    boolean deniesHeader;
    boolean hasHeaderRow;
    long linesToSkip;

    /** For each column, the index of its field; null if they come in order. */
    int @Nullable [] fieldOfColumn;

    public void encoding(RString name) {
        charset = Encodings.named(name);
        rawBytes = charset == null;
    }

    public void maxRecordSize(int bytes) {
        maxRecordSize = checkedSize("maxRecordSize", bytes);
    }

    public void blockSize(int bytes) {
        blockSize = checkedSize("blockSize", bytes);
    }

    public void hasHeaderLine(boolean present) {
        deniesHeader = !present;
        hasHeaderRow = present;
    }

    public void hasHeaderLine(int lines) {
        deniesHeader = lines == 0;
        linesToSkip = Integer.toUnsignedLong(lines);
    }

    /** Takes the lists of the {@code columns} parameter, once all columns are declared. */
    public void pickFields(List<? extends SplList<Integer>> lists) {
        List<Integer> numbers = new ArrayList<>();
        for (SplList<Integer> list : lists) {
            for (int i = 0; i < list.size(); i++) {
                numbers.add(list.get(i));
            }
        }
        String problem = problemWithFields(numbers, columns.size());
        if (problem != null) {
            throw new SplException(problem);
        }
        int[] fields = new int[numbers.size()];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = numbers.get(i) - 1;
        }
        fieldOfColumn = fields;
    }

    /** What is wrong with these values of the {@code columns} parameter, if anything. */
    public static @Nullable String problemWithFields(List<Integer> numbers, int attributes) {
        if (numbers.size() != attributes) {
            return "columns lists " + numbers.size() + " columns, but " + attributes + " attributes are read";
        }
        for (int number : numbers) {
            if (number < 1 || number > 1_000_000) {
                return "columns are numbered from 1 to 1000000, not " + number;
            }
        }
        return null;
    }

    int fieldOf(int column) {
        return fieldOfColumn == null ? column : fieldOfColumn[column];
    }

    /** The number of fields that a record must have. */
    int fieldCount() {
        int count = 0;
        for (int column = 0; column < columns.size(); column++) {
            count = Math.max(count, fieldOf(column) + 1);
        }
        return count;
    }

    private static int checkedSize(String parameter, int bytes) {
        if (bytes <= 0 || bytes > LARGEST_RECORD_SIZE) {
            throw new SplException(parameter + " must be from 1 to " + LARGEST_RECORD_SIZE + ", not "
                    + Integer.toUnsignedString(bytes));
        }
        return bytes;
    }
}
