package dev.splc.frontend.graph;

import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.source.Span;
import dev.splc.runtime.PublicApi;
import java.util.List;

/** The value of a config option, after resolution by rank. */
@PublicApi
public record Setting(String option, List<Term> terms, Span span) {
    /**
     * One of the comma-separated values: {@code gdb} is a word alone, {@code periodic(5.0)} a word with arguments, and
     * {@code true} an argument with an empty word. A port among the arguments is its index.
     */
    public record Term(String word, List<Expr> arguments, Span span) {}
}
