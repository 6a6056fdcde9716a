package dev.splc.vail.builtin;

import dev.splc.vail.value.SharedMap;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A Map or an object, for the methods that both have. */
interface Keyed {
    @Nullable
    Object get(@Nullable Object key);

    @Nullable
    Object put(@Nullable Object key, @Nullable Object value);

    @Nullable
    Object remove(@Nullable Object key);

    boolean has(@Nullable Object key);

    Map<?, ?> entries();

    /** Binds the key, or removes it if the value is null, and returns the value. */
    default @Nullable Object update(@Nullable Object key, @Nullable Object value) {
        if (value == null) {
            remove(key);
        } else {
            put(key, value);
        }
        return value;
    }

    static Keyed of(@Nullable Object value, String procedure) {
        if (value instanceof SharedMap map) {
            return new OfMap(map);
        }
        if (value instanceof Map) {
            return new OfObject(Values.asObject(value, procedure));
        }
        throw Values.mismatch(value, "what " + procedure + " is applied to", "a Map or an Object");
    }

    record OfMap(SharedMap map) implements Keyed {
        @Override
        public @Nullable Object get(@Nullable Object key) {
            return map.get(key);
        }

        @Override
        public @Nullable Object put(@Nullable Object key, @Nullable Object value) {
            if (value == null) {
                throw new VailError(
                        VailError.ARGUMENT, "a Map holds no null, which was given for the key " + Values.text(key));
            }
            return map.put(key, value);
        }

        @Override
        public @Nullable Object remove(@Nullable Object key) {
            return map.put(key, null);
        }

        @Override
        public boolean has(@Nullable Object key) {
            return map.containsKey(key);
        }

        @Override
        public Map<?, ?> entries() {
            return map.entries();
        }
    }

    record OfObject(Map<String, @Nullable Object> entries) implements Keyed {
        @Override
        public @Nullable Object get(@Nullable Object key) {
            return entries.get(Values.text(key));
        }

        @Override
        public @Nullable Object put(@Nullable Object key, @Nullable Object value) {
            return entries.put(Values.text(key), value);
        }

        @Override
        public @Nullable Object remove(@Nullable Object key) {
            return entries.remove(Values.text(key));
        }

        @Override
        public boolean has(@Nullable Object key) {
            return entries.containsKey(Values.text(key));
        }
    }
}
