package dev.splc.stdlib.format.read;

import java.nio.charset.StandardCharsets;

/** Resolves the escapes of quoted text into a reusable array. */
final class Unquoter {
    static final int BAD_ESCAPE = -1;

    private static final String ESCAPES = "0abtnvfr";
    private static final String ESCAPED = "\0\007\b\t\n\013\f\r";
    private static final int UNICODE_ESCAPE_LENGTH = 6;

    private byte[] result = new byte[64];

    static boolean isVerbatim(byte[] text, int from, int to, byte quote, boolean escapes) {
        for (int at = from; at < to; at++) {
            if (text[at] == quote || (escapes && (text[at] == '\\' || text[at] == '\r'))) {
                return false;
            }
        }
        return true;
    }

    byte[] result() {
        return result;
    }

    /** Resolves the text between two quotes, and returns the length of the result. */
    int unquote(byte[] text, int from, int to, byte quote, boolean escapes) {
        reserve(to - from);
        int length = 0;
        int at = from;
        while (at < to) {
            byte b = text[at];
            if (escapes && b == '\\' && text[at + 1] == 'u') {
                int codePoint = unicodeEscape(text, at, to);
                if (codePoint == BAD_ESCAPE) {
                    return BAD_ESCAPE;
                }
                byte[] encoded = Character.toString(codePoint).getBytes(StandardCharsets.UTF_8);
                System.arraycopy(encoded, 0, result, length, encoded.length);
                length += encoded.length;
                at += UNICODE_ESCAPE_LENGTH * Character.charCount(codePoint);
            } else if (escapes && b == '\\') {
                byte letter = text[at + 1];
                int known = ESCAPES.indexOf(letter);
                // No writer escapes other letters, so this is a path or the like, which would lose its backslash.
                if (known < 0 && (letter < 0 || Character.isLetterOrDigit(letter))) {
                    return BAD_ESCAPE;
                }
                result[length++] = known < 0 ? letter : (byte) ESCAPED.charAt(known);
                at += 2;
            } else if (escapes && b == '\r') {
                // With escapes at hand, a CR that is data is written as one; a bare CR is the file's line end.
                result[length++] = '\n';
                at += text[at + 1] == '\n' ? 2 : 1;
            } else {
                result[length++] = b;
                at += b == quote ? 2 : 1;
            }
        }
        return length;
    }

    /** Copies the text, which may be the last result, to the start of the array, with one byte replaced. */
    byte[] replace(byte[] text, int from, int to, char old, char replacement) {
        reserve(to - from);
        for (int at = from; at < to; at++) {
            result[at - from] = text[at] == old ? (byte) replacement : text[at];
        }
        return result;
    }

    private void reserve(int length) {
        if (result.length < length + RecordReader.PADDING) {
            result = new byte[length + RecordReader.PADDING];
        }
    }

    private static int unicodeEscape(byte[] text, int at, int to) {
        int unit = codeUnit(text, at, to);
        if (unit == BAD_ESCAPE || !Character.isSurrogate((char) unit)) {
            return unit;
        }
        int low = codeUnit(text, at + UNICODE_ESCAPE_LENGTH, to);
        return Character.isSurrogatePair((char) unit, (char) low)
                ? Character.toCodePoint((char) unit, (char) low)
                : BAD_ESCAPE;
    }

    private static int codeUnit(byte[] text, int at, int to) {
        if (at + UNICODE_ESCAPE_LENGTH > to || text[at] != '\\' || text[at + 1] != 'u') {
            return BAD_ESCAPE;
        }
        int unit = 0;
        for (int i = 2; i < UNICODE_ESCAPE_LENGTH; i++) {
            int digit = Character.digit(text[at + i], 16);
            if (digit < 0) {
                return BAD_ESCAPE;
            }
            unit = unit * 16 + digit;
        }
        return unit;
    }
}
