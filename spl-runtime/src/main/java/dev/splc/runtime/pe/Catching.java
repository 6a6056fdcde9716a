package dev.splc.runtime.pe;

import dev.splc.runtime.FatalException;
import dev.splc.runtime.SplException;

/** Which failures of a tuple an operator survives, in the order of the values of {@code @catch}. */
public enum Catching {
    NONE,
    /** The errors of SPL and of its operators. */
    STREAMS,
    /** Also the exceptions of Java libraries. */
    STD,
    /** Also endless recursion and failed Java assertions. */
    ALL;

    boolean covers(Throwable cause) {
        if (cause instanceof FatalException) {
            return false;
        } else if (cause instanceof SplException || cause instanceof java.io.UncheckedIOException) {
            return this != NONE;
        } else if (cause instanceof RuntimeException) {
            return this == STD || this == ALL;
        }
        return this == ALL && (cause instanceof StackOverflowError || cause instanceof AssertionError);
    }
}
