package dev.splc.flink.control;

/** How far a task has come. The job is at the earliest stage of its tasks. */
public enum Stage {
    DEPLOYED,
    /** Any state that it is to restore fits. */
    CHECKED,
    OPEN,
    /** Its activities have ended. */
    IDLE,
    CLOSED
}
