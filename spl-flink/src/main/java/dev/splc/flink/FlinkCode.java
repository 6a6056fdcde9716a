package dev.splc.flink;

import dev.splc.frontend.diagnostic.Code;

/** The diagnostics of building for Flink. */
public enum FlinkCode implements Code {
    RESTARTS_ALONE("E1101", "An operator is to restart alone, but Flink restarts the whole job."),
    CANNOT_SEPARATE("E1102", "Placement separates operators that must share a PE on Flink."),
    TIMING_UNKNOWN("E1103", "A period or limit of checkpoints is not known when the job is submitted to Flink."),
    CHANNELS_FUSED("W1101", "The channels of a parallel region run in one task of Flink.");

    private final String id;
    private final String summary;

    FlinkCode(String id, String summary) {
        this.id = id;
        this.summary = summary;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String summary() {
        return summary;
    }
}
