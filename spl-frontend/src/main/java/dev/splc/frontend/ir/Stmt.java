package dev.splc.frontend.ir;

import dev.splc.frontend.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A checked statement. Statements that can never be reached are left out. */
public sealed interface Stmt {
    Span span();

    /** A variable without an initializer gets {@link Expr.Default}. */
    record Declare(Variable variable, Expr initializer, Span span) implements Stmt {}

    record Block(List<Stmt> statements, Span span) implements Stmt {}

    /** Any expression, even one without an effect. */
    record Evaluate(Expr expression, Span span) implements Stmt {}

    record If(Expr condition, Stmt then, @Nullable Stmt otherwise, Span span) implements Stmt {}

    /** A loop over a list, set, blob or a map's keys. The body may change the collection's parts only through calls. */
    record For(Variable variable, Expr collection, Stmt body, Span span) implements Stmt {}

    /** The condition is never the constant false. */
    record While(Expr condition, Stmt body, Span span) implements Stmt {}

    record Break(Span span) implements Stmt {}

    record Continue(Span span) implements Stmt {}

    record Return(@Nullable Expr value, Span span) implements Stmt {}
}
