package dev.splc.uel.runtime.function;

import dev.splc.runtime.value.RString;
import dev.splc.uel.runtime.Conversion;
import dev.splc.uel.runtime.EvaluationError;
import dev.splc.uel.runtime.state.Moment;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import java.util.Objects;

/** {@code date.}; a time is milliseconds since 1970, read in the operator's zone. */
public final class DateFunctions {
    private static final DateTimeFormatter ISO = new DateTimeFormatterBuilder()
            .append(DateTimeFormatter.ISO_LOCAL_DATE)
            .optionalStart()
            .appendPattern("['T'][ ]")
            .append(DateTimeFormatter.ISO_TIME)
            .toFormatter(Locale.ENGLISH)
            .withResolverStyle(ResolverStyle.STRICT);

    private DateFunctions() {}

    @Builtin("Int64 date.now()")
    public static long now(Moment now) {
        return now.millis();
    }

    @Builtin("Int32 date.year(Int64)")
    public static int year(Moment now, long time) {
        return local(now, time).getYear();
    }

    @Builtin("Int32 date.month(Int64)")
    public static int month(Moment now, long time) {
        return local(now, time).getMonthValue();
    }

    @Builtin("Int32 date.day(Int64)")
    public static int day(Moment now, long time) {
        return local(now, time).getDayOfMonth();
    }

    @Builtin("Int32 date.hour(Int64)")
    public static int hour(Moment now, long time) {
        return local(now, time).getHour();
    }

    @Builtin("Int32 date.minute(Int64)")
    public static int minute(Moment now, long time) {
        return local(now, time).getMinute();
    }

    @Builtin("Int32 date.second(Int64)")
    public static int second(Moment now, long time) {
        return local(now, time).getSecond();
    }

    @Builtin("Int32 date.dayOfWeek(Int64)")
    public static int dayOfWeek(Moment now, long time) {
        return local(now, time).getDayOfWeek().getValue();
    }

    @Builtin("Int32 date.dayOfYear(Int64)")
    public static int dayOfYear(Moment now, long time) {
        return local(now, time).getDayOfYear();
    }

    @Builtin("Bool date.isWeekend(Int64)")
    public static boolean isWeekend(Moment now, long time) {
        return dayOfWeek(now, time) >= DayOfWeek.SATURDAY.getValue();
    }

    @Builtin("Int64 date.startOfDay(Int64)")
    public static long startOfDay(Moment now, long time) {
        return millis(local(now, time).toLocalDate().atStartOfDay(now.zone()));
    }

    @Builtin("Int64 date.addDays(Int64, Int32)")
    public static long addDays(Moment now, long time, int days) {
        return millis(local(now, time).plusDays(days));
    }

    @Builtin("Int64 date.addMonths(Int64, Int32)")
    public static long addMonths(Moment now, long time, int months) {
        return millis(local(now, time).plusMonths(months));
    }

    @Builtin("Int32 date.daysBetween(Int64, Int64)")
    public static int daysBetween(Moment now, long from, long to) {
        return (int) ChronoUnit.DAYS.between(
                local(now, from).toLocalDate(), local(now, to).toLocalDate());
    }

    @Builtin("String date.format(Int64, String)")
    public static RString format(Moment now, long time, RString pattern) {
        try {
            return RString.of(formatter(pattern).format(local(now, time)));
        } catch (DateTimeException e) {
            throw badPattern(pattern, e);
        }
    }

    @Builtin("Int64 date.parse(String)")
    public static long parse(Moment now, RString text) {
        return parse(now, text, ISO, "2026-01-31 or 2026-01-31T08:00:00");
    }

    @Builtin("Int64 date.parse(String, String)")
    public static long parse(Moment now, RString text, RString pattern) {
        return parse(now, text, formatter(pattern), Conversion.quoted(pattern));
    }

    private static long parse(Moment now, RString text, DateTimeFormatter formatter, String form) {
        try {
            TemporalAccessor parsed = formatter.parse(text.toString().strip());
            LocalTime time = parsed.query(TemporalQueries.localTime());
            if (time == null && parsed.isSupported(ChronoField.HOUR_OF_AMPM)) {
                throw new EvaluationError("the pattern " + form + " has `h` without `a`; the hour from 0 to 23 is `H`");
            }
            ZoneId zone = Objects.requireNonNullElse(parsed.query(TemporalQueries.zone()), now.zone());
            return millis(LocalDate.from(parsed)
                    .atTime(time == null ? LocalTime.MIDNIGHT : time)
                    .atZone(zone));
        } catch (DateTimeException | ArithmeticException e) {
            throw new EvaluationError(Conversion.quoted(text) + " is no date of the form " + form);
        }
    }

    /** Strict, so that 30 February is an error; {@code yyyy} then needs an era. */
    private static DateTimeFormatter formatter(RString pattern) {
        try {
            return new DateTimeFormatterBuilder()
                    .appendPattern(pattern.toString())
                    .parseDefaulting(ChronoField.ERA, 1)
                    .toFormatter(Locale.ENGLISH)
                    .withResolverStyle(ResolverStyle.STRICT);
        } catch (IllegalArgumentException e) {
            throw badPattern(pattern, e);
        }
    }

    private static EvaluationError badPattern(RString pattern, RuntimeException cause) {
        return new EvaluationError(Conversion.quoted(pattern) + " is no date pattern: " + cause.getMessage());
    }

    private static ZonedDateTime local(Moment now, long time) {
        return Instant.ofEpochMilli(Moment.checked(time)).atZone(now.zone());
    }

    private static long millis(ZonedDateTime time) {
        return Moment.checked(time.toInstant().toEpochMilli());
    }
}
