package dev.splc.stdlib.function.string;

import dev.splc.runtime.SplException;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.UStringType;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Between rstrings and the Java strings that regular expressions work on, one char for each byte. */
final class RegexText {
    private RegexText() {}

    static String chars(RString bytes) {
        return new String(bytes.toBytes(), StandardCharsets.ISO_8859_1);
    }

    static RString bytes(String chars) {
        return RString.of(chars.getBytes(StandardCharsets.ISO_8859_1));
    }

    static SplException badPattern(Object pattern, String reason) {
        return new SplException(quoted(pattern) + " is not a valid regular expression: " + reason);
    }

    static SplException badReplacement(Object replacement, @Nullable String reason) {
        return new SplException(quoted(replacement) + " is not a valid replacement: " + reason);
    }

    static String quoted(Object text) {
        return UStringType.INSTANCE.describe(text.toString());
    }
}
