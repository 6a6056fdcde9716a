package dev.splc.frontend.ast;

import dev.splc.frontend.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type as written. */
public sealed interface TypeSyntax {
    Span span();

    /**
     * A built-in word ({@code int32}, {@code string8}, {@code void}), a defined type, a stream or a {@code $parameter}.
     *
     * @param member the T of {@code Composite.T}
     * @param bound the n of {@code rstring[n]}
     */
    record Named(
            QualifiedName name,
            @Nullable Name member,
            @Nullable Expression bound,
            Span span) implements TypeSyntax {}

    /** {@code xml<"schema">}; plain {@code xml} is {@link Named}. */
    record XmlOf(String schema, Span span) implements TypeSyntax {}

    record EnumOf(List<Name> values, Span span) implements TypeSyntax {}

    record ListOf(TypeSyntax element, @Nullable Expression bound, Span span) implements TypeSyntax {}

    record SetOf(TypeSyntax element, @Nullable Expression bound, Span span) implements TypeSyntax {}

    record MapOf(TypeSyntax key, TypeSyntax value, @Nullable Expression bound, Span span) implements TypeSyntax {}

    record OptionalOf(TypeSyntax value, Span span) implements TypeSyntax {}

    /** A tuple body that lists attributes. */
    record TupleOf(List<Attribute> attributes, Span span) implements TypeSyntax {}

    /** A tuple body that lists one or more tuple types, as in {@code stream<In>}. */
    record Extension(List<TypeSyntax> parts, Span span) implements TypeSyntax {}

    /** One attribute of a {@link TupleOf}. */
    record Attribute(TypeSyntax type, Name name) {}
}
