package dev.splc.flink.control;

/** Why a job ends before its work is done. A later constant overrules an earlier one. */
public enum Stop {
    NONE,
    /** By {@code shutdownPE()}. */
    REQUESTED,
    /** By {@code flink stop --drain}, whose savepoint is still to come. */
    DRAINED,
    /** By a signal or {@code --kill-after}, so that a later run may resume. */
    INTERRUPTED,
    FAILED
}
