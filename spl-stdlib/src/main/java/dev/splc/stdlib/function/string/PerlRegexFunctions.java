package dev.splc.stdlib.function.string;

import dev.splc.runtime.SplException;
import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.collection.ObjectList;
import dev.splc.runtime.value.RString;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Regular expressions in the Perl family, on {@code java.util.regex}: the Perl functions, and the others on ustrings. */
@SplNamespace("spl.string")
public final class PerlRegexFunctions {
    private static final PatternCache<String, Pattern> BYTE_PATTERNS = new PatternCache<>();
    private static final PatternCache<String, Pattern> UNICODE_PATTERNS = new PatternCache<>();
    private static final PatternCache<String, Pattern> ICU_PATTERNS = new PatternCache<>();

    private PerlRegexFunctions() {}

    @SplFunction("list<ustring> regexMatch(ustring str, ustring patt)")
    public static ObjectList<String> regexMatch(String text, String pattern) {
        return groups(compile(PerlSyntax.ICU, pattern).matcher(text), pattern);
    }

    @SplFunction(
            value = "list<rstring> regexMatchPerl(rstring str, rstring patt)",
            doc = "The first match and its groups, or [], in Perl's syntax; an unused group is empty.")
    public static ObjectList<RString> regexMatchPerl(RString text, RString pattern) {
        Matcher matcher = compile(PerlSyntax.BYTES, RegexText.chars(pattern)).matcher(RegexText.chars(text));
        ObjectList<RString> groups = StringLists.ofRStrings();
        if (find(matcher, pattern)) {
            for (int group = 0; group <= matcher.groupCount(); group++) {
                groups.add(text.slice(matcher.start(group), matcher.end(group)));
            }
        }
        return groups;
    }

    @SplFunction("list<ustring> regexMatchPerl(ustring str, ustring patt)")
    public static ObjectList<String> regexMatchPerl(String text, String pattern) {
        return groups(compile(PerlSyntax.UNICODE, pattern).matcher(text), pattern);
    }

    @SplFunction("ustring regexReplace(ustring str, ustring searchPatt, ustring substPatt, boolean global)")
    public static String regexReplace(String text, String pattern, String replacement, boolean global) {
        Matcher matcher = compile(PerlSyntax.ICU, pattern).matcher(text);
        StringBuilder out = new StringBuilder();
        try {
            for (boolean searching = true; searching && find(matcher, pattern); searching = global) {
                matcher.appendReplacement(out, replacement);
            }
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw RegexText.badReplacement(replacement, e.getMessage());
        }
        return matcher.appendTail(out).toString();
    }

    @SplFunction(
            value = "rstring regexReplacePerl(rstring str, rstring searchPatt, rstring substPatt, boolean global)",
            doc = "Replaces the first match or all, in Perl's syntax; a group is $1 or \\1.")
    public static RString regexReplacePerl(RString text, RString pattern, RString replacement, boolean global) {
        return RegexText.bytes(replace(
                PerlSyntax.BYTES,
                RegexText.chars(text),
                RegexText.chars(pattern),
                RegexText.chars(replacement),
                global));
    }

    @SplFunction("ustring regexReplacePerl(ustring str, ustring searchPatt, ustring substPatt, boolean global)")
    public static String regexReplacePerl(String text, String pattern, String replacement, boolean global) {
        return replace(PerlSyntax.UNICODE, text, pattern, replacement, global);
    }

    private static String replace(PerlSyntax syntax, String text, String pattern, String replacement, boolean global) {
        Matcher matcher = compile(syntax, pattern).matcher(text);
        StringBuilder out = new StringBuilder();
        Object readable = syntax.readable(pattern);
        int copied = 0;
        for (boolean searching = true; searching && find(matcher, readable); searching = global) {
            out.append(text, copied, matcher.start());
            new PerlReplacement(replacement, text, matcher, syntax == PerlSyntax.BYTES, out).expand();
            copied = matcher.end();
        }
        return out.append(text, copied, text.length()).toString();
    }

    private static ObjectList<String> groups(Matcher matcher, String pattern) {
        ObjectList<String> groups = StringLists.ofUStrings();
        if (find(matcher, pattern)) {
            for (int group = 0; group <= matcher.groupCount(); group++) {
                groups.add(Objects.requireNonNullElse(matcher.group(group), ""));
            }
        }
        return groups;
    }

    private static boolean find(Matcher matcher, Object pattern) {
        try {
            return matcher.find();
        } catch (StackOverflowError e) {
            throw new SplException(
                    "the regular expression " + RegexText.quoted(pattern)
                            + " repeats a group too often on a text of length " + matcher.regionEnd()
                            + "; use a character class or a possessive quantifier",
                    e);
        }
    }

    private static Pattern compile(PerlSyntax syntax, String source) {
        PatternCache<String, Pattern> cache =
                switch (syntax) {
                    case BYTES -> BYTE_PATTERNS;
                    case UNICODE -> UNICODE_PATTERNS;
                    case ICU -> ICU_PATTERNS;
                };
        Pattern pattern = cache.find(source);
        try {
            return pattern != null ? pattern : cache.keep(source, syntax.compile(source));
        } catch (PatternSyntaxException e) {
            throw RegexText.badPattern(syntax.readable(source), e.getDescription());
        }
    }
}
