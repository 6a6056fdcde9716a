package dev.splc.stdlib.function.time;

import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.time.Timestamp;

/** Single fields of a timestamp's date and time, in the local zone or, with the prefix gm, in UTC. */
@SplNamespace("spl.time")
public final class DateFieldFunctions {
    private DateFieldFunctions() {}

    @SplFunction(value = "uint32 year(timestamp time)", doc = "The local year, in full.")
    public static int year(OperatorContext context, Timestamp time) {
        return local(context, time).year + 1900;
    }

    @SplFunction(value = "uint32 gmyear(timestamp time)", doc = "The year in UTC, in full.")
    public static int gmyear(Timestamp time) {
        return utc(time).year + 1900;
    }

    @SplFunction(value = "uint32 month(timestamp time)", doc = "The local month, from 0 to 11.")
    public static int month(OperatorContext context, Timestamp time) {
        return local(context, time).month;
    }

    @SplFunction(value = "uint32 gmmonth(timestamp time)", doc = "The month in UTC, from 0 to 11.")
    public static int gmmonth(Timestamp time) {
        return utc(time).month;
    }

    @SplFunction(value = "uint32 day(timestamp time)", doc = "The local day of the month, from 1.")
    public static int day(OperatorContext context, Timestamp time) {
        return local(context, time).day;
    }

    @SplFunction(value = "uint32 gmday(timestamp time)", doc = "The day of the month in UTC, from 1.")
    public static int gmday(Timestamp time) {
        return utc(time).day;
    }

    @SplFunction(value = "uint32 dayOfWeek(timestamp time)", doc = "The local day of the week, from 0 for Sunday.")
    public static int dayOfWeek(OperatorContext context, Timestamp time) {
        return local(context, time).weekday;
    }

    @SplFunction(value = "uint32 gmdayOfWeek(timestamp time)", doc = "The day of the week in UTC, from 0 for Sunday.")
    public static int gmdayOfWeek(Timestamp time) {
        return utc(time).weekday;
    }

    @SplFunction(value = "uint32 dayOfYear(timestamp time)", doc = "The local day of the year, from 0.")
    public static int dayOfYear(OperatorContext context, Timestamp time) {
        return local(context, time).dayOfYear;
    }

    @SplFunction(value = "uint32 gmdayOfYear(timestamp time)", doc = "The day of the year in UTC, from 0.")
    public static int gmdayOfYear(Timestamp time) {
        return utc(time).dayOfYear;
    }

    @SplFunction(value = "uint32 hour(timestamp time)", doc = "The local hour, from 0 to 23.")
    public static int hour(OperatorContext context, Timestamp time) {
        return local(context, time).hour;
    }

    @SplFunction(value = "uint32 gmhour(timestamp time)", doc = "The hour in UTC, from 0 to 23.")
    public static int gmhour(Timestamp time) {
        return utc(time).hour;
    }

    @SplFunction(value = "uint32 minute(timestamp time)", doc = "The local minute, from 0 to 59.")
    public static int minute(OperatorContext context, Timestamp time) {
        return local(context, time).minute;
    }

    @SplFunction(value = "uint32 gmminute(timestamp time)", doc = "The minute in UTC, from 0 to 59.")
    public static int gmminute(Timestamp time) {
        return utc(time).minute;
    }

    @SplFunction(value = "uint32 second(timestamp time)", doc = "The local second, from 0 to 59.")
    public static int second(OperatorContext context, Timestamp time) {
        return local(context, time).second;
    }

    @SplFunction(value = "uint32 gmsecond(timestamp time)", doc = "The second in UTC, from 0 to 59.")
    public static int gmsecond(Timestamp time) {
        return utc(time).second;
    }

    static CalendarTime local(OperatorContext context, Timestamp time) {
        return CalendarTime.at(time.seconds(), Zone.of(context.zone()).offsetAt(CalendarTime.checked(time.seconds())));
    }

    private static CalendarTime utc(Timestamp time) {
        return CalendarTime.at(time.seconds(), 0);
    }
}
