package dev.splc.vail.builtin;

import dev.splc.vail.value.Conversions;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.math.BigDecimal;
import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The procedures of dates and intervals. The parts of a date are those in UTC. */
public final class DateProcedures {
    private static final Pattern INTERVAL =
            Pattern.compile("(?i)\\s*(-?\\d+(?:\\.\\d+)?)\\s*(millisecond|second|minute|hour|day|week)s?\\s*");
    private static final Pattern WEEKS = Pattern.compile("(?i)P(\\d{1,9})W");
    private static final int WEEKS_IN_YEAR = 52;
    private static final Map<String, ChronoUnit> EPOCH_UNITS = Map.of(
            "epochDays",
            ChronoUnit.DAYS,
            "epochHours",
            ChronoUnit.HOURS,
            "epochMinutes",
            ChronoUnit.MINUTES,
            "epochSeconds",
            ChronoUnit.SECONDS,
            "epochMilliseconds",
            ChronoUnit.MILLIS,
            "epochMicroseconds",
            ChronoUnit.MICROS);

    private DateProcedures() {}

    private static OffsetDateTime utc(@Nullable Object date) {
        return Conversions.toDate(date).atOffset(ZoneOffset.UTC);
    }

    /** Makes a date that is out of range an error of VAIL's. */
    static <T> T inRange(Supplier<T> computation) {
        try {
            return computation.get();
        } catch (DateTimeException | ArithmeticException e) {
            throw new VailError(VailError.ARITHMETIC, "the date or interval is out of range");
        }
    }

    static ChronoUnit unit(@Nullable Object name) {
        String spelling = Values.asString(name, "a unit of time").replace("_", "");
        for (ChronoUnit unit : ChronoUnit.values()) {
            if (unit.compareTo(ChronoUnit.DAYS) <= 0 && unit.toString().equalsIgnoreCase(spelling)) {
                return unit;
            }
        }
        throw Values.mismatch(
                name, "a unit of time", "NANOS, MICROS, MILLIS, SECONDS, MINUTES, HOURS, HALF_DAYS or DAYS");
    }

    @BuiltIn(value = "getMilliseconds(date)", doc = "The millisecond of the second, from 0.")
    public static long getMilliseconds(@Nullable Object date) {
        return utc(date).get(ChronoField.MILLI_OF_SECOND);
    }

    @BuiltIn(value = "getSeconds(date)", doc = "The second of the minute, from 0.")
    public static long getSeconds(@Nullable Object date) {
        return utc(date).getSecond();
    }

    @BuiltIn(value = "getMinutes(date)", doc = "The minute of the hour, from 0.")
    public static long getMinutes(@Nullable Object date) {
        return utc(date).getMinute();
    }

    @BuiltIn(value = "getHours(date)", doc = "The hour of the day in UTC, from 0.")
    public static long getHours(@Nullable Object date) {
        return utc(date).getHour();
    }

    @BuiltIn(value = "getDate(date)", doc = "The day of the month, from 1.")
    public static long getDate(@Nullable Object date) {
        return utc(date).getDayOfMonth();
    }

    @BuiltIn(value = "getMonth(date)", doc = "The month, from 1.")
    public static long getMonth(@Nullable Object date) {
        return utc(date).getMonthValue();
    }

    @BuiltIn(value = "getFullYear(date)", doc = "The year.")
    public static long getFullYear(@Nullable Object date) {
        return utc(date).getYear();
    }

    @BuiltIn(value = "getDay(date)", doc = "The day of the week, from 1 for Monday to 7.")
    public static long getDay(@Nullable Object date) {
        return utc(date).getDayOfWeek().getValue();
    }

    @BuiltIn(value = "getTime(date)", doc = "The milliseconds since 1970.")
    public static long getTime(@Nullable Object date) {
        return Conversions.toInteger(Conversions.toDate(date));
    }

    @BuiltIn(value = "week(date)", doc = "The week of the year: 1 for 1 to 7 January, and 52 for the last days too.")
    public static long week(@Nullable Object date) {
        return Math.min(WEEKS_IN_YEAR, utc(date).get(ChronoField.ALIGNED_WEEK_OF_YEAR));
    }

    @BuiltIn(value = "DoW(date)", doc = "The same as `getDay`.")
    public static long dayOfWeek(@Nullable Object date) {
        return getDay(date);
    }

    @BuiltIn(value = "HoW(date)", doc = "The hour of the week, from 0 on Monday.")
    public static long hourOfWeek(@Nullable Object date) {
        return (getDay(date) - 1) * 24 + getHours(date);
    }

    @BuiltIn(value = "MoW(date)", doc = "The minute of the week, from 0 on Monday.")
    public static long minuteOfWeek(@Nullable Object date) {
        return hourOfWeek(date) * 60 + getMinutes(date);
    }

    @BuiltIn(value = "DoY(date)", doc = "The day of the year, from 1.")
    public static long dayOfYear(@Nullable Object date) {
        return utc(date).getDayOfYear();
    }

    @BuiltIn(value = "MoD(date)", doc = "The minute of the day, from 0.")
    public static long minuteOfDay(@Nullable Object date) {
        return utc(date).get(ChronoField.MINUTE_OF_DAY);
    }

    @BuiltIn(value = "SoD(date)", doc = "The second of the day, from 0.")
    public static long secondOfDay(@Nullable Object date) {
        return utc(date).get(ChronoField.SECOND_OF_DAY);
    }

    @BuiltIn(value = "SoH(date)", doc = "The second of the hour, from 0.")
    public static long secondOfHour(@Nullable Object date) {
        return getMinutes(date) * 60 + getSeconds(date);
    }

    @BuiltIn(
            value = "date(value, sourceRepresentation, destinationRepresentation)",
            doc =
                    "Converts between `date`, `ISO`, `epochDays`, `epochHours`, `epochMinutes`, `epochSeconds`, `epochMilliseconds` and `epochMicroseconds`, rounding down.")
    public static Object date(@Nullable Object value, @Nullable Object source, @Nullable Object destination) {
        ChronoUnit from = epochUnit(source);
        ChronoUnit to = epochUnit(destination);
        return inRange(() -> {
            Instant time =
                    from == null ? Conversions.toDate(value) : Instant.EPOCH.plus(Conversions.toInteger(value), from);
            if (to == null) {
                return "ISO".equals(destination) ? time.toString() : time;
            }
            return Duration.between(Instant.EPOCH, time.truncatedTo(to)).dividedBy(to.getDuration());
        });
    }

    private static @Nullable ChronoUnit epochUnit(@Nullable Object representation) {
        ChronoUnit unit = EPOCH_UNITS.get(Values.text(representation));
        if (unit == null && !"date".equals(representation) && !"ISO".equals(representation)) {
            throw Values.mismatch(
                    representation,
                    "the representation of a date",
                    "date, ISO or one of " + new TreeSet<>(EPOCH_UNITS.keySet()));
        }
        return unit;
    }

    @BuiltIn(
            value = "parseDate(str, dateFormat)",
            doc =
                    "Reads the whole string by a pattern of Java's `SimpleDateFormat`, in English and, unless it names a zone, in UTC.")
    public static Instant parseDate(@Nullable Object str, @Nullable Object dateFormat) {
        String text = Values.asString(str, "the text of parseDate").strip();
        SimpleDateFormat format;
        try {
            format = new SimpleDateFormat(Values.asString(dateFormat, "the format of parseDate"), Locale.US);
        } catch (IllegalArgumentException e) {
            throw Values.mismatch(dateFormat, "the format of parseDate", "a pattern like yyyy-MM-dd HH:mm:ss");
        }
        format.setTimeZone(TimeZone.getTimeZone(ZoneOffset.UTC));
        format.setLenient(false);
        ParsePosition position = new ParsePosition(0);
        Date date = format.parse(text, position);
        if (date == null || position.getIndex() < text.length()) {
            throw new VailError(
                    VailError.CONVERSION, Values.describe(str) + " is not a date of the form " + dateFormat);
        }
        return date.toInstant();
    }

    @BuiltIn(
            value = "truncateTo(date, chronoUnit)",
            doc = "Rounds down to `NANOS`, `MICROS`, `MILLIS`, `SECONDS`, `MINUTES`, `HOURS`, `HALF_DAYS` or `DAYS`.")
    public static Instant truncateTo(@Nullable Object date, @Nullable Object chronoUnit) {
        return Conversions.toDate(date).truncatedTo(unit(chronoUnit));
    }

    @BuiltIn(
            value = "addMonth(date, monthOffset, preserveLastDay?)",
            doc = "The same day in another month, or that month's last. With `preserveLastDay`, a last day stays one.")
    public static Instant addMonth(@Nullable Object date, @Nullable Object months, @Nullable Object preserveLastDay) {
        return add(utc(date), Values.asInteger(months, "the number of months"), ChronoUnit.MONTHS, preserveLastDay);
    }

    @BuiltIn(value = "addYear(date, yearOffset, preserveLastDay?)", doc = "As `addMonth`, in years.")
    public static Instant addYear(@Nullable Object date, @Nullable Object years, @Nullable Object preserveLastDay) {
        return add(utc(date), Values.asInteger(years, "the number of years"), ChronoUnit.YEARS, preserveLastDay);
    }

    private static Instant add(OffsetDateTime date, long count, ChronoUnit unit, @Nullable Object preserveLastDay) {
        OffsetDateTime moved = inRange(() -> date.plus(count, unit));
        boolean toLastDay = Values.isTrue(preserveLastDay)
                && date.getDayOfMonth() == date.toLocalDate().lengthOfMonth();
        return (toLastDay ? moved.with(TemporalAdjusters.lastDayOfMonth()) : moved).toInstant();
    }

    @BuiltIn(value = "stringToInterval(str)", doc = "The milliseconds of an interval like `90 minutes`.")
    public static long stringToInterval(@Nullable Object str) {
        Matcher interval = INTERVAL.matcher(Values.asString(str, "the argument of stringToInterval"));
        if (!interval.matches()) {
            throw Values.mismatch(
                    str,
                    "the argument of stringToInterval",
                    "a number of milliseconds, seconds, minutes, hours, days or weeks");
        }
        String name = interval.group(2).toUpperCase(Locale.ROOT);
        ChronoUnit unit = name.equals("MILLISECOND") ? ChronoUnit.MILLIS : ChronoUnit.valueOf(name + "S");
        return Conversions.toInteger(new BigDecimal(interval.group(1))
                .multiply(BigDecimal.valueOf(unit.getDuration().toMillis())));
    }

    @BuiltIn(
            value = "durationInMillis(str)",
            doc = "The milliseconds of an ISO 8601 duration in weeks, or in days and less.")
    public static long durationInMillis(@Nullable Object str) {
        String text = Values.asString(str, "the argument of durationInMillis").strip();
        Matcher weeks = WEEKS.matcher(text);
        try {
            return (weeks.matches() ? Duration.ofDays(7 * Long.parseLong(weeks.group(1))) : Duration.parse(text))
                    .toMillis();
        } catch (DateTimeException | ArithmeticException e) {
            throw Values.mismatch(str, "the argument of durationInMillis", "a duration like P2DT3H");
        }
    }

    @BuiltIn(
            value = "timezoneOffset(zoneId, date)",
            doc = "The zone's offset at that time, like `+05:30`, or `Z` for none.")
    public static String timezoneOffset(@Nullable Object zoneId, @Nullable Object date) {
        try {
            return ZoneId.of(Values.asString(zoneId, "a time zone"))
                    .getRules()
                    .getOffset(Conversions.toDate(date))
                    .getId();
        } catch (DateTimeException e) {
            throw Values.mismatch(zoneId, "a time zone", "one that getZoneIds() lists");
        }
    }

    @BuiltIn(value = "getZoneIds()", doc = "The names of all time zones, sorted.")
    public static List<@Nullable Object> getZoneIds() {
        return new ArrayList<>(new TreeSet<>(ZoneId.getAvailableZoneIds()));
    }
}
