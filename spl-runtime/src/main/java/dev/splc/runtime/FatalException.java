package dev.splc.runtime;

/** An error that is never survived by skipping a tuple, such as an outage, which would cost every later tuple too. */
@PublicApi
public class FatalException extends SplException {
    private static final long serialVersionUID = 1;

    public FatalException(String message) {
        super(message);
    }
}
