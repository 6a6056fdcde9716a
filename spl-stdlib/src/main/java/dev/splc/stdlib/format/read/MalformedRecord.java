package dev.splc.stdlib.format.read;

import java.nio.charset.StandardCharsets;

/** A record that cannot be read. The {@link RecordReader} adds the place. */
final class MalformedRecord extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int EXCERPT_BYTES = 80;

    MalformedRecord(String message) {
        super(message, null, false, false);
    }

    MalformedRecord withHint(String hint) {
        return hint.isEmpty() ? this : new MalformedRecord(getMessage() + "; " + hint);
    }

    /** The bytes in quotes, shortened, with whatever a terminal should not get as hex escapes. */
    static String excerpt(byte[] bytes, int from, int to) {
        StringBuilder text = new StringBuilder("'");
        int at = from;
        while (at < Math.min(to, from + EXCERPT_BYTES)) {
            int length = bytes[at] < 0 ? Utf8.sequenceLength(bytes, at, to) : 1;
            if (length > 1) {
                text.append(new String(bytes, at, length, StandardCharsets.UTF_8));
            } else if (bytes[at] >= ' ' && bytes[at] != 0x7f) {
                text.append((char) bytes[at]);
            } else if (bytes[at] == '\t' || bytes[at] == '\n') {
                text.append(bytes[at] == '\t' ? "\\t" : "\\n");
            } else {
                text.append("\\x").append(Character.forDigit(bytes[at] >> 4 & 15, 16));
                text.append(Character.forDigit(bytes[at] & 15, 16));
            }
            at += Math.max(length, 1);
        }
        return text.append(at < to ? "...'" : "'").toString();
    }

    /** An {@link #excerpt} that stops at the end of the line. */
    static String lineExcerpt(byte[] bytes, int from, int limit) {
        return excerpt(bytes, from, Scanning.lineEnd(bytes, from, limit));
    }
}
