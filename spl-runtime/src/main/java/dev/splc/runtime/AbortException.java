package dev.splc.runtime;

/** Thrown by {@code abort()}. */
public final class AbortException extends FatalException {
    private static final long serialVersionUID = 1;

    public AbortException() {
        super("abort() was called");
    }
}
