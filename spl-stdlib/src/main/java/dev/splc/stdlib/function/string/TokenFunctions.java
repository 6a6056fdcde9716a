package dev.splc.stdlib.function.string;

import dev.splc.runtime.LoopCursor;
import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.collection.ObjectList;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.Tokens;

/** Splitting strings. */
@SplNamespace("spl.string")
public final class TokenFunctions {
    private static final RString COMMA = RString.of(",");

    private TokenFunctions() {}

    @SplFunction(
            value = "list<rstring> csvTokenize(rstring str)",
            doc = "The parts between commas; quotes have no special meaning.")
    public static ObjectList<RString> csvTokenize(RString text) {
        return tokenize(text, COMMA, true);
    }

    @SplFunction("list<ustring> csvTokenize(ustring str)")
    public static ObjectList<String> csvTokenize(String text) {
        return tokenize(text, ",", true);
    }

    @SplFunction(
            value = "list<rstring> tokenize(rstring str, rstring delim, boolean keepEmptyTokens)",
            doc = "The parts between any characters of delim; between whole copies of it if multipleDelim is false.")
    @LoopCursor(Tokens.class)
    public static ObjectList<RString> tokenize(RString text, RString delimiters, boolean keepEmpty) {
        ObjectList<RString> tokens = StringLists.ofRStrings();
        tokenize(text, delimiters, keepEmpty, true, tokens);
        return tokens;
    }

    @SplFunction("list<ustring> tokenize(ustring str, ustring delim, boolean keepEmptyTokens)")
    public static ObjectList<String> tokenize(String text, String delimiters, boolean keepEmpty) {
        ObjectList<String> tokens = StringLists.ofUStrings();
        tokenize(text, delimiters, keepEmpty, true, tokens);
        return tokens;
    }

    @SplFunction(
            "void tokenize(rstring str, rstring delim, boolean keepEmptyTokens, boolean multipleDelim, mutable list<rstring> tokens)")
    public static void tokenize(
            RString text, RString delimiter, boolean keepEmpty, boolean anyCharacter, ObjectList<RString> tokens) {
        tokens.clear();
        if (delimiter.length() == 1) {
            tokens.reserve(text.count(delimiter.byteAt(0)) + 1);
        }
        if (anyCharacter || delimiter.length() <= 1) {
            Tokens parts = new Tokens(text, delimiter, keepEmpty);
            while (parts.advance()) {
                tokens.add(parts.current());
            }
            return;
        }
        int start = 0;
        while (true) {
            int found = text.indexOf(delimiter, start);
            int end = found < 0 ? text.length() : found;
            if (end > start || keepEmpty) {
                tokens.add(text.slice(start, end));
            }
            if (found < 0) {
                return;
            }
            start = found + delimiter.length();
        }
    }

    @SplFunction(
            "void tokenize(ustring str, ustring delim, boolean keepEmptyTokens, boolean multipleDelim, mutable list<ustring> tokens)")
    public static void tokenize(
            String text, String delimiter, boolean keepEmpty, boolean anyCharacter, ObjectList<String> tokens) {
        tokens.clear();
        int start = 0;
        while (true) {
            int found = nextDelimiter(text, delimiter, anyCharacter, start);
            int end = found < 0 ? text.length() : found;
            if (end > start || keepEmpty) {
                tokens.add(text.substring(start, end));
            }
            if (found < 0) {
                return;
            }
            start = anyCharacter ? text.offsetByCodePoints(found, 1) : found + delimiter.length();
        }
    }

    /** In UTF-16 offsets, which spares counting code points from the start for every token. */
    private static int nextDelimiter(String text, String delimiter, boolean anyCharacter, int from) {
        if (!anyCharacter) {
            return delimiter.isEmpty() ? -1 : text.indexOf(delimiter, from);
        }
        for (int at = from; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            if (delimiter.indexOf(text.codePointAt(at)) >= 0) {
                return at;
            }
        }
        return -1;
    }
}
