package dev.splc.eventscript.ast;

import dev.splc.frontend.source.Span;

/** An identifier. */
public record Name(String text, Span span) {}
