package dev.splc.stdlib.function.string;

import dev.splc.runtime.SplException;
import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.Ref;

/** Measuring, cutting and joining strings. */
@SplNamespace("spl.string")
public final class StringFunctions {
    private StringFunctions() {}

    @SplFunction(
            value = "<string T> int32 length(T str)",
            doc = "The number of bytes in an rstring, or of code points in a ustring.")
    public static <T> int length(T text) {
        return StringKind.of(text).length(text);
    }

    @SplFunction(
            value = "<string T> T substring(T str, int32 sidx, int32 slen)",
            doc = "slen characters from sidx on, clipped to the string; an rstring must reach sidx.")
    public static <T> T substring(T text, int start, int length) {
        if (length > 0 && text instanceof RString bytes && start > bytes.length()) {
            throw new SplException("substring starts at " + start + " in a string of " + bytes.length() + " bytes");
        }
        return StringKind.of(text).slice(text, start, (long) start + length);
    }

    @SplFunction(
            value = "[N, M] rstring concat(rstring[N] lstr, rstring[M] rstr)",
            doc = "The first string followed by the second.")
    @SplFunction("[N] rstring concat(rstring lstr, rstring[N] rstr)")
    @SplFunction("[N] rstring concat(rstring[N] lstr, rstring rstr)")
    @SplFunction("rstring concat(rstring lstr, rstring rstr)")
    public static RString concat(RString left, RString right) {
        return left.concat(right);
    }

    /** The caller's reference enforces the bound. */
    @SplFunction(
            value = "[N, M] void appendM(mutable rstring[N] str, rstring[M] value)",
            doc = "Adds to the end of a bounded string, as far as it fits.")
    @SplFunction("[N] void appendM(mutable rstring[N] str, rstring value)")
    public static void appendM(Ref<RString> text, RString more) {
        text.set(text.get().concat(more));
    }

    @SplFunction(
            value = "<string T> T lower(T str)",
            doc = "The string in lower case; in an rstring only ASCII letters change.")
    public static <T> T lower(T text) {
        return StringKind.of(text).lower(text);
    }

    @SplFunction(
            value = "<string T> T upper(T str)",
            doc = "The string in upper case; in an rstring only ASCII letters change.")
    public static <T> T upper(T text) {
        return StringKind.of(text).upper(text);
    }

    @SplFunction(value = "<string T> T ltrim(T str, T t)", doc = "The string without the characters of t at its start.")
    public static <T> T ltrim(T text, T unwanted) {
        int start = StringSearchFunctions.findFirstNotOf(text, unwanted);
        return StringKind.of(text).slice(text, start, start < 0 ? 0 : Integer.MAX_VALUE);
    }

    @SplFunction(value = "<string T> T rtrim(T str, T t)", doc = "The string without the characters of t at its end.")
    public static <T> T rtrim(T text, T unwanted) {
        return StringKind.of(text)
                .slice(text, 0, StringSearchFunctions.findLastNotOf(text, unwanted, Integer.MAX_VALUE) + 1L);
    }

    @SplFunction(value = "<string T> T trim(T str, T t)", doc = "The string without the characters of t at either end.")
    public static <T> T trim(T text, T unwanted) {
        return ltrim(rtrim(text, unwanted), unwanted);
    }

    @SplFunction(
            value = "<string T> uint32 toCharacterCode(T str)",
            doc = "The first byte of an rstring or code point of a ustring; 0 if it is empty.")
    public static <T> int toCharacterCode(T text) {
        return StringKind.of(text).firstCode(text);
    }
}
