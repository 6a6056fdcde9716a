package dev.splc.frontend.parse;

import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.Span;

/** Counts one kind of nesting and abandons the parse past its limit. */
final class Nesting {
    static final int MAX_BRACKETS = 1000;

    /** Higher, because generated programs hold long chains of {@code +} and of {@code else if}. */
    static final int MAX_CHAIN = 10_000;

    private final ParsedSource source;
    private final int limit;
    private final String hint;
    private int depth;

    private Nesting(ParsedSource source, int limit, String hint) {
        this.source = source;
        this.limit = limit;
        this.hint = hint;
    }

    static Nesting ofBrackets(ParsedSource source) {
        return new Nesting(source, MAX_BRACKETS, "each open bracket is a level; give the inner parts names");
    }

    static Nesting ofOperators(ParsedSource source) {
        return new Nesting(source, MAX_CHAIN, "each operator of a chain is a level; split the expression");
    }

    static Nesting ofStatements(ParsedSource source) {
        return new Nesting(source, MAX_CHAIN, "each `else if` is a level; split the function, or use a map");
    }

    void enter(int levels, Span where) {
        depth += levels;
        if (depth > limit) {
            throw source.abandon(Diagnostic.of(SyntaxCode.TOO_DEEP, where, "nesting deeper than " + limit)
                    .withHint(hint));
        }
    }

    void leave(int levels) {
        depth -= levels;
    }
}
