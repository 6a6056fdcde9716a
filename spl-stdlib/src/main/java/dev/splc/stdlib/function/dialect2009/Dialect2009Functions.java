package dev.splc.stdlib.function.dialect2009;

import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.time.Timestamp;
import dev.splc.runtime.value.RString;
import dev.splc.stdlib.function.string.StringFunctions;
import dev.splc.stdlib.function.string.StringSearchFunctions;
import dev.splc.stdlib.function.time.TimestampFunctions;

/** In the 2009 dialect, positions in a string count characters, and "now" is International Atomic Time. */
@SplNamespace("spl.dialect2009")
public final class Dialect2009Functions {
    private Dialect2009Functions() {}

    @SplFunction(value = "stateful timestamp getTimestamp()", doc = "The current International Atomic Time.")
    public static Timestamp getTimestamp(OperatorContext context) {
        return TimestampFunctions.getTai(context);
    }

    @SplFunction(
            value = "stateful float64 getTimestampInSecs()",
            doc = "The current International Atomic Time in seconds.")
    public static double getTimestampInSecs(OperatorContext context) {
        return getTimestamp(context).toSeconds();
    }

    @SplFunction(value = "int32 length(rstring str)", doc = "The number of characters.")
    public static int length(RString text) {
        return StringFunctions.length(text.toString());
    }

    @SplFunction(
            value = "rstring substring(rstring str, int32 sidx, int32 slen)",
            doc = "A part, by its first character and its number of characters.")
    public static RString substring(RString text, int start, int length) {
        return RString.of(StringFunctions.substring(text.toString(), start, length));
    }

    @SplFunction(
            value = "int32 findFirst(rstring str, rstring ps, int32 sidx)",
            doc = "The position, in characters, of the first occurrence, or -1.")
    public static int findFirst(RString text, RString sought, int start) {
        return StringSearchFunctions.findFirst(text.toString(), sought.toString(), start);
    }

    @SplFunction("int32 findFirst(rstring str, rstring ps)")
    public static int findFirst(RString text, RString sought) {
        return findFirst(text, sought, 0);
    }

    @SplFunction(
            value = "int32 findFirstOf(rstring str, rstring ps, int32 sidx)",
            doc = "The position, in characters, of the first character in the set, or -1.")
    public static int findFirstOf(RString text, RString sought, int start) {
        return StringSearchFunctions.findFirstOf(text.toString(), sought.toString(), start);
    }

    @SplFunction("int32 findFirstOf(rstring str, rstring ps)")
    public static int findFirstOf(RString text, RString sought) {
        return findFirstOf(text, sought, 0);
    }

    @SplFunction(
            value = "int32 findFirstNotOf(rstring str, rstring ps, int32 sidx)",
            doc = "The position, in characters, of the first character outside the set, or -1.")
    public static int findFirstNotOf(RString text, RString sought, int start) {
        return StringSearchFunctions.findFirstNotOf(text.toString(), sought.toString(), start);
    }

    @SplFunction("int32 findFirstNotOf(rstring str, rstring ps)")
    public static int findFirstNotOf(RString text, RString sought) {
        return findFirstNotOf(text, sought, 0);
    }

    @SplFunction(
            value = "int32 findLast(rstring str, rstring ps, int32 sidx)",
            doc = "The position, in characters, of the last occurrence, or -1.")
    public static int findLast(RString text, RString sought, int start) {
        return StringSearchFunctions.findLast(text.toString(), sought.toString(), start);
    }

    @SplFunction(
            value = "int32 findLastOf(rstring str, rstring ps, int32 sidx)",
            doc = "The position, in characters, of the last character in the set, or -1.")
    public static int findLastOf(RString text, RString sought, int start) {
        return StringSearchFunctions.findLastOf(text.toString(), sought.toString(), start);
    }

    @SplFunction(
            value = "int32 findLastNotOf(rstring str, rstring ps, int32 sidx)",
            doc = "The position, in characters, of the last character outside the set, or -1.")
    public static int findLastNotOf(RString text, RString sought, int start) {
        return StringSearchFunctions.findLastNotOf(text.toString(), sought.toString(), start);
    }
}
