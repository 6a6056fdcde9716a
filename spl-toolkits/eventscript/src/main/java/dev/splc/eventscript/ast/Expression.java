package dev.splc.eventscript.ast;

import dev.splc.frontend.source.Span;
import java.util.List;
import java.util.Optional;

/** An expression as written. */
public sealed interface Expression {
    Span span();

    /** A Boolean, Long, Double or String. */
    record Literal(Object value, Span span) implements Expression {}

    record Reference(String name, Span span) implements Expression {}

    record KeyPart(int index, Span span) implements Expression {}

    record Field(Expression structure, Name name, Span span) implements Expression {}

    record Element(Expression array, Expression index, Span span) implements Expression {}

    record Unary(String operator, Expression operand, Span span) implements Expression {}

    record Binary(Expression left, String operator, Expression right, Span span) implements Expression {}

    record Conditional(Expression condition, Expression whenTrue, Expression whenFalse, Span span)
            implements Expression {}

    record Cast(String type, Expression operand, Span span) implements Expression {}

    record Call(Name function, List<Expression> arguments, Span span) implements Expression {}

    /** The type is that of the whole array. */
    record Allocation(TypeSyntax type, List<Expression> lengths, Span span) implements Expression {}

    record ArrayOf(Optional<TypeSyntax> type, List<Expression> elements, Span span) implements Expression {}

    record StructureOf(List<Name> names, List<Expression> values, Span span) implements Expression {}
}
