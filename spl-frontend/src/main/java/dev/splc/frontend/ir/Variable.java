package dev.splc.frontend.ir;

import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Type;

/** A variable. The id is unique in the program, since one declaration in a composite makes one per expansion. */
public record Variable(int id, String name, Type type, Kind kind, boolean mutable, Span span) {
    /** Where a variable is declared. */
    public enum Kind {
        LOCAL,
        LOOP,
        PARAMETER,
        STATE,
        SHARED
    }
}
