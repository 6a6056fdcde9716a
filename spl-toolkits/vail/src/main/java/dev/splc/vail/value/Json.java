package dev.splc.vail.value;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Values to and from JSON. Decimal, Currency, DateTime and ResourceReference are written as strings. */
public final class Json {
    private static final JsonFactory FACTORY = new JsonFactory();

    private Json() {}

    public static @Nullable Object parse(String text) {
        try (JsonParser parser = FACTORY.createParser(text.startsWith("\uFEFF") ? text.substring(1) : text)) {
            return readWhole(parser);
        } catch (IOException e) {
            throw malformed(e);
        }
    }

    /** From any of the Unicode encodings. */
    public static @Nullable Object parse(byte[] text) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            return readWhole(parser);
        } catch (IOException e) {
            throw malformed(e);
        }
    }

    private static @Nullable Object readWhole(JsonParser parser) throws IOException {
        Object value = read(parser);
        if (parser.nextToken() != null) {
            throw new com.fasterxml.jackson.core.JsonParseException(parser, "more follows the value");
        }
        return value;
    }

    /** Reads the value that starts at the current token, or at the first if there is none yet, and stays on its last. */
    public static @Nullable Object read(JsonParser parser) throws IOException {
        if (parser.currentToken() == null && parser.nextToken() == null) {
            throw new VailError(VailError.MALFORMED, "the text is not JSON: it is empty");
        }
        return read(parser, 0);
    }

    private static @Nullable Object read(JsonParser parser, int depth) throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> {
                Map<String, @Nullable Object> object = new LinkedHashMap<>();
                while (parser.nextToken() == JsonToken.FIELD_NAME) {
                    String name = parser.currentName();
                    parser.nextToken();
                    object.put(name, read(parser, Values.deeper(depth)));
                }
                yield object;
            }
            case START_ARRAY -> {
                List<@Nullable Object> array = new ArrayList<>();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    array.add(read(parser, Values.deeper(depth)));
                }
                yield array;
            }
            case VALUE_STRING -> parser.getText();
            case VALUE_NUMBER_INT ->
                parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER
                        ? parser.getDecimalValue()
                        : (Object) parser.getLongValue();
            case VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
            case VALUE_TRUE -> true;
            case VALUE_FALSE -> false;
            default -> null;
        };
    }

    /** The parser's own words are left out: they name its settings, and may quote a secret. */
    private static VailError malformed(IOException e) {
        String reason = "its encoding is broken";
        if (e instanceof JsonProcessingException fault) {
            JsonLocation place = fault.getLocation();
            if (place == null) {
                reason = "a string or a number is too long";
            } else if (fault.getOriginalMessage().contains("end-of-input")) {
                reason = "it ends too soon";
            } else if (fault.getOriginalMessage().contains("UTF-8")) {
                reason = "line " + place.getLineNr() + " is not in UTF-8";
            } else {
                reason = "something unexpected at line " + place.getLineNr() + ", column " + place.getColumnNr();
            }
        }
        return new VailError(VailError.MALFORMED, "the text is not JSON: " + reason);
    }

    public static String write(@Nullable Object value) {
        return write(value, false);
    }

    public static String write(@Nullable Object value, boolean indented) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(text)) {
            if (indented) {
                DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
                Separators separators = Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withObjectEmptySeparator("")
                        .withArrayEmptySeparator("");
                out.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                        .withObjectIndenter(indenter)
                        .withArrayIndenter(indenter));
            }
            write(value, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    public static void write(@Nullable Object value, JsonGenerator out) throws IOException {
        write(value, out, 0);
    }

    private static void write(@Nullable Object value, JsonGenerator out, int depth) throws IOException {
        if (value == null) {
            out.writeNull();
        } else if (value instanceof String text) {
            out.writeString(text);
        } else if (value instanceof Long whole) {
            out.writeNumber(whole);
        } else if (value instanceof Double real) {
            out.writeNumber(real);
        } else if (value instanceof Boolean truth) {
            out.writeBoolean(truth);
        } else if (value instanceof Map<?, ?> object) {
            out.writeStartObject();
            for (Map.Entry<?, ?> property : object.entrySet()) {
                out.writeFieldName(Values.text(property.getKey()));
                write(property.getValue(), out, Values.deeper(depth));
            }
            out.writeEndObject();
        } else if (value instanceof Iterable<?> elements) {
            out.writeStartArray();
            for (Object element : elements) {
                write(element, out, Values.deeper(depth));
            }
            out.writeEndArray();
        } else if (value instanceof SharedMap map) {
            write(map.entries(), out, depth);
        } else if (value instanceof SharedValue holder) {
            write(holder.get(), out, Values.deeper(depth));
        } else if (value instanceof Bytes bytes) {
            out.writeBinary(bytes.toArray());
        } else {
            out.writeString(Values.text(value));
        }
    }
}
