package dev.splc.runtime;

/** Thrown by {@code abort()}. Unlike other errors, it is never survived by skipping a tuple. */
public final class AbortException extends SplException {
    private static final long serialVersionUID = 1;

    public AbortException() {
        super("abort() was called");
    }
}
