package dev.splc.frontend.graph;

import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.source.Span;
import dev.splc.runtime.PublicApi;

/**
 * An {@code @eventTime} annotation. The attribute carries event time on the operator's outputs and on every stream
 * downstream that has it.
 *
 * @param nanosPerTick the resolution of an integer attribute
 * @param lag float64 seconds, as is {@code minimumGap}
 */
@PublicApi
public record EventTime(String attribute, long nanosPerTick, Expr lag, Expr minimumGap, Span span) {}
