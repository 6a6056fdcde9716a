package dev.splc.uel.check;

import dev.splc.frontend.source.Span;
import dev.splc.uel.model.Term;
import dev.splc.uel.model.UelType;
import dev.splc.uel.syntax.UelCode;

/** A checked expression with its place, and the implicit steps that may be put around it. */
record Typed(Term term, Span span) {
    private static final int LONGEST_QUOTE = 60;

    UelType type() {
        return term.type();
    }

    /** For a place where null is illegal; {@code role} names the place. */
    Typed notNull(String role) {
        return switch (term.nullness()) {
            case NEVER -> this;
            case MAYBE -> new Typed(new Term.NotNull(term, quote()), span);
            case ALWAYS ->
                throw new Refusal(
                        UelCode.NULL_USE,
                        span,
                        role + " cannot be null",
                        "null may be compared by `==`, `!=` and `in`, cast, chosen by `?:`, or put in a list");
        };
    }

    /** A value that is not null and coerces to the type. */
    Term as(UelType wanted, String role) {
        Typed value = notNull(role);
        if (!type().coercesTo(wanted)) {
            throw mismatch(role, wanted.toString());
        }
        return value.convertedTo(wanted);
    }

    Refusal mismatch(String role, String wanted) {
        return new Refusal(UelCode.TYPE_MISMATCH, span, role + " must be " + wanted + ", but this is " + type());
    }

    /** For a conversion that is known to be legal. Literals stay literals, so that they can be made once. */
    Term convertedTo(UelType target) {
        if (type().equals(target)) {
            return term;
        } else if (term instanceof Term.Constant constant && (constant.value() == null || type().coercesTo(target))) {
            return new Term.Constant(
                    target,
                    constant.value() instanceof Long whole && !target.isInteger()
                            ? (Object) whole.doubleValue()
                            : constant.value());
        } else if (term instanceof Term.ListOf list) {
            return new Term.ListOf(
                    target,
                    list.items().stream()
                            .map(item -> new Typed(item, span).convertedTo(target.item()))
                            .toList());
        }
        return new Term.Convert(target, term);
    }

    private String quote() {
        int end = Math.min(span.end(), span.start() + LONGEST_QUOTE);
        return new Span(span.file(), span.start(), end).text().replaceAll("\\s+", " ")
                + (end < span.end() ? "..." : "");
    }
}
