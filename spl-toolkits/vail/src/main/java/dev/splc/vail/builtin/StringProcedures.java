package dev.splc.vail.builtin;

import dev.splc.vail.value.Messages;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The procedures of strings alone. Positions and lengths count UTF-16 code units. */
public final class StringProcedures {
    private static final int MAX_REPEATED_LENGTH = 100_000_000;
    private static final Pattern NUMBERED_PLACE = Pattern.compile("\\{\\d");

    private StringProcedures() {}

    static String string(@Nullable Object value, String procedure) {
        return value instanceof String text ? text : Values.asString(value, "an argument of " + procedure);
    }

    @BuiltIn(value = "startsWith(str, substr)", doc = "Whether the string begins with the other.")
    public static boolean startsWith(@Nullable Object str, @Nullable Object substr) {
        return string(str, "startsWith").startsWith(string(substr, "startsWith"));
    }

    @BuiltIn(value = "endsWith(str, substr)", doc = "Whether the string ends with the other.")
    public static boolean endsWith(@Nullable Object str, @Nullable Object substr) {
        return string(str, "endsWith").endsWith(string(substr, "endsWith"));
    }

    @BuiltIn(value = ".equalsIgnoreCase(str, other)", doc = "Whether two strings differ in case at most.")
    public static boolean equalsIgnoreCase(@Nullable Object str, @Nullable Object other) {
        return other != null && string(str, "equalsIgnoreCase").equalsIgnoreCase(string(other, "equalsIgnoreCase"));
    }

    @BuiltIn(value = ".charAt(str, index)", doc = "The String of the one character at the index.")
    public static String charAt(@Nullable Object str, @Nullable Object index) {
        String text = string(str, "charAt");
        return String.valueOf(text.charAt(Indexes.existing(index, text.length())));
    }

    @BuiltIn(value = "repeat(str, count)", doc = "The string that many times over, up to 100 million characters.")
    public static String repeat(@Nullable Object str, @Nullable Object count) {
        String text = string(str, "repeat");
        long times = Values.asInteger(count, "the count of repeat");
        int most = MAX_REPEATED_LENGTH / Math.max(1, text.length());
        if (times < 0 || times > most) {
            throw Values.mismatch(count, "the count of repeat", "from 0 to " + most);
        }
        return text.repeat((int) times);
    }

    @BuiltIn(
            value = "substr(str, begin, length?)",
            doc = "That many characters from `begin` on, or all the rest. Asking for more than there are is an error.")
    public static String substr(@Nullable Object str, @Nullable Object begin, @Nullable Object length) {
        String text = string(str, "substr");
        int from = Indexes.relative(begin, text.length(), 0);
        long count = length == null ? text.length() - from : Values.asInteger(length, "the length of substr");
        if (count < 0 || count > text.length() - from) {
            throw new VailError(
                    VailError.OUT_OF_BOUNDS,
                    Values.describe(text) + " has no " + count + " characters from index " + from + " on");
        }
        return text.substring(from, from + (int) count);
    }

    @BuiltIn(
            value = "substring(str, begin, end?)",
            doc = "The characters between two indexes, which are brought within bounds and into order.")
    public static String substring(@Nullable Object str, @Nullable Object begin, @Nullable Object end) {
        String text = string(str, "substring");
        int from = Indexes.clamp(Values.asInteger(begin, "an index"), text.length());
        int to = end == null ? text.length() : Indexes.clamp(Values.asInteger(end, "an index"), text.length());
        return text.substring(Math.min(from, to), Math.max(from, to));
    }

    @BuiltIn(value = "toLowerCase(str)", doc = "The string in lower case.")
    public static String toLowerCase(@Nullable Object str) {
        return string(str, "toLowerCase").toLowerCase(Locale.ROOT);
    }

    @BuiltIn(value = "toUpperCase(str)", doc = "The string in upper case.")
    public static String toUpperCase(@Nullable Object str) {
        return string(str, "toUpperCase").toUpperCase(Locale.ROOT);
    }

    @BuiltIn(value = "trim(str)", doc = "The string without white space at its ends.")
    public static String trim(@Nullable Object str) {
        return string(str, "trim").strip();
    }

    @BuiltIn(value = "trimLeft(str)", doc = "The string without white space at its start.")
    public static String trimLeft(@Nullable Object str) {
        return string(str, "trimLeft").stripLeading();
    }

    @BuiltIn(value = "trimRight(str)", doc = "The string without white space at its end.")
    public static String trimRight(@Nullable Object str) {
        return string(str, "trimRight").stripTrailing();
    }

    @BuiltIn(
            value = "whitespaceTo(str, char)",
            doc = "The string with the given character for each one of white space.")
    public static String whitespaceTo(@Nullable Object str, @Nullable Object character) {
        String filler = string(character, "whitespaceTo");
        if (filler.codePointCount(0, filler.length()) != 1) {
            throw Values.mismatch(character, "the filler of whitespaceTo", "one character");
        }
        StringBuilder out = new StringBuilder();
        string(str, "whitespaceTo")
                .codePoints()
                .forEach(c -> out.appendCodePoint(Character.isWhitespace(c) ? filler.codePointAt(0) : c));
        return out.toString();
    }

    @BuiltIn(value = "isAlpha(str)", doc = "Whether the string is one or more ASCII letters.")
    public static boolean isAlpha(@Nullable Object str) {
        return string(str, "isAlpha").matches("[a-zA-Z]+");
    }

    @BuiltIn(value = "isAlphaNumeric(str)", doc = "Whether the string is one or more ASCII letters and digits.")
    public static boolean isAlphaNumeric(@Nullable Object str) {
        return string(str, "isAlphaNumeric").matches("[a-zA-Z0-9]+");
    }

    @BuiltIn(value = "isHexadecimal(str)", doc = "Whether the string is one or more hexadecimal digits.")
    public static boolean isHexadecimal(@Nullable Object str) {
        return string(str, "isHexadecimal").matches("\\p{XDigit}+");
    }

    @BuiltIn(value = "isName(str)", doc = "Whether the string has nothing but ASCII letters, digits, `$`, `_` and `-`.")
    public static boolean isName(@Nullable Object str) {
        return string(str, "isName").matches("[\\w$-]*");
    }

    @BuiltIn(value = "isNumeric(str)", doc = "Whether the string is one or more digits.")
    public static boolean isNumeric(@Nullable Object str) {
        return string(str, "isNumeric").matches("\\d+");
    }

    @BuiltIn(value = "isReal(str)", doc = "Whether the string is digits with at most one point.")
    public static boolean isReal(@Nullable Object str) {
        return string(str, "isReal").matches("\\d++\\.?+\\d*+|\\.\\d++");
    }

    @BuiltIn(value = "format(str, ...)", doc = "The same as `Strings.format`, with the values as arguments.")
    public static String format(@Nullable Object str, @Nullable Object... values) {
        return formatArray(str, Values.array(values));
    }

    @BuiltIn(
            value = "Strings.format(str, args?)",
            doc =
                    "Fills in `{0}`, `{1,number,#.#}` and so on, as Java's `MessageFormat` does in the US locale and UTC. A pattern with no such place is one of `String.format`.")
    public static String formatArray(@Nullable Object str, @Nullable Object args) {
        String pattern = string(str, "format");
        List<@Nullable Object> values = Messages.parameters(args);
        try {
            if (values.isEmpty() || NUMBERED_PLACE.matcher(pattern).find()) {
                return Messages.strictlyNumbered(pattern, values);
            }
            return String.format(
                    Locale.US,
                    pattern,
                    values.stream()
                            .map(v -> v instanceof Number || v instanceof Boolean ? v : Values.text(v))
                            .toArray());
        } catch (IllegalArgumentException e) {
            throw new VailError(
                    VailError.ARGUMENT, Values.describe(pattern) + " is not a format for " + Values.describe(values));
        }
    }
}
