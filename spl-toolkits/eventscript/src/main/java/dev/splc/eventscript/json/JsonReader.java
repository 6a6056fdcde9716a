package dev.splc.eventscript.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.splc.eventscript.runtime.Opaque;
import dev.splc.eventscript.runtime.Operations;
import dev.splc.runtime.SplException;
import dev.splc.runtime.collection.ListType;
import dev.splc.runtime.collection.SplList;
import dev.splc.runtime.events.Event;
import dev.splc.runtime.time.IsoTime;
import dev.splc.runtime.time.Timestamp;
import dev.splc.runtime.time.TimestampType;
import dev.splc.runtime.value.Blob;
import dev.splc.runtime.value.BooleanType;
import dev.splc.runtime.value.Float64Type;
import dev.splc.runtime.value.LongType;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.RStringType;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.TupleType;
import dev.splc.runtime.value.ValueType;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Set;

/** Reads the value of an event as its declared type. */
public final class JsonReader {
    /** The kind of the {@link Opaque} objects that hold JSON text. */
    static final String JSON_KIND = "json";

    private static final JsonFactory JSON = new JsonFactory();
    private static final Set<String> NOT_FINITE = Set.of("NaN", "Infinity", "-Infinity");
    private static final int TEXT_SHOWN = 40;

    private final Event event;
    private final JsonParser in;

    /** The names and indexes that lead to the value that is being read. */
    private final Deque<Object> path = new ArrayDeque<>();

    private JsonReader(Event event, JsonParser in) {
        this.event = event;
        this.in = in;
    }

    public static <T> T read(Event event, ValueType<T> type) throws IOException {
        try (JsonParser in = event.value()) {
            return new JsonReader(event, in).typed(type);
        }
    }

    public static SplException unknownEvent(Event event, String known) {
        return event.error(
                "event",
                "there is no input event \"" + event.name() + "\""
                        + (known.isEmpty() ? "" : "; the input events are " + known));
    }

    @SuppressWarnings("unchecked") // A value is read as the carrier of its descriptor.
    private <T> T typed(ValueType<T> type) throws IOException {
        return (T) value(type);
    }

    private Object value(ValueType<?> type) throws IOException {
        JsonToken token = in.currentToken();
        if (type instanceof TupleType<?> structure) {
            return structure(structure);
        }
        if (type instanceof ListType<?> array) {
            return array(array);
        }
        if (type instanceof LongType) {
            return wholeNumber();
        }
        if (type instanceof Float64Type) {
            expect(token.isNumeric() || NOT_FINITE.contains(in.getText()), "a number");
            return Double.parseDouble(in.getText());
        }
        if (type instanceof BooleanType) {
            expect(token.isBoolean(), "true or false");
            return token == JsonToken.VALUE_TRUE;
        }
        if (type instanceof RStringType) {
            expect(token == JsonToken.VALUE_STRING, "a string");
            return RString.of(in.getText());
        }
        return type instanceof TimestampType ? time() : object();
    }

    private Tuple structure(TupleType<?> type) throws IOException {
        Tuple structure = type.defaultValue();
        if (type.size() == 0 && in.currentToken() == JsonToken.VALUE_NULL) {
            return structure;
        }
        expect(in.currentToken() == JsonToken.START_OBJECT, "an object");
        BitSet given = new BitSet();
        while (in.nextToken() == JsonToken.FIELD_NAME) {
            path.addLast(in.currentName());
            int index = type.indexOf(in.currentName());
            in.nextToken();
            if (index < 0) {
                in.skipChildren();
            } else if (given.get(index)) {
                throw error("it is given twice");
            } else {
                structure.set(index, value(type.attributeType(index)));
                given.set(index);
            }
            path.removeLast();
        }
        if (given.cardinality() < type.size()) {
            path.addLast(type.attributeName(given.nextClearBit(0)));
            throw error("it is missing");
        }
        return structure;
    }

    private <T> SplList<T> array(ListType<T> type) throws IOException {
        expect(in.currentToken() == JsonToken.START_ARRAY, "an array");
        SplList<T> array = type.defaultValue();
        while (in.nextToken() != JsonToken.END_ARRAY) {
            path.addLast(array.size());
            array.add(typed(type.element()));
            path.removeLast();
        }
        return array;
    }

    private long wholeNumber() throws IOException {
        expect(in.currentToken().isNumeric(), "a whole number");
        try {
            return in.getDecimalValue().longValueExact();
        } catch (ArithmeticException | NumberFormatException e) {
            throw mismatch("a whole number of at most 64 bits");
        }
    }

    private Timestamp time() throws IOException {
        if (in.currentToken() == JsonToken.VALUE_NUMBER_INT) {
            return Operations.toTime(wholeNumber());
        }
        Timestamp time = IsoTime.parse(in.getText());
        if (time == null) {
            throw mismatch("a time such as \"2026-01-31T08:00:00Z\"");
        }
        return time;
    }

    private Blob object() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes(Opaque.begin(JSON_KIND).toBytes());
        try (JsonGenerator out = JSON.createGenerator(bytes)) {
            int depth = 0;
            do {
                JsonToken token = in.currentToken();
                depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
                if (token.isNumeric()) {
                    // As text, so that no digit is lost.
                    out.writeNumber(in.getText());
                } else {
                    out.copyCurrentEvent(in);
                }
            } while (depth > 0 && in.nextToken() != null);
        }
        return Blob.owning(bytes.toByteArray());
    }

    private void expect(boolean holds, String wanted) throws IOException {
        if (!holds) {
            throw mismatch(wanted);
        }
    }

    private SplException mismatch(String wanted) throws IOException {
        String text = in.getText().length() > TEXT_SHOWN ? in.getText().substring(0, TEXT_SHOWN) + "..." : in.getText();
        String found =
                switch (in.currentToken()) {
                    case START_OBJECT -> "an object";
                    case START_ARRAY -> "an array";
                    case VALUE_STRING -> '"' + text + '"';
                    default -> event.hasValue() ? text : "no value";
                };
        return error("expected " + wanted + ", but found " + found);
    }

    private SplException error(String message) {
        StringBuilder field = new StringBuilder("value");
        path.forEach(step -> field.append(step instanceof Integer ? "[" + step + "]" : "." + step));
        return event.error(field.toString(), message);
    }
}
