package dev.splc.runtime.pe;

import dev.splc.runtime.PublicApi;

/** A named number that an operator keeps. Only the operator's own code changes it. */
@PublicApi
public final class Metric {
    /** In the order of {@code Sys.Kind}. */
    public enum Kind {
        GAUGE,
        COUNTER,
        TIME
    }

    private final String name;
    private final String description;
    private final Kind kind;
    private long value;

    Metric(String name, String description, Kind kind) {
        this.name = name;
        this.description = description;
        this.kind = kind;
    }

    public String name() {
        return name;
    }

    public String description() {
        return description;
    }

    public Kind kind() {
        return kind;
    }

    public long get() {
        return value;
    }

    public void set(long newValue) {
        value = newValue;
    }

    public void increment() {
        value++;
    }
}
