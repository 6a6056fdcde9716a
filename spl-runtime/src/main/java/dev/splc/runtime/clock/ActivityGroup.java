package dev.splc.runtime.clock;

/** Activities that are stopped together, while the rest of the run goes on. */
public final class ActivityGroup {
    volatile boolean cancelled;

    /** Thrown out of the waits of a cancelled group's members. */
    public static final class Cancelled extends Error {
        private static final long serialVersionUID = 1;

        Cancelled() {
            super(null, null, false, false);
        }
    }

    public boolean isCancelled() {
        return cancelled;
    }
}
