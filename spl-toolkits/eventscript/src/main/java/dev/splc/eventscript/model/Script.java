package dev.splc.eventscript.model;

import dev.splc.frontend.source.SourceFile;
import dev.splc.frontend.source.Span;
import java.util.List;
import java.util.Optional;

/**
 * A checked program.
 *
 * @param symbols the names of the events that markers match, after classification
 * @param key the types of the parts of the grouping key; none without groups
 * @param effects the stores and action blocks, in textual order
 */
public record Script(
        SourceFile file,
        List<Input> inputs,
        List<Output> outputs,
        List<ExternalFunction> functions,
        List<String> symbols,
        List<DataType> key,
        List<Value.Variable> variables,
        List<Effect> effects,
        List<TimeMarker> timeMarkers,
        Pattern pattern) {

    /** The reserved name of the event that reports a problem. */
    public static final String ERROR_EVENT = "$error";

    /**
     * An input event.
     *
     * @param cases tried in order; an event that meets none is discarded
     * @param key empty if the event is broadcast, or the script has no groups
     */
    public record Input(String name, DataType type, List<Case> cases, List<Value> key, Span span) {}

    /** Without a condition, it takes every event. */
    public record Case(Optional<Value> condition, int symbol) {}

    public record Output(String name, DataType type, Span span) {}

    public boolean isGrouped() {
        return !key.isEmpty();
    }
}
