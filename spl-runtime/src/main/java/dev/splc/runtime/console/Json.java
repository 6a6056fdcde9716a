package dev.splc.runtime.console;

import java.util.HexFormat;

/** Writes JSON. A library for it would outweigh a small application's jar. */
public final class Json {
    private final StringBuilder text = new StringBuilder();
    private boolean needsComma;

    public Json beginObject() {
        return begin('{');
    }

    public Json endObject() {
        return end('}');
    }

    public Json beginArray() {
        return begin('[');
    }

    public Json endArray() {
        return end(']');
    }

    /** Starts a member of an object; its value follows. */
    public Json name(String name) {
        value(name).text.append(':');
        needsComma = false;
        return this;
    }

    public Json value(long number) {
        separate().append(number);
        return this;
    }

    public Json value(boolean flag) {
        separate().append(flag);
        return this;
    }

    public Json value(String string) {
        separate().append('"');
        for (int i = 0; i < string.length(); i++) {
            char next = string.charAt(i);
            if (next < ' ' || next == '"' || next == '\\' || Character.isSurrogate(next)) {
                text.append("\\u").append(HexFormat.of().toHexDigits(next));
            } else {
                text.append(next);
            }
        }
        text.append('"');
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private Json begin(char bracket) {
        separate().append(bracket);
        needsComma = false;
        return this;
    }

    private Json end(char bracket) {
        text.append(bracket);
        needsComma = true;
        return this;
    }

    private StringBuilder separate() {
        if (needsComma) {
            text.append(',');
        }
        needsComma = true;
        return text;
    }
}
