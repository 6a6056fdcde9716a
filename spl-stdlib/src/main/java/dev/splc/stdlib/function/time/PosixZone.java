package dev.splc.stdlib.function.time;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A zone given by a POSIX rule, such as {@code CET-1CEST,M3.5.0,M10.5.0/3}. Its offsets count westwards. */
final class PosixZone extends Zone {
    private static final String NAME = "([A-Za-z]{3,}|<[A-Za-z0-9+-]{3,}>)";
    private static final String TIME = "([+-]?\\d{1,3}(?::\\d{1,2}){0,2})";
    private static final String CHANGE = ",(M(?:[1-9]|1[0-2])\\.[1-5]\\.[0-6]|J?\\d{1,3})(?:/" + TIME + ")?";
    private static final Pattern RULE =
            Pattern.compile(NAME + TIME + "(?:" + NAME + TIME + "?(?:" + CHANGE + CHANGE + ")?)?");

    private final String standardName;
    private final int standardOffset;
    private final @Nullable String daylightName;
    private final int daylightOffset;
    private final Change start;
    private final Change end;

    private PosixZone(Matcher rule) {
        standardName = withoutBrackets(rule.group(1));
        standardOffset = -seconds(rule.group(2));
        daylightName = rule.group(3) == null ? null : withoutBrackets(rule.group(3));
        daylightOffset = rule.group(4) == null ? standardOffset + 3600 : -seconds(rule.group(4));
        // Without dates, C libraries take those of the United States.
        start = Change.of(Objects.requireNonNullElse(rule.group(5), "M3.2.0"), rule.group(6));
        end = Change.of(Objects.requireNonNullElse(rule.group(7), "M11.1.0"), rule.group(8));
    }

    static @Nullable Zone parse(String text) {
        Matcher rule = RULE.matcher(text);
        return rule.matches() ? new PosixZone(rule) : null;
    }

    private static String withoutBrackets(String name) {
        return name.startsWith("<") ? name.substring(1, name.length() - 1) : name;
    }

    private static int seconds(String time) {
        String[] parts = time.split(":", -1);
        int total = 0;
        for (int i = 0; i < 3; i++) {
            total = total * 60 + (i < parts.length ? Math.abs(Integer.parseInt(parts[i])) : 0);
        }
        return time.startsWith("-") ? -total : total;
    }

    @Override
    int offsetAt(long epochSecond) {
        return isDaylightSavingAt(epochSecond) ? daylightOffset : standardOffset;
    }

    @Override
    boolean isDaylightSavingAt(long epochSecond) {
        if (daylightName == null) {
            return false;
        }
        int year = LocalDate.ofEpochDay(Math.floorDiv(epochSecond + standardOffset, SECONDS_PER_DAY))
                .getYear();
        long from = start.localSecondIn(year) - standardOffset;
        long to = end.localSecondIn(year) - daylightOffset;
        return from < to ? epochSecond >= from && epochSecond < to : epochSecond >= from || epochSecond < to;
    }

    @Override
    String abbreviationAt(long epochSecond) {
        return daylightName != null && isDaylightSavingAt(epochSecond) ? daylightName : standardName;
    }

    /** When the clocks change each year. */
    private record Change(String day, int secondOfDay) {
        static Change of(String day, @Nullable String time) {
            return new Change(day, time == null ? 2 * 3600 : seconds(time));
        }

        long localSecondIn(int year) {
            return dateIn(year).toEpochDay() * SECONDS_PER_DAY + secondOfDay;
        }

        private LocalDate dateIn(int year) {
            LocalDate newYear = LocalDate.of(year, 1, 1);
            if (day.startsWith("M")) {
                String[] parts = day.substring(1).split("\\.", -1);
                int week = Integer.parseInt(parts[1]);
                DayOfWeek weekday = DayOfWeek.SUNDAY.plus(Integer.parseInt(parts[2]));
                return newYear.withMonth(Integer.parseInt(parts[0]))
                        .with(TemporalAdjusters.dayOfWeekInMonth(week == 5 ? -1 : week, weekday));
            }
            if (day.startsWith("J")) {
                // This form counts from 1 and never counts 29 February.
                int ordinal = Integer.parseInt(day.substring(1));
                return newYear.plusDays(newYear.isLeapYear() && ordinal >= 60 ? ordinal : ordinal - 1);
            }
            return newYear.plusDays(Integer.parseInt(day));
        }
    }
}
