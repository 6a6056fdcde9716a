package dev.splc.stdlib.function.time;

import dev.splc.runtime.SplException;
import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.time.IsoTime;
import dev.splc.runtime.time.Timestamp;
import dev.splc.runtime.value.RString;
import java.text.DateFormatSymbols;
import java.util.List;
import java.util.Locale;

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

    private static final String NAMED_MONTH_FORMAT = "DD-MON-YYYY hh:mm:ss.mmm";
    private static final String NAMED_MONTH_DOC =
            "Reads a day such as 04-OCT-2005 and a time such as 14:18:19.324, in the local or a given zone.";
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
        return read(FORMATS.get(format), text.toString(), Zone.of(context.zone()), false);
    }

    @SplFunction("<string T> timestamp toTimestamp(" + FORMAT_ENUM + " ftype, T str, T tmzone)")
    public static <T> Timestamp toTimestamp(OperatorContext context, int format, T text, T zone) {
        return read(FORMATS.get(format), text.toString(), Zone.namedOrLocal(zone.toString(), context.zone()), false);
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
        return read(
                NAMED_MONTH_FORMAT, date + " " + time, Zone.namedOrLocal(zone.toString(), context.zone()), localMonths);
    }

    /** Fields are cut by position, so any separator passes; those out of range roll over. */
    private static Timestamp read(String picture, String text, Zone zone, boolean localMonths) {
        String digits = picture.equals(NAMED_MONTH_FORMAT) ? withMonthNumber(text, localMonths) : text;
        String layout = picture.replace("MON", "MM");
        if (!fits(layout, digits)) {
            throw new SplException("\"" + text + "\" is not a time of the form " + picture);
        }
        long secondOfDay =
                field(layout, digits, "hh") * 3600L + field(layout, digits, "mm") * 60L + field(layout, digits, "ss");
        long local = CalendarTime.localSecond(
                field(layout, digits, "YYYY"),
                field(layout, digits, "MM") - 1,
                field(layout, digits, "DD"),
                secondOfDay);
        long millis = layout.endsWith("mmm") ? field(layout, digits, "mmm") : 0;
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

    /** Replaces the month's name, which follows the day and a separator; empty if there is none. */
    private static String withMonthNumber(String text, boolean localMonths) {
        int start = "DD-".length();
        int end = text.length() - "-YYYY hh:mm:ss.mmm".length();
        for (int month = 1; month <= 12 && start < end; month++) {
            String name = text.substring(start, end);
            if (name.equalsIgnoreCase(Strftime.MONTHS.get(month - 1).substring(0, 3))
                    || (localMonths && isLocalName(name, month))) {
                return text.substring(0, start) + (month < 10 ? "0" : "") + month + text.substring(end);
            }
        }
        return "";
    }

    private static boolean isLocalName(String name, int month) {
        DateFormatSymbols names = DateFormatSymbols.getInstance(Locale.getDefault(Locale.Category.FORMAT));
        return name.equalsIgnoreCase(names.getMonths()[month - 1])
                || name.replace(".", "").equalsIgnoreCase(names.getShortMonths()[month - 1].replace(".", ""));
    }
}
