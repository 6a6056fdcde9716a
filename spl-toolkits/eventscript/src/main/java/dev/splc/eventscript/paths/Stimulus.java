package dev.splc.eventscript.paths;

import java.util.BitSet;

/** What moves an automaton: a declared event, or the time of one or more time markers that are due together. */
public record Stimulus(int symbol, BitSet timeMarkers) {
    private static final BitSet NO_MARKERS = new BitSet();

    public static Stimulus event(int symbol) {
        return new Stimulus(symbol, NO_MARKERS);
    }

    public static Stimulus time(BitSet markers) {
        return new Stimulus(Node.NONE, markers);
    }
}
