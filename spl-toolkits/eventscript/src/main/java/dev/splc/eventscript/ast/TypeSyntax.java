package dev.splc.eventscript.ast;

import java.util.List;

/** A type as written. */
public sealed interface TypeSyntax {
    record Named(Name name) implements TypeSyntax {}

    record Array(TypeSyntax element) implements TypeSyntax {}

    record Structure(List<Field> fields) implements TypeSyntax {}

    record Field(TypeSyntax type, Name name) {}
}
