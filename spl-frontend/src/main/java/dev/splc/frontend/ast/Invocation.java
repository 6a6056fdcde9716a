package dev.splc.frontend.ast;

import dev.splc.frontend.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An operator invocation; {@code instanceName} is the N of {@code (...) as N}. */
public record Invocation(
        List<Annotation> annotations,
        List<Output> outputs,
        @Nullable Name instanceName,
        QualifiedName operator,
        List<Input> inputs,
        List<Logic> logic,
        List<Clause> windows,
        List<Clause> parameters,
        List<OutputClause> assignments,
        List<Clause> configs,
        @Nullable String doc,
        Span span) {

    /** An output port and its stream; the type is a tuple body. */
    public record Output(
            TypeSyntax type, Name stream, @Nullable Name alias) {}

    /** An input port. */
    public record Input(
            @Nullable TypeSyntax type,
            List<Name> streams,
            @Nullable Name alias) {}

    /** The labels of a logic clause. */
    public enum LogicKind {
        STATE,
        ON_TUPLE,
        ON_PUNCT,
        ON_PROCESS
    }

    /** One part of the logic clause; {@code label} spans the word that opens it. */
    public record Logic(LogicKind kind, @Nullable Name port, Statement body, Span label) {}

    /** The assignments to one output port. */
    public record OutputClause(Name port, List<Binding> assignments) {}
}
