package dev.splc.runtime.pe;

/**
 * Ends an activity, after a failure that the host already knows of or at shutdown. It is an {@link Error} so that no
 * operator upstream mistakes it for a problem of its own.
 */
public final class Unwind extends Error {
    private static final long serialVersionUID = 1;

    @SuppressWarnings("StaticAssignmentOfThrowable") // It has no stack trace, and must exist when the heap is full.
    public static final Unwind INSTANCE = new Unwind();

    private Unwind() {
        super(null, null, false, false);
    }
}
