package dev.splc.frontend.ast;

import dev.splc.frontend.source.Span;
import java.util.List;

/** {@code label : value, value;} in a window, param or config clause. */
public record Clause(Name label, List<Expression> values, Span span) {}
