package dev.splc.stdlib.function.string;

import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.UStrings;
import java.util.Locale;

/** The operations in which rstring and ustring differ, so that a function on any string type is written once. */
abstract class StringKind<T> {
    private static final StringKind<RString> BYTES = new Bytes();
    private static final StringKind<String> CODE_POINTS = new CodePoints();

    @SuppressWarnings("unchecked") // T is RString or String, and the value says which.
    static <T> StringKind<T> of(T text) {
        return (StringKind<T>) (text instanceof RString ? BYTES : CODE_POINTS);
    }

    abstract int length(T text);

    /** Both ends are clamped. */
    abstract T slice(T text, long from, long to);

    abstract int indexOf(T text, T part, int from);

    abstract int lastIndexOf(T text, T part, int from);

    /**
     * Walks from an index, by steps of 1 or -1, to the first character whose membership of the set is as wanted.
     * Returns its index, or -1 on leaving the string.
     */
    abstract int scan(T text, T set, boolean wanted, int start, int step);

    abstract T lower(T text);

    abstract T upper(T text);

    /** Zero for the empty string. */
    abstract int firstCode(T text);

    private static final class Bytes extends StringKind<RString> {
        @Override
        int length(RString text) {
            return text.length();
        }

        @Override
        RString slice(RString text, long from, long to) {
            return text.slice(from, to);
        }

        @Override
        int indexOf(RString text, RString part, int from) {
            return text.indexOf(part, from);
        }

        @Override
        int lastIndexOf(RString text, RString part, int from) {
            return text.lastIndexOf(part, from);
        }

        @Override
        int scan(RString text, RString set, boolean wanted, int start, int step) {
            for (int i = start; i >= 0 && i < text.length(); i += step) {
                if ((set.indexOf(text.byteAt(i), 0) >= 0) == wanted) {
                    return i;
                }
            }
            return -1;
        }

        @Override
        RString lower(RString text) {
            return text.toAsciiLowerCase();
        }

        @Override
        RString upper(RString text) {
            return text.toAsciiUpperCase();
        }

        @Override
        int firstCode(RString text) {
            return text.isEmpty() ? 0 : text.byteAt(0);
        }
    }

    private static final class CodePoints extends StringKind<String> {
        @Override
        int length(String text) {
            return UStrings.length(text);
        }

        @Override
        String slice(String text, long from, long to) {
            return UStrings.slice(text, from, to);
        }

        @Override
        int indexOf(String text, String part, int from) {
            return from > length(text) ? -1 : indexAt(text, text.indexOf(part, UStrings.offset(text, from)));
        }

        @Override
        int lastIndexOf(String text, String part, int from) {
            return from < 0 ? -1 : indexAt(text, text.lastIndexOf(part, UStrings.offset(text, from)));
        }

        @Override
        int scan(String text, String set, boolean wanted, int start, int step) {
            int length = length(text);
            int offset = UStrings.offset(text, start);
            for (int i = start; i >= 0 && i < length; i += step) {
                if (i != start) {
                    offset = text.offsetByCodePoints(offset, step);
                }
                if ((set.indexOf(text.codePointAt(offset)) >= 0) == wanted) {
                    return i;
                }
            }
            return -1;
        }

        @Override
        String lower(String text) {
            return text.toLowerCase(Locale.ROOT);
        }

        @Override
        String upper(String text) {
            return text.toUpperCase(Locale.ROOT);
        }

        @Override
        int firstCode(String text) {
            return text.isEmpty() ? 0 : text.codePointAt(0);
        }

        private static int indexAt(String text, int offset) {
            return offset < 0 ? -1 : text.codePointCount(0, offset);
        }
    }
}
