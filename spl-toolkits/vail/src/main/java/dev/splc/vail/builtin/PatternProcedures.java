package dev.splc.vail.builtin;

import static dev.splc.vail.builtin.StringProcedures.string;

import dev.splc.vail.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The procedures of regular expressions, which are Java's. */
public final class PatternProcedures {
    private PatternProcedures() {}

    @BuiltIn(
            value = "regExp(patternString)",
            doc = "A regular expression in Java's syntax. Wherever one is taken, so is its String.")
    public static Pattern regExp(@Nullable Object pattern) {
        return Values.asPattern(pattern, "a pattern");
    }

    @BuiltIn(value = "regexp(patternString)", doc = "The same as `regExp`.")
    public static Pattern inLowerCase(@Nullable Object pattern) {
        return regExp(pattern);
    }

    @BuiltIn(value = "RegExp(patternString)", doc = "The same as `regExp`.")
    public static Pattern capitalised(@Nullable Object pattern) {
        return regExp(pattern);
    }

    @BuiltIn(value = "match(str, pattern)", doc = "An array of all the matches, or null if there are none.")
    public static @Nullable Object match(@Nullable Object str, @Nullable Object pattern) {
        List<@Nullable Object> found = new ArrayList<>();
        regExp(pattern).matcher(string(str, "match")).results().forEach(match -> found.add(match.group()));
        return found.isEmpty() ? null : found;
    }

    @BuiltIn(value = "matches(str, pattern)", doc = "Whether the whole string matches.")
    public static boolean matches(@Nullable Object str, @Nullable Object pattern) {
        return regExp(pattern).matcher(string(str, "matches")).matches();
    }

    @BuiltIn(value = "search(str, pattern)", doc = "The index of the first match, or -1.")
    public static long search(@Nullable Object str, @Nullable Object pattern) {
        Matcher matcher = regExp(pattern).matcher(string(str, "search"));
        return matcher.find() ? matcher.start() : -1;
    }

    @BuiltIn(
            value = "replace(str, pattern, newSubStr)",
            doc =
                    "Replaces every match. In the new text a backslash escapes the next character, and `$` is nothing special.")
    public static String replace(@Nullable Object str, @Nullable Object pattern, @Nullable Object replacement) {
        String literal = string(replacement, "replace").replaceAll("(?s)\\\\(.)", "$1");
        return regExp(pattern).matcher(string(str, "replace")).replaceAll(Matcher.quoteReplacement(literal));
    }

    @BuiltIn(
            value = "split(str, pattern, limit?)",
            doc =
                    "The pieces between matches, empty ones too; with a positive limit, only the first so many. A String of one character stands for itself.")
    public static List<@Nullable Object> split(@Nullable Object str, @Nullable Object pattern, @Nullable Object limit) {
        Pattern separator = regExp(pattern instanceof String one && one.length() == 1 ? Pattern.quote(one) : pattern);
        String[] pieces =
                separator.split(string(str, "split"), separator.pattern().isEmpty() ? 0 : -1);
        long most = limit == null ? 0 : Values.asInteger(limit, "the limit of split");
        return new ArrayList<>(
                Arrays.asList(pieces).subList(0, most > 0 ? Indexes.clamp(most, pieces.length) : pieces.length));
    }
}
