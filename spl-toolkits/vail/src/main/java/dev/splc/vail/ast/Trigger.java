package dev.splc.vail.ast;

import dev.splc.frontend.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What makes a rule run. */
public sealed interface Trigger {
    record Event(Word path, Word alias, @Nullable Expression where) implements Trigger {}

    record Merge(List<Trigger> alternatives, @Nullable Expression constraint, Span span) implements Trigger {}

    record Correlation(
            Trigger left,
            Order order,
            Trigger right,
            Expression within,
            @Nullable Expression constraint) implements Trigger {}

    record Expectation(Trigger events, boolean every, Expression interval, Span span) implements Trigger {}

    /** The trigger of a before rule. */
    record Change(Request.Change change, Word type) implements Trigger {}

    enum Order {
        BEFORE,
        AFTER,
        AND
    }
}
