package dev.splc.runtime.console;

import dev.splc.runtime.monitor.Reading;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.pe.View;
import java.util.List;

/** The counters of all operator instances, from two of which the page works out rates. */
final class StateJson {
    private final Json json = new Json();

    private StateJson() {}

    static String of(List<OperatorContext> operators, long millis) {
        StateJson state = new StateJson();
        state.json.beginObject().name("millis").value(millis).name("instances").beginArray();
        List<Reading> readings = Reading.ofAll(operators);
        for (int i = 0; i < readings.size(); i++) {
            state.instance(readings.get(i), operators.get(i).views());
        }
        return state.json.endArray().endObject().toString();
    }

    private void instance(Reading reading, List<View> views) {
        json.beginObject().name("name").value(reading.name());
        json.name("operator").value(reading.logicalName());
        json.name("rows").value(reading.rows()).name("skipped").value(reading.skipped());
        ports("inputs", reading.inputs());
        ports("outputs", reading.outputs());
        json.name("metrics").beginArray();
        for (Reading.Value metric : reading.metrics()) {
            // As a string, since a JavaScript number would round a large one.
            json.beginObject().name("name").value(metric.name());
            json.name("value").value(Long.toString(metric.value())).endObject();
        }
        json.endArray().name("views").beginArray();
        for (View view : views) {
            json.beginObject().name("name").value(view.name());
            json.name("description").value(view.description()).endObject();
        }
        json.endArray();
        Reading.InputFile file = reading.file();
        if (file != null && file.size() > 0) {
            json.name("file").beginObject().name("name").value(file.name());
            json.name("position").value(file.position());
            json.name("size").value(file.size()).endObject();
        }
        json.endObject();
    }

    private void ports(String side, List<Reading.Port> ports) {
        json.name(side).beginArray();
        for (Reading.Port port : ports) {
            json.beginObject().name("tuples").value(port.tuples());
            json.name("closed").value(port.closed());
            Reading.Queue queue = port.queue();
            if (queue != null) {
                json.name("queue").beginObject().name("items").value(queue.items());
                json.name("capacity").value(queue.capacity());
                json.name("dropped").value(queue.dropped()).endObject();
            }
            json.endObject();
        }
        json.endArray();
    }
}
