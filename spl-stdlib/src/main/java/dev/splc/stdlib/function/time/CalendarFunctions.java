package dev.splc.stdlib.function.time;

import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.time.Timestamp;
import dev.splc.runtime.value.IntRef;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.Tuple;
import java.nio.charset.StandardCharsets;

/** Converts between timestamps, {@code Sys.tm} tuples and formatted text. */
@SplNamespace("spl.time")
public final class CalendarFunctions {
    private static final String TM = CalendarTime.TUPLE;

    private CalendarFunctions() {}

    @SplFunction(
            value = "void time(timestamp time, mutable " + TM + " result)",
            doc = "Fills a Sys.tm with the date and time in the local or a given zone.")
    public static void time(OperatorContext context, Timestamp time, Tuple result) {
        CalendarTime.at(time.seconds(), Zone.of(context.zone())).storeIn(result);
    }

    @SplFunction("void time(timestamp time, rstring tzone, mutable " + TM + " result)")
    public static void time(OperatorContext context, Timestamp time, RString zone, Tuple result) {
        CalendarTime.at(time.seconds(), Zone.namedOrLocal(zone.toString(), context.zone()))
                .storeIn(result);
    }

    @SplFunction(
            value = "void gmtime(timestamp time, mutable " + TM + " result)",
            doc = "Fills a Sys.tm with the date and time in UTC.")
    public static void gmtime(Timestamp time, Tuple result) {
        CalendarTime utc = CalendarTime.at(time.seconds(), 0);
        utc.zone = "GMT";
        utc.storeIn(result);
    }

    @SplFunction(
            value = "timestamp toTimestamp(" + TM + " time)",
            doc = "The time that a Sys.tm, or a text in a Sys.TimestampFormat, stands for.")
    public static Timestamp toTimestamp(OperatorContext context, Tuple time) {
        return toTimestamp(context, time, false);
    }

    @SplFunction("timestamp toTimestamp(" + TM + " time, boolean defaultZone)")
    public static Timestamp toTimestamp(OperatorContext context, Tuple tuple, boolean localIfUnnamed) {
        CalendarTime time = CalendarTime.of(tuple);
        Zone zone =
                switch (time.zone) {
                    case "" -> localIfUnnamed ? Zone.of(context.zone()) : null;
                    case "UTC", "GMT" -> null;
                    default -> Zone.find(time.zone);
                };
        // An abbreviation that `time` left, such as CEST, names no zone, but comes with its offset.
        long local = time.localSecond();
        return Timestamp.of(
                zone == null ? local - time.offset : zone.toEpochSecond(local, time.daylightSaving == 0), 0, 0);
    }

    @SplFunction(value = "rstring ctime(timestamp time)", doc = "The local time in the form Thu Jan  1 08:00:00 2026.")
    public static RString ctime(OperatorContext context, Timestamp time) {
        return RString.of(Strftime.format(DateFieldFunctions.local(context, time), "%c"));
    }

    @SplFunction(
            value = "rstring strftime(" + TM + " time, rstring format)",
            doc = "Formats a Sys.tm as C's strftime does, with English names.")
    public static RString strftime(Tuple time, RString format) {
        return RString.of(
                Strftime.format(CalendarTime.of(time), onePerByte(format)).getBytes(StandardCharsets.ISO_8859_1));
    }

    @SplFunction(
            value = "void strptime(rstring dateTime, rstring format, mutable " + TM
                    + " result, mutable uint32 numCharsProcessed)",
            doc = "Reads a Sys.tm as C's strptime does; numCharsProcessed is 0 if the text does not fit.")
    public static void strptime(OperatorContext context, RString text, RString format, Tuple result, IntRef consumed) {
        Strptime parser = new Strptime(onePerByte(text), Zone.of(context.zone()));
        CalendarTime time = parser.parse(onePerByte(format));
        if (time != null) {
            time.storeIn(result);
        }
        consumed.setInt(time == null ? 0 : parser.consumed());
    }

    private static String onePerByte(RString text) {
        return new String(text.toBytes(), StandardCharsets.ISO_8859_1);
    }
}
