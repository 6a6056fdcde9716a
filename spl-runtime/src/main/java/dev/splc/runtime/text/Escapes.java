package dev.splc.runtime.text;

import dev.splc.runtime.value.RString;

/** The backslash escapes of quoted strings, in both directions. */
final class Escapes {
    private static final String CHARACTERS = "\"\\\0\7\b\t\n\13\f\r";
    private static final String LETTERS = "\"\\0abtnvfr";
    private static final int DELETE = 0x7f;

    /** U+0080 to U+009F, the control characters above ASCII, are this byte and then their own code in UTF-8. */
    private static final int CONTROL_LEAD = 0xc2;

    private Escapes() {}

    static boolean mayNeedEscape(byte value) {
        int code = value & 0xff;
        return code < ' ' || code == '"' || code == '\\' || code == DELETE || code == CONTROL_LEAD;
    }

    /** Appends the text from an index on, escaped. */
    static void write(TextWriter out, RString text, int from) {
        int at = from;
        while (at < text.length()) {
            int code = text.byteAt(at++);
            int named = CHARACTERS.indexOf(code);
            if (named >= 0) {
                out.writeByte('\\');
                out.writeByte(LETTERS.charAt(named));
            } else if (code < ' ' || code == DELETE) {
                writeUnit(out, code);
            } else if (code == CONTROL_LEAD && at < text.length() && (text.byteAt(at) & 0xe0) == 0x80) {
                writeUnit(out, text.byteAt(at++));
            } else {
                out.writeByte(code);
            }
        }
    }

    /** Reads what follows a backslash and appends the bytes it stands for. */
    static void read(TextReader in, TextWriter out) {
        int letter = in.next("a character after the backslash");
        if (letter != 'u') {
            int named = LETTERS.indexOf(letter);
            out.writeByte(named >= 0 ? CHARACTERS.charAt(named) : letter);
            return;
        }
        int start = in.position();
        char unit = (char) in.readHex(4);
        if (!Character.isSurrogate(unit)) {
            out.writeRaw(String.valueOf(unit));
            return;
        }
        String wanted = "a complete surrogate pair";
        char low = in.next(wanted) == '\\' && in.next(wanted) == 'u' ? (char) in.readHex(4) : 0;
        if (!Character.isSurrogatePair(unit, low)) {
            in.moveTo(start);
            throw in.expected(wanted);
        }
        out.writeRaw(Character.toString(Character.toCodePoint(unit, low)));
    }

    private static void writeUnit(TextWriter out, int unit) {
        out.writeAscii("\\u");
        out.writeHex(unit, 4);
    }
}
