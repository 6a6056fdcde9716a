package dev.splc.frontend;

import dev.splc.frontend.ast.Prototype;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Type;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;

/**
 * A native function that a user declares. Unlike a standard one, it is checked before any call is.
 *
 * @param prototype known to parse
 * @param span where the Java declares it
 */
public record JavaFunction(String namespace, String prototype, Method method, boolean assertion, Span span, Fit fit) {
    /**
     * A prototype with its types resolved.
     *
     * @param variables the types that stand in for its type variables, in their order
     */
    public record Head(Prototype prototype, List<Type> variables, List<Type> parameters, Type result) {}

    /** Compares the Java method with the prototype. Only the generator knows how Java carries a type. */
    @FunctionalInterface
    public interface Fit {
        Optional<Diagnostic> mismatch(Head head);
    }
}
