package dev.splc.frontend.check.operator;

import dev.splc.frontend.ast.BinaryOperator;
import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.expression.Constants;
import dev.splc.frontend.check.expression.ExpressionChecker;
import dev.splc.frontend.check.scope.Scope;
import dev.splc.frontend.check.scope.Scoped;
import dev.splc.frontend.check.scope.Symbol;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.type.Primitive;
import dev.splc.runtime.text.TextWriter;
import dev.splc.runtime.value.RString;
import java.util.Optional;

/** Turns a predicate over free names into text, for an operator that gives the names a meaning when it runs. */
final class PredicateText {
    private static final String FORMS = "a term is `name OP constant`, `name[i] OP constant`, `name % n OP constant`"
            + " or `constant in name`; terms are joined by `&&` and `||`";

    private final ExpressionChecker checker;
    private final TextWriter out = new TextWriter();

    private PredicateText(ExpressionChecker checker) {
        this.checker = checker;
    }

    /** An rstring constant; empty if the value is not written as a predicate. */
    static Optional<Expr> of(Scoped value, ExpressionChecker checker) {
        Scoped whole = unwrapped(value);
        if (!(whole.expression() instanceof Expression.Binary top && isLogical(top.operator()))
                && !(whole.expression() instanceof Expression.Unary)) {
            return Optional.empty();
        }
        PredicateText text = new PredicateText(checker);
        text.predicate(whole, BinaryOperator.OR);
        return Optional.of(new Expr.Constant(Primitive.RSTRING, text.out.toRString(), value.span()));
    }

    private static boolean isLogical(BinaryOperator operator) {
        return isJunction(operator) || operator.isComparison() || operator == BinaryOperator.IN;
    }

    private static boolean isJunction(BinaryOperator operator) {
        return operator == BinaryOperator.AND || operator == BinaryOperator.OR;
    }

    /** What is inside parentheses, or what a composite's parameter stands for. */
    private static Scoped unwrapped(Scoped value) {
        if (value.expression() instanceof Expression.Parenthesized group) {
            return unwrapped(new Scoped(group.inner(), value.scope()));
        } else if (value.expression() instanceof Expression.Reference reference) {
            Symbol symbol = value.scope().findLocal(reference.name());
            if (symbol instanceof Symbol.Actual actual && actual.values().size() == 1) {
                actual.onUse().run();
                return unwrapped(new Scoped(actual.values().get(0), actual.scope()));
            } else if (symbol instanceof Symbol.Unknown) {
                throw new Rejected();
            }
        }
        return value;
    }

    private void predicate(Scoped written, BinaryOperator outer) {
        Scoped value = unwrapped(written);
        if (!(value.expression() instanceof Expression.Binary binary
                && !binary.dotted()
                && isLogical(binary.operator()))) {
            throw malformed(value, "this cannot be part of such a predicate");
        }
        Scoped left = new Scoped(binary.left(), value.scope());
        Scoped right = new Scoped(binary.right(), value.scope());
        BinaryOperator operator = binary.operator();
        String symbol = " " + operator.symbol() + " ";
        if (isJunction(operator)) {
            boolean grouped = operator == BinaryOperator.OR && outer == BinaryOperator.AND;
            out.writeAscii(grouped ? "(" : "");
            predicate(left, operator);
            out.writeAscii(symbol);
            predicate(right, operator);
            out.writeAscii(grouped ? ")" : "");
        } else if (operator == BinaryOperator.IN) {
            constant(left);
            out.writeAscii(symbol);
            name(right);
        } else {
            operand(left, true);
            out.writeAscii(symbol);
            constant(right);
        }
    }

    private void operand(Scoped written, boolean mayDivide) {
        Scoped value = unwrapped(written);
        Scope scope = value.scope();
        if (mayDivide
                && value.expression() instanceof Expression.Binary binary
                && binary.operator() == BinaryOperator.REMAINDER) {
            operand(new Scoped(binary.left(), scope), false);
            out.writeAscii(" % ");
            constant(new Scoped(binary.right(), scope));
        } else if (value.expression() instanceof Expression.Index element) {
            name(new Scoped(element.target(), scope));
            out.writeAscii("[");
            constant(new Scoped(element.index(), scope));
            out.writeAscii("]");
        } else {
            name(value);
        }
    }

    private void name(Scoped written) {
        Scoped value = unwrapped(written);
        out.writeRaw(value.word().orElseThrow(() -> malformed(value, "expected a name")));
    }

    private void constant(Scoped value) {
        ExpressionChecker inScope = checker.in(value.scope());
        if (!(inScope.value(value.expression(), null) instanceof Expr.Constant constant)) {
            throw value.scope()
                    .reporter()
                    .reject(
                            CheckCode.NOT_CONSTANT,
                            value.span(),
                            "a predicate compares only with numbers, strings and words that are known at compile time",
                            "to use another value, build the whole predicate as an rstring");
        }
        if (constant.value() instanceof RString bytes) {
            out.writeQuoted(bytes);
        } else if (constant.type().isString()) {
            out.writeQuoted(RString.of(Constants.toText(constant)));
        } else {
            out.writeRaw(Constants.toText(constant));
        }
    }

    private static Rejected malformed(Scoped value, String message) {
        return value.scope().reporter().reject(CheckCode.INVALID_PARAMETER, value.span(), message, FORMS);
    }
}
