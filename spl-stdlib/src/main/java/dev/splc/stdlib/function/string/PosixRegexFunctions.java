package dev.splc.stdlib.function.string;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.binary.ByteOutput;
import dev.splc.runtime.collection.ObjectList;
import dev.splc.runtime.value.RString;

/** POSIX extended regular expressions on rstrings: leftmost-longest, on bytes, in linear time. */
@SplNamespace("spl.string")
public final class PosixRegexFunctions {
    private static final PatternCache<RString, Pattern> CACHE = new PatternCache<>();

    private PosixRegexFunctions() {}

    @SplFunction(
            value = "list<rstring> regexMatch(rstring str, rstring patt)",
            doc = "The first match and its groups, or []; POSIX extended syntax for rstring, ICU's for ustring.")
    public static ObjectList<RString> regexMatch(RString text, RString pattern) {
        Matcher matcher = compile(pattern).matcher(RegexText.chars(text));
        ObjectList<RString> groups = StringLists.ofRStrings();
        if (matcher.find()) {
            for (int group = 0; group <= matcher.groupCount(); group++) {
                if (matcher.start(group) >= 0) {
                    groups.add(text.slice(matcher.start(group), matcher.end(group)));
                }
            }
        }
        return groups;
    }

    @SplFunction(
            value = "rstring regexReplace(rstring str, rstring searchPatt, rstring substPatt, boolean global)",
            doc = "Replaces the first match or all; a group is \\1 for rstring and $1 for ustring.")
    public static RString regexReplace(RString text, RString pattern, RString replacement, boolean global) {
        Matcher matcher = compile(pattern).matcher(RegexText.chars(text));
        ByteOutput out = new ByteOutput();
        int copied = 0;
        boolean searching = true;
        while (searching && matcher.find() && matcher.end() > matcher.start()) {
            out.writeRaw(text.slice(copied, matcher.start()));
            substitute(out, replacement, text, matcher);
            copied = matcher.end();
            searching = global;
        }
        out.writeRaw(text.slice(copied, text.length()));
        return out.toRString();
    }

    private static void substitute(ByteOutput out, RString replacement, RString text, Matcher matcher) {
        int at = 0;
        while (at < replacement.length()) {
            int code = replacement.byteAt(at++);
            int group = code == '\\' && at < replacement.length() ? replacement.byteAt(at) - '0' : 0;
            if (group < 1 || group > 9) {
                out.writeByte(code);
            } else if (group > matcher.groupCount()) {
                throw RegexText.badReplacement(replacement, "the pattern has no group " + group);
            } else {
                out.writeRaw(text.slice(matcher.start(group), matcher.end(group)));
                at++;
            }
        }
    }

    private static Pattern compile(RString source) {
        Pattern pattern = CACHE.find(source);
        if (pattern != null) {
            return pattern;
        }
        try {
            String translated = PosixSyntax.toRe2(RegexText.chars(source));
            return CACHE.keep(source, Pattern.compile(translated, Pattern.LONGEST_MATCH | Pattern.DOTALL));
        } catch (PatternSyntaxException e) {
            throw RegexText.badPattern(source, e.getDescription());
        }
    }
}
