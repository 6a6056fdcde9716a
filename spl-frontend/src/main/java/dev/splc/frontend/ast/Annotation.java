package dev.splc.frontend.ast;

import java.util.List;
import dev.splc.frontend.source.Span;

/** {@code @name(key = value, ...)} */
public record Annotation(Name name, List<Binding> elements, Span span) {}
