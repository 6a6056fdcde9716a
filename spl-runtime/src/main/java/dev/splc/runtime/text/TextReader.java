package dev.splc.runtime.text;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.value.RString;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/**
 * Reads the tokens of values' canonical text from a range of bytes. Methods that read a token skip the white space
 * before it, and throw {@link MalformedTextException} if it is not there.
 */
@PublicApi
public final class TextReader {
    private byte[] text;
    private int position;
    private int limit;
    private boolean nonFiniteAllowed;

    public TextReader(byte[] text, int from, int to) {
        this.text = text;
        reset(text, from, to);
    }

    /** Starts over on another range. */
    public void reset(byte[] newText, int from, int to) {
        Objects.checkFromToIndex(from, to, newText.length);
        text = newText;
        position = from;
        limit = to;
    }

    /** Files may hold {@code nan} and {@code inf}; strings that are cast may not, which is the default. */
    public void allowNonFinite(boolean allowed) {
        nonFiniteAllowed = allowed;
    }

    /** The array index of the next byte. */
    public int position() {
        return position;
    }

    /** Goes back to an earlier {@link #position}. */
    public void moveTo(int earlier) {
        position = earlier;
    }

    public boolean atEnd() {
        return position == limit;
    }

    /** The very next byte, from 0 to 255, or -1 at the end. */
    public int peek() {
        return position < limit ? text[position] & 0xff : -1;
    }

    public void skipWhitespace() {
        while (position < limit && (text[position] == ' ' || (text[position] >= '\t' && text[position] <= '\r'))) {
            position++;
        }
    }

    /** Takes the symbol if it comes next. */
    public boolean accept(char symbol) {
        skipWhitespace();
        if (peek() != symbol) {
            return false;
        }
        position++;
        return true;
    }

    public void expect(char symbol) {
        if (!accept(symbol)) {
            throw expected("'" + symbol + "'");
        }
    }

    /** After an element of a collection: takes a comma and returns true, or takes the closing bracket. */
    public boolean hasMoreBefore(char closing) {
        if (accept(',')) {
            return true;
        }
        if (accept(closing)) {
            return false;
        }
        throw expected("',' or '" + closing + "'");
    }

    /** Takes an ASCII word if it comes next, and is not just the start of a longer one. */
    public boolean acceptWord(String word) {
        skipWhitespace();
        if (wordEnd() - position != word.length()) {
            return false;
        }
        for (int i = 0; i < word.length(); i++) {
            if (text[position + i] != word.charAt(i)) {
                return false;
            }
        }
        position += word.length();
        return true;
    }

    /** Takes an attribute's name and the equals sign. */
    public void expectName(String name) {
        if (!acceptWord(name)) {
            throw expected("the attribute " + name);
        }
        expect('=');
    }

    public void expectEnd() {
        skipWhitespace();
        if (!atEnd()) {
            throw expected("the end of the text");
        }
    }

    /** The characters of an identifier that come next, which may be none. */
    public RString readWord() {
        skipWhitespace();
        int start = position;
        position = wordEnd();
        return RString.of(text, start, position);
    }

    public boolean readBoolean() {
        if (acceptWord("true")) {
            return true;
        }
        if (acceptWord("false")) {
            return false;
        }
        throw expected("true or false");
    }

    public long readInteger(long lowest, long highest, String typeName) {
        int start = takeInteger(typeName);
        return NumberParser.parseInteger(text, start, position, lowest, highest, typeName);
    }

    public long readUnsignedLong() {
        int start = takeInteger("uint64");
        return NumberParser.parseUnsignedLong(text, start, position);
    }

    public float readFloat() {
        int start = takeDecimal("a number of type float32");
        return NumberParser.parseFloat(text, start, position);
    }

    public double readDouble() {
        int start = takeDecimal("a number of type float64");
        return NumberParser.parseDouble(text, start, position);
    }

    /** The text of a number in the syntax of floats, for types that do their own rounding. */
    public String readNumberToken() {
        int start = takeDecimal("a number");
        return new String(text, start, position - start, StandardCharsets.ISO_8859_1);
    }

    /** The value of the very next {@code count} hex digits. */
    public int readHex(int count) {
        int value = 0;
        for (int i = 0; i < count; i++) {
            int digit = Character.digit(peek(), 16);
            if (digit < 0) {
                throw expected("another hex digit");
            }
            value = value * 16 + digit;
            position++;
        }
        return value;
    }

    /** A string in double or single quotes. */
    public RString readRString() {
        skipWhitespace();
        int quote = peek();
        if (quote != '"' && quote != '\'') {
            throw expected("a quoted string");
        }
        int start = ++position;
        while (position < limit && text[position] != quote && text[position] != '\\') {
            position++;
        }
        if (peek() == quote) {
            int end = position++;
            return RString.of(text, start, end);
        }
        TextWriter unescaped = new TextWriter();
        unescaped.writeBytes(text, start, position);
        for (int code = next("a closing quote"); code != quote; code = next("a closing quote")) {
            if (code == '\\') {
                Escapes.read(this, unescaped);
            } else {
                unescaped.writeByte(code);
            }
        }
        return unescaped.toRString();
    }

    /** As {@link #readRString}. */
    public String readUString() {
        return readRString().toString();
    }

    /** The error that says what should have come next, and what does. */
    public MalformedTextException expected(String wanted) {
        return MalformedTextException.expected(wanted, text, position, limit);
    }

    int next(String wanted) {
        if (atEnd()) {
            throw expected(wanted);
        }
        return text[position++] & 0xff;
    }

    private int takeInteger(String typeName) {
        skipWhitespace();
        int start = position;
        position = NumberParser.integerEnd(text, start, limit);
        if (position == start) {
            throw NumberParser.notANumber(typeName, text, start, limit);
        }
        return start;
    }

    private int takeDecimal(String wanted) {
        skipWhitespace();
        int start = position;
        position = NumberParser.decimalEnd(text, start, limit);
        if (position == start && nonFiniteAllowed) {
            position = NumberParser.nonFiniteEnd(text, start, limit);
        }
        if (position == start) {
            throw expected(wanted);
        }
        return start;
    }

    private int wordEnd() {
        int end = position;
        while (end < limit && (text[end] == '_' || text[end] == '$' || Character.isLetterOrDigit(text[end]))) {
            end++;
        }
        return end;
    }
}
