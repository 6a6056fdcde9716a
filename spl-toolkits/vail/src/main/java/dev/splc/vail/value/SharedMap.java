package dev.splc.vail.value;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** VAIL's Map: keys of any type, in first-seen order, and no null values. With limits it is a cache. */
public final class SharedMap {
    /** A negative limit is none. */
    public record Limits(long size, long millisAfterAccess, long millisAfterWrite) {
        public static final Limits NONE = new Limits(-1, -1, -1);

        long expiry(Slot slot) {
            return Math.min(deadline(slot.accessed, millisAfterAccess), deadline(slot.written, millisAfterWrite));
        }

        private static long deadline(long since, long life) {
            return life < 0 || since + life < since ? Long.MAX_VALUE : since + life;
        }
    }

    /** The application around a cache. */
    public interface Surroundings {
        long epochMillis();

        void publish(String topic, Map<String, @Nullable Object> eviction);

        void runAt(long epochMillis, Runnable action);
    }

    record Slot(Object key, Object value, long accessed, long written) {}

    final Limits limits;

    /** In a cache, the least recently used first. */
    final Map<@Nullable Object, Slot> slots = new LinkedHashMap<>();

    @Nullable
    String evictionTopic;

    private @Nullable Surroundings surroundings;
    private long firstExpiry = Long.MAX_VALUE;
    private long alarm = Long.MAX_VALUE;

    public SharedMap() {
        this(Limits.NONE);
    }

    public SharedMap(Limits limits) {
        this.limits = limits;
    }

    /** Gives a cache its clock, which a restored one lacks. Until then its time stands still. */
    public void attach(Surroundings application) {
        if (surroundings == null && !limits.equals(Limits.NONE)) {
            surroundings = application;
            setAlarm();
        }
    }

    public void notifyOnEviction(@Nullable String topic) {
        evictionTopic = topic;
        setAlarm();
    }

    public int size() {
        expire();
        return slots.size();
    }

    public boolean containsKey(@Nullable Object key) {
        expire();
        return slots.containsKey(Values.key(key));
    }

    public @Nullable Object get(@Nullable Object key) {
        expire();
        Slot slot = slots.get(Values.key(key));
        if (slot == null) {
            return null;
        }
        if (surroundings != null) {
            store(new Slot(slot.key, slot.value, surroundings.epochMillis(), slot.written));
        }
        return slot.value;
    }

    /** Binds the key, or removes it if the value is null, and returns its former value. */
    public @Nullable Object put(@Nullable Object key, @Nullable Object value) {
        if (key == null) {
            throw new VailError(VailError.ARGUMENT, "the key of a Map cannot be null");
        }
        expire();
        long now = surroundings == null ? 0 : surroundings.epochMillis();
        Slot former = value == null ? slots.remove(Values.key(key)) : store(new Slot(key, value, now, now));
        while (limits.size >= 0 && slots.size() > limits.size) {
            evict(slots.values().iterator().next());
        }
        setAlarm();
        return former == null ? null : former.value;
    }

    public void clear() {
        slots.clear();
    }

    /** The entries as they are now. */
    public Map<Object, Object> entries() {
        expire();
        Map<Object, Object> entries = new LinkedHashMap<>();
        slots.values().forEach(slot -> entries.put(slot.key, slot.value));
        return entries;
    }

    @Nullable
    Slot store(Slot slot) {
        Object key = Values.key(slot.key);
        firstExpiry = Math.min(firstExpiry, limits.expiry(slot));
        Slot former = limits.size >= 0 ? slots.remove(key) : slots.get(key);
        slots.put(key, slot);
        return former;
    }

    /** Gives the caches in a value their clock. */
    public static void attachAll(@Nullable Object value, Surroundings application) {
        if (value instanceof SharedMap map) {
            map.attach(application);
            map.slots.values().forEach(slot -> attachAll(slot.value, application));
        } else if (value instanceof SharedValue holder) {
            attachAll(holder.get(), application);
        } else if (value instanceof Map<?, ?> object) {
            object.values().forEach(property -> attachAll(property, application));
        } else if (value instanceof List<?> array) {
            array.forEach(element -> attachAll(element, application));
        }
    }

    SharedMap copy(UnaryOperator<@Nullable Object> copier) {
        SharedMap copy = new SharedMap(limits);
        copy.surroundings = surroundings;
        for (Slot slot : slots.values()) {
            copy.store(
                    new Slot(slot.key, Objects.requireNonNull(copier.apply(slot.value)), slot.accessed, slot.written));
        }
        return copy;
    }

    private void expire() {
        if (surroundings == null || surroundings.epochMillis() < firstExpiry) {
            return;
        }
        long now = surroundings.epochMillis();
        List<Slot> expired = new ArrayList<>();
        firstExpiry = Long.MAX_VALUE;
        for (Slot slot : slots.values()) {
            if (limits.expiry(slot) <= now) {
                expired.add(slot);
            } else {
                firstExpiry = Math.min(firstExpiry, limits.expiry(slot));
            }
        }
        expired.forEach(this::evict);
    }

    private void evict(Slot slot) {
        if (slots.remove(Values.key(slot.key)) != null && evictionTopic != null && surroundings != null) {
            surroundings.publish(evictionTopic, Values.object("key", slot.key, "value", slot.value));
        }
    }

    /** Only a cache that reports its evictions needs to make them on time. */
    private void setAlarm() {
        if (surroundings != null && evictionTopic != null && firstExpiry < alarm) {
            long due = firstExpiry;
            alarm = due;
            surroundings.runAt(due, () -> {
                if (alarm == due) {
                    alarm = Long.MAX_VALUE;
                    expire();
                    setAlarm();
                }
            });
        }
    }
}
