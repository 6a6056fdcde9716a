package dev.splc.uel.runtime;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.splc.runtime.time.Timestamp;
import dev.splc.runtime.value.RString;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Pattern;

/** The casts, and the checks on the way between UEL's types and SPL's. */
public final class Conversion {
    private static final Pattern INTEGER = Pattern.compile("[+-]?[0-9]+");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?([0-9]++(\\.[0-9]*+)?|\\.[0-9]++)([eE][+-]?[0-9]++)?");
    private static final int LONGEST_QUOTE = 60;

    private Conversion() {}

    /** The value itself if it lies in the range of the named type. */
    public static long within(long value, long least, long most, String type) {
        if (value < least || value > most) {
            throw outOfRange(Long.toString(value), type);
        }
        return value;
    }

    /** Drops the fraction. */
    public static long truncate(double value, String type) {
        if (!(value >= -0x1p63 && value < 0x1p63)) {
            throw outOfRange(text(value), type);
        }
        return (long) value;
    }

    public static long fromUnsigned(long bits) {
        if (bits < 0) {
            throw outOfRange(Long.toUnsignedString(bits), "Int64");
        }
        return bits;
    }

    public static long toMillis(Timestamp time) {
        return within(time.seconds(), Long.MIN_VALUE / 1000, Long.MAX_VALUE / 1000 - 1, "a time in seconds") * 1000
                + time.nanos() / 1_000_000;
    }

    public static long toMillis(double seconds) {
        return truncate(Math.floor(seconds * 1000), "a time in milliseconds");
    }

    public static Timestamp toTimestamp(long millis) {
        return Timestamp.of(Math.floorDiv(millis, 1000), Math.floorMod(millis, 1000) * 1_000_000L, 0);
    }

    public static long parseInteger(RString string, String type) {
        String text = string.toString().strip();
        if (!INTEGER.matcher(text).matches()) {
            throw notA(string, type);
        }
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException e) {
            throw outOfRange(quoted(string), type);
        }
    }

    public static double parseDouble(RString string) {
        String text = string.toString().strip().toLowerCase(Locale.ROOT);
        if (DECIMAL.matcher(text).matches()) {
            return Double.parseDouble(text);
        }
        return switch (text) {
            case "nan" -> Double.NaN;
            case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
            case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
            default -> throw notA(string, "Double");
        };
    }

    public static boolean parseBool(RString string) {
        return switch (string.toString().strip().toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default -> throw notA(string, "Bool");
        };
    }

    public static RString toString(boolean value) {
        return RString.of(Boolean.toString(value));
    }

    public static RString toString(long value) {
        return RString.of(Long.toString(value));
    }

    public static RString toString(double value) {
        return RString.of(text(value));
    }

    /** The fewest digits that read back as the value, on every Java release; without an exponent where people write none. */
    static String text(double value) {
        String shortest = NumberOutput.toString(value, true);
        double magnitude = Math.abs(value);
        if (shortest.indexOf('E') < 0 || magnitude < 1e-4 || magnitude >= 1e16) {
            return shortest;
        }
        String plain = new BigDecimal(shortest).stripTrailingZeros().toPlainString();
        return plain.indexOf('.') < 0 ? plain + ".0" : plain;
    }

    public static String quoted(RString string) {
        String text = string.toString();
        return "\"" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "\"";
    }

    private static EvaluationError outOfRange(String value, String type) {
        return new EvaluationError(value + " is out of range for " + type);
    }

    private static EvaluationError notA(RString string, String type) {
        return new EvaluationError("cannot convert " + quoted(string) + " to " + type);
    }
}
