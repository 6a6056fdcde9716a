package dev.splc.stdlib.function.string;

import java.util.regex.Matcher;

/**
 * Expands a replacement in Boost's extended format for one match: groups, escapes, case changes, parentheses that
 * only group, and {@code ?N yes:no}, which tests whether group N took part.
 */
final class PerlReplacement {
    private static final String ESCAPE_LETTERS = "aefnrtv";
    private static final String ESCAPED = "\7\33\f\n\r\t\13";
    private static final char KEEP_CASE = 'E';
    private static final int MOST_GROUP_DIGITS = 9;

    private final String format;
    private final String text;
    private final Matcher match;
    private final boolean bytes;
    private final StringBuilder out;
    private int at;
    private boolean skipping;
    private char lastingCase = KEEP_CASE;
    private char nextCase = KEEP_CASE;

    /** If the chars stand for {@code bytes}, only ASCII letters have a case. */
    PerlReplacement(String format, String text, Matcher match, boolean bytes, StringBuilder out) {
        this.format = format;
        this.text = text;
        this.match = match;
        this.bytes = bytes;
        this.out = out;
    }

    void expand() {
        expandUntil("");
    }

    private void expandUntil(String stops) {
        while (at < format.length() && stops.indexOf(format.charAt(at)) < 0) {
            char symbol = format.charAt(at++);
            switch (symbol) {
                case '$' -> variable();
                case '\\' -> escape();
                case '?' -> conditional(stops);
                case '(' -> {
                    expandUntil(")");
                    accept(')');
                }
                default -> put(symbol);
            }
        }
    }

    private void variable() {
        int group = accept('&') ? 0 : groupNumber(MOST_GROUP_DIGITS);
        if (group >= 0) {
            putGroup(group);
        } else if (accept('`')) {
            put(0, match.start());
        } else if (accept('\'')) {
            put(match.end(), text.length());
        } else {
            accept('$');
            put('$');
        }
    }

    private void escape() {
        char letter = at < format.length() ? format.charAt(at++) : '\\';
        int named = ESCAPE_LETTERS.indexOf(letter);
        if (named >= 0) {
            put(ESCAPED.charAt(named));
        } else if (letter >= '1' && letter <= '9') {
            putGroup(letter - '0');
        } else if (letter == 'l' || letter == 'u') {
            nextCase = skipping ? nextCase : Character.toUpperCase(letter);
        } else if (letter == 'L' || letter == 'U' || letter == KEEP_CASE) {
            lastingCase = skipping ? lastingCase : letter;
        } else {
            int code = letter == 'x' ? number(16, 2, 4) : -1;
            put(code >= 0 ? (char) code : letter);
        }
    }

    private void conditional(String stops) {
        int group = groupNumber(2);
        if (group < 0) {
            put('?');
            return;
        }
        boolean wasSkipping = skipping;
        skipping = wasSkipping || !tookPart(group);
        expandUntil(stops + ':');
        if (accept(':')) {
            skipping = wasSkipping || tookPart(group);
            expandUntil(stops);
        }
        skipping = wasSkipping;
    }

    private int groupNumber(int mostBareDigits) {
        return number(10, mostBareDigits, MOST_GROUP_DIGITS);
    }

    /** Takes digits, bare or in braces; returns -1 and takes nothing if there are none. */
    private int number(int radix, int mostBareDigits, int mostBracedDigits) {
        int start = at;
        boolean braced = accept('{');
        int first = at;
        int limit = Math.min(format.length(), first + (braced ? mostBracedDigits : mostBareDigits));
        while (at < limit && Character.digit(format.charAt(at), radix) >= 0) {
            at++;
        }
        int end = at;
        if (end == first || (braced && !accept('}'))) {
            at = start;
            return -1;
        }
        return Integer.parseInt(format, first, end, radix);
    }

    private boolean accept(char symbol) {
        boolean found = at < format.length() && format.charAt(at) == symbol;
        at += found ? 1 : 0;
        return found;
    }

    private boolean tookPart(int group) {
        return group <= match.groupCount() && match.start(group) >= 0;
    }

    private void putGroup(int group) {
        if (tookPart(group)) {
            put(match.start(group), match.end(group));
        }
    }

    private void put(int from, int to) {
        for (int i = from; i < to; i++) {
            put(text.charAt(i));
        }
    }

    private void put(char unit) {
        if (skipping) {
            return;
        }
        char wanted = nextCase == KEEP_CASE ? lastingCase : nextCase;
        nextCase = KEEP_CASE;
        if (wanted == KEEP_CASE || (bytes && unit > Byte.MAX_VALUE)) {
            out.append(unit);
        } else {
            out.append(wanted == 'U' ? Character.toUpperCase(unit) : Character.toLowerCase(unit));
        }
    }
}
