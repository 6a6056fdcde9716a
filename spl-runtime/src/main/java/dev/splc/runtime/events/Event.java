package dev.splc.runtime.events;

import com.fasterxml.jackson.core.JsonParser;
import dev.splc.runtime.PublicApi;
import dev.splc.runtime.SplException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** One line of input that names an event. */
@PublicApi
public final class Event {
    private static final byte[] NULL = "null".getBytes(StandardCharsets.UTF_8);

    private final EventLine line;
    private final String name;

    Event(EventLine line, String name) {
        this.line = line;
        this.name = name;
    }

    public String name() {
        return name;
    }

    public boolean hasValue() {
        return line.valueStart >= 0;
    }

    /** A new parser that stands at the first token of the value, which is well-formed. An absent value reads as null. */
    public JsonParser value() throws IOException {
        JsonParser parser = hasValue()
                ? EventLine.JSON.createParser(line.text, line.valueStart, line.valueEnd - line.valueStart)
                : EventLine.JSON.createParser(NULL);
        parser.nextToken();
        return parser;
    }

    /** As {@code file:line}. */
    public String place() {
        return line.place();
    }

    /** What to throw for a wrong member, which is named as in {@code value.door}. */
    public SplException error(String field, String message) {
        return line.error(field, message);
    }
}
