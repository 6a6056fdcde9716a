package dev.splc.runtime.events;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.splc.runtime.SplException;
import dev.splc.runtime.time.IsoTime;
import dev.splc.runtime.time.Timestamp;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The members of one line. The value is checked here, and read by the program once the clock has reached {@code at}. */
final class EventLine {
    static final JsonFactory JSON = new JsonFactory();
    static final long NO_TIME = Long.MIN_VALUE;

    private static final String FORM =
            "each line is one object such as {\"at\": \"2026-01-01T08:00:00Z\", \"event\": \"Name\", \"value\": 1}";

    final byte[] text;
    long at = NO_TIME;

    @Nullable
    String name;

    int valueStart = -1;
    int valueEnd;

    private final String file;
    private final long number;

    EventLine(byte[] text, String file, long number) {
        // Files that were joined with cat have a mark in the middle too.
        boolean isMarked =
                text.length >= 3 && text[0] == (byte) 0xEF && text[1] == (byte) 0xBB && text[2] == (byte) 0xBF;
        this.text = isMarked ? Arrays.copyOfRange(text, 3, text.length) : text;
        this.file = file;
        this.number = number;
    }

    boolean isBlank() {
        for (byte each : text) {
            if (each != ' ' && each != '\t') {
                return false;
            }
        }
        return true;
    }

    String place() {
        return file + ":" + number;
    }

    SplException error(String field, String message) {
        return SplException.at(place(), "line " + number + ", field `" + field + "`: " + message);
    }

    /** Throws an {@link SplException} if the line is malformed. */
    EventLine parse(boolean readsTime) {
        at = NO_TIME;
        name = null;
        valueStart = -1;
        String field = "";
        // Jackson would take zero bytes for a sign of another encoding.
        if (text.length > 1 && (text[0] == 0 || text[1] == 0)) {
            throw malformed("it is not text");
        }
        try (JsonParser json = JSON.createParser(text)) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                throw malformed("it is not a JSON object");
            }
            Set<String> members = new HashSet<>();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                field = json.currentName();
                if (!members.add(field)) {
                    throw error(field, "it is given twice");
                }
                readMember(field, json, readsTime);
                field = "";
            }
            if (json.nextToken() != null) {
                throw malformed("more follows its object");
            } else if (name == null && !members.equals(Set.of("at"))) {
                throw error("event", "it is missing; " + FORM);
            }
            return this;
        } catch (IOException e) {
            throw field.isEmpty() ? malformed(describe(e)) : error(field, describe(e));
        }
    }

    private void readMember(String field, JsonParser json, boolean readsTime) throws IOException {
        json.nextToken();
        if (field.equals("event")) {
            name = string(field, json);
        } else if (field.equals("at") && readsTime && json.currentToken() != JsonToken.VALUE_NULL) {
            at = time(string(field, json));
        } else if (field.equals("value")) {
            valueStart = (int) json.currentTokenLocation().getByteOffset();
            json.skipChildren().finishToken();
            valueEnd = (int) json.currentLocation().getByteOffset();
        } else {
            json.skipChildren();
        }
    }

    private String string(String field, JsonParser json) throws IOException {
        if (json.currentToken() != JsonToken.VALUE_STRING) {
            throw error(field, "expected a string, found " + json.getText());
        }
        return json.getText();
    }

    /** A time without an offset is in UTC, the zone of the simulated clock. */
    private long time(String written) {
        // Java's own text for a zoned time adds the zone's name to the offset.
        String text = written.strip();
        int zoneName = text.endsWith("]") ? text.indexOf('[') : -1;
        Timestamp time = IsoTime.parse(zoneName < 0 ? text : text.substring(0, zoneName));
        if (time == null) {
            throw error("at", "expected a time such as \"2026-01-01T08:00:00Z\", found \"" + written + "\"");
        }
        try {
            return Math.addExact(Math.multiplyExact(time.seconds(), 1_000_000_000L), time.nanos());
        } catch (ArithmeticException e) {
            throw error("at", written + " lies outside the years 1678 to 2261");
        }
    }

    private static String describe(IOException failure) {
        if (failure instanceof JsonEOFException) {
            return "the JSON is cut short";
        } else if (failure instanceof StreamConstraintsException) {
            return "the JSON is nested too deeply, or has too long a string or number";
        } else if (failure instanceof JsonProcessingException wrong && wrong.getLocation() != null) {
            boolean isEncoding = wrong.getOriginalMessage().startsWith("Invalid UTF-8");
            return (isEncoding ? "the text is not UTF-8" : "the JSON is malformed") + " near column "
                    + wrong.getLocation().getColumnNr();
        }
        return "the text is not UTF-8";
    }

    private SplException malformed(String why) {
        return SplException.at(place(), "line " + number + " is no event: " + why + "; " + FORM);
    }
}
