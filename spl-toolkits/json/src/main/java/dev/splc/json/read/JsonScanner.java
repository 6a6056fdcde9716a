package dev.splc.json.read;

import dev.splc.runtime.text.TextWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The syntax of JSON over a range of bytes. Strings stay bytes, and nothing is built for what is skipped. */
public class JsonScanner {
    static final int DEEPEST = 500;
    static final int END = -1;

    private static final int EXCERPT_BYTES = 60;
    private static final String ESCAPE_LETTERS = "\"\\/bfnrt";
    private static final String ESCAPED = "\"\\/\b\f\n\r\t";

    byte[] text = new byte[0];
    int position;

    /** The latest number, or the content of the latest string with its escapes resolved. */
    byte[] token = text;

    int tokenStart;
    int tokenEnd;

    /** Whether the latest number has neither a fraction nor an exponent. */
    boolean tokenIsInteger;

    private int start;
    private int end;
    private @Nullable TextWriter unescaped;

    final void look(byte[] bytes, int from, int to) {
        boolean hasByteOrderMark = to - from >= 3
                && bytes[from] == (byte) 0xef
                && bytes[from + 1] == (byte) 0xbb
                && bytes[from + 2] == (byte) 0xbf;
        text = bytes;
        start = from;
        position = hasByteOrderMark ? from + 3 : from;
        end = to;
    }

    /** Whether to take what other programs write against the standard: NaN, Infinity and half a surrogate pair. */
    boolean isTolerant() {
        return false;
    }

    void replacedSurrogate() {}

    /** Where the next value starts. */
    public final int mark() {
        peek();
        return position;
    }

    /** Enters an array that is known to come next, and tells whether it has an element. */
    final boolean enterArray() {
        position++;
        return !accept(']');
    }

    final boolean enterObject() {
        position++;
        return !accept('}');
    }

    /** After an element: whether another follows. */
    public final boolean nextElement() {
        return hasMoreBefore(']', Fault.ARRAY_COMMA_OR_BRACKET_MISSING);
    }

    /** After a member's value: whether another member follows. */
    public final boolean nextMember() {
        return hasMoreBefore('}', Fault.OBJECT_COMMA_OR_BRACKET_MISSING);
    }

    /** Consumes a null, if one comes next. */
    public final boolean acceptNull() {
        return peek() == 'n' && acceptWord("null");
    }

    /** Skips white space, and gives the next byte or {@link #END}. */
    final int peek() {
        for (; position < end; position++) {
            int next = text[position] & 0xff;
            if (next > ' ' || (next != ' ' && next != '\t' && next != '\n' && next != '\r')) {
                return next;
            }
        }
        return END;
    }

    final void expectValue() {
        if (peek() == END) {
            throw fault(Fault.DOCUMENT_EMPTY);
        }
    }

    final void expectEnd() {
        if (peek() != END) {
            throw fault(Fault.MULTIPLE_ROOTS);
        }
    }

    /** Makes a member's name the token, and consumes the colon. */
    final void scanName() {
        if (peek() != '"') {
            throw fault(Fault.KEY_MISSING);
        }
        scanString();
        if (!accept(':')) {
            throw fault(Fault.COLON_MISSING);
        }
    }

    final void skipValue(int depth) {
        int first = peek();
        if (first == '{') {
            checkDepth(depth);
            for (boolean more = enterObject(); more; more = nextMember()) {
                scanName();
                skipValue(depth + 1);
            }
        } else if (first == '[') {
            checkDepth(depth);
            for (boolean more = enterArray(); more; more = nextElement()) {
                skipValue(depth + 1);
            }
        } else if (first == '"') {
            scanString();
        } else if (startsNumber(first)) {
            scanNumber();
        } else if (!acceptWord("true") && !acceptWord("false") && !acceptWord("null")) {
            throw fault(Fault.VALUE_INVALID);
        }
    }

    final void checkDepth(int depth) {
        if (depth >= DEEPEST) {
            throw fault(Fault.TERMINATION);
        }
    }

    /** The position is at the opening quote. */
    final void scanString() {
        byte[] bytes = text;
        int from = position + 1;
        for (int at = from; at < end; at++) {
            int next = bytes[at] & 0xff;
            if (next == '"') {
                setToken(bytes, from, at);
                position = at + 1;
                return;
            } else if (next == '\\' || next < ' ') {
                break;
            }
        }
        position = from;
        scanEscapedString();
    }

    private void scanEscapedString() {
        TextWriter out = unescaped == null ? new TextWriter() : unescaped;
        unescaped = out;
        out.reset();
        for (int next = current(); next != '"'; next = current()) {
            if (next < ' ') {
                throw fault(next == END ? Fault.STRING_QUOTATION_MISSING : Fault.STRING_INVALID_ENCODING);
            } else if (next == '\\') {
                unescape(out);
            } else {
                out.writeByte(text[position++]);
            }
        }
        position++;
        setToken(out.array(), 0, out.size());
    }

    private void unescape(TextWriter out) {
        int escape = position;
        if (!acceptWord("\\u")) {
            int simple = position + 1 < end ? ESCAPE_LETTERS.indexOf(text[position + 1]) : -1;
            if (simple < 0) {
                throw fault(Fault.STRING_ESCAPE_INVALID);
            }
            out.writeByte(ESCAPED.charAt(simple));
            position += 2;
            return;
        }
        char unit = hexUnit();
        int afterUnit = position;
        char low = Character.isHighSurrogate(unit) && acceptWord("\\u") ? hexUnit() : 0;
        if (Character.isLowSurrogate(low)) {
            out.writeRaw(Character.toString(Character.toCodePoint(unit, low)));
        } else if (!Character.isSurrogate(unit)) {
            out.writeRaw(String.valueOf(unit));
        } else if (isTolerant()) {
            position = afterUnit;
            out.writeRaw(Character.toString(0xfffd));
            replacedSurrogate();
        } else {
            position = escape;
            throw fault(Fault.UNICODE_SURROGATE_INVALID);
        }
    }

    private char hexUnit() {
        int unit = 0;
        for (int i = 0; i < 4; i++, position++) {
            int digit = Character.digit(current(), 16);
            if (digit < 0) {
                throw fault(Fault.UNICODE_ESCAPE_INVALID);
            }
            unit = unit * 16 + digit;
        }
        return (char) unit;
    }

    final boolean startsNumber(int first) {
        return isDigit(first) || first == '-' || ((first == 'N' || first == 'I') && isTolerant());
    }

    final void scanNumber() {
        int from = position;
        position += current() == '-' ? 1 : 0;
        tokenIsInteger = isDigit(current());
        if (tokenIsInteger) {
            scanFiniteNumber();
        } else if (!isTolerant() || (!acceptWord("NaN") && !acceptWord("Infinity"))) {
            throw fault(Fault.VALUE_INVALID);
        }
        setToken(text, from, position);
    }

    private void scanFiniteNumber() {
        if (text[position++] != '0') {
            skipDigits();
        }
        if (current() == '.') {
            position++;
            expectDigits(Fault.NUMBER_MISS_FRACTION);
        }
        if (current() == 'e' || current() == 'E') {
            position++;
            position += current() == '+' || current() == '-' ? 1 : 0;
            expectDigits(Fault.NUMBER_MISS_EXPONENT);
        }
    }

    private void expectDigits(Fault otherwise) {
        if (!isDigit(current())) {
            throw fault(otherwise);
        }
        tokenIsInteger = false;
        skipDigits();
    }

    private void skipDigits() {
        int at = position;
        while (at < end && isDigit(text[at])) {
            at++;
        }
        position = at;
    }

    final boolean acceptWord(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (position + i >= end || text[position + i] != word.charAt(i)) {
                return false;
            }
        }
        position += word.length();
        return true;
    }

    final void setToken(byte[] bytes, int from, int to) {
        token = bytes;
        tokenStart = from;
        tokenEnd = to;
    }

    final boolean tokenEquals(byte[] other) {
        return Arrays.equals(token, tokenStart, tokenEnd, other, 0, other.length);
    }

    final String tokenText() {
        return new String(token, tokenStart, tokenEnd - tokenStart, StandardCharsets.UTF_8);
    }

    /** The text in quotes, shortened, and without what a terminal should not get. */
    final String excerpt(int from, int to) {
        String shown = new String(text, from, Math.min(to - from, EXCERPT_BYTES), StandardCharsets.UTF_8);
        return "'" + shown.replaceAll("\\p{Cc}", "?") + (to - from > EXCERPT_BYTES ? "...'" : "'");
    }

    private JsonException fault(Fault fault) {
        String place =
                position == end ? " at the end" : " at byte " + (position - start + 1) + ", " + excerpt(position, end);
        return new JsonException(
                excerpt(start, end) + " is not JSON: " + fault.text() + place, fault, position - start);
    }

    private boolean hasMoreBefore(char closing, Fault otherwise) {
        int next = peek();
        if (next != ',' && next != closing) {
            throw fault(otherwise);
        }
        position++;
        return next == ',';
    }

    private boolean accept(char symbol) {
        boolean found = peek() == symbol;
        position += found ? 1 : 0;
        return found;
    }

    private int current() {
        return position < end ? text[position] & 0xff : END;
    }

    private static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }
}
