package dev.splc.vail.engine;

/** Which of its service's state a procedure sees. */
public enum StateAccess {
    /** One partition if the service has partitioned state, and otherwise the global state. */
    DEFAULT,
    GLOBAL,
    MULTI_PARTITION,
    STATELESS
}
