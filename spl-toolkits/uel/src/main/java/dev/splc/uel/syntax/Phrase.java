package dev.splc.uel.syntax;

import dev.splc.frontend.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression as written. A name is its span. */
public sealed interface Phrase {
    Span span();

    /** A number, a string, {@code true}, {@code false} or {@code null}; only a number can be negated. */
    record Literal(Span token, boolean isNegated, Span span) implements Phrase {}

    record ListOf(List<Phrase> items, Span span) implements Phrase {}

    /** {@code name} or {@code owner.name} */
    record Attribute(@Nullable Span owner, Span name, Span span) implements Phrase {}

    record Unary(String operator, Phrase operand, Span span) implements Phrase {}

    record Binary(String operator, Phrase left, Phrase right, Span span) implements Phrase {}

    record Conditional(Phrase condition, Phrase whenTrue, Phrase whenFalse, Span span) implements Phrase {}

    record Index(Phrase list, Phrase index, Span span) implements Phrase {}

    record Slice(
            Phrase list, @Nullable Phrase from, @Nullable Phrase to, Span span) implements Phrase {}

    /** A call of a function, or a cast to a primitive type. */
    record Call(String name, Span nameSpan, List<Phrase> arguments, Span span) implements Phrase {}

    record ListCast(Span itemType, Phrase operand, Span span) implements Phrase {}

    record AggregateUse(
            Span name,
            List<Phrase> keys,
            Span period,
            @Nullable Span length,
            @Nullable Span unit,
            Span span) implements Phrase {}
}
