package dev.splc.uel.model;

/** The names of the operator's metrics. */
public final class TriggerMetrics {
    public static final String ERRORS = "nEvaluationErrors";
    public static final String KEYS = "nKeys";
    public static final String PROFILES = "nProfiles";

    private TriggerMetrics() {}
}
