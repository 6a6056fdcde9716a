package dev.splc.uel.runtime.state;

import dev.splc.runtime.SplException;
import dev.splc.runtime.value.RString;
import dev.splc.uel.runtime.Conversion;
import dev.splc.uel.runtime.EvaluationError;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;

/** A time, and its place among the buckets of a time zone. The calendar is consulted only every five minutes. */
@SuppressWarnings("EnumOrdinal") // The arrays are indexed by grain; nothing stores the positions.
public final class Moment {
    private static final long FIRST_MILLIS = -62_135_596_800_000L;
    private static final long LAST_MILLIS = 253_402_300_799_999L;

    private final ZoneId zone;
    private final long[] buckets = new long[Grain.values().length];
    private final boolean[] halfPast = new boolean[Grain.values().length];
    private long millis;
    /** The times between which the arrays hold. */
    private long validFrom;

    private long validUntil;

    public Moment(ZoneId zone) {
        this.zone = zone;
    }

    public static ZoneId zoneNamed(RString name) {
        try {
            return ZoneId.of(name.toString());
        } catch (DateTimeException e) {
            throw new SplException("there is no time zone " + Conversion.quoted(name)
                    + "; write one such as \"Europe/Paris\", \"UTC\" or \"+05:30\"");
        }
    }

    public static long checked(long millis) {
        if (millis < FIRST_MILLIS || millis > LAST_MILLIS) {
            throw new EvaluationError(
                    "the time of " + millis + " milliseconds since 1970 lies outside the years 1 to 9999");
        }
        return millis;
    }

    public ZoneId zone() {
        return zone;
    }

    public long millis() {
        return millis;
    }

    public Moment set(long time) {
        if (time < validFrom || time >= validUntil) {
            locate(checked(time));
        }
        millis = time;
        return this;
    }

    /** Consecutive buckets have consecutive numbers. */
    long bucket(Grain grain) {
        return buckets[grain.ordinal()];
    }

    boolean isHalfPast(Grain grain) {
        return halfPast[grain.ordinal()];
    }

    private void locate(long time) {
        validFrom = Long.MIN_VALUE;
        validUntil = Long.MAX_VALUE;
        ZonedDateTime local = Instant.ofEpochMilli(time).atZone(zone);
        locateFixed(Grain.TEN_MINUTES, time, local.getOffset());
        locateFixed(Grain.HOUR, time, local.getOffset());
        LocalDate day = local.toLocalDate();
        LocalDate month = day.withDayOfMonth(1);
        place(Grain.DAY, day.toEpochDay(), time, startOf(day), startOf(day.plusDays(1)));
        place(
                Grain.MONTH,
                day.getLong(ChronoField.PROLEPTIC_MONTH),
                time,
                startOf(month),
                startOf(month.plusMonths(1)));
        buckets[Grain.YEAR.ordinal()] = day.getYear();
    }

    /** Only the odd part of the offset counts, so that the hour which autumn repeats is two buckets, and spring skips none. */
    private void locateFixed(Grain grain, long time, ZoneOffset offset) {
        long length = grain.seconds * 1000;
        long shift = Math.floorMod(offset.getTotalSeconds() * 1000L, length);
        long bucket = Math.floorDiv(time + shift, length);
        long start = bucket * length - shift;
        place(grain, bucket, time, start, start + length);
    }

    private long startOf(LocalDate day) {
        return day.atStartOfDay(zone).toInstant().toEpochMilli();
    }

    private void place(Grain grain, long bucket, long time, long start, long end) {
        long middle = start + (end - start) / 2;
        boolean isLate = time >= middle;
        buckets[grain.ordinal()] = bucket;
        halfPast[grain.ordinal()] = isLate;
        validFrom = Math.max(validFrom, isLate ? middle : start);
        validUntil = Math.min(validUntil, isLate ? end : middle);
    }
}
