package dev.splc.vail.engine;

/** Decides what callers other than administrators may do. */
public interface Guard {
    /**
     * Throws unless the operation is allowed.
     *
     * @param operation execute, publish, select, insert, update, upsert, delete, create or drop
     * @param resourcePath such as {@code /types/Order}
     */
    void check(Caller caller, String operation, String resourcePath);
}
