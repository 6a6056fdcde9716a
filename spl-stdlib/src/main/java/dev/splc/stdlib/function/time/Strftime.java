package dev.splc.stdlib.function.time;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** C's {@code strftime} in the C locale, with the GNU flags {@code _ - 0 ^} and a field width. */
public final class Strftime {
    static final List<String> WEEKDAYS =
            List.of("Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday");
    static final List<String> MONTHS = List.of(
            "January",
            "February",
            "March",
            "April",
            "May",
            "June",
            "July",
            "August",
            "September",
            "October",
            "November",
            "December");

    private static final int MAX_WIDTH = 1024;

    private final CalendarTime time;
    private char padding;
    private int width;

    private Strftime(CalendarTime time) {
        this.time = time;
    }

    public static String format(String format, ZonedDateTime time) {
        return format(CalendarTime.at(time.toEpochSecond(), Zone.of(time.getZone())), format);
    }

    static String format(CalendarTime time, String format) {
        return new Strftime(time).expand(format);
    }

    /** The format that a conversion such as {@code %T} stands for, if it is a shorthand. */
    static @Nullable String shorthand(char conversion) {
        return switch (conversion) {
            case 'c' -> "%a %b %e %H:%M:%S %Y";
            case 'D', 'x' -> "%m/%d/%y";
            case 'F' -> "%Y-%m-%d";
            case 'r' -> "%I:%M:%S %p";
            case 'R' -> "%H:%M";
            case 'T', 'X' -> "%H:%M:%S";
            default -> null;
        };
    }

    private String expand(String format) {
        StringBuilder out = new StringBuilder();
        int at = 0;
        while (at < format.length()) {
            if (format.charAt(at) == '%') {
                at = appendConversion(format, at, out);
            } else {
                out.append(format.charAt(at++));
            }
        }
        return out.toString();
    }

    private int appendConversion(String format, int percent, StringBuilder out) {
        int at = percent + 1;
        boolean upperCase = false;
        padding = 0;
        width = 0;
        for (; isOneOf(format, at, "_-0^"); at++) {
            upperCase |= format.charAt(at) == '^';
            padding = format.charAt(at) == '^' ? padding : format.charAt(at);
        }
        for (; isOneOf(format, at, "0123456789"); at++) {
            width = Math.min(MAX_WIDTH, width * 10 + format.charAt(at) - '0');
        }
        at += isOneOf(format, at, "EO") ? 1 : 0;
        String text = at < format.length() ? convert(format.charAt(at++)) : null;
        if (text == null) {
            out.append(format, percent, at);
        } else {
            out.append((padding == '0' ? "0" : " ").repeat(Math.max(0, width - text.length())));
            out.append(upperCase ? text.toUpperCase(Locale.ROOT) : text);
        }
        return at;
    }

    static boolean isOneOf(String text, int at, String characters) {
        return at < text.length() && characters.indexOf(text.charAt(at)) >= 0;
    }

    private @Nullable String convert(char conversion) {
        String shorthand = shorthand(conversion);
        if (shorthand != null) {
            return format(time, shorthand);
        }
        long year = time.year + 1900L;
        int hourOfTwelve = Math.floorMod(time.hour + 11, 12) + 1;
        int daysSinceMonday = Math.floorMod(time.weekday + 6, 7);
        return switch (conversion) {
            case 'a' -> name(WEEKDAYS, time.weekday, true);
            case 'A' -> name(WEEKDAYS, time.weekday, false);
            case 'b', 'h' -> name(MONTHS, time.month, true);
            case 'B' -> name(MONTHS, time.month, false);
            case 'C' -> number(Math.floorDiv(year, 100), 2, '0');
            case 'd' -> number(time.day, 2, '0');
            case 'e' -> number(time.day, 2, '_');
            case 'g' -> number(Math.floorMod(date().get(IsoFields.WEEK_BASED_YEAR), 100), 2, '0');
            case 'G' -> number(date().get(IsoFields.WEEK_BASED_YEAR), 1, '0');
            case 'H' -> number(time.hour, 2, '0');
            case 'I' -> number(hourOfTwelve, 2, '0');
            case 'j' -> number(time.dayOfYear + 1L, 3, '0');
            case 'k' -> number(time.hour, 2, '_');
            case 'l' -> number(hourOfTwelve, 2, '_');
            case 'm' -> number(time.month + 1L, 2, '0');
            case 'M' -> number(time.minute, 2, '0');
            case 'n' -> "\n";
            case 'p' -> time.hour < 12 ? "AM" : "PM";
            case 'P' -> time.hour < 12 ? "am" : "pm";
            case 's' -> number(time.localSecond() - time.offset, 1, '_');
            case 'S' -> number(time.second, 2, '0');
            case 't' -> "\t";
            case 'u' -> number(daysSinceMonday + 1L, 1, '0');
            case 'U' -> number((time.dayOfYear + 7L - time.weekday) / 7, 2, '0');
            case 'V' -> number(date().get(IsoFields.WEEK_OF_WEEK_BASED_YEAR), 2, '0');
            case 'w' -> number(time.weekday, 1, '0');
            case 'W' -> number((time.dayOfYear + 7L - daysSinceMonday) / 7, 2, '0');
            case 'y' -> number(Math.floorMod(year, 100), 2, '0');
            case 'Y' -> number(year, 1, '0');
            case 'z' -> offset();
            case 'Z' -> time.zone;
            case '%' -> "%";
            default -> null;
        };
    }

    private LocalDate date() {
        return CalendarTime.dateOf(time.localSecond());
    }

    private String offset() {
        int minutes = Math.abs(time.offset / 60);
        return (time.offset < 0 ? "-" : "+") + number(minutes / 60 * 100L + minutes % 60, 4, '0');
    }

    private static String name(List<String> names, int index, boolean abbreviated) {
        if (index < 0 || index >= names.size()) {
            return "?";
        }
        return abbreviated ? names.get(index).substring(0, 3) : names.get(index);
    }

    private String number(long value, int usualWidth, char usualPadding) {
        String digits = Long.toString(value);
        char chosen = padding == 0 ? usualPadding : padding;
        int missing = Math.max(usualWidth, width) - digits.length();
        if (chosen == '-' || missing <= 0) {
            return digits;
        }
        return (chosen == '0' && value >= 0 ? "0" : " ").repeat(missing) + digits;
    }
}
