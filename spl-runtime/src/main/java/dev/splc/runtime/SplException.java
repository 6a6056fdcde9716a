package dev.splc.runtime;

import org.jspecify.annotations.Nullable;

/** An error of the running SPL program. The message names the values involved; the host adds the location. */
@PublicApi
public class SplException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public SplException(String message) {
        super(message);
    }

    public SplException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
