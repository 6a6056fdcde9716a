package dev.splc.runtime.pe;

import dev.splc.runtime.value.Tuple;

/** The receiving end of a stream, where the sender does not know the receiver's class. A call may block. */
public interface Inlet {
    /** Takes a borrowed shell with frozen attributes. */
    void tuple(Tuple tuple);

    void punctuation(Punctuation punctuation);

    void watermark(Watermark watermark);
}
