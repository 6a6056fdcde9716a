package dev.splc.vail.resource.declare;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.SourceFile;
import dev.splc.frontend.source.Span;
import dev.splc.vail.resource.Fields;
import dev.splc.vail.value.Json;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values of a JSON file, with the place of each part. Comments and trailing commas are allowed. */
final class JsonDocument {
    private static final int MAX_DEPTH = 100;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();

    final SourceFile file;

    /** The top-level values; the JSON pointer of each is its index. */
    final List<@Nullable Object> values = new ArrayList<>();

    private final Map<String, Span> places = new HashMap<>();

    /** A fault of syntax. */
    static final class Malformed extends Exception {
        private static final long serialVersionUID = 1;

        final transient Diagnostic diagnostic;

        private Malformed(Span place, String message) {
            this.diagnostic = Diagnostic.of(DeclarationCode.MALFORMED, place, message);
        }
    }

    JsonDocument(SourceFile file) throws Malformed {
        this.file = file;
        try (JsonParser parser = FACTORY.createParser(file.text().toCharArray())) {
            readAll(parser);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void readAll(JsonParser parser) throws IOException, Malformed {
        try {
            while (parser.nextToken() != null) {
                values.add(read(parser, "/" + values.size(), 0));
            }
        } catch (JsonProcessingException e) {
            long offset = (e.getLocation() != null ? e.getLocation() : parser.currentLocation()).getCharOffset();
            int end = file.text().stripTrailing().length();
            throw offset >= end && !parser.getParsingContext().inRoot()
                    ? new Malformed(span(end - 1, end), "the JSON ends before all its brackets and quotes are closed")
                    : new Malformed(span(offset, offset + 1), "this is not valid JSON" + expectation(e));
        } catch (VailError e) {
            throw new Malformed(token(parser), e.getMessage());
        }
    }

    private static String expectation(JsonProcessingException failure) {
        String message = String.valueOf(failure.getOriginalMessage());
        if (message.contains("expecting comma")) {
            return ": expected a comma or a closing bracket";
        } else if (message.contains("expecting a colon")) {
            return ": expected a colon";
        } else if (message.contains("to start field name")) {
            return ": expected a name in double quotes";
        }
        return message.contains("valid value") || message.contains("Unrecognized token") ? ": expected a value" : "";
    }

    private @Nullable Object read(JsonParser parser, String pointer, int depth) throws IOException, Malformed {
        if (depth > MAX_DEPTH) {
            throw new Malformed(token(parser), "the JSON is nested more than " + MAX_DEPTH + " deep");
        }
        places.putIfAbsent(pointer, token(parser));
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            Map<String, @Nullable Object> object = Values.object();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String name = parser.currentName();
                if (object.containsKey(name)) {
                    throw new Malformed(token(parser), "the member `" + name + "` is given twice");
                }
                Span key = token(parser);
                String member = Fields.child(pointer, name);
                boolean isScalar = parser.nextToken().isScalarValue();
                places.put(member, isScalar ? key.to(token(parser)) : key);
                object.put(name, read(parser, member, depth + 1));
            }
            return object;
        } else if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<@Nullable Object> array = Values.array();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                array.add(read(parser, Fields.child(pointer, array.size()), depth + 1));
            }
            return array;
        }
        return Json.read(parser);
    }

    private Span token(JsonParser parser) throws IOException {
        long start = parser.currentTokenLocation().getCharOffset();
        boolean isQuoted = parser.hasToken(JsonToken.VALUE_STRING) || parser.hasToken(JsonToken.FIELD_NAME);
        return span(start, start + parser.getTextLength() + (isQuoted ? 2 : 0));
    }

    private Span span(long start, long end) {
        int length = file.text().length();
        return new Span(file, (int) Math.max(0, Math.min(start, length)), (int) Math.max(0, Math.min(end, length)));
    }

    /** The place of a part, or of the nearest part around it. */
    Span place(String pointer) {
        Span place = places.get(pointer);
        if (place != null) {
            return place;
        }
        return pointer.isEmpty() ? span(0, 0) : place(pointer.substring(0, pointer.lastIndexOf('/')));
    }
}
