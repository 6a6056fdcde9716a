package dev.splc.frontend.ast;

import dev.splc.frontend.source.Span;
import org.jspecify.annotations.Nullable;

/** {@code name} or {@code a.b::name}. */
public record QualifiedName(@Nullable String namespace, Name name, Span span) {
    @Override
    public String toString() {
        return namespace == null ? name.text() : namespace + "::" + name.text();
    }
}
