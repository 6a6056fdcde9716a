package dev.splc.codegen.picture;

import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.graph.Program;
import dev.splc.runtime.console.Json;

/** Describes a program for the console's page, which lays it out. Every build runs this, so it loads no library. */
public final class ConsoleGraph {
    private ConsoleGraph() {}

    public static String render(Program program) {
        Json json = new Json().beginObject().name("name").value(program.mainComposite());
        json.name("operators").beginArray();
        for (OperatorInstance operator : program.operators()) {
            json.beginObject().name("name").value(operator.name());
            json.name("kind").value(operator.model().name());
            json.name("inputs").beginArray();
            for (InputPort port : operator.inputs()) {
                writeInput(json, port);
            }
            json.endArray().name("outputs").beginArray();
            for (OutputPort port : operator.outputs()) {
                json.value(port.name());
            }
            json.endArray().endObject();
        }
        return json.endArray().endObject().toString();
    }

    private static void writeInput(Json json, InputPort port) {
        json.beginArray();
        for (InputPort.Source source : port.sources()) {
            json.beginObject().name("operator").value(source.operator());
            json.name("port").value(source.port()).endObject();
        }
        json.endArray();
    }
}
