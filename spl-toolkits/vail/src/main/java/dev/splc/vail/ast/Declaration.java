package dev.splc.vail.ast;

import dev.splc.frontend.source.Span;
import dev.splc.vail.ast.Expression.Named;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A rule or a procedure. */
public sealed interface Declaration {
    Word name();

    List<Statement> body();

    /** Its version is empty if it has none. */
    record Rule(
            Word name,
            String version,
            @Nullable Expression where,
            @Nullable Expression activation,
            Trigger trigger,
            List<Statement> body,
            @Nullable Timeout timeout)
            implements Declaration {}

    record Procedure(
            Set<Modifier> modifiers,
            Word name,
            List<Parameter> parameters,
            @Nullable Result result,
            List<Named> options,
            List<Statement> body)
            implements Declaration {}

    enum Modifier {
        PRIVATE,
        GLOBAL,
        MULTI_PARTITION,
        STATELESS
    }

    record Timeout(List<Statement> body, Span span) {}

    record TypeName(Word name, @Nullable Integer scale) {}

    record Result(TypeName type, boolean array, boolean sequence) {}

    record Parameter(
            Word name,
            @Nullable TypeName type,
            boolean array,
            boolean required,
            @Nullable Expression fallback) {}
}
