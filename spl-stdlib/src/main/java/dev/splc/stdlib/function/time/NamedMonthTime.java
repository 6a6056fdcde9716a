package dev.splc.stdlib.function.time;

import dev.splc.runtime.SplException;
import dev.splc.runtime.time.Timestamp;
import java.text.DateFormatSymbols;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads times such as {@code 04-OCT-2005 14:18:19.324}. Fields out of range roll over. */
final class NamedMonthTime {
    private static final Pattern FIXED_WIDTHS =
            Pattern.compile("(\\d{2}).(.{3}).(\\d{4}) (\\d{2}).(\\d{2}).(\\d{2}).(\\d{3})");

    /** IBM reads the localized form with C's {@code strptime}, so programs rely on its leniency. */
    private static final Pattern ANY_WIDTHS =
            Pattern.compile(" *(\\d{1,2})\\D(.+)\\D(\\d{4}) +(\\d{1,2})\\D(\\d{1,2})\\D(\\d{1,2})\\D(\\d{0,9})");

    private NamedMonthTime() {}

    static Timestamp read(String text, Zone zone, boolean localized) {
        Matcher fields = (localized ? ANY_WIDTHS : FIXED_WIDTHS).matcher(text);
        int month = fields.matches() ? monthIndex(fields.group(2), localized) : -1;
        if (month < 0) {
            throw new SplException("\"" + text + "\" is not a time of the form DD-MON-YYYY hh:mm:ss.mmm");
        }
        long secondOfDay = number(fields, 4) * 3600L + number(fields, 5) * 60L + number(fields, 6);
        long local = CalendarTime.localSecond(number(fields, 3), month, number(fields, 1), secondOfDay);
        long nanoseconds = Long.parseLong(fields.group(7) + "000000000", 0, 9, 10);
        return Timestamp.of(zone.toEpochSecond(local, false), nanoseconds, 0);
    }

    private static int number(Matcher fields, int group) {
        return Integer.parseInt(fields.group(group));
    }

    /** From 0, or -1. */
    private static int monthIndex(String name, boolean localized) {
        for (int month = 0; month < 12; month++) {
            if (name.equalsIgnoreCase(Strftime.MONTHS.get(month).substring(0, 3))) {
                return month;
            }
        }
        return localized ? localMonthIndex(name) : -1;
    }

    private static int localMonthIndex(String name) {
        DateFormatSymbols names = DateFormatSymbols.getInstance(Locale.getDefault(Locale.Category.FORMAT));
        for (int month = 0; month < 12; month++) {
            if (name.equalsIgnoreCase(Strftime.MONTHS.get(month))
                    || name.equalsIgnoreCase(names.getMonths()[month])
                    || name.replace(".", "").equalsIgnoreCase(names.getShortMonths()[month].replace(".", ""))) {
                return month;
            }
        }
        return -1;
    }
}
