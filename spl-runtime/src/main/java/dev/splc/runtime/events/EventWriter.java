package dev.splc.runtime.events;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import dev.splc.runtime.PublicApi;
import dev.splc.runtime.pe.OperatorContext;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Prints events as JSON Lines on standard output. A line appears whole or not at all. */
@PublicApi
public final class EventWriter {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
            .build();

    private final OperatorContext context;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private @Nullable JsonGenerator json;

    public EventWriter(OperatorContext context) {
        this.context = context;
    }

    /** Starts a line at the clock's time. Write exactly one value, then call {@link #end}. */
    public JsonGenerator begin(String name) {
        return begin(name, Instant.ofEpochSecond(0, context.clock().epochNanos()));
    }

    /** Starts a line at another time, such as the one at which a timer was due. */
    public JsonGenerator begin(String name, Instant at) {
        line.reset();
        try {
            JsonGenerator generator = JSON.createGenerator(line);
            json = generator;
            generator.writeStartObject();
            generator.writeStringField("at", at.toString());
            generator.writeStringField("event", name);
            generator.writeFieldName("value");
            return generator;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void end() {
        try (JsonGenerator generator = Objects.requireNonNull(json)) {
            generator.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        line.write('\n');
        context.standardOutput().write(line.toByteArray(), 0, line.size());
    }
}
