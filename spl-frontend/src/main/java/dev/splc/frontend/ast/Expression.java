package dev.splc.frontend.ast;

import dev.splc.frontend.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression as written. */
public sealed interface Expression {
    Span span();

    record BooleanLiteral(boolean value, Span span) implements Expression {}

    record NullLiteral(Span span) implements Expression {}

    /**
     * A number, never negative.
     *
     * @param digits the text without suffix and without {@code 0x}
     * @param typeName the type that shape and suffix give it, such as {@code uint8}
     * @param exact whether a suffix or the hexadecimal form fixes that type
     */
    record NumberLiteral(String digits, boolean hexadecimal, String typeName, boolean exact, Span span)
            implements Expression {}

    /** A string with its escapes undone; {@code typeName} is {@code rstring}, {@code ustring} or {@code xml}. */
    record StringLiteral(String value, String typeName, Span span) implements Expression {}

    record ListLiteral(List<Expression> elements, Span span) implements Expression {}

    /** Also {@code {}}, which its context makes a set, a map or a tuple. */
    record SetLiteral(List<Expression> elements, Span span) implements Expression {}

    record MapLiteral(List<Expression> keys, List<Expression> values, Span span) implements Expression {}

    record TupleLiteral(List<Binding> attributes, Span span) implements Expression {}

    record Reference(QualifiedName name, Span span) implements Expression {}

    record Parenthesized(Expression inner, Span span) implements Expression {}

    record Member(Expression target, Name member, Span span) implements Expression {}

    record Index(Expression target, Expression index, Span span) implements Expression {}

    record Slice(
            Expression target,
            @Nullable Expression from,
            @Nullable Expression to,
            Span span) implements Expression {}

    /** A call, or the 2009 cast {@code T(e)} where T is a name. */
    record Call(QualifiedName callee, List<Expression> arguments, Span span) implements Expression {}

    /** {@code (T)e}; the type may turn out to be a parenthesised value, as in {@code (a) - b}. */
    record Cast(TypeSyntax type, Expression operand, Span span) implements Expression {}

    /** The 2009 cast {@code T(e)}, or {@code complex64(a, b)}, where T is surely a type. */
    record Conversion(TypeSyntax type, List<Expression> arguments, Span span) implements Expression {}

    record Unary(UnaryOperator operator, Expression operand, Span span) implements Expression {}

    /** {@code ++} or {@code --}. */
    record Step(Expression target, boolean increment, boolean prefix, Span span) implements Expression {}

    record Binary(BinaryOperator operator, boolean dotted, Expression left, Expression right, Span span)
            implements Expression {}

    record Conditional(Expression condition, Expression whenTrue, Expression whenFalse, Span span)
            implements Expression {}

    /** {@code =} if the operator is null, otherwise {@code +=} and its kin. */
    record Assignment(@Nullable BinaryOperator operator, Expression target, Expression value, Span span)
            implements Expression {}

    /** {@code o!} */
    record Unwrap(Expression operand, Span span) implements Expression {}

    /** {@code o??} */
    record IsPresent(Expression operand, Span span) implements Expression {}

    /** {@code o ?: fallback} */
    record OrElse(Expression operand, Expression fallback, Span span) implements Expression {}

    /** An operator parameter that can only be read as a type, such as {@code list<int32>}. */
    record TypeValue(TypeSyntax type, Span span) implements Expression {}
}
