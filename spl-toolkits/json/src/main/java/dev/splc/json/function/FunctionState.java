package dev.splc.json.function;

import dev.splc.json.read.JsonDocument;
import dev.splc.json.read.JsonInput;
import dev.splc.json.read.Manner;
import dev.splc.json.write.JsonOutput;
import dev.splc.json.write.TimeStyle;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.ValueType;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;

/** What the JSON functions keep for one operator between calls. It is not part of snapshots. */
final class FunctionState {
    final JsonOutput output;
    final JsonInput extraction;
    final JsonInput query;
    final IdentityHashMap<ValueType<?>, JsonDocument> documents = new IdentityHashMap<>();

    private final OperatorContext context;
    private final Set<String> topics = new HashSet<>();

    private FunctionState(OperatorContext context) {
        this.context = context;
        output = new JsonOutput(TimeStyle.CTIME, context.zone());
        extraction = new JsonInput(Manner.EXTRACT, "", context.zone());
        query = new JsonInput(Manner.QUERY, "", context.zone());
    }

    static FunctionState of(OperatorContext context) {
        FunctionState state = context.attachment(FunctionState.class);
        if (state == null) {
            state = new FunctionState(context);
            context.attach(FunctionState.class, state);
        }
        return state;
    }

    void warnOnce(String topic, String message) {
        if (topics.add(topic)) {
            context.warn(message);
        }
    }
}
