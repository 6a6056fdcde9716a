package dev.splc.codegen.ownership;

/** What the receiver of a value will do with it. Each need asks for more than the one before. */
public enum Need {
    /** Looks at it and lets go before anything changes it. */
    READ,
    /** Keeps or shares it, and never changes it. */
    KEEP,
    /** Keeps a tuple and replaces its attributes, without changing them in place. */
    SHELL,
    /** Keeps it and changes it at any depth. */
    OWN;

    /** What this need asks of the elements or attributes of a value that is being built. */
    public Need ofParts() {
        return this == SHELL ? KEEP : this;
    }

    Need atLeast(Need other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
