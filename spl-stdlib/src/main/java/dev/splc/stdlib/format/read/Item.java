package dev.splc.stdlib.format.read;

/** What a {@link RecordReader} found. */
public enum Item {
    TUPLE,
    WINDOW_MARKER,
    FINAL_MARKER,
    /** No whole record is at hand, and the input has not ended. */
    NOTHING_YET,
    END
}
