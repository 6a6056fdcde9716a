package dev.splc.codegen.ownership;

/** Who else holds a value, and may change it. */
public enum Source {
    /** Anybody may hold it; nobody changes it. */
    FROZEN,
    /** Nobody else holds it. */
    OWNED,
    /** A tuple whose holder may replace its attributes, which are frozen. */
    BORROWED_SHELL,
    /** Its holder may change it at any depth. */
    BORROWED;

    /** How much of a value is copied. */
    public enum Copy {
        NONE,
        SHALLOW,
        DEEP
    }

    /** The source of an element or attribute of such a value. */
    public Source ofParts() {
        return this == BORROWED_SHELL ? FROZEN : this;
    }

    /** The least copy that makes such a value meet a need. */
    public Copy copyFor(Need need) {
        if (need == Need.READ || this == OWNED || (need == Need.KEEP && this == FROZEN)) {
            return Copy.NONE;
        }
        return need == Need.OWN || this == BORROWED ? Copy.DEEP : Copy.SHALLOW;
    }
}
