package dev.splc.vail.builtin;

import static dev.splc.vail.builtin.StringProcedures.string;

import dev.splc.vail.value.Bytes;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Escapes for URIs, as JavaScript has them, and for HTML. */
public final class UriProcedures {
    private static final String MARKS = "-_.!~*'()";
    private static final String RESERVED = ";/?:@&=+$,#";
    private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++|%");

    private UriProcedures() {}

    @BuiltIn(value = "encodeUri(str)", doc = "Percent-encodes what cannot stand in a URI.")
    public static String encodeUri(@Nullable Object str) {
        return encode(string(str, "encodeUri"), MARKS + RESERVED);
    }

    @BuiltIn(value = "encodeUriComponent(str)", doc = "Percent-encodes the separators of a URI as well.")
    public static String encodeUriComponent(@Nullable Object str) {
        return encode(string(str, "encodeUriComponent"), MARKS);
    }

    @BuiltIn(value = "decodeUri(encodedUri)", doc = "Undoes `encodeUri`; encoded separators stay encoded.")
    public static String decodeUri(@Nullable Object str) {
        return decode(string(str, "decodeUri"), RESERVED);
    }

    @BuiltIn(value = "decodeUriComponent(encodedUriComponent)", doc = "Undoes `encodeUriComponent`.")
    public static String decodeUriComponent(@Nullable Object str) {
        return decode(string(str, "decodeUriComponent"), "");
    }

    @BuiltIn(value = "escape(str)", doc = "Writes `&`, `<`, `>` and the double quote as HTML entities.")
    public static String escape(@Nullable Object str) {
        return string(str, "escape")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private static String encode(String text, String kept) {
        StringBuilder out = new StringBuilder();
        for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
            if (b > 0 && (Character.isLetterOrDigit(b) || kept.indexOf(b) >= 0)) {
                out.append((char) b);
            } else {
                out.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
            }
        }
        return out.toString();
    }

    private static String decode(String text, String keptEncoded) {
        return ESCAPES.matcher(text).replaceAll(found -> {
            String run = found.group();
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            for (int i = 0; i + 3 <= run.length(); i += 3) {
                int b = HexFormat.fromHexDigits(run, i + 1, i + 3);
                if (keptEncoded.indexOf(b) >= 0) {
                    bytes.writeBytes(run.substring(i, i + 3).getBytes(StandardCharsets.UTF_8));
                } else {
                    bytes.write(b);
                }
            }
            String decoded = Bytes.asUtf8(bytes.toByteArray());
            if (decoded == null || decoded.isEmpty()) {
                throw new VailError(
                        VailError.MALFORMED, Values.describe(text) + " has a broken escape at index " + found.start());
            }
            return Matcher.quoteReplacement(decoded);
        });
    }
}
