package dev.splc.codegen.spi;

import dev.splc.runtime.PublicApi;

/** A mistake in how a user's Java declares an operator or a function. It becomes a diagnostic at that member. */
@PublicApi
public final class InvalidDeclaration extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String member;

    /** The member is the simple name of the class, field or method at fault. */
    public InvalidDeclaration(String member, String message) {
        super(message);
        this.member = member;
    }

    public String member() {
        return member;
    }
}
