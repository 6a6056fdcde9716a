package dev.splc.uel.model;

import dev.splc.frontend.source.Span;

/** Where an output attribute gets its value. */
public sealed interface Filler {
    /** An expression of the rules file, which is never null unless the attribute is optional. */
    record Computed(Term value, Span span) implements Filler {}

    /** The event's attribute of the same type. */
    record Copied(int attribute) implements Filler {}

    /** What the operator knows. */
    enum Known implements Filler {
        RULE_NAME,
        MESSAGE,
        EVENT,
        NULL
    }
}
