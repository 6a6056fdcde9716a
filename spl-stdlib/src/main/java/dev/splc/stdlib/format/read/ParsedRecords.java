package dev.splc.stdlib.format.read;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A reader's place among the records of a {@link Chunk}. It hands them out in runs that have no gap, during which the
 * reader need not keep its own position and counters up to date.
 */
final class ParsedRecords<T> {
    private @Nullable Chunk<T> chunk;
    private Object[] tuples = {};
    private int next;
    private int runEnd;
    private int firstUncounted;

    /** Starts on the chunk whose bytes the reader's buffer now holds, or on none. */
    void use(@Nullable Chunk<T> current) {
        chunk = current;
        next = 0;
        runEnd = 0;
        firstUncounted = 0;
    }

    /** Begins the run that starts at the position, which may be empty. */
    void beginRun(int position) {
        if (chunk != null) {
            next = chunk.firstFrom(next, position);
            firstUncounted = next;
            runEnd = chunk.runEnd(next, position);
            tuples = chunk.tuples;
        }
    }

    void endRun() {
        runEnd = next;
    }

    /** Null at the end of the run. */
    @SuppressWarnings("unchecked") // Only tuples of the reader's class are stored.
    @Nullable
    T take() {
        return next < runEnd ? (T) tuples[next++] : null;
    }

    /** How many records have been taken since the last {@link #markCounted}. */
    int uncounted() {
        return next - firstUncounted;
    }

    /** Returns the position after the last record taken. There must be an uncounted one. */
    int markCounted() {
        firstUncounted = next;
        return Objects.requireNonNull(chunk).endOf(next - 1);
    }
}
