package dev.splc.uel.syntax;

import dev.splc.frontend.source.SourceFile;
import dev.splc.frontend.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rules file as written. */
public record RulesFile(SourceFile source, List<Aggregate> aggregates, List<Trigger> triggers) {
    /** {@code aggregate name[keys] = function(value) WHEN condition}; {@code tokens} is that without layout or comments. */
    public record Aggregate(
            Span name,
            List<Phrase> keys,
            Span function,
            @Nullable Phrase value,
            @Nullable Phrase condition,
            String tokens) {}

    /** {@code trigger name WHEN condition THEN assignments} */
    public record Trigger(Span name, Phrase condition, List<Assignment> assignments) {}

    public record Assignment(Span attribute, Phrase value) {}
}
