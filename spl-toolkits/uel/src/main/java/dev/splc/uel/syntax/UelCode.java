package dev.splc.uel.syntax;

import dev.splc.frontend.diagnostic.Code;

/** The diagnostics of UEL. */
public enum UelCode implements Code {
    BAD_LITERAL("E2101", "A UEL number is out of range, or a string has an unknown escape."),
    UNKNOWN_NAME("E2102", "A UEL attribute, function, type or aggregate does not exist."),
    TYPE_MISMATCH("E2103", "A UEL value has a type that cannot stand there."),
    NULL_USE("E2104", "A UEL value is always null where null is illegal."),
    BAD_CAST("E2105", "UEL has no cast between the two types."),
    BAD_AGGREGATE("E2106", "An aggregate has wrong keys or a wrong window, or is used inside another."),
    DUPLICATE("E2107", "A rule is declared twice, or assigns an attribute twice."),
    UNASSIGNED("E2108", "An output attribute of a Trigger gets no value."),
    BAD_PARAMETER("E2109", "A Trigger's parameters do not fit its ports, or name no time zone."),
    NO_EFFECT("W2101", "An aggregate is never read, or a rules file has no trigger."),
    ROUNDED_WINDOW("W2102", "A window in minutes is rounded up to whole ten-minute buckets.");

    private final String id;
    private final String summary;

    UelCode(String id, String summary) {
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
