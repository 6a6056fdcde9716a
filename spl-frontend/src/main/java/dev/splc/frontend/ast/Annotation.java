package dev.splc.frontend.ast;

import dev.splc.frontend.source.Span;
import java.util.List;

/** {@code @name(key = value, ...)} */
public record Annotation(Name name, List<Binding> elements, Span span) {
    public boolean isTest() {
        return name.text().equals("test");
    }
}
