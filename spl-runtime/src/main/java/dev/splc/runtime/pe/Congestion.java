package dev.splc.runtime.pe;

/** What a full queue does with one more tuple, in the order of {@code Sys.CongestionPolicy}. Markers always wait. */
public enum Congestion {
    WAIT,
    DROP_FIRST,
    DROP_LAST
}
