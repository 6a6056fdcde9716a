package dev.splc.frontend.ir;

import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Type;
import java.util.List;

/** The head of a function written in SPL. */
public record Signature(
        String namespace, String name, List<Variable> parameters, Type returnType, boolean stateful, Span span) {}
