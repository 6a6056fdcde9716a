package dev.splc.vail.value;

/** VAIL's Lock. It is never contended, since an application's executions take turns. */
public final class SharedLock {}
