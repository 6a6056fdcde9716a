package dev.splc.vail.value;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Objects to and from {@code x-www-form-urlencoded} text, in which an array repeats its name. */
public final class Forms {
    private Forms() {}

    public static String encode(Map<String, @Nullable Object> fields) {
        StringJoiner form = new StringJoiner("&");
        fields.forEach((name, values) -> {
            for (Object value : values instanceof List<?> repeated ? repeated : Values.array(values)) {
                form.add(escape(name) + "=" + (value == null ? "" : escape(Values.text(value))));
            }
        });
        return form.toString();
    }

    public static Map<String, @Nullable Object> decode(String form) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        for (String field : form.split("&", -1)) {
            if (!field.isEmpty()) {
                String[] sides = field.split("=", 2);
                String name = unescape(sides[0]);
                String value = sides.length > 1 ? unescape(sides[1]) : "";
                Object earlier = fields.get(name);
                if (earlier instanceof List) {
                    Values.asArray(earlier, name).add(value);
                } else {
                    fields.put(name, earlier == null ? value : Values.array(earlier, value));
                }
            }
        }
        return fields;
    }

    private static String escape(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }

    private static String unescape(String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw new VailError(VailError.MALFORMED, "the form has a % that two hexadecimal digits do not follow");
        }
    }
}
