package dev.splc.frontend.check.config;

import dev.splc.frontend.ast.Annotation;
import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.ast.Name;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.Wording;
import dev.splc.frontend.check.expression.ExpressionChecker;
import dev.splc.frontend.check.expression.Inputs;
import dev.splc.frontend.check.expression.Site;
import dev.splc.frontend.check.scope.Scope;
import dev.splc.frontend.check.scope.Scoped;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the values of an annotation's elements. */
final class AnnotationValues {

    private final Scope scope;
    private final Annotations annotations;
    private final ExpressionChecker checker;

    AnnotationValues(Scope scope) {
        this.scope = scope;
        this.annotations = new Annotations(scope);
        this.checker = new ExpressionChecker(scope, Site.plain("an annotation"));
    }

    Map<String, Expression> elements(Annotation annotation, List<String> required, List<String> optional) {
        return annotations.elements(annotation, required, optional);
    }

    /** The items of a list; none if it is absent. */
    List<Expression> items(@Nullable Expression list) {
        if (list instanceof Expression.ListLiteral literal) {
            return literal.elements();
        } else if (list != null) {
            throw invalid(list.span(), "expected a list in square brackets", null);
        }
        return List.of();
    }

    /** The two attributes of a tuple literal. */
    Map<String, Expression> parts(Expression syntax, String first, String second) {
        Map<String, Expression> parts = new HashMap<>();
        if (syntax instanceof Expression.TupleLiteral tuple
                && tuple.attributes().size() == 2) {
            tuple.attributes().forEach(each -> parts.put(each.name().text(), each.value()));
        }
        if (!parts.keySet().equals(Set.of(first, second))) {
            throw invalid(syntax.span(), "expected `{" + first + " = ..., " + second + " = ...}`", null);
        }
        return parts;
    }

    List<Name> attributeNames(Expression list) {
        return items(list).stream().map(item -> Inputs.lastName(item, scope)).toList();
    }

    /** The attribute that a name stands for, which the type must have. */
    String attribute(Name name, TupleType type) {
        String attribute = Inputs.attributeName(name, scope);
        if (type.indexOf(attribute) < 0) {
            throw invalid(
                    name.span(),
                    "the stream has no attribute `" + attribute + "`",
                    Wording.didYouMean(attribute, type.names()));
        }
        return attribute;
    }

    /** The index of the one port that goes by the given name. */
    int port(Expression syntax, List<List<Name>> namesByPort, String direction) {
        String name = syntax.span().text();
        List<Integer> ports = IntStream.range(0, namesByPort.size())
                .filter(port -> namesByPort.get(port).stream()
                        .anyMatch(each -> each.text().equals(name)))
                .boxed()
                .toList();
        if (ports.size() > 1) {
            throw invalid(
                    syntax.span(), "`" + name + "` feeds several ports of this operator; name each with `as`", null);
        } else if (ports.isEmpty()) {
            List<String> known =
                    namesByPort.stream().flatMap(List::stream).map(Name::text).toList();
            throw invalid(
                    syntax.span(),
                    "this invocation has no " + direction + " port `" + name + "`",
                    Wording.didYouMean(name, known));
        }
        return ports.get(0);
    }

    String word(Expression syntax, String... choices) {
        return new Scoped(syntax, scope)
                .word()
                .filter(List.of(choices)::contains)
                .orElseThrow(() -> invalid(syntax.span(), "expected " + Wording.list(List.of(choices), "or"), null));
    }

    /** False if it is absent. */
    boolean flag(Map<String, Expression> elements, String key) {
        Expression syntax = elements.get(key);
        String what = "`" + key + "`";
        return syntax != null
                && checker.requireConstant(checker.valueOf(syntax, Primitive.BOOLEAN, what), what)
                        instanceof Expr.Constant constant
                && constant.value().equals(true);
    }

    int count(Expression syntax, String key) {
        BigInteger count = checker.constantInteger(syntax, "`" + key + "`");
        if (count.signum() <= 0 || count.bitLength() > 31) {
            throw invalid(syntax.span(), "`" + key + "` must be between 1 and " + Integer.MAX_VALUE, null);
        }
        return count.intValue();
    }

    Rejected invalid(Span span, String message, @Nullable String hint) {
        return annotations.invalid(span, message, hint);
    }
}
