package dev.splc.json.read;

/** How a reading treats a value that is not of its attribute's kind. The users of readers differ in that. */
public enum Manner {
    /** {@code format: json}: converts what loses nothing, and refuses the rest. */
    RECORD,
    /** JSONToTuple: also drops the fraction of a number for an integer. */
    OPERATOR,
    /** {@code extractFromJSON}: converts nothing, passes over what does not fit, and searches unknown members. */
    EXTRACT,
    /** {@code queryJSON}: converts between strings, numbers and booleans, and passes over what does not fit. */
    QUERY;

    boolean passesOver() {
        return this == EXTRACT || this == QUERY;
    }
}
