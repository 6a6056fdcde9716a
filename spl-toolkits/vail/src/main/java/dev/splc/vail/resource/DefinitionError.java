package dev.splc.vail.resource;

import dev.splc.vail.value.VailError;

/** A fault in a definition, with the JSON pointer of the part at fault. */
public final class DefinitionError extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String pointer;

    DefinitionError(String pointer, String message) {
        super(message);
        this.pointer = pointer;
    }

    public String pointer() {
        return pointer;
    }

    public VailError toVailError(ResourceKind kind) {
        return new VailError(
                "io.vantiq.resource.definition.invalid",
                "the definition of the " + kind.singular() + " is invalid: " + getMessage());
    }
}
