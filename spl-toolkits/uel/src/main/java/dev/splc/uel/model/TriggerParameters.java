package dev.splc.uel.model;

/** The names of the operator's parameters. */
public final class TriggerParameters {
    public static final String RULES = "rules";
    public static final String KEY = "key";
    public static final String PROFILE_KEY = "profileKey";
    public static final String REMOVE_PROFILE = "removeProfile";
    public static final String EVENT_TIME = "eventTime";
    public static final String TIME_ZONE = "timeZone";

    private TriggerParameters() {}
}
