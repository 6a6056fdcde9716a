package dev.splc.frontend.check.expression;

import dev.splc.frontend.ast.BinaryOperator;
import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.ast.Name;
import dev.splc.frontend.ast.TypeSyntax;
import dev.splc.frontend.ast.UnaryOperator;
import dev.splc.frontend.check.scope.Scope;
import dev.splc.frontend.check.scope.Symbol;
import dev.splc.frontend.source.Span;
import java.util.List;
import java.util.Optional;

/**
 * The parser takes {@code (a) - b} and {@code (a)[i]} for casts, as it cannot know whether {@code a} is a type. Where it
 * is not, this class gives the expression its other reading.
 */
final class FalseCasts {
    private final Scope scope;

    FalseCasts(Scope scope) {
        this.scope = scope;
    }

    /** The other reading of a cast, if its type is a value, or if a false cast in its operand ends that operand. */
    Optional<Expression> reread(Expression.Cast cast) {
        return regroup(cast).or(() -> parenthesizedValue(cast).flatMap(value -> subscripted(value, cast.operand())));
    }

    /** Regroups {@code x * (a) - b * y}, in which a false cast hides a subtraction from the operators around it. */
    Optional<Expression> regroup(Expression syntax) {
        return split(syntax).map(halves -> subtract(halves.get(0), halves.get(1)));
    }

    /** The two sides of the last hidden subtraction that binds no tighter than the expression's own operator. */
    private Optional<List<Expression>> split(Expression syntax) {
        if (syntax instanceof Expression.Cast cast) {
            Optional<Expression> value = parenthesizedValue(cast);
            if (value.isPresent()
                    && cast.operand() instanceof Expression.Unary minus
                    && minus.operator() == UnaryOperator.NEGATE) {
                return split(minus.operand())
                        .map(inner -> List.of(subtract(value.get(), inner.get(0)), inner.get(1)))
                        .or(() -> Optional.of(List.of(value.get(), minus.operand())));
            }
            return value.isPresent()
                    ? Optional.empty()
                    : split(cast.operand())
                            .map(inner -> List.of(
                                    new Expression.Cast(
                                            cast.type(),
                                            inner.get(0),
                                            cast.span().to(inner.get(0).span())),
                                    inner.get(1)));
        } else if (syntax instanceof Expression.Unary unary) {
            return split(unary.operand())
                    .map(inner -> List.of(
                            new Expression.Unary(
                                    unary.operator(),
                                    inner.get(0),
                                    unary.span().to(inner.get(0).span())),
                            inner.get(1)));
        } else if (syntax instanceof Expression.OrElse choice) {
            return split(choice.fallback())
                    .map(inner -> List.of(orElse(choice.operand(), inner.get(0)), inner.get(1)))
                    .or(() -> split(choice.operand())
                            .map(inner -> List.of(inner.get(0), orElse(inner.get(1), choice.fallback()))));
        } else if (syntax instanceof Expression.Binary binary && (isProduct(binary) || isSum(binary))) {
            Optional<List<Expression>> right = split(binary.right())
                    .map(inner -> List.of(with(binary, binary.left(), inner.get(0)), inner.get(1)));
            return right.isPresent() || isSum(binary)
                    ? right
                    : split(binary.left())
                            .map(inner -> List.of(inner.get(0), with(binary, inner.get(1), binary.right())));
        }
        return Optional.empty();
    }

    private static boolean isProduct(Expression.Binary binary) {
        return binary.operator().compareTo(BinaryOperator.REMAINDER) <= 0;
    }

    private static boolean isSum(Expression.Binary binary) {
        return binary.operator() == BinaryOperator.ADD || binary.operator() == BinaryOperator.SUBTRACT;
    }

    private static Expression with(Expression.Binary model, Expression left, Expression right) {
        return new Expression.Binary(
                model.operator(), model.dotted(), left, right, left.span().to(right.span()));
    }

    private static Expression orElse(Expression operand, Expression fallback) {
        return new Expression.OrElse(operand, fallback, operand.span().to(fallback.span()));
    }

    private static Expression subtract(Expression left, Expression right) {
        return new Expression.Binary(
                BinaryOperator.SUBTRACT, false, left, right, left.span().to(right.span()));
    }

    /** Puts the value before the list literal that starts the operand, which is in truth a subscript. */
    private static Optional<Expression> subscripted(Expression value, Expression operand) {
        Span span = value.span().to(operand.span());
        if (operand instanceof Expression.ListLiteral list && list.elements().size() == 1) {
            return Optional.of(new Expression.Index(value, list.elements().get(0), span));
        } else if (operand instanceof Expression.Index index) {
            return subscripted(value, index.target()).map(target -> new Expression.Index(target, index.index(), span));
        } else if (operand instanceof Expression.Slice slice) {
            return subscripted(value, slice.target())
                    .map(target -> new Expression.Slice(target, slice.from(), slice.to(), span));
        } else if (operand instanceof Expression.Member member) {
            return subscripted(value, member.target())
                    .map(target -> new Expression.Member(target, member.member(), span));
        } else if (operand instanceof Expression.Unwrap unwrap) {
            return subscripted(value, unwrap.operand()).map(target -> new Expression.Unwrap(target, span));
        } else if (operand instanceof Expression.IsPresent test) {
            return subscripted(value, test.operand()).map(target -> new Expression.IsPresent(target, span));
        } else if (operand instanceof Expression.Step step && !step.prefix()) {
            return subscripted(value, step.target())
                    .map(target -> new Expression.Step(target, step.increment(), false, span));
        }
        return Optional.empty();
    }

    private Optional<Expression> parenthesizedValue(Expression.Cast cast) {
        if (!(cast.type() instanceof TypeSyntax.Named named)) {
            return Optional.empty();
        }
        Symbol symbol = scope.find(named.name());
        Name member = named.member();
        boolean isValue = (member != null && symbol instanceof Symbol.Composite composite)
                ? References.isValue(composite.statics().own(member.text()))
                : References.isValue(symbol) && (member != null || !(symbol instanceof Symbol.InputName));
        if (!isValue) {
            return Optional.empty();
        }
        Expression value = new Expression.Reference(named.name(), named.name().span());
        if (member != null) {
            value = new Expression.Member(value, member, named.span());
        }
        Expression bound = named.bound();
        return Optional.of(bound == null ? value : new Expression.Index(value, bound, named.span()));
    }
}
