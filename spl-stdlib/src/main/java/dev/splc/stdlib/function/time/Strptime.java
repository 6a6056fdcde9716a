package dev.splc.stdlib.function.time;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** C's {@code strptime} in the C locale. Fields that the format does not give stay zero. */
final class Strptime {
    private static final String WHITE_SPACE = " \t\n\u000b\f\r";
    private static final String DIGITS = "0123456789";
    private static final int UNSET = -1;

    /** Keeps {@code %s} inside the calendar. */
    private static final long MAX_EPOCH_SECOND = 9_999_999_999_999_999L;

    private final String text;
    private final Zone localZone;
    private CalendarTime time = new CalendarTime();
    private int position;
    private boolean failed;
    private int century = UNSET;
    private int yearOfCentury = UNSET;
    private int week = UNSET;
    private int firstDayOfWeek;
    private boolean twelveHours;
    private boolean afternoon;
    private boolean hasYear;
    private boolean hasMonthOrDay;
    private boolean hasWeekday;
    private boolean hasDayOfYear;

    Strptime(String text, Zone localZone) {
        this.text = text;
        this.localZone = localZone;
    }

    /** The time at the start of the text, or null if the text does not fit the format. */
    @Nullable
    CalendarTime parse(String format) {
        match(format);
        if (failed) {
            return null;
        }
        deriveFields();
        time.daylightSaving = -1;
        return time;
    }

    int consumed() {
        return position;
    }

    private void match(String format) {
        int at = 0;
        while (at < format.length() && !failed) {
            char next = format.charAt(at++);
            if (next == '%') {
                while (Strftime.isOneOf(format, at, "_-^EO" + DIGITS)) {
                    at++;
                }
                convert(at < format.length() ? format.charAt(at++) : '\0');
            } else if (WHITE_SPACE.indexOf(next) >= 0) {
                skipWhiteSpace();
            } else {
                failed = !accept(next);
            }
        }
    }

    private void convert(char conversion) {
        String shorthand = Strftime.shorthand(conversion);
        if (shorthand != null) {
            match(shorthand);
            return;
        }
        hasYear |= "CyY".indexOf(conversion) >= 0;
        hasMonthOrDay |= "bBhdem".indexOf(conversion) >= 0;
        hasWeekday |= "aAuw".indexOf(conversion) >= 0;
        hasDayOfYear |= conversion == 'j';
        switch (conversion) {
            case 'a', 'A' -> time.weekday = name(Strftime.WEEKDAYS);
            case 'b', 'B', 'h' -> time.month = name(Strftime.MONTHS);
            case 'C' -> century = number(0, 99);
            case 'd', 'e' -> time.day = number(1, 31);
            case 'H', 'k', 'I', 'l' -> {
                twelveHours = conversion == 'I' || conversion == 'l';
                time.hour = twelveHours ? number(1, 12) % 12 : number(0, 23);
            }
            case 'j' -> time.dayOfYear = number(1, 366) - 1;
            case 'm' -> time.month = number(1, 12) - 1;
            case 'M' -> time.minute = number(0, 59);
            case 'n', 't' -> skipWhiteSpace();
            case 'p', 'P' -> afternoon = name(List.of("AM", "PM")) == 1;
            case 's' -> time = CalendarTime.at(epochSecond(), localZone);
            case 'S' -> time.second = number(0, 61);
            case 'u' -> time.weekday = number(1, 7) % 7;
            case 'U', 'W' -> {
                week = number(0, 53);
                firstDayOfWeek = conversion == 'U' ? 0 : 1;
            }
            // As in C, ISO week dates and zone names are read but set nothing.
            case 'V' -> number(0, 53);
            case 'g' -> number(0, 99);
            case 'G' -> number(0, 9999);
            case 'Z' -> skipWord();
            case 'w' -> time.weekday = number(0, 6);
            case 'y' -> yearOfCentury = number(0, 99);
            case 'Y' -> time.year = number(0, 9999) - 1900;
            case 'z' -> time.offset = offset();
            default -> failed = conversion != '%' || !accept('%');
        }
    }

    private void deriveFields() {
        time.hour += twelveHours && afternoon ? 12 : 0;
        if (century != UNSET) {
            time.year = (century - 19) * 100 + (yearOfCentury == UNSET ? Math.floorMod(time.year, 100) : yearOfCentury);
        } else if (yearOfCentury != UNSET) {
            time.year = yearOfCentury < 69 ? yearOfCentury + 100 : yearOfCentury;
        }
        LocalDate newYear = LocalDate.of(time.year + 1900, 1, 1);
        if (week != UNSET && hasWeekday && !hasDayOfYear && !hasMonthOrDay) {
            int firstWeek =
                    Math.floorMod(firstDayOfWeek - newYear.getDayOfWeek().getValue(), 7);
            time.dayOfYear = firstWeek + (week - 1) * 7 + Math.floorMod(time.weekday - firstDayOfWeek, 7);
            hasDayOfYear = true;
        }
        if (hasDayOfYear && !hasMonthOrDay) {
            LocalDate date = newYear.plusDays(time.dayOfYear);
            time.year = date.getYear() - 1900;
            time.month = date.getMonthValue() - 1;
            time.day = date.getDayOfMonth();
        }
        if (hasYear || hasMonthOrDay) {
            LocalDate date = CalendarTime.dateOf(CalendarTime.localSecond(time.year + 1900L, time.month, time.day, 0));
            time.weekday = hasWeekday ? time.weekday : date.getDayOfWeek().getValue() % 7;
            time.dayOfYear = hasDayOfYear ? time.dayOfYear : (int) (date.toEpochDay() - newYear.toEpochDay());
        }
    }

    private int name(List<String> names) {
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            for (int length : new int[] {name.length(), 3}) {
                if (text.regionMatches(true, position, name, 0, length)) {
                    position += length;
                    return i;
                }
            }
        }
        failed = true;
        return 0;
    }

    /** Takes digits for as long as another could stay within {@code max}, so that fields need no separators. */
    private int number(int min, int max) {
        skipWhiteSpace();
        failed |= !atDigit();
        int value = 0;
        for (int room = max; room > 0 && value * 10 <= max && atDigit(); room /= 10) {
            value = value * 10 + text.charAt(position++) - '0';
        }
        failed |= value < min || value > max;
        return value;
    }

    private long epochSecond() {
        failed |= !atDigit();
        long value = 0;
        while (atDigit() && !failed) {
            value = value * 10 + text.charAt(position++) - '0';
            failed = value > MAX_EPOCH_SECOND;
        }
        return failed ? 0 : value;
    }

    private int offset() {
        skipWhiteSpace();
        if (accept('Z')) {
            return 0;
        }
        boolean west = accept('-');
        failed |= !west && !accept('+');
        int seconds = number(0, 99) * 3600;
        if (accept(':') || atDigit()) {
            seconds += number(0, 59) * 60;
        }
        return west ? -seconds : seconds;
    }

    private void skipWord() {
        skipWhiteSpace();
        while (position < text.length() && !Strftime.isOneOf(text, position, WHITE_SPACE)) {
            position++;
        }
    }

    private void skipWhiteSpace() {
        while (Strftime.isOneOf(text, position, WHITE_SPACE)) {
            position++;
        }
    }

    private boolean atDigit() {
        return Strftime.isOneOf(text, position, DIGITS);
    }

    private boolean accept(char expected) {
        boolean found = position < text.length() && text.charAt(position) == expected;
        position += found ? 1 : 0;
        return found;
    }
}
