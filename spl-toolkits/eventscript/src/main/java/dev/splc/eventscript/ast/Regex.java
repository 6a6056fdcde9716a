package dev.splc.eventscript.ast;

import dev.splc.frontend.source.Span;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** A regular expression as written. The store of a marker is the place that gets the event's value. */
public sealed interface Regex {
    Span span();

    record Event(Name name, Optional<Expression> store, Span span) implements Regex {}

    record Wildcard(Span span) implements Regex {}

    /** The spelling is the same for markers that differ only in layout and store. */
    record Time(When when, String spelling, Optional<Expression> store, Span span) implements Regex {}

    /** What stands in the brackets of a time marker. */
    sealed interface When {}

    record Elapse(Expression amount, Name unit) implements When {}

    record ArriveAt(Expression time) implements When {}

    /** Six parts, from the year to the second; a wildcard is empty. */
    record ArriveMatching(List<Optional<Expression>> parts, int nanos) implements When {}

    record Actions(Action.Block block, Span span) implements Regex {}

    record Sequence(List<Regex> parts, Span span) implements Regex {}

    record Choice(List<Regex> alternatives, Span span) implements Regex {}

    record Repeat(Regex body, int min, OptionalInt max, Span span) implements Regex {}

    /** A leading minus sign. */
    record Other(Regex excluded, Span span) implements Regex {}

    /** {@code &} or {@code -}. */
    record Product(Regex left, Name operator, Regex right, Span span) implements Regex {}
}
