package dev.splc.eventscript.model;

import dev.splc.frontend.source.Span;
import java.util.List;

/**
 * A declared function.
 *
 * @param result the empty structure for {@code void}
 * @param target the name of an SPL function, or of a Java class and its static method, joined by a dot
 */
public record ExternalFunction(String name, List<DataType> parameters, DataType result, String target, Span span) {
    public boolean isVoid() {
        return result.equals(DataType.Structure.EMPTY);
    }

    public boolean isJavaMethod() {
        return target.contains(".") && !target.contains("::");
    }
}
