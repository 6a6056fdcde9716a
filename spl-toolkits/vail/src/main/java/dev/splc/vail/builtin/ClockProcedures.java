package dev.splc.vail.builtin;

import dev.splc.vail.engine.CacheSurroundings;
import dev.splc.vail.engine.Execution;
import dev.splc.vail.value.SharedMap;
import dev.splc.vail.value.Values;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** What depends on the application's clock, which under simulation also seeds its random numbers. */
public final class ClockProcedures {
    private ClockProcedures() {}

    @BuiltIn(value = "now()", doc = "The time on the application's clock, to the millisecond.")
    public static Instant now(Execution execution) {
        return execution.now().truncatedTo(ChronoUnit.MILLIS);
    }

    @BuiltIn(
            value = "uuid()",
            doc =
                    "A random UUID as a String. Like the other random values it repeats from run to run on the simulated clock, and is no secret.")
    public static String uuid(Execution execution) {
        return execution.engine().newUuid().toString();
    }

    @BuiltIn(value = "Math.random(min, max)", doc = "A random Integer from `min` to `max`, both included.")
    public static long random(Execution execution, @Nullable Object min, @Nullable Object max) {
        long least = Values.asInteger(min, "the minimum of Math.random");
        long most = Values.asInteger(max, "the maximum of Math.random");
        if (least > most) {
            throw Values.mismatch(max, "the maximum of Math.random", "at least " + least);
        }
        Random random = execution.engine().host().random();
        if (most < Long.MAX_VALUE) {
            return random.nextLong(least, most + 1);
        }
        return least > Long.MIN_VALUE ? random.nextLong(least - 1, most) + 1 : random.nextLong();
    }

    @BuiltIn(value = "Math.randomReal()", doc = "A random Real from 0 up to 1.")
    public static double randomReal(Execution execution) {
        return execution.engine().host().random().nextDouble();
    }

    @BuiltIn(
            value = "Concurrent.Cache(maximumSize?, expireAfterAccessMs?, expireAfterWriteMs?)",
            doc =
                    "A new Map that evicts the least recently used entry when it is full, and those that have expired. -1 is no limit.")
    public static SharedMap cache(
            Execution execution, @Nullable Object size, @Nullable Object afterAccess, @Nullable Object afterWrite) {
        SharedMap cache = new SharedMap(new SharedMap.Limits(limit(size), limit(afterAccess), limit(afterWrite)));
        cache.attach(new CacheSurroundings(execution.engine()));
        return cache;
    }

    private static long limit(@Nullable Object value) {
        return value == null ? -1 : Math.max(-1, Values.asInteger(value, "a limit of a cache"));
    }
}
