package dev.splc.runtime;

import org.jspecify.annotations.Nullable;

/** An error of the running SPL program. The message names the values involved; the host adds the location. */
@PublicApi
public class SplException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private @Nullable String place;

    public SplException(String message) {
        super(message);
    }

    public SplException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** An error whose place, as {@code file:line}, is not that of the code that throws it. */
    public static SplException at(String place, String message) {
        SplException failure = new SplException(message);
        failure.place = place;
        return failure;
    }

    /** Null unless {@link #at} made it. */
    public final @Nullable String place() {
        return place;
    }
}
