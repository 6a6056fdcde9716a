package dev.splc.frontend.ast;

import java.util.List;
import dev.splc.frontend.source.Span;

/** {@code label : value, value;} in a window, param or config clause. */
public record Clause(Name label, List<Expression> values, Span span) {}
