package dev.splc.testing;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.splc.runtime.diff.Diff;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Compares JSON Lines by the members that each expected line names. */
final class Events {
    private static final JsonFactory JSON = new JsonFactory();

    /** Beyond this, a number is written with an exponent. */
    private static final int MAX_PLAIN_SCALE = 40;

    private Events() {}

    static Optional<String> compare(byte[] expectedText, byte[] actualText) throws TestFailure {
        List<Map<String, String>> expected = parse(expectedText, "expected/events");
        List<Map<String, String>> actual = parse(actualText, "standard output");
        for (int i = 0; i < Math.min(expected.size(), actual.size()); i++) {
            Map<String, String> event = actual.get(i);
            event.keySet().retainAll(expected.get(i).keySet());
            expected.get(i).keySet().forEach(name -> event.putIfAbsent(name, "null"));
        }
        return new Diff<Map<String, String>>(Map::equals, Events::text).between(expected, actual);
    }

    private static List<Map<String, String>> parse(byte[] text, String what) throws TestFailure {
        List<Map<String, String>> events = new ArrayList<>();
        for (String line : new String(text, StandardCharsets.UTF_8).lines().toList()) {
            try (JsonParser json = JSON.createParser(line)) {
                if (json.nextToken() != JsonToken.START_OBJECT) {
                    throw new JsonParseException(json, "not an object");
                }
                Map<String, String> event = members(json);
                if (json.nextToken() != null) {
                    throw new JsonParseException(json, "more follows");
                }
                events.add(event);
            } catch (IOException | NumberFormatException e) {
                throw new TestFailure(
                        "line " + (events.size() + 1) + " of " + what + " is not one JSON object: " + line);
            }
        }
        return events;
    }

    private static Map<String, String> members(JsonParser json) throws IOException {
        Map<String, String> members = new TreeMap<>();
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            json.nextToken();
            members.put(name, canonical(json));
        }
        return members;
    }

    /** One spelling for each value, whatever the order of its members and the form of its numbers. */
    private static String canonical(JsonParser json) throws IOException {
        JsonToken token = json.currentToken();
        if (token == JsonToken.START_OBJECT) {
            return text(members(json));
        } else if (token == JsonToken.START_ARRAY) {
            List<String> elements = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                elements.add(canonical(json));
            }
            return elements.toString();
        } else if (token.isNumeric()) {
            BigDecimal number = json.getDecimalValue().stripTrailingZeros();
            return Math.abs(number.scale()) > MAX_PLAIN_SCALE ? number.toString() : number.toPlainString();
        }
        return token == JsonToken.VALUE_STRING ? quoted(json.getText()) : json.getText();
    }

    private static String text(Map<String, String> members) {
        return members.entrySet().stream()
                .map(member -> quoted(member.getKey()) + ": " + member.getValue())
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
