package dev.splc.vail.ast;

import dev.splc.frontend.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that has a value. */
public sealed interface Expression {
    Span span();

    /** A Long (intervals too), Double, String, Boolean or null. */
    record Literal(@Nullable Object value, Span span) implements Expression {}

    record Name(String text, Span span) implements Expression {}

    record ArrayOf(List<Expression> elements, Span span) implements Expression {}

    record ObjectOf(List<Named> properties, Span span) implements Expression {}

    record Member(Expression owner, Word name, Span span) implements Expression {}

    record Index(Expression owner, Expression index, Span span) implements Expression {}

    /** In {@code a.b(c)}, only the checker can tell whether {@code a} is a service or a value. */
    record Call(Expression callee, Arguments arguments, Span span) implements Expression {}

    record Not(Expression operand, Span span) implements Expression {}

    record Sign(boolean negative, Expression operand, Span span) implements Expression {}

    record Binary(Operator operator, Expression left, Expression right, Span span) implements Expression {}

    record Conditional(Expression condition, Expression then, Expression otherwise, Span span) implements Expression {}

    /** {@code ++} or {@code --}, after its operand. */
    record Step(Expression place, Operator operator, Span span) implements Expression {}

    record Lambda(List<Word> parameters, List<Statement> body, Span span) implements Expression {}

    /** FILTER or MAP. */
    record Transform(boolean filters, Iteration iteration, Span span) implements Expression {}

    /** A request with the clauses that say where it runs and what becomes of its results. */
    record Action(
            Request request,
            @Nullable Word alias,
            Request.@Nullable Remote remote,
            Request.@Nullable Processing processing,
            Request.@Nullable Handler handler,
            Span span)
            implements Expression {}

    record Named(Word name, Expression value) {}

    /** At least one of the lists is empty. */
    record Arguments(List<Expression> positional, List<Named> named) {
        public List<Expression> values() {
            return named.isEmpty()
                    ? positional
                    : named.stream().map(Named::value).toList();
        }
    }

    record Iteration(
            Word variable, Expression collection, @Nullable Expression until, List<Statement> body) {}

    /** The names of {@code a.b.c}; empty for any other expression. */
    static List<String> pathOf(Expression expression) {
        List<String> path = new ArrayList<>();
        Expression at = expression;
        while (at instanceof Member member) {
            path.add(0, member.name().text());
            at = member.owner();
        }
        if (!(at instanceof Name root)) {
            return List.of();
        }
        path.add(0, root.text());
        return path;
    }
}
