package dev.splc.uel.model;

import dev.splc.frontend.source.Span;
import dev.splc.uel.runtime.state.Grain;
import java.util.List;
import java.util.Map;

/**
 * A checked declaration of an aggregate. An event whose key or value is null is not counted.
 *
 * @param value a Double, except for a count
 * @param definition its text without layout
 * @param buckets how many of each size its windows need
 */
public record AggregateRule(
        Span name,
        List<Term> keys,
        Statistic statistic,
        Term value,
        Term condition,
        String definition,
        Map<Grain, Integer> buckets) {
    /** What is computed. */
    public enum Statistic {
        COUNT,
        SUM,
        AVERAGE,
        MINIMUM,
        MAXIMUM
    }

    public AggregateRule keeping(Map<Grain, Integer> needed) {
        return new AggregateRule(name, keys, statistic, value, condition, definition, needed);
    }
}
