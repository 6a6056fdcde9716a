package dev.splc.frontend.check.expression;

import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.ast.Name;
import dev.splc.frontend.ast.TypeSyntax;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks explicit casts in the spellings of both dialects. */
final class Casts {
    private final ExpressionChecker checker;

    Casts(ExpressionChecker checker) {
        this.checker = checker;
    }

    Expr cast(Expression.Cast syntax, @Nullable Type hint) {
        Optional<Expression> notACast = new FalseCasts(checker.scope()).reread(syntax);
        if (notACast.isPresent()) {
            return checker.operand(notACast.get(), hint);
        }
        return to(new TypeResolver(checker.scope()).valueType(syntax.type()), syntax.operand(), syntax.span());
    }

    /** {@code T(e)}, or {@code complex64(a, b)}. */
    Expr conversion(TypeSyntax typeSyntax, List<Expression> arguments, Span span) {
        refuseMethodCall(typeSyntax);
        checker.scope().compilation().note2009Spelling(span);
        Type type = new TypeResolver(checker.scope()).valueType(typeSyntax);
        if (Types.isComplex(type) && arguments.size() == 2) {
            Type part = Primitive.valueOf("FLOAT" + ((Primitive) type).bits());
            List<Expr> parts = Rejected.each(arguments, each -> to(part, each, each.span()));
            return new Expr.Cast(type, new Expr.CollectionLiteral(new Type.ListType(part), parts, span), span);
        } else if (arguments.size() != 1) {
            throw checker.reporter()
                    .reject(
                            CheckCode.INVALID_CAST,
                            span,
                            "a cast to `" + type + "` takes one value, not " + arguments.size());
        }
        return to(type, arguments.get(0), span);
    }

    /** {@code s.length()} has the shape of a cast to the static type of a composite. */
    private void refuseMethodCall(TypeSyntax type) {
        if (type instanceof TypeSyntax.Named named
                && References.isValue(checker.scope().find(named.name()))) {
            Name member = named.member();
            if (member != null) {
                throw checker.reporter()
                        .reject(
                                CheckCode.WRONG_KIND_OF_NAME,
                                named.span(),
                                "`" + named.name() + "` is a value, and values have no methods",
                                "pass it to a function instead");
            }
        }
    }

    private Expr to(Type type, Expression operand, Span span) {
        Expr value = checker.operand(operand, type);
        Conversions conversions = checker.conversions();
        if (value instanceof Expr.CollectionLiteral parts
                && Types.isComplex(type)
                && parts.elements().size() != 2) {
            throw checker.reporter()
                    .reject(
                            CheckCode.INVALID_CAST,
                            span,
                            "a complex number is made from two numbers, not "
                                    + parts.elements().size());
        } else if (Types.castable(value.type(), type)) {
            return conversions.cast(value, type, span);
        }
        return conversions.implicit(value, type).orElseThrow(() -> checker.reporter()
                .reject(
                        CheckCode.INVALID_CAST,
                        span,
                        "`" + value.type() + "` cannot be cast to `" + type + "`",
                        remedy(value.type(), type)));
    }

    private static @Nullable String remedy(Type from, Type to) {
        if (from instanceof Type.OptionalType) {
            return "take the value with `!` first";
        } else if (to == Primitive.BOOLEAN && from.isNumeric()) {
            return "compare the number, as in `n != 0`";
        } else if (from == Primitive.BOOLEAN && to.isNumeric()) {
            return "choose the number, as in `b ? 1 : 0`";
        } else if (from instanceof Type.ListType && to instanceof Type.SetType) {
            return "use `toSet`";
        }
        return Types.difference(to, from);
    }
}
