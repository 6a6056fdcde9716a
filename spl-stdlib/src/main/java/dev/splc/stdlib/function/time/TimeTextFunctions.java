package dev.splc.stdlib.function.time;

import dev.splc.runtime.SplException;
import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.time.IsoTime;
import dev.splc.runtime.time.Timestamp;
import dev.splc.runtime.value.RString;
import java.util.List;

/** Timestamps to and from text of fixed forms. */
@SplNamespace("spl.time")
public final class TimeTextFunctions {
    private static final String FORMAT_ENUM = "enum{YYYYMMDDhhmmss, YYYY_MM_DD_hh_mm_ss, MM_DD_YYYY_hh_mm_ss,"
            + " DD_MM_YYYY_hh_mm_ss, YYYY_MM_DD_hh_mm_ss_mmm, MM_DD_YYYY_hh_mm_ss_mmm, DD_MM_YYYY_hh_mm_ss_mmm}";

    /** The members of {@code Sys.TimestampFormat}. Each name is also the picture of its text. */
    private static final List<String> FORMATS = List.of(
            "YYYYMMDDhhmmss",
            "YYYY_MM_DD_hh_mm_ss",
            "MM_DD_YYYY_hh_mm_ss",
            "DD_MM_YYYY_hh_mm_ss",
            "YYYY_MM_DD_hh_mm_ss_mmm",
            "MM_DD_YYYY_hh_mm_ss_mmm",
            "DD_MM_YYYY_hh_mm_ss_mmm");

    private static final String NAMED_MONTH_DOC =
            "Reads a day such as 04-OCT-2005 and a time such as 14:18:19.324, in the local or a given zone."
                    + " With useLocaleMonth, fields need no leading zeros, and the fraction may have up to nine digits.";
    private static final String SECOND_SPELLING_DOC = "Another spelling of timeStringToTimestamp.";

    private TimeTextFunctions() {}

    @SplFunction(
            value = "rstring toISOString(timestamp ts)",
            doc = "The time in UTC as ISO 8601 text, such as 2026-01-31T08:00:00Z.")
    public static RString toIsoString(Timestamp time) {
        return RString.of(IsoTime.format(time));
    }

    @SplFunction(
            value = "<string T> timestamp fromISOString(T text)",
            doc = "Reads an ISO 8601 date, or date and time; without a zone it is UTC.")
    public static <T> Timestamp fromIsoString(T text) {
        Timestamp time = IsoTime.parse(text.toString());
        if (time == null) {
            throw new SplException("\"" + text + "\" is not an ISO 8601 time, such as 2026-01-31T08:00:00Z");
        }
        return time;
    }

    @SplFunction(
            value = "<string T> timestamp YYYYMMDDhhmmss_ToTimestamp(T str)",
            doc = "Reads a local time such as 20260131080000.")
    public static <T> Timestamp compactToTimestamp(OperatorContext context, T text) {
        return toTimestamp(context, 0, text);
    }

    @SplFunction("<string T> timestamp toTimestamp(" + FORMAT_ENUM + " ftype, T str)")
    public static <T> Timestamp toTimestamp(OperatorContext context, int format, T text) {
        return read(FORMATS.get(format), text.toString(), Zone.of(context.zone()));
    }

    @SplFunction("<string T> timestamp toTimestamp(" + FORMAT_ENUM + " ftype, T str, T tmzone)")
    public static <T> Timestamp toTimestamp(OperatorContext context, int format, T text, T zone) {
        return read(FORMATS.get(format), text.toString(), Zone.namedOrLocal(zone.toString(), context.zone()));
    }

    @SplFunction(
            value = "timestamp timeStringToTimestamp(rstring dmy, rstring hmsmilli, boolean useLocaleMonth)",
            doc = NAMED_MONTH_DOC)
    @SplFunction("timestamp timeStringToTimestamp(ustring dmy, ustring hmsmilli, boolean useLocaleMonth)")
    @SplFunction(
            value = "timestamp timeStringtoTimestamp(rstring dmy, rstring hmsmilli, boolean useLocaleMonth)",
            doc = SECOND_SPELLING_DOC)
    @SplFunction("timestamp timeStringtoTimestamp(ustring dmy, ustring hmsmilli, boolean useLocaleMonth)")
    public static Timestamp timeStringToTimestamp(
            OperatorContext context, Object date, Object time, boolean localMonths) {
        return timeStringToTimestamp(context, date, time, "", localMonths);
    }

    @SplFunction(
            "timestamp timeStringToTimestamp(rstring dmy, rstring hmsmilli, rstring tmzone, boolean useLocaleMonth)")
    @SplFunction(
            "timestamp timeStringToTimestamp(ustring dmy, ustring hmsmilli, ustring tmzone, boolean useLocaleMonth)")
    @SplFunction(
            "timestamp timeStringtoTimestamp(rstring dmy, rstring hmsmilli, rstring tmzone, boolean useLocaleMonth)")
    @SplFunction(
            "timestamp timeStringtoTimestamp(ustring dmy, ustring hmsmilli, ustring tmzone, boolean useLocaleMonth)")
    public static Timestamp timeStringToTimestamp(
            OperatorContext context, Object date, Object time, Object zone, boolean localMonths) {
        return NamedMonthTime.read(date + " " + time, Zone.namedOrLocal(zone.toString(), context.zone()), localMonths);
    }

    /** Fields are cut by position, so any separator passes; those out of range roll over. */
    private static Timestamp read(String layout, String text, Zone zone) {
        if (!fits(layout, text)) {
            throw new SplException("\"" + text + "\" is not a time of the form " + layout);
        }
        long secondOfDay =
                field(layout, text, "hh") * 3600L + field(layout, text, "mm") * 60L + field(layout, text, "ss");
        long local = CalendarTime.localSecond(
                field(layout, text, "YYYY"), field(layout, text, "MM") - 1, field(layout, text, "DD"), secondOfDay);
        long millis = layout.endsWith("mmm") ? field(layout, text, "mmm") : 0;
        return Timestamp.of(zone.toEpochSecond(local, false), millis * 1_000_000, 0);
    }

    private static boolean fits(String layout, String text) {
        boolean fits = layout.length() == text.length();
        for (int i = 0; fits && i < layout.length(); i++) {
            fits = !Character.isLetter(layout.charAt(i)) || (text.charAt(i) >= '0' && text.charAt(i) <= '9');
        }
        return fits;
    }

    private static int field(String layout, String text, String name) {
        int start = layout.indexOf(name);
        return Integer.parseInt(text, start, start + name.length(), 10);
    }
}
