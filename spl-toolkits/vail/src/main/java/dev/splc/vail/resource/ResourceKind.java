package dev.splc.vail.resource;

import java.util.Locale;

/** What an application declares, creates or drops. */
public enum ResourceKind {
    RULE,
    PROCEDURE,
    TYPE,
    TOPIC,
    SOURCE,
    NODE,
    SERVICE;

    public String singular() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The name of the resource, as in paths. */
    public String plural() {
        return singular() + "s";
    }
}
