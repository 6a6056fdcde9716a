package dev.splc.vail.ast;

import dev.splc.frontend.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A step of a rule or procedure. */
public sealed interface Statement {
    Span span();

    record Declare(Word name, @Nullable Expression value, Span span) implements Statement {}

    /** The operator is null for a plain {@code =}. */
    record Assign(Expression place, @Nullable Operator operator, Expression value, Span span) implements Statement {}

    record Evaluate(Expression value, Span span) implements Statement {}

    record If(List<Branch> branches, List<Statement> otherwise, Span span) implements Statement {}

    record Try(List<Statement> body, Word error, List<Statement> handler, List<Statement> last, Span span)
            implements Statement {}

    record For(Expression.Iteration iteration, Span span) implements Statement {}

    record Return(Expression value, Span span) implements Statement {}

    record Branch(Expression condition, List<Statement> body) {}
}
