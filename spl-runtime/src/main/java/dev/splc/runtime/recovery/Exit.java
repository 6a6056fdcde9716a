package dev.splc.runtime.recovery;

import dev.splc.runtime.pe.Inlet;
import dev.splc.runtime.pe.Punctuation;
import dev.splc.runtime.pe.Watermark;
import dev.splc.runtime.value.Tuple;

/** A stream that leaves a unit. Its receiver is not restarted, so once it has ended no later launch gets through. */
final class Exit implements Inlet {
    private final Inlet transport;
    private boolean ended;

    Exit(Inlet transport) {
        this.transport = transport;
    }

    @Override
    public void tuple(Tuple tuple) {
        if (!ended) {
            transport.tuple(tuple);
        }
    }

    @Override
    public void punctuation(Punctuation punctuation) {
        if (!ended) {
            transport.punctuation(punctuation);
            ended = punctuation == Punctuation.FINAL_MARKER;
        }
    }

    @Override
    public void watermark(Watermark watermark) {
        if (!ended) {
            transport.watermark(watermark);
        }
    }
}
