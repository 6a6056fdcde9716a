package dev.splc.stdlib.function.string;

import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;

/** Finding substrings and characters. */
@SplNamespace("spl.string")
public final class StringSearchFunctions {
    private StringSearchFunctions() {}

    @SplFunction(
            value = "<string T> int32 findFirst(T str, T ps)",
            doc = "The first index from sidx on at which ps starts, or -1.")
    public static <T> int findFirst(T text, T part) {
        return findFirst(text, part, 0);
    }

    @SplFunction("<string T> int32 findFirst(T str, T ps, int32 sidx)")
    public static <T> int findFirst(T text, T part, int from) {
        return StringKind.of(text).indexOf(text, part, from);
    }

    @SplFunction(
            value = "<string T> int32 findLast(T str, T ps, int32 sidx)",
            doc = "The last index up to sidx at which ps starts, or -1.")
    public static <T> int findLast(T text, T part, int last) {
        return StringKind.of(text).lastIndexOf(text, part, last);
    }

    @SplFunction(
            value = "<string T> int32 findFirstOf(T str, T ps)",
            doc = "The first index from sidx on whose character is in ps, or -1.")
    public static <T> int findFirstOf(T text, T set) {
        return findFirstOf(text, set, 0);
    }

    @SplFunction("<string T> int32 findFirstOf(T str, T ps, int32 sidx)")
    public static <T> int findFirstOf(T text, T set, int from) {
        return StringKind.of(text).scan(text, set, true, Math.max(from, 0), 1);
    }

    @SplFunction(
            value = "<string T> int32 findFirstNotOf(T str, T ps)",
            doc = "The first index from sidx on whose character is not in ps, or -1.")
    public static <T> int findFirstNotOf(T text, T set) {
        return findFirstNotOf(text, set, 0);
    }

    @SplFunction("<string T> int32 findFirstNotOf(T str, T ps, int32 sidx)")
    public static <T> int findFirstNotOf(T text, T set, int from) {
        return StringKind.of(text).scan(text, set, false, Math.max(from, 0), 1);
    }

    @SplFunction(
            value = "<string T> int32 findLastOf(T str, T ps, int32 sidx)",
            doc = "The last index up to sidx whose character is in ps, or -1.")
    public static <T> int findLastOf(T text, T set, int last) {
        return scanBack(text, set, true, last);
    }

    @SplFunction(
            value = "<string T> int32 findLastNotOf(T str, T ps, int32 sidx)",
            doc = "The last index up to sidx whose character is not in ps, or -1.")
    public static <T> int findLastNotOf(T text, T set, int last) {
        return scanBack(text, set, false, last);
    }

    private static <T> int scanBack(T text, T set, boolean wanted, int last) {
        StringKind<T> kind = StringKind.of(text);
        return kind.scan(text, set, wanted, Math.min(last, kind.length(text) - 1), -1);
    }
}
