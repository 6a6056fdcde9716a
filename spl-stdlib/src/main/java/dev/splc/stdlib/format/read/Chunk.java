package dev.splc.stdlib.format.read;

import dev.splc.runtime.OutOfLine;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A piece of a stream, with the tuples of its tidy lines. Each is what the quick path gives for a record that starts at
 * that line. Whether one does start there, rather than a quoted field going on, only the reader in order can tell.
 */
final class Chunk<T> {
    private static final int INITIAL_RECORDS = 256;

    /** Bounds the memory that very short lines take; the reader in order parses the others. */
    private static final int MOST_RECORDS = 1 << 14;

    byte[] bytes = new byte[RecordReader.CAPACITY + RecordReader.PADDING];
    int length;

    /** Whether the stream ends after these bytes, for the reason in {@link #failure} if there is one. */
    boolean isLast;

    @Nullable
    Throwable failure;

    int records;

    /** Where each parsed record starts and ends, in turn. */
    private int[] spans = new int[0];

    /** Whether no line was left out, which spares the reader a look at the spans. */
    private boolean isGapless;

    /** Shells that are filled again each time the chunk is used. */
    Object[] tuples = new Object[0];

    /** Set last by the thread that fills the chunk, which publishes all else. */
    volatile boolean isReady;

    void parse(RecordReader<T> parser, Twins<T> twins) {
        parser.lookAt(bytes, length);
        int count = 0;
        boolean gapless = true;
        while (parser.position < length && (count < tuples.length || grow(twins))) {
            int start = parser.position;
            if (parser.readClean(tuple(count))) {
                spans[2 * count] = start;
                spans[2 * count + 1] = parser.position;
                count++;
            } else {
                parser.position = Scanning.lineEnd(bytes, start, length) + 1;
                gapless = false;
            }
        }
        records = count;
        isGapless = gapless;
    }

    /** The first record, from the given one on, that does not start before the position. */
    int firstFrom(int record, int position) {
        int first = record;
        while (first < records && spans[2 * first] < position) {
            first++;
        }
        return first;
    }

    /** The record after those that follow each other from the position on; {@code first} if that starts elsewhere. */
    int runEnd(int first, int position) {
        int end = first;
        for (int at = position; end < records && spans[2 * end] == at; at = endOf(end++)) {
            if (isGapless) {
                return records;
            }
        }
        return end;
    }

    int endOf(int record) {
        return spans[2 * record + 1];
    }

    @SuppressWarnings("unchecked") // Only tuples of the reader's class are stored.
    private T tuple(int index) {
        return (T) tuples[index];
    }

    /** Gives up the bytes for an array that is at least as long. */
    byte[] exchange(byte[] spare) {
        byte[] full = bytes;
        bytes = spare;
        return full;
    }

    @OutOfLine
    private boolean grow(Twins<T> twins) {
        int old = tuples.length;
        if (old >= MOST_RECORDS) {
            return false;
        }
        Object[] more = Arrays.copyOf(tuples, Math.max(INITIAL_RECORDS, old + old / 2));
        for (int i = old; i < more.length; i++) {
            more[i] = twins.newTuple();
        }
        spans = Arrays.copyOf(spans, 2 * more.length);
        tuples = more;
        return true;
    }
}
