package dev.splc.eventscript.model;

import dev.splc.frontend.source.Span;
import java.util.BitSet;
import java.util.List;

/** A checked regular expression. It names effects, symbols and time markers by their index in the {@link Script}. */
public sealed interface Pattern {
    /** The store is {@link Node#NONE} if the marker names no variable. */
    record Event(BitSet symbols, int store, Span span) implements Pattern {}

    record Time(int marker, int store, Span span) implements Pattern {}

    record Actions(int effect, Span span) implements Pattern {}

    record Sequence(List<Pattern> parts) implements Pattern {}

    record Choice(List<Pattern> alternatives) implements Pattern {}

    /** The maximum is {@link Node#NONE} if there is none. */
    record Repeat(Pattern body, int min, int max, Span span) implements Pattern {}

    /** {@code left & right}, or {@code left - right}. */
    record Product(boolean isDifference, Pattern left, Pattern right, Span span) implements Pattern {}
}
