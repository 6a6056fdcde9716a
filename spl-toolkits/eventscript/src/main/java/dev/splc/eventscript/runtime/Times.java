package dev.splc.eventscript.runtime;

import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.time.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** When time markers are due, in epoch nanoseconds; {@link Clock#NEVER} if they never are. */
public final class Times {
    /** A wildcard among the parts of a date and time. */
    public static final long ANY = Long.MIN_VALUE;

    private static final long NANOS_PER_SECOND = 1_000_000_000;
    private static final List<String> PARTS = List.of("year", "month", "day", "hour", "minute", "second");
    private static final int[] LOWEST = {0, 1, 1, 0, 0, 0};
    private static final int[] HIGHEST = {9999, 12, 31, 23, 59, 59};

    /** The year in which epoch nanoseconds overflow. */
    private static final int LAST_YEAR = 2262;

    private Times() {}

    static long later(long time, long nanos) {
        long sum = time + nanos;
        return nanos == Clock.NEVER || sum < time ? Clock.NEVER : sum;
    }

    public static long elapse(long previousEvent, long amount, long unitNanos) {
        return amount > Clock.NEVER / unitNanos ? Clock.NEVER : later(previousEvent, Math.max(0, amount) * unitNanos);
    }

    public static long elapse(long previousEvent, double amount, long unitNanos) {
        return later(previousEvent, Math.max(0, Math.round(amount * unitNanos)));
    }

    public static long arrive(long after, Timestamp time) {
        long due = epochNanos(time.seconds(), time.nanos());
        return due > after ? due : Clock.NEVER;
    }

    /** Why a value cannot be that part of a date and time, counted from the year; null if it can. */
    public static @Nullable String problemWith(int part, long value) {
        return value == ANY || (value >= LOWEST[part] && value <= HIGHEST[part])
                ? null
                : "the " + PARTS.get(part) + " must be from " + LOWEST[part] + " to " + HIGHEST[part] + ", but is "
                        + value;
    }

    /** The first time after the given one that has these parts, from the year to the second, in the run's zone. */
    public static long arrive(Machine machine, String place, long after, int nanos, long... parts) {
        for (int part = 0; part < parts.length; part++) {
            String problem = problemWith(part, parts[part]);
            if (problem != null) {
                machine.fail(place, problem);
                return Clock.NEVER;
            }
        }
        return next(machine.zone(), after, nanos, parts);
    }

    /** Searches each stretch between two changes of the zone's offset, so that a repeated hour counts twice. */
    static long next(ZoneId zone, long after, int nanos, long[] parts) {
        Instant from = Instant.ofEpochSecond(Math.floorDiv(after - nanos, NANOS_PER_SECOND) + 1);
        while (true) {
            ZoneOffset offset = zone.getRules().getOffset(from);
            LocalDateTime local = firstMatch(LocalDateTime.ofInstant(from, offset), parts);
            java.time.zone.ZoneOffsetTransition change = zone.getRules().nextTransition(from);
            if (local == null) {
                return Clock.NEVER;
            }
            if (change == null || local.toInstant(offset).isBefore(change.getInstant())) {
                return epochNanos(local.toEpochSecond(offset), nanos);
            }
            from = change.getInstant();
        }
    }

    private static @Nullable LocalDateTime firstMatch(LocalDateTime from, long[] parts) {
        LocalDateTime time = from;
        while (time.getYear() <= LAST_YEAR) {
            if (differs(parts[0], time.getYear())) {
                time = LocalDate.of(time.getYear() + 1, 1, 1).atStartOfDay();
            } else if (differs(parts[1], time.getMonthValue())) {
                time = time.toLocalDate().withDayOfMonth(1).plusMonths(1).atStartOfDay();
            } else if (differs(parts[2], time.getDayOfMonth())) {
                time = time.toLocalDate().plusDays(1).atStartOfDay();
            } else if (differs(parts[3], time.getHour())) {
                time = time.withMinute(0).withSecond(0).plusHours(Math.floorMod(parts[3] - time.getHour(), 24));
            } else if (differs(parts[4], time.getMinute())) {
                time = time.withSecond(0).plusMinutes(Math.floorMod(parts[4] - time.getMinute(), 60));
            } else if (differs(parts[5], time.getSecond())) {
                time = time.plusSeconds(Math.floorMod(parts[5] - time.getSecond(), 60));
            } else {
                return time;
            }
        }
        return null;
    }

    private static boolean differs(long wanted, int actual) {
        return wanted != ANY && wanted != actual;
    }

    private static long epochNanos(long seconds, int nanos) {
        long limit = Clock.NEVER / NANOS_PER_SECOND;
        return seconds >= limit || seconds <= -limit ? Clock.NEVER : seconds * NANOS_PER_SECOND + nanos;
    }
}
