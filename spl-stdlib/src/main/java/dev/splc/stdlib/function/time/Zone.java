package dev.splc.stdlib.function.time;

import dev.splc.runtime.SplException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A time zone, named as the TZ environment variable names one. */
abstract class Zone {
    static final int SECONDS_PER_DAY = 86_400;

    private static final int CACHE_LIMIT = 1000;
    private static final Map<String, Zone> BY_NAME = new ConcurrentHashMap<>();

    /** Seconds east of Greenwich. */
    abstract int offsetAt(long epochSecond);

    abstract boolean isDaylightSavingAt(long epochSecond);

    abstract String abbreviationAt(long epochSecond);

    static Zone of(ZoneId id) {
        return new Region(id);
    }

    /** The zone for a name such as {@code Europe/Paris}, or a POSIX rule such as {@code UTC-7}; local if empty. */
    static Zone namedOrLocal(String name, ZoneId local) {
        Zone zone = name.isEmpty() ? of(local) : find(name);
        if (zone == null) {
            throw new SplException("\"" + name + "\" is not a time zone; write a name such as \"Europe/Paris\""
                    + " or a POSIX rule such as \"EST5EDT\"");
        }
        return zone;
    }

    static @Nullable Zone find(String name) {
        Zone zone = BY_NAME.get(name);
        if (zone == null) {
            zone = load(name.startsWith(":") ? name.substring(1) : name);
            if (zone != null && BY_NAME.size() < CACHE_LIMIT) {
                BY_NAME.put(name, zone);
            }
        }
        return zone;
    }

    private static @Nullable Zone load(String name) {
        // ZoneId.of alone would not do: it reads "UTC-7" with the opposite sign.
        if (ZoneId.getAvailableZoneIds().contains(name)) {
            return of(ZoneId.of(name));
        }
        // The three fixed zones of the tz database that Java leaves out.
        return PosixZone.parse(
                switch (name) {
                    case "EST" -> "EST5";
                    case "MST" -> "MST7";
                    case "HST" -> "HST10";
                    default -> name;
                });
    }

    /**
     * The instant at which this zone's clocks show {@code localSecond}. Of a time shown twice it is the first, unless
     * {@code preferStandard}; a skipped time is read with the offset from before the change.
     */
    long toEpochSecond(long localSecond, boolean preferStandard) {
        int before = offsetAt(localSecond - SECONDS_PER_DAY);
        int after = offsetAt(localSecond + SECONDS_PER_DAY);
        boolean beforeFits = offsetAt(localSecond - before) == before;
        boolean afterFits = offsetAt(localSecond - after) == after;
        return localSecond - (afterFits && (!beforeFits || preferStandard) ? after : before);
    }

    private static final class Region extends Zone {
        private final ZoneId id;
        private final ZoneRules rules;

        Region(ZoneId id) {
            this.id = id;
            this.rules = id.getRules();
        }

        @Override
        int offsetAt(long epochSecond) {
            return rules.getOffset(Instant.ofEpochSecond(epochSecond)).getTotalSeconds();
        }

        @Override
        boolean isDaylightSavingAt(long epochSecond) {
            return rules.isDaylightSavings(Instant.ofEpochSecond(epochSecond));
        }

        @Override
        String abbreviationAt(long epochSecond) {
            if (id.normalized().equals(ZoneOffset.UTC)) {
                return id.getId().endsWith("GMT") ? "GMT" : "UTC";
            }
            return TimeZone.getTimeZone(id).getDisplayName(isDaylightSavingAt(epochSecond), TimeZone.SHORT, Locale.US);
        }
    }
}
