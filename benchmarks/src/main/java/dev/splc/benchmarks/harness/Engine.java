package dev.splc.benchmarks.harness;

import java.util.Locale;

/** What can run a job. */
public enum Engine {
    SPLC("splc"),
    PLAIN("plain Java"),
    JET("Jet"),
    SPLC_ON_FLINK("splc on Flink"),
    FLINK("Flink");

    public final String title;

    Engine(String title) {
        this.title = title;
    }

    /** Whether it is a stream engine, which has a parallelism to tune and is slow to run. */
    public boolean isCluster() {
        return this == JET || this == FLINK;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
