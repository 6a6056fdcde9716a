package dev.splc.runtime.host;

/** A command line that cannot be run. */
public final class UsageException extends Exception {
    private static final long serialVersionUID = 1;

    public UsageException(String message) {
        super(message);
    }
}
