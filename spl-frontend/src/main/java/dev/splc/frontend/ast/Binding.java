package dev.splc.frontend.ast;

/** {@code name = value}, in a tuple literal, an output clause or an annotation. */
public record Binding(Name name, Expression value) {}
