package dev.splc.frontend.check.scope;

import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.source.Span;
import java.util.List;
import java.util.Optional;

/** An expression with the scope that gives its names their meaning. */
public record Scoped(Expression expression, Scope scope) {
    /**
     * The values that this stands for: itself, unless it is a composite's parameter that has no declared type, which
     * is replaced by what the invocation gave.
     */
    public List<Scoped> expand() {
        if (expression instanceof Expression.Reference reference) {
            Symbol symbol = scope.findLocal(reference.name());
            if (symbol instanceof Symbol.Unknown) {
                throw new Rejected();
            } else if (symbol instanceof Symbol.Actual actual && actual.required() == null) {
                actual.onUse().run();
                return all(actual.values(), actual.scope());
            }
        }
        return List.of(this);
    }

    public static List<Scoped> all(List<Expression> values, Scope scope) {
        return values.stream()
                .flatMap(value -> new Scoped(value, scope).expand().stream())
                .toList();
    }

    /** The word, if this is a bare one such as {@code csv}, given directly or through a composite's parameter. */
    public Optional<String> word() {
        if (!(expression instanceof Expression.Reference reference)
                || reference.name().namespace() != null) {
            return Optional.empty();
        }
        if (scope.findLocal(reference.name()) instanceof Symbol.Actual actual
                && actual.values().size() == 1) {
            return new Scoped(actual.values().get(0), actual.scope()).word();
        }
        return Optional.of(reference.name().name().text());
    }

    public Span span() {
        return expression.span();
    }
}
