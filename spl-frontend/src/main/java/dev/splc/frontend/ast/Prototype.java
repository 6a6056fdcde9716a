package dev.splc.frontend.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The declaration of a native function, possibly generic. */
public record Prototype(
        List<TypeFormal> typeFormals,
        List<String> boundFormals,
        boolean stateful,
        TypeSyntax returnType,
        String name,
        List<Formal> formals) {

    /** A type variable and its constraint word, such as {@code ordered}. */
    public record TypeFormal(String constraint, String name) {}

    /** A parameter. */
    public record Formal(
            boolean mutable, TypeSyntax type, @Nullable String name) {}
}
