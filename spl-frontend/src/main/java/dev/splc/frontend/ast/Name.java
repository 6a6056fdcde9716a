package dev.splc.frontend.ast;

import dev.splc.frontend.source.Span;

/** An identifier as written, with its {@code $} if it has one. */
public record Name(String text, Span span) {}
