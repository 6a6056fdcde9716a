package dev.splc.json.write;

import dev.splc.runtime.SplException;
import dev.splc.runtime.text.TextWriter;
import dev.splc.runtime.value.RString;
import java.time.ZoneOffset;
import java.util.function.BiConsumer;

/** Writes a line of {@code format: json}. */
public final class JsonLineEncoder<T> implements BiConsumer<T, TextWriter> {
    private final JsonWriter<T> writer;
    private final JsonOutput out;

    public JsonLineEncoder(JsonWriter<T> writer, RString prefix) {
        this.writer = writer;
        out = new JsonOutput(TimeStyle.ISO, ZoneOffset.UTC).ignoring(prefix);
    }

    @Override
    public void accept(T tuple, TextWriter line) {
        int start = line.size();
        try {
            writer.write(out.into(line), tuple);
        } catch (SplException e) {
            // Under @catch the sink goes on, and half an object would spoil the next line.
            line.truncate(start);
            throw e;
        }
    }
}
