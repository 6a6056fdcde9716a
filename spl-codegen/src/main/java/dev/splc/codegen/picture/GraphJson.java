package dev.splc.codegen.picture;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.ParallelRegion;
import dev.splc.frontend.graph.Program;
import dev.splc.frontend.graph.Setting;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Writes an expanded program for other tools, in the shape that docs/tools.md describes. */
public final class GraphJson {
    private final JsonGenerator json;
    private final Program program;
    private final int[] pes;

    private GraphJson(JsonGenerator json, Program program) {
        this.json = json;
        this.program = program;
        this.pes = ProgramFacts.peOfEachOperator(program);
    }

    public static String render(Program program) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(
                            Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                    .withObjectIndenter(new DefaultIndenter("  ", "\n")));
            new GraphJson(json, program).write();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    private interface Fields<T> {
        void write(T item) throws IOException;
    }

    private <T> void objects(String name, Collection<T> items, Fields<T> fields) throws IOException {
        json.writeArrayFieldStart(name);
        for (T item : items) {
            json.writeStartObject();
            fields.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void strings(String name, List<String> items) throws IOException {
        json.writeFieldName(name);
        json.writeArray(items.toArray(String[]::new), 0, items.size());
    }

    private void write() throws IOException {
        json.writeStartObject();
        json.writeStringField("main", program.mainComposite());
        config(program.settings());
        objects("composites", program.composites().entrySet(), composite -> {
            json.writeStringField("name", composite.getKey());
            json.writeStringField("composite", composite.getValue());
            parent(composite.getKey());
        });
        objects("operators", program.operators(), this::operator);
        objects("regions", program.plan().regions(), this::region);
        objects("pes", program.plan().pes(), pe -> {
            strings("operators", names(pe.operators()));
            regionName("region", pe.region());
            json.writeStringField("host", pe.host());
        });
        json.writeEndObject();
    }

    private void region(ParallelRegion region) throws IOException {
        json.writeStringField("name", region.name());
        regionName("outer", region.outer());
        if (region.widthParameter() == null) {
            json.writeNumberField("width", region.width());
        } else {
            json.writeStringField("widthParameter", region.widthParameter());
        }
    }

    private void regionName(String field, int index) throws IOException {
        json.writeStringField(
                field, index < 0 ? null : program.plan().regions().get(index).name());
    }

    private List<String> names(List<Integer> operators) {
        return operators.stream()
                .map(index -> program.operators().get(index).name())
                .toList();
    }

    private void parent(String name) throws IOException {
        String owner = ProgramFacts.owner(name);
        json.writeStringField("parent", owner.isEmpty() ? null : owner);
    }

    private void operator(OperatorInstance operator) throws IOException {
        json.writeStringField("name", operator.name());
        json.writeStringField("operator", ProgramFacts.qualifiedOperator(operator));
        parent(operator.name());
        json.writeNumberField("pe", pes[operator.index()]);
        regionName("region", operator.execution().region());
        json.writeStringField("file", operator.span().file().name());
        json.writeNumberField("line", operator.span().line());
        config(operator.settings());
        objects("inputs", operator.inputs(), port -> {
            json.writeStringField("name", port.name());
            objects("sources", port.sources(), source -> {
                OperatorInstance producer = program.operators().get(source.operator());
                json.writeStringField("operator", producer.name());
                json.writeNumberField("port", source.port());
                json.writeStringField(
                        "stream", producer.outputs().get(source.port()).name());
                objects("splits", source.entries(), entry -> {
                    regionName("region", entry.region());
                    json.writeStringField("kind", ProgramFacts.spread(entry));
                    strings("attributes", entry.attributes());
                });
            });
        });
        objects("outputs", operator.outputs(), port -> {
            json.writeStringField("stream", port.name());
            objects("attributes", port.type().attributes(), attribute -> {
                json.writeStringField("name", attribute.name());
                json.writeStringField("type", attribute.type().toString());
            });
        });
    }

    private void config(Map<String, Setting> settings) throws IOException {
        json.writeObjectFieldStart("config");
        for (Map.Entry<String, Setting> setting : settings.entrySet()) {
            strings(setting.getKey(), ProgramFacts.terms(setting.getValue()));
        }
        json.writeEndObject();
    }
}
