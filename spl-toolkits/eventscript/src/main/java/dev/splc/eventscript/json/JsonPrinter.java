package dev.splc.eventscript.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.splc.eventscript.runtime.Opaque;
import dev.splc.runtime.collection.SplList;
import dev.splc.runtime.events.EventWriter;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.time.IsoTime;
import dev.splc.runtime.time.Timestamp;
import dev.splc.runtime.value.Blob;
import dev.splc.runtime.value.Tuple;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Prints emitted events. */
public final class JsonPrinter {
    private final EventWriter lines;

    public JsonPrinter(OperatorContext context) {
        lines = new EventWriter(context);
    }

    public void print(String event, Object value) {
        try {
            write(lines.begin(event), value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        lines.end();
    }

    private static void write(JsonGenerator out, @Nullable Object value) throws IOException {
        if (value instanceof Tuple structure) {
            out.writeStartObject();
            for (int i = 0; i < structure.type().size(); i++) {
                out.writeFieldName(structure.type().attributeName(i));
                write(out, structure.get(i));
            }
            out.writeEndObject();
        } else if (value instanceof SplList<?> array) {
            out.writeStartArray();
            for (int i = 0; i < array.size(); i++) {
                write(out, array.get(i));
            }
            out.writeEndArray();
        } else if (value instanceof Long number) {
            out.writeNumber(number);
        } else if (value instanceof Double number) {
            out.writeNumber(number);
        } else if (value instanceof Boolean truth) {
            out.writeBoolean(truth);
        } else if (value instanceof Timestamp time) {
            out.writeString(IsoTime.format(time));
        } else if (value instanceof Blob object) {
            writeObject(out, object);
        } else {
            out.writeString(String.valueOf(value));
        }
    }

    /** An object that is not JSON was made by a function, and is shown as hexadecimal text. */
    private static void writeObject(JsonGenerator out, Blob object) throws IOException {
        byte[] json = Opaque.content(JsonReader.JSON_KIND, object);
        if (json != null) {
            out.writeRawValue(new String(json, StandardCharsets.UTF_8));
        } else if (object.size() == 0) {
            out.writeNull();
        } else {
            out.writeString(object.toString());
        }
    }
}
