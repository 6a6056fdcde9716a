package dev.splc.frontend.graph;

import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.source.Span;
import dev.splc.runtime.PublicApi;
import java.util.List;

/** What an invocation gives for one parameter: expressions, or bare words such as {@code csv}. */
@PublicApi
public record Argument(List<Expr> values, List<String> words, Span span) {}
