package dev.splc.vail.source;

import dev.splc.vail.value.Bytes;
import dev.splc.vail.value.Forms;
import dev.splc.vail.value.Json;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Values to and from the bytes of a message, by a media type. */
final class Payloads {
    static final String JSON = "application/json";

    private static final String FORM = "application/x-www-form-urlencoded";
    private static final Pattern CHARSET = Pattern.compile("(?i)charset=\"?([\\w.:-]+)");

    private Payloads() {}

    /** Without a type, a String is sent as it is and any other value as JSON. Bytes always are sent as they are. */
    static byte[] write(@Nullable Object value, @Nullable String type) {
        if (value instanceof Bytes bytes) {
            return bytes.toArray();
        }
        if (is(type, FORM) && value instanceof Map) {
            return Forms.encode(Values.asObject(value, "a form")).getBytes(StandardCharsets.UTF_8);
        }
        return (value instanceof String text && !is(type, "json") ? text : Json.write(value)).getBytes(charset(type));
    }

    /** Without a type, whatever fits of JSON, text and bytes. */
    static @Nullable Object read(byte[] payload, @Nullable String type) {
        if (payload.length == 0) {
            return null;
        }
        if (is(type, "json")) {
            return Json.parse(payload);
        }
        if (is(type, "application/octet-stream")) {
            return new Bytes(payload);
        }
        String text = charset(type).equals(StandardCharsets.UTF_8)
                ? Bytes.asUtf8(payload)
                : new String(payload, charset(type));
        if (text == null) {
            return new Bytes(payload);
        }
        if (type != null) {
            return is(type, FORM) ? Forms.decode(text) : text;
        }
        try {
            return Json.parse(text);
        } catch (VailError notJson) {
            return text;
        }
    }

    private static boolean is(@Nullable String type, String kind) {
        return type != null && type.toLowerCase(Locale.ROOT).contains(kind);
    }

    private static Charset charset(@Nullable String type) {
        Matcher named = CHARSET.matcher(type == null ? "" : type);
        try {
            return named.find() ? Charset.forName(named.group(1)) : StandardCharsets.UTF_8;
        } catch (IllegalArgumentException e) {
            throw new VailError(VailError.MALFORMED, "the character set " + named.group(1) + " is unknown");
        }
    }
}
