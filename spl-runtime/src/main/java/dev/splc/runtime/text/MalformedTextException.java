package dev.splc.runtime.text;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.SplException;
import dev.splc.runtime.value.RString;

/** Text that is not a value of the expected type. */
@PublicApi
public final class MalformedTextException extends SplException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_EXCERPT = 40;

    private final int position;

    private MalformedTextException(String message, int position) {
        super(message);
        this.position = position;
    }

    static MalformedTextException expected(String wanted, byte[] text, int from, int to) {
        String found = from == to ? "nothing" : excerpt(text, from, to);
        return new MalformedTextException("expected " + wanted + " but found " + found, from);
    }

    static MalformedTextException outOfRange(String typeName, byte[] text, int from, int to) {
        return new MalformedTextException(excerpt(text, from, to) + " is out of range for " + typeName, from);
    }

    /** The index of the first wrong byte in the array that was being read. */
    public int position() {
        return position;
    }

    private static String excerpt(byte[] text, int from, int to) {
        int end = from + 1;
        while (end < to && end - from < LONGEST_EXCERPT && text[end] != '\n') {
            end++;
        }
        TextWriter out = new TextWriter();
        out.writeQuoted(RString.of(text, from, end));
        return end < to && text[end] != '\n' ? out + "..." : out.toString();
    }
}
