package dev.splc.frontend.check.expression;

import dev.splc.frontend.ast.Binding;
import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks literals. */
final class Literals {
    private final ExpressionChecker checker;

    Literals(ExpressionChecker checker) {
        this.checker = checker;
    }

    Expr literal(Expression syntax, @Nullable Type hint) {
        Span span = syntax.span();
        Type shape = hint == null ? null : Types.withoutOptional(hint);
        if (syntax instanceof Expression.BooleanLiteral literal) {
            return new Expr.Constant(Primitive.BOOLEAN, literal.value(), span);
        } else if (syntax instanceof Expression.NumberLiteral literal) {
            return number(literal, false, span);
        } else if (syntax instanceof Expression.StringLiteral literal) {
            return string(literal);
        } else if (syntax instanceof Expression.ListLiteral list) {
            return list.elements().isEmpty() && shape == Primitive.BLOB
                    ? new Expr.Default(shape, span)
                    : collection(list.elements(), shape instanceof Type.ListType wanted ? wanted : null, true, span);
        } else if (syntax instanceof Expression.SetLiteral set) {
            return set.elements().isEmpty() && (shape instanceof Type.MapType || shape instanceof TupleType)
                    ? new Expr.Default(shape, span)
                    : collection(set.elements(), shape instanceof Type.SetType wanted ? wanted : null, false, span);
        } else if (syntax instanceof Expression.MapLiteral map) {
            Type.MapType wanted = shape instanceof Type.MapType type ? type : null;
            List<Expr> keys = elements(map.keys(), wanted == null ? null : wanted.key(), "every key of this map");
            List<Expr> values =
                    elements(map.values(), wanted == null ? null : wanted.value(), "every value of this map");
            return new Expr.MapLiteral(
                    new Type.MapType(keys.get(0).type(), values.get(0).type(), Type.UNBOUNDED), keys, values, span);
        } else if (syntax instanceof Expression.TupleLiteral tuple) {
            return tuple(tuple, shape instanceof TupleType wanted ? wanted : new TupleType(List.of()));
        } else if (hint instanceof Type.OptionalType) {
            return new Expr.Default(hint, span);
        }
        throw hint == null
                ? untyped(span, "(optional<int32>)null")
                : checker.reporter()
                        .reject(
                                CheckCode.TYPE_MISMATCH,
                                span,
                                "`" + hint + "` cannot be null",
                                "only an `optional<" + hint + ">` can");
    }

    /** A minus sign is part of the literal after it, so that the most negative integers can be written. */
    Expr number(Expression.NumberLiteral literal, boolean negated, Span span) {
        Primitive type = Primitive.valueOf(literal.typeName().toUpperCase(Locale.ROOT));
        String digits = (negated ? "-" : "") + (literal.hexadecimal() ? bitPattern(literal, type) : literal.digits());
        Expr value = Constants.number(digits, type, span).orElseThrow(() -> checker.reporter()
                .reject(
                        CheckCode.LITERAL_OUT_OF_RANGE,
                        span,
                        "this number does not fit in `" + type + "`",
                        literal.exact() ? null : widerSuffix(digits, span)));
        if (!literal.exact()) {
            checker.conversions().unsuffixed().put(value, digits);
        }
        return value;
    }

    private static String bitPattern(Expression.NumberLiteral literal, Primitive type) {
        BigInteger bits = new BigInteger(literal.digits(), 16);
        boolean negative = type.family() == Primitive.Family.SIGNED && bits.bitLength() == type.bits();
        return (negative ? bits.subtract(BigInteger.ONE.shiftLeft(type.bits())) : bits).toString();
    }

    private static @Nullable String widerSuffix(String digits, Span span) {
        if (!digits.matches("-?[0-9]+")) {
            return null;
        } else if (Constants.number(digits, Primitive.INT64, span).isPresent()) {
            return "for an `int64`, write `" + digits + "l`";
        }
        return Constants.number(digits, Primitive.UINT64, span).isPresent()
                ? "for a `uint64`, write `" + digits + "ul`"
                : null;
    }

    private Expr string(Expression.StringLiteral literal) {
        Span span = literal.span();
        if (span.text().endsWith("b") || span.text().endsWith("h")) {
            checker.scope().compilation().note2009Spelling(span);
        }
        if (literal.typeName().equals("ustring")) {
            return new Expr.Constant(Primitive.USTRING, literal.value(), span);
        }
        Expr text = Constants.rstring(literal.value(), span);
        if (!literal.typeName().equals("xml")) {
            return text;
        }
        Expr.Cast xml = new Expr.Cast(new Type.XmlType(""), text, span);
        String failure = Constants.whyCastFails(xml);
        if (failure != null) {
            throw checker.reporter().reject(CheckCode.LITERAL_OUT_OF_RANGE, span, failure);
        }
        return xml;
    }

    private Expr collection(List<Expression> syntax, Type.@Nullable CollectionType wanted, boolean isList, Span span) {
        if (syntax.isEmpty()) {
            if (wanted == null) {
                throw untyped(span, isList ? "(list<int32>)[]" : "(set<int32>){}");
            }
            return new Expr.Default(wanted, span);
        }
        List<Expr> elements = elements(
                syntax, wanted == null ? null : wanted.element(), "every element of this " + (isList ? "list" : "set"));
        Type element = elements.get(0).type();
        return new Expr.CollectionLiteral(
                isList ? new Type.ListType(element) : new Type.SetType(element, Type.UNBOUNDED), elements, span);
    }

    /** Values of one type: that of the hint if they differ and all can take it, or else their own. */
    private List<Expr> elements(List<Expression> syntax, @Nullable Type hint, String what) {
        List<Optional<Expr>> typed = Rejected.each(
                syntax,
                each -> hint == null && checker.needsHint(each)
                        ? Optional.empty()
                        : Optional.of(checker.operand(each, hint)));
        List<Expr> known = typed.stream().flatMap(Optional::stream).toList();
        if (known.isEmpty()) {
            return List.of(checker.operand(syntax.get(0), null));
        }
        Conversions conversions = checker.conversions();
        Expr first = known.get(0);
        // A leading literal yields to a later type if it can; if not, the later value is the one to blame.
        Type own = known.stream()
                .filter(each -> !conversions.isFlexible(each))
                .findFirst()
                .map(Expr::type)
                .filter(later -> conversions.implicit(first, later).isPresent())
                .orElse(first.type());
        if (syntax.stream().anyMatch(Expression.NullLiteral.class::isInstance)
                || known.stream().anyMatch(each -> each.type() instanceof Type.OptionalType)) {
            own = new Type.OptionalType(Types.withoutOptional(own));
        }
        boolean differ = known.stream().map(Expr::type).distinct().limit(2).count() > 1;
        Type type = differ && hint != null && conversions.all(known, hint).isPresent() ? hint : own;
        List<Expr> elements = new ArrayList<>(syntax.size());
        for (int i = 0; i < syntax.size(); i++) {
            Expression waiting = syntax.get(i);
            elements.add(conversions.require(typed.get(i).orElseGet(() -> checker.operand(waiting, type)), type, what));
        }
        return List.copyOf(elements);
    }

    private Expr tuple(Expression.TupleLiteral literal, TupleType wanted) {
        TypeResolver types = new TypeResolver(checker.scope());
        types.requireAtMost(TypeResolver.MOST_ATTRIBUTES, literal.attributes().size(), "attributes", literal.span());
        types.requireDistinct(literal.attributes().stream().map(Binding::name).toList(), "attribute");
        List<String> names =
                Rejected.each(literal.attributes(), each -> Inputs.attributeName(each.name(), checker.scope()));
        List<Expr> values =
                Rejected.each(IntStream.range(0, names.size()).boxed().toList(), i -> {
                    int index = wanted.indexOf(names.get(i));
                    return checker.operand(
                            literal.attributes().get(i).value(),
                            index < 0 ? null : wanted.attribute(index).type());
                });
        TupleType type = new TupleType(IntStream.range(0, names.size())
                .mapToObj(
                        i -> new TupleType.Attribute(names.get(i), values.get(i).type()))
                .toList());
        return new Expr.TupleLiteral(type, values, literal.span());
    }

    private Rejected untyped(Span span, String example) {
        return checker.reporter()
                .reject(
                        CheckCode.UNKNOWN_LITERAL_TYPE,
                        span,
                        "cannot tell the type of `" + span.text() + "` here",
                        "give it one with a cast, as in `" + example + "`");
    }
}
