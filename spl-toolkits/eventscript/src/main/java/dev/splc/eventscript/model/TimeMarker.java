package dev.splc.eventscript.model;

import dev.splc.frontend.source.Span;
import java.util.List;
import java.util.Optional;

/** When a time-triggered event occurs. Markers that are written alike are one. */
public sealed interface TimeMarker {
    /** The amount is a long or a double. */
    record Elapse(Value amount, long unitNanos) implements TimeMarker {}

    record ArriveAt(Value time) implements TimeMarker {}

    /** Six longs, from the year to the second, each of which may be a wildcard. */
    record ArriveMatching(List<Optional<Value>> parts, int nanos, Span span) implements TimeMarker {}
}
