package dev.splc.eventscript.diagnostic;

import dev.splc.frontend.diagnostic.Code;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.Span;

/** What can be wrong with a script, beyond its syntax. */
public enum EventScriptCode implements Code {
    BAD_LITERAL("E2001", "EventScript: a number, string, count, date or unit is malformed or out of range."),
    UNKNOWN_NAME("E2002", "EventScript: an event, type, field, function or variable is unknown."),
    DUPLICATE_NAME("E2003", "EventScript: a name is declared twice, or is reserved."),
    TYPE_MISMATCH("E2004", "EventScript: a value has the wrong type for its use."),
    BAD_GROUP("E2005", "EventScript: the group clauses disagree, or a part of the key does not exist."),
    BAD_TARGET("E2006", "EventScript: what is assigned cannot be changed."),
    ACTION_CYCLE("E2007", "EventScript: a repetition can run an action for ever without an event."),
    BAD_FUNCTION("E2008", "EventScript: an external function does not fit its declaration."),
    BAD_PORT("E2009", "EventScript: a port or a stage of a pipeline does not fit the events."),
    AMBIGUOUS("W2020", "EventScript: one event can match two markers, so both paths are followed."),
    NO_DFA("W2021", "EventScript: the DFA is too large, so the slower fallback is used."),
    MISSING_PORT("W2022", "EventScript: an event has no port."),
    DIFFERENCE("W2023", "EventScript: a minus sign that looks like `any event but` is a difference.");

    private final String id;
    private final String summary;

    EventScriptCode(String id, String summary) {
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

    public Diagnostic at(Span span, String message) {
        return Diagnostic.of(this, span, message);
    }
}
