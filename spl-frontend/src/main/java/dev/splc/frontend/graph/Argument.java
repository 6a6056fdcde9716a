package dev.splc.frontend.graph;

import dev.splc.runtime.PublicApi;
import dev.splc.frontend.ir.Expr;
import java.util.List;
import dev.splc.frontend.source.Span;

/** What an invocation gives for one parameter: expressions, or bare words such as {@code csv}. */
@PublicApi
public record Argument(List<Expr> values, List<String> words, Span span) {}
