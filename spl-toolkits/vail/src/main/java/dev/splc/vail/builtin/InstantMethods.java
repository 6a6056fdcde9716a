package dev.splc.vail.builtin;

import dev.splc.vail.value.Comparison;
import dev.splc.vail.value.Conversions;
import dev.splc.vail.value.Values;
import java.time.Instant;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** The methods that a DateTime has from Java's {@link Instant}. A unit is given by its name. */
public final class InstantMethods {
    private InstantMethods() {}

    private static Instant moved(@Nullable Object date, int direction, @Nullable Object amount, ChronoUnit unit) {
        Instant time = Conversions.toDate(date);
        long count = Values.asInteger(amount, "an amount of time");
        return DateProcedures.inRange(() -> direction > 0 ? time.plus(count, unit) : time.minus(count, unit));
    }

    @BuiltIn(value = ".plusMillis(date, interval)", doc = "Later by the interval.")
    public static Instant plusMillis(@Nullable Object date, @Nullable Object interval) {
        return moved(date, 1, interval, ChronoUnit.MILLIS);
    }

    @BuiltIn(value = ".minusMillis(date, interval)", doc = "Earlier by the interval.")
    public static Instant minusMillis(@Nullable Object date, @Nullable Object interval) {
        return moved(date, -1, interval, ChronoUnit.MILLIS);
    }

    @BuiltIn(value = ".plusSeconds(date, seconds)", doc = "Later by that many seconds.")
    public static Instant plusSeconds(@Nullable Object date, @Nullable Object seconds) {
        return moved(date, 1, seconds, ChronoUnit.SECONDS);
    }

    @BuiltIn(value = ".minusSeconds(date, seconds)", doc = "Earlier by that many seconds.")
    public static Instant minusSeconds(@Nullable Object date, @Nullable Object seconds) {
        return moved(date, -1, seconds, ChronoUnit.SECONDS);
    }

    @BuiltIn(value = ".plusNanos(date, nanos)", doc = "Later by that many nanoseconds.")
    public static Instant plusNanos(@Nullable Object date, @Nullable Object nanos) {
        return moved(date, 1, nanos, ChronoUnit.NANOS);
    }

    @BuiltIn(value = ".minusNanos(date, nanos)", doc = "Earlier by that many nanoseconds.")
    public static Instant minusNanos(@Nullable Object date, @Nullable Object nanos) {
        return moved(date, -1, nanos, ChronoUnit.NANOS);
    }

    @BuiltIn(value = ".plus(date, amount, unit)", doc = "Later by that many of a unit of `truncateTo`.")
    public static Instant plus(@Nullable Object date, @Nullable Object amount, @Nullable Object unit) {
        return moved(date, 1, amount, DateProcedures.unit(unit));
    }

    @BuiltIn(value = ".minus(date, amount, unit)", doc = "Earlier by that many of a unit of `truncateTo`.")
    public static Instant minus(@Nullable Object date, @Nullable Object amount, @Nullable Object unit) {
        return moved(date, -1, amount, DateProcedures.unit(unit));
    }

    @BuiltIn(value = ".until(date, end, unit)", doc = "The whole units from the date to the end.")
    public static long until(@Nullable Object date, @Nullable Object end, @Nullable Object unit) {
        return DateProcedures.inRange(
                () -> Conversions.toDate(date).until(Conversions.toDate(end), DateProcedures.unit(unit)));
    }

    @BuiltIn(value = ".truncatedTo(date, unit)", doc = "The same as `truncateTo`.")
    public static Instant truncatedTo(@Nullable Object date, @Nullable Object unit) {
        return DateProcedures.truncateTo(date, unit);
    }

    @BuiltIn(value = ".toEpochMilli(date)", doc = "The milliseconds since 1970.")
    public static long toEpochMilli(@Nullable Object date) {
        return DateProcedures.getTime(date);
    }

    @BuiltIn(value = ".getEpochSecond(date)", doc = "The seconds since 1970.")
    public static long getEpochSecond(@Nullable Object date) {
        return Conversions.toDate(date).getEpochSecond();
    }

    @BuiltIn(value = ".getNano(date)", doc = "The nanosecond of the second.")
    public static long getNano(@Nullable Object date) {
        return Conversions.toDate(date).get(ChronoField.NANO_OF_SECOND);
    }

    @BuiltIn(value = ".isBefore(date, other)", doc = "Whether the date is the earlier.")
    public static boolean isBefore(@Nullable Object date, @Nullable Object other) {
        return Conversions.toDate(date).isBefore(Conversions.toDate(other));
    }

    @BuiltIn(value = ".isAfter(date, other)", doc = "Whether the date is the later.")
    public static boolean isAfter(@Nullable Object date, @Nullable Object other) {
        return Conversions.toDate(date).isAfter(Conversions.toDate(other));
    }

    @BuiltIn(value = ".compareTo(value, other)", doc = "-1, 0 or 1, in the order of `sort`. For any type.")
    public static long compare(@Nullable Object value, @Nullable Object other) {
        return Integer.signum(Comparison.order(value, other));
    }

    @BuiltIn(
            value = ".equals(value, other)",
            doc = "Whether two values are the same, with no conversion but between numbers. For any type.")
    public static boolean same(@Nullable Object value, @Nullable Object other) {
        return Values.same(value, other);
    }
}
