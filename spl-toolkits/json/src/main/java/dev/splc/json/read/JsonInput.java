package dev.splc.json.read;

import dev.splc.runtime.SplException;
import dev.splc.runtime.text.NumberParser;
import dev.splc.runtime.text.TextReader;
import dev.splc.runtime.time.Timestamp;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.RStringCache;
import dev.splc.runtime.value.RStringType;
import dev.splc.runtime.value.ValueType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes the next JSON value as a value of an SPL type, or throws {@link JsonException}. Generated readers call it. */
public final class JsonInput extends JsonScanner {
    private static final int DIGITS_OF_A_LONG = 18;
    private static final int LONGEST_INTEGER_TEXT = 400;
    private static final int MOST_INTEGER_DIGITS = 40;
    private static final byte[] ZERO = {'0'};

    final Manner manner;

    private final String prefix;
    private final ZoneId zone;
    private final RStringCache strings = new RStringCache(256);
    private final IdentityHashMap<MemberNames, MemberNames> namesWithoutPrefix = new IdentityHashMap<>();

    private @Nullable String remark;
    private @Nullable JsonException passedOver;
    private boolean converted;
    private boolean droppedNull;

    /** The prefix is what attribute names may have and members lack; the zone is that of times in ctime's form. */
    public JsonInput(Manner manner, String prefix, ZoneId zone) {
        this.manner = manner;
        this.prefix = prefix;
        this.zone = zone;
    }

    /** Starts on a text, which must hold something. */
    public void begin(byte[] bytes, int from, int to) {
        look(bytes, from, to);
        remark = null;
        passedOver = null;
        converted = false;
        droppedNull = false;
        expectValue();
    }

    /** Checks that the text ends here. */
    public void finish() {
        expectEnd();
    }

    /** What was lost from the text, in words that depend on the types alone; null if nothing was. */
    public @Nullable String remark() {
        return remark;
    }

    /** The first value that did not fit, in a manner that passes over such. */
    public @Nullable JsonException passedOver() {
        return passedOver;
    }

    /** Whether a value was of another kind than its type. */
    public boolean converted() {
        return converted;
    }

    public boolean droppedNull() {
        return droppedNull;
    }

    /** Enters an array, and tells whether it has an element. */
    public boolean beginArray() {
        if (peek() != '[') {
            throw mismatch(position, "is not an array");
        }
        return enterArray();
    }

    /** Enters an object, and tells whether it has a member. */
    public boolean beginObject() {
        if (peek() != '{') {
            throw mismatch(position, "is not an object");
        }
        return enterObject();
    }

    /** Consumes a null, for a collection that cannot hold one. */
    public boolean dropNull() {
        boolean found = acceptNull();
        droppedNull |= found;
        if (found && manner == Manner.RECORD) {
            note("a null in a collection is dropped, since its elements are not optional");
        }
        return found;
    }

    /** The name of the next member. */
    public RString name() {
        scanName();
        return strings.get(token, tokenStart, tokenEnd);
    }

    /** Deals with the failure of the element that started at the mark: passes over it, or throws with its place added. */
    public void recover(SplException failure, int mark, int index) {
        recover(failure, mark, "[" + index + "]");
    }

    public void recover(SplException failure, int mark, RString key) {
        recover(failure, mark, "[" + RStringType.INSTANCE.describe(key) + "]");
    }

    void recover(SplException failure, int mark, String step) {
        JsonException located = JsonException.within(step, failure);
        if (!manner.passesOver() || located.fault() != null) {
            throw located;
        }
        passedOver = passedOver == null ? located : passedOver;
        position = mark;
        skipValue(0);
    }

    public boolean bool() {
        int mark = mark();
        if (acceptWord("true")) {
            return true;
        } else if (acceptWord("false")) {
            return false;
        }
        if (manner != Manner.EXTRACT && (peek() == '"' || (manner != Manner.QUERY && startsNumber(peek())))) {
            skipValue(0);
            String word = tokenText().strip().toLowerCase(Locale.ROOT);
            boolean value = word.equals("true") || word.equals("1");
            if (value || word.equals("false") || word.equals("0") || (word.isEmpty() && manner != Manner.QUERY)) {
                converted = true;
                return value;
            }
        }
        throw mismatch(mark, "is not a boolean");
    }

    public long integer(long lowest, long highest, String type) {
        int mark = scanNumeric(type);
        long value;
        if (tokenIsInteger && tokenEnd - tokenStart <= DIGITS_OF_A_LONG) {
            value = NumberParser.parseInteger(token, tokenStart, tokenEnd, Long.MIN_VALUE, Long.MAX_VALUE, type);
        } else {
            BigInteger wide = wholeNumber(mark, type);
            if (wide.bitLength() >= Long.SIZE) {
                throw outOfRange(mark, type);
            }
            value = wide.longValue();
        }
        if (value < lowest || value > highest) {
            throw outOfRange(mark, type);
        }
        return value;
    }

    public long uint64() {
        int mark = scanNumeric("uint64");
        if (tokenIsInteger && tokenEnd - tokenStart <= DIGITS_OF_A_LONG && token[tokenStart] != '-') {
            return NumberParser.parseUnsignedLong(token, tokenStart, tokenEnd);
        }
        BigInteger wide = wholeNumber(mark, "uint64");
        if (wide.signum() < 0 || wide.bitLength() > Long.SIZE) {
            throw outOfRange(mark, "uint64");
        }
        return wide.longValue();
    }

    /** An integer of 128 bits. */
    public <T> T wideInteger(ValueType<T> type) {
        int mark = scanNumeric(type.name());
        BigInteger wide = wholeNumber(mark, type.name());
        if (type.name().startsWith("u") && wide.signum() < 0) {
            throw outOfRange(mark, type.name());
        }
        return type.parse(RString.of(wide.toString()));
    }

    public double float64() {
        scanNumeric("float64");
        return NumberParser.parseDouble(token, tokenStart, tokenEnd);
    }

    public float float32() {
        scanNumeric("float32");
        return NumberParser.parseFloat(token, tokenStart, tokenEnd);
    }

    /** A decimal or a float128, with all the digits that the type holds. */
    public <T> T real(ValueType<T> type) {
        scanNumeric(type.name());
        TextReader in = new TextReader(token, tokenStart, tokenEnd);
        in.allowNonFinite(true);
        return type.read(in);
    }

    public RString rstring() {
        scanText();
        return strings.get(token, tokenStart, tokenEnd);
    }

    public RString cut(RString value, int bound) {
        if (value.length() <= bound) {
            return value;
        }
        note("a string is longer than its rstring[" + bound + "], and is cut");
        return value.slice(0, bound);
    }

    public String ustring() {
        scanText();
        return tokenText();
    }

    /** A value that JSON has no kind for, from a string with its SPL text. */
    public <T> T fromString(ValueType<T> type) {
        if (peek() != '"') {
            throw mismatch(position, "is not a string, which a value of type " + type.name() + " must be");
        }
        return type.parse(rstring());
    }

    public Timestamp timestamp() {
        int mark = mark();
        if (peek() == '"') {
            scanString();
            Timestamp time = TimeText.parse(tokenText().strip(), zone);
            if (time != null) {
                return time;
            }
            position = mark;
        }
        scanNumeric("timestamp");
        BigDecimal nanos = exactNumber(mark, "timestamp").movePointRight(9).setScale(0, RoundingMode.HALF_EVEN);
        BigDecimal seconds = nanos.movePointLeft(9).setScale(0, RoundingMode.FLOOR);
        if (seconds.precision() > DIGITS_OF_A_LONG) {
            throw outOfRange(mark, "timestamp");
        }
        return Timestamp.of(
                seconds.longValue(), nanos.subtract(seconds.movePointRight(9)).longValue(), 0);
    }

    MemberNames inUse(MemberNames declared) {
        if (prefix.isEmpty()) {
            return declared;
        }
        MemberNames names = namesWithoutPrefix.get(declared);
        if (names == null) {
            names = declared.without(prefix);
            namesWithoutPrefix.put(declared, names);
        }
        return names;
    }

    void note(String loss) {
        remark = remark == null ? loss : remark;
    }

    @Override
    boolean isTolerant() {
        return true;
    }

    @Override
    void replacedSurrogate() {
        note("a string has half of a surrogate pair, which is read as U+FFFD");
    }

    private void scanText() {
        int first = peek();
        int mark = position;
        if (first == '"') {
            scanString();
        } else if (manner == Manner.EXTRACT || (manner == Manner.QUERY && (first == '{' || first == '['))) {
            throw mismatch(mark, "is not a string");
        } else {
            skipValue(0);
            setToken(text, mark, position);
            converted = true;
        }
    }

    /** Makes a number the token, in a form that {@link NumberParser} takes, and returns where the value starts. */
    private int scanNumeric(String type) {
        int first = peek();
        int mark = position;
        if (startsNumber(first)) {
            scanNumber();
        } else if (first != '"' || !scanQuotedNumber()) {
            throw mismatch(mark, "is not a value of type " + type);
        }
        if (token[tokenEnd - 1] == 'y') {
            tokenEnd -= "inity".length();
        }
        return mark;
    }

    private boolean scanQuotedNumber() {
        scanString();
        byte[] content = tokenText().strip().getBytes(StandardCharsets.UTF_8);
        setToken(content, 0, content.length);
        tokenIsInteger = false;
        if (Set.of("NaN", "Infinity", "-Infinity").contains(tokenText())) {
            return true;
        } else if (content.length == 0) {
            setToken(ZERO, 0, 1);
            return !manner.passesOver();
        }
        converted = true;
        return manner != Manner.EXTRACT && NumberParser.decimalEnd(content, 0, content.length) == content.length;
    }

    private BigInteger wholeNumber(int mark, String type) {
        BigDecimal exact = exactNumber(mark, type);
        BigDecimal whole = exact.setScale(0, RoundingMode.DOWN);
        if (whole.compareTo(exact) != 0) {
            if (manner == Manner.RECORD) {
                throw mismatch(mark, "has a fraction, which type " + type + " cannot hold");
            }
            converted = true;
            note("a number for type " + type + " has a fraction, which is dropped");
        }
        return whole.toBigInteger();
    }

    /** The limits keep an exponent such as 1e999999999 from taking all time and memory. */
    private BigDecimal exactNumber(int mark, String type) {
        try {
            if (tokenEnd - tokenStart <= LONGEST_INTEGER_TEXT) {
                BigDecimal exact = new BigDecimal(tokenText());
                if (exact.scale() <= LONGEST_INTEGER_TEXT
                        && (long) exact.precision() - exact.scale() <= MOST_INTEGER_DIGITS) {
                    return exact;
                }
            }
        } catch (NumberFormatException notFinite) {
            throw outOfRange(mark, type);
        }
        throw outOfRange(mark, type);
    }

    private JsonException outOfRange(int mark, String type) {
        return mismatch(mark, "is out of range for type " + type);
    }

    /** A fault in the value's syntax comes first, and is thrown from here. */
    private JsonException mismatch(int mark, String problem) {
        position = mark;
        skipValue(0);
        return new JsonException(excerpt(mark, position) + " " + problem);
    }
}
