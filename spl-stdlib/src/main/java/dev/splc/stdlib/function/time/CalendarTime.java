package dev.splc.stdlib.function.time;

import dev.splc.runtime.SplException;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.Tuple;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Objects;

/** A broken-down time: the attributes of {@code Sys.tm}, in its order and with C's conventions. */
final class CalendarTime {
    /** The type {@code Sys.tm}, for prototypes. */
    static final String TUPLE = "tuple<int32 sec, int32 min, int32 hour, int32 mday, int32 mon, int32 year, int32 wday,"
            + " int32 yday, int32 isdst, int32 gmtoff, rstring zone>";

    /** A little under a billion years, which is as far as java.time reaches. */
    private static final long CALENDAR_SECONDS = 31_000_000_000_000_000L;

    int second;
    int minute;
    int hour;
    int day;

    /** From 0. */
    int month;

    /** Since 1900. */
    int year;

    /** From Sunday, 0. */
    int weekday;

    /** From 0. */
    int dayOfYear;

    /** 1, 0, or -1 if unknown. */
    int daylightSaving;

    /** Seconds east of Greenwich. */
    int offset;

    String zone = "";

    /** The date and time at an offset from UTC; the zone's name and daylight saving are left unset. */
    static CalendarTime at(long epochSecond, int offset) {
        CalendarTime time = new CalendarTime();
        long local = checked(epochSecond) + offset;
        LocalDate date = dateOf(local);
        int secondOfDay = Math.floorMod(local, Zone.SECONDS_PER_DAY);
        time.second = secondOfDay % 60;
        time.minute = secondOfDay / 60 % 60;
        time.hour = secondOfDay / 3600;
        time.day = date.getDayOfMonth();
        time.month = date.getMonthValue() - 1;
        time.year = date.getYear() - 1900;
        time.weekday = date.getDayOfWeek().getValue() % 7;
        time.dayOfYear = date.getDayOfYear() - 1;
        time.offset = offset;
        return time;
    }

    static CalendarTime at(long epochSecond, Zone zone) {
        CalendarTime time = at(epochSecond, zone.offsetAt(checked(epochSecond)));
        time.daylightSaving = zone.isDaylightSavingAt(epochSecond) ? 1 : 0;
        time.zone = zone.abbreviationAt(epochSecond);
        return time;
    }

    static CalendarTime of(Tuple tuple) {
        CalendarTime time = new CalendarTime();
        time.second = number(tuple, "sec");
        time.minute = number(tuple, "min");
        time.hour = number(tuple, "hour");
        time.day = number(tuple, "mday");
        time.month = number(tuple, "mon");
        time.year = number(tuple, "year");
        time.weekday = number(tuple, "wday");
        time.dayOfYear = number(tuple, "yday");
        time.daylightSaving = number(tuple, "isdst");
        time.offset = number(tuple, "gmtoff");
        time.zone = String.valueOf(tuple.get("zone"));
        return time;
    }

    private static int number(Tuple tuple, String attribute) {
        return (Integer) Objects.requireNonNull(tuple.get(attribute));
    }

    void storeIn(Tuple tuple) {
        tuple.set("sec", second);
        tuple.set("min", minute);
        tuple.set("hour", hour);
        tuple.set("mday", day);
        tuple.set("mon", month);
        tuple.set("year", year);
        tuple.set("wday", weekday);
        tuple.set("yday", dayOfYear);
        tuple.set("isdst", daylightSaving);
        tuple.set("gmtoff", offset);
        tuple.set("zone", RString.of(zone));
    }

    /** Seconds since 1970 began on the local calendar. Fields out of range roll over. */
    long localSecond() {
        return localSecond(year + 1900L, month, day, hour * 3600L + minute * 60L + second);
    }

    static long localSecond(long fullYear, int monthFromZero, int day, long secondOfDay) {
        try {
            LocalDate month = LocalDate.EPOCH.plusMonths((fullYear - 1970) * 12 + monthFromZero);
            return checked((month.toEpochDay() + day - 1) * Zone.SECONDS_PER_DAY + secondOfDay);
        } catch (DateTimeException e) {
            throw new SplException("the year " + fullYear + " is outside the range of the calendar", e);
        }
    }

    static LocalDate dateOf(long localSecond) {
        return LocalDate.ofEpochDay(Math.floorDiv(localSecond, Zone.SECONDS_PER_DAY));
    }

    static long checked(long epochSecond) {
        if (epochSecond < -CALENDAR_SECONDS || epochSecond > CALENDAR_SECONDS) {
            throw new SplException("a time of " + epochSecond + " seconds is outside the range of the calendar");
        }
        return epochSecond;
    }
}
