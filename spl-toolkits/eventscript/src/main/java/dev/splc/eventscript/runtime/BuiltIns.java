package dev.splc.eventscript.runtime;

import dev.splc.runtime.time.Timestamp;
import dev.splc.runtime.value.RString;

/**
 * The functions that every script has: each public method is one. A leading {@link Machine}, and a place in the script
 * after it, are supplied by the generated code.
 */
public final class BuiltIns {
    private BuiltIns() {}

    public static long length(RString text) {
        String decoded = text.toString();
        return decoded.codePointCount(0, decoded.length());
    }

    public static RString concat(RString first, RString second) {
        return first.concat(second);
    }

    public static RString substring(Machine machine, String place, RString text, long from) {
        return substring(machine, place, text, from, length(text));
    }

    public static RString substring(Machine machine, String place, RString text, long from, long to) {
        long length = length(text);
        if (from < 0 || to < from || to > length) {
            machine.fail(place, "a string of length " + length + " has no part from " + from + " to " + to);
            return RString.EMPTY;
        }
        String decoded = text.toString();
        return RString.of(
                decoded.substring(decoded.offsetByCodePoints(0, (int) from), decoded.offsetByCodePoints(0, (int) to)));
    }

    public static long indexOf(RString text, RString part) {
        int found = text.indexOf(part, 0);
        return found < 0 ? -1 : length(text.slice(0, found));
    }

    public static long abs(long number) {
        return Math.abs(number);
    }

    public static double abs(double number) {
        return Math.abs(number);
    }

    public static long min(long first, long second) {
        return Math.min(first, second);
    }

    public static double min(double first, double second) {
        return Math.min(first, second);
    }

    public static long max(long first, long second) {
        return Math.max(first, second);
    }

    public static double max(double first, double second) {
        return Math.max(first, second);
    }

    public static double floor(double number) {
        return Math.floor(number);
    }

    public static double ceil(double number) {
        return Math.ceil(number);
    }

    public static long round(double number) {
        return Math.round(number);
    }

    public static double sqrt(double number) {
        return Math.sqrt(number);
    }

    public static double pow(double base, double exponent) {
        return StrictMath.pow(base, exponent);
    }

    public static double exp(double number) {
        return StrictMath.exp(number);
    }

    public static double log(double number) {
        return StrictMath.log(number);
    }

    public static Timestamp now(Machine machine) {
        return machine.now();
    }
}
