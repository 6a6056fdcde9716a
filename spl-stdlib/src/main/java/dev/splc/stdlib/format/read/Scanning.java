package dev.splc.stdlib.format.read;

/** Finds the ends of lines, quotes and brackets. */
final class Scanning {
    /** The result of a search that reached the limit. */
    static final int NOT_FOUND = -1;

    private Scanning() {}

    static boolean isLineEnd(byte b) {
        return b == '\n' || b == '\r';
    }

    static boolean isBlank(byte b) {
        return b == ' ' || b == '\t';
    }

    static boolean isDigit(byte b) {
        return b >= '0' && b <= '9';
    }

    static boolean opensBracket(byte b) {
        return b == '[' || b == '{' || b == '(';
    }

    /** The first CR or LF, or else the limit. */
    static int lineEnd(byte[] bytes, int from, int limit) {
        int at = from;
        while (at < limit && !isLineEnd(bytes[at])) {
            at++;
        }
        return at;
    }

    static int skipWhitespace(byte[] bytes, int from, int limit) {
        int at = from;
        while (at < limit && (isBlank(bytes[at]) || isLineEnd(bytes[at]))) {
            at++;
        }
        return at;
    }

    static int count(byte[] bytes, int from, int to, int wanted) {
        int count = 0;
        for (int at = from; at < to; at++) {
            count += bytes[at] == wanted ? 1 : 0;
        }
        return count;
    }

    static int countLineBreaks(byte[] bytes, int from, int to) {
        int count = 0;
        for (int at = from; at < to; at++) {
            if (bytes[at] == '\r' || (bytes[at] == '\n' && (at == from || bytes[at - 1] != '\r'))) {
                count++;
            }
        }
        return count;
    }

    /** Whether the bytes are the word, which is ASCII, in any case. */
    static boolean isWord(byte[] bytes, int from, int to, String word) {
        if (to - from != word.length()) {
            return false;
        }
        for (int i = 0; i < word.length(); i++) {
            if (Character.toLowerCase((char) bytes[from + i]) != Character.toLowerCase(word.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** The quote that closes the one at {@code open}. A doubled quote closes nothing. */
    static int closingQuote(byte[] bytes, int open, int limit, boolean backslashEscapes) {
        byte quote = bytes[open];
        int at = open + 1;
        while (at < limit) {
            if (bytes[at] == quote && (at + 1 == limit || bytes[at + 1] != quote)) {
                return at;
            }
            at += bytes[at] == quote || (backslashEscapes && bytes[at] == '\\') ? 2 : 1;
        }
        return NOT_FOUND;
    }

    /** The bracket that closes the one at {@code open}. Whether the kinds match is left to the value's parser. */
    static int closingBracket(byte[] bytes, int open, int limit) {
        int depth = 0;
        int at = open;
        while (at < limit) {
            byte b = bytes[at];
            if (b == '"' || b == '\'') {
                at = closingQuote(bytes, at, limit, true);
                if (at == NOT_FOUND) {
                    return NOT_FOUND;
                }
            } else if (opensBracket(b)) {
                depth++;
            } else if ((b == ']' || b == '}' || b == ')') && --depth == 0) {
                return at;
            }
            at++;
        }
        return NOT_FOUND;
    }
}
