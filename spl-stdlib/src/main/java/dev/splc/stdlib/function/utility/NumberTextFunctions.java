package dev.splc.stdlib.function.utility;

import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.value.DoubleRef;
import dev.splc.runtime.value.IntRef;
import dev.splc.runtime.value.LongRef;
import dev.splc.runtime.value.RString;
import java.nio.charset.StandardCharsets;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.Locale;

/** Reads and writes numbers as the C library does. */
@SplNamespace("spl.utility")
public final class NumberTextFunctions {
    private static final int NO_NUMBER = -1;

    private NumberTextFunctions() {}

    @SplFunction(
            value = "rstring formatNumber(int64 value)",
            doc = "A number with the digit grouping of the environment's locale, padded to a width if one is given.")
    public static RString formatNumber(long value) {
        return formatNumber(value, 0);
    }

    @SplFunction("rstring formatNumber(int64 value, uint32 width)")
    public static RString formatNumber(long value, int width) {
        return RString.of(NumberStyle.CURRENT.integer(value, width));
    }

    @SplFunction("rstring formatNumber(float64 value)")
    public static RString formatNumber(double value) {
        return RString.of(NumberStyle.CURRENT.general(value));
    }

    @SplFunction("rstring formatNumber(float64 value, uint32 width, uint32 precision, boolean scientific)")
    public static RString formatNumber(double value, int width, int precision, boolean scientific) {
        return RString.of(NumberStyle.CURRENT.withPrecision(value, width, precision, scientific));
    }

    @SplFunction(
            value = "int32 parseNumber(mutable int64 number, rstring text)",
            doc = "Reads the number at the start of a text and returns how many characters it took, or -1.")
    public static int parseInteger(LongRef number, RString text) {
        return parseInteger(number, text, 10);
    }

    @SplFunction("int32 parseNumber(mutable int64 number, rstring text, int32 base)")
    public static int parseInteger(LongRef number, RString text, int base) {
        NumberPrefix prefix = prefix(text);
        long value = prefix.signed(base);
        if (prefix.consumed() == 0 || prefix.outOfRange()) {
            return NO_NUMBER;
        }
        number.setLong(value);
        return prefix.consumed();
    }

    @SplFunction("int32 parseNumber(mutable float64 number, rstring text)")
    public static int parseFloat(DoubleRef number, RString text) {
        NumberPrefix prefix = prefix(text);
        double value = prefix.floating();
        if (prefix.consumed() == 0 || prefix.outOfRange()) {
            return NO_NUMBER;
        }
        number.setDouble(value);
        return prefix.consumed();
    }

    @SplFunction("int32 parseNumber(mutable int64 number, ustring text)")
    public static int parseInteger(LongRef number, String text) {
        Locale locale = NumberStyle.CURRENT.locale();
        if (locale == null) {
            return parseInteger(number, RString.of(text));
        }
        ParsePosition position = new ParsePosition(0);
        Number value = NumberFormat.getIntegerInstance(locale).parse(text, position);
        // What comes as a Double is out of range, or else negative zero.
        if (value == null || (value instanceof Double && value.doubleValue() != 0)) {
            return NO_NUMBER;
        }
        number.setLong(value.longValue());
        return position.getIndex();
    }

    @SplFunction("int32 parseNumber(mutable float64 number, ustring text)")
    public static int parseFloat(DoubleRef number, String text) {
        Locale locale = NumberStyle.CURRENT.locale();
        if (locale == null) {
            return parseFloat(number, RString.of(text));
        }
        ParsePosition position = new ParsePosition(0);
        // Java knows only a capital E, and no plus sign after it.
        Number value = NumberFormat.getInstance(locale)
                .parse(text.replace("e+", "E0").replace("E+", "E0").replace('e', 'E'), position);
        if (value == null) {
            return NO_NUMBER;
        }
        number.setDouble(value.doubleValue());
        return position.getIndex();
    }

    @SplFunction(
            value = "int64 strtoll(rstring value, int32 base)",
            doc =
                    "The integer at the start of a text, as in C: 0 if there is none, the nearest limit if it is too large.")
    public static long strtoll(RString text, int base) {
        return prefix(text).signed(base);
    }

    @SplFunction("int64 strtoll(rstring value, int32 base, mutable int32 numCharsProcessed)")
    public static long strtoll(RString text, int base, IntRef consumed) {
        NumberPrefix prefix = prefix(text);
        long value = prefix.signed(base);
        consumed.setInt(prefix.consumed());
        return value;
    }

    @SplFunction(value = "uint64 strtoull(rstring value, int32 base)", doc = "As strtoll, unsigned.")
    public static long strtoull(RString text, int base) {
        return prefix(text).unsigned(base);
    }

    @SplFunction("uint64 strtoull(rstring value, int32 base, mutable int32 numCharsProcessed)")
    public static long strtoull(RString text, int base, IntRef consumed) {
        NumberPrefix prefix = prefix(text);
        long value = prefix.unsigned(base);
        consumed.setInt(prefix.consumed());
        return value;
    }

    @SplFunction(
            value = "float64 strtod(rstring value)",
            doc = "The floating-point number at the start of a text, as in C: 0 if there is none.")
    public static double strtod(RString text) {
        return prefix(text).floating();
    }

    @SplFunction("float64 strtod(rstring value, mutable int32 numCharsProcessed)")
    public static double strtod(RString text, IntRef consumed) {
        NumberPrefix prefix = prefix(text);
        double value = prefix.floating();
        consumed.setInt(prefix.consumed());
        return value;
    }

    private static NumberPrefix prefix(RString text) {
        return new NumberPrefix(new String(text.toBytes(), StandardCharsets.ISO_8859_1));
    }
}
