package dev.splc.runtime.value;

import dev.splc.runtime.SplException;

/** Subscripts and slices of ustrings. Their indices count code points, as those of the string functions do. */
public final class UStrings {
    private UStrings() {}

    public static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    public static String at(String text, int index) {
        String character = slice(text, index, index + 1L);
        if (character.isEmpty()) {
            throw new SplException("index " + index + " is outside a string of " + length(text) + " characters");
        }
        return character;
    }

    /** Both ends are clamped to the string. */
    public static String slice(String text, long from, long to) {
        return from >= to ? "" : text.substring(offset(text, from), offset(text, to));
    }

    /** The UTF-16 offset of a code point's index, which is clamped to the string. */
    public static int offset(String text, long index) {
        int length = length(text);
        int clamped = Integers.clamp(index, length);
        return length == text.length() ? clamped : text.offsetByCodePoints(0, clamped);
    }
}
