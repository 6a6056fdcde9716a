package dev.splc.stdlib.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.runtime.SplException;
import dev.splc.runtime.value.LongType;
import dev.splc.stdlib.format.io.BulkInput;
import dev.splc.stdlib.format.read.CleanFields;
import dev.splc.stdlib.format.read.Column;
import dev.splc.stdlib.format.read.CsvReader;
import dev.splc.stdlib.format.read.Fields;
import dev.splc.stdlib.format.read.Item;
import dev.splc.stdlib.format.read.LineReader;
import dev.splc.stdlib.format.read.ReadOptions;
import dev.splc.stdlib.format.read.RecordReader;
import dev.splc.stdlib.format.read.TxtReader;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * What a reader of {@code int64 id, rstring name, float64 price, boolean sold} makes of some bytes.
 *
 * @param rows the values of each tuple, joined by bars
 * @param error the fatal error; empty if there was none
 */
record Reading(List<String> rows, List<String> warnings, String error) {
    static Reading csv(String text) {
        return csv(text, options -> {});
    }

    static Reading csv(String text, Consumer<ReadOptions> setUp) {
        return of(DataFormat.CSV, text.getBytes(UTF_8), setUp);
    }

    /** Reads the bytes whole and in small pieces, and asserts that where they are cut makes no difference. */
    static Reading of(DataFormat format, byte[] bytes, Consumer<ReadOptions> setUp) {
        Reading whole = from(format, new Pieces(bytes, Integer.MAX_VALUE), setUp);
        for (int size : new int[] {1, 2, 3, 7, 29}) {
            assertThat(from(format, new Pieces(bytes, size), setUp))
                    .as("in pieces of %d bytes", size)
                    .isEqualTo(whole);
        }
        return whole;
    }

    static Reading from(DataFormat format, InputStream input, Consumer<ReadOptions> setUp) {
        ReadOptions options = new ReadOptions();
        options.columns.addAll(List.of(
                new Column("id", "int64", Column.Shape.OTHER),
                new Column("name", "rstring", Column.Shape.STRING),
                new Column("price", "float64", Column.Shape.REAL),
                new Column("sold", "boolean", Column.Shape.OTHER)));
        setUp.accept(options);
        RecordingHost host = new RecordingHost();
        RecordReader<StringBuilder> reader = reader(format, options, host);
        List<String> rows = new ArrayList<>();
        StringBuilder row = new StringBuilder();
        try {
            reader.open(input, "in");
            for (Item item = reader.next(row); item != Item.END; item = reader.next(row)) {
                if (item == Item.TUPLE) {
                    rows.add(row.toString());
                }
            }
            reader.reportRejects();
            return new Reading(rows, host.warnings, "");
        } catch (SplException e) {
            return new Reading(rows, host.warnings, e.getMessage());
        }
    }

    static String row(long id, Object name, double price, boolean sold) {
        return id + "|" + name + "|" + price + "|" + sold;
    }

    /** The rows of a reading that gave no message. */
    List<String> cleanRows() {
        assertThat(error).isEmpty();
        assertThat(warnings).isEmpty();
        return rows;
    }

    private static RecordReader<StringBuilder> reader(DataFormat format, ReadOptions options, RecordingHost host) {
        return switch (format) {
            case CSV ->
                new CsvReader<>(options, host) {
                    @Override
                    protected void convertClean(StringBuilder tuple, CleanFields quick, Fields record) {
                        set(
                                tuple,
                                row(quick.int64(false), quick.rstring(false), quick.float64(false), quick.bool(true)));
                    }

                    @Override
                    protected void convert(StringBuilder tuple, Fields record) {
                        set(tuple, general(record));
                    }
                };
            case TXT ->
                new TxtReader<>(options, host) {
                    @Override
                    protected void convert(StringBuilder tuple, Fields record) {
                        set(tuple, general(record));
                    }
                };
            default ->
                new LineReader<>(options, host) {
                    @Override
                    protected void store(StringBuilder tuple, byte[] bytes, int from, int to) {
                        set(tuple, text(bytes, from, to).toString());
                    }
                };
        };
    }

    private static String general(Fields record) {
        return row(
                record.select(0) ? record.integer(LongType.INT64) : 0,
                record.select(1) ? record.rstring() : "",
                record.select(2) ? record.float64() : 0,
                record.select(3) && record.bool());
    }

    private static void set(StringBuilder tuple, String text) {
        tuple.replace(0, tuple.length(), text);
    }

    /** Gives a piece at a time, and has nothing at every other read. */
    private static final class Pieces extends BulkInput {
        private final byte[] bytes;
        private final int size;
        private int position;
        private boolean pauses;

        Pieces(byte[] bytes, int size) {
            this.bytes = bytes;
            this.size = size;
        }

        @Override
        public int read(byte[] into, int offset, int length) {
            pauses = !pauses;
            int count = pauses ? 0 : Math.min(Math.min(size, length), bytes.length - position);
            System.arraycopy(bytes, position, into, offset, count);
            position += count;
            return count == 0 && !pauses ? -1 : count;
        }
    }
}
