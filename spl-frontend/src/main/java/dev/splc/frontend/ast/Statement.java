package dev.splc.frontend.ast;

import dev.splc.frontend.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement as written. */
public sealed interface Statement {
    Span span();

    record Declaration(boolean mutable, TypeSyntax type, List<Declarator> variables, Span span) implements Statement {}

    /** One of the variables of a {@link Declaration}. */
    record Declarator(Name name, @Nullable Expression initializer) {}

    record LocalType(Definition.TypeDefinition definition, Span span) implements Statement {}

    record Block(List<Statement> statements, Span span) implements Statement {}

    record Evaluate(Expression expression, Span span) implements Statement {}

    record If(
            Expression condition, Statement then, @Nullable Statement otherwise, Span span) implements Statement {}

    record For(TypeSyntax type, Name variable, Expression collection, Statement body, Span span) implements Statement {}

    record While(Expression condition, Statement body, Span span) implements Statement {}

    record Break(Span span) implements Statement {}

    record Continue(Span span) implements Statement {}

    record Return(@Nullable Expression value, Span span) implements Statement {}
}
