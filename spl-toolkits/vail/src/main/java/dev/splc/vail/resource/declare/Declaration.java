package dev.splc.vail.resource.declare;

import dev.splc.frontend.source.Span;
import dev.splc.vail.resource.ResourceKind;

/** A checked declaration, with the JSON to give to the engine and the place of its name. */
public record Declaration(ResourceKind kind, String name, String json, Span span) {}
