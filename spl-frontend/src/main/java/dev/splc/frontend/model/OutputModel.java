package dev.splc.frontend.model;

import dev.splc.runtime.PublicApi;

/**
 * An output port of an operator.
 *
 * @param sameTypeAsInput the input port whose type it must have, or -1
 */
@PublicApi
public record OutputModel(
        String doc, Cardinality cardinality, Punctuation punctuation, Assignments assignments, int sameTypeAsInput) {

    /** What happens to window markers. */
    public enum Punctuation {
        /** Those of input port 0 pass. */
        PRESERVING,
        GENERATING,
        FREE
    }

    /** What the output clause may do. */
    public enum Assignments {
        /** The port takes no output clause. */
        NONE,
        /** Attributes that the clause leaves out are copied from the input attributes of the same name and type. */
        AUTOMATIC,
        /** Attributes that the clause leaves out are the operator's to fill. */
        PARTIAL
    }

    public static OutputModel of(String doc, Punctuation punctuation, Assignments assignments) {
        return new OutputModel(doc, Cardinality.ONE, punctuation, assignments, -1);
    }

    /** A port without assignments that has the type of input port 0. */
    public static OutputModel likeInput(String doc, Punctuation punctuation) {
        return new OutputModel(doc, Cardinality.ONE, punctuation, Assignments.NONE, 0);
    }

    public OutputModel optional() {
        return new OutputModel(doc, Cardinality.OPTIONAL, punctuation, assignments, sameTypeAsInput);
    }

    public OutputModel repeated() {
        return new OutputModel(doc, Cardinality.REPEATED, punctuation, assignments, sameTypeAsInput);
    }
}
