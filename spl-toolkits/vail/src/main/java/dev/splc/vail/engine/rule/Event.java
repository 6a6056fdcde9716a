package dev.splc.vail.engine.rule;

import dev.splc.vail.value.Values;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One occurrence of an event. Rules share it, so nothing changes its value. */
public final class Event {
    final UUID uuid;
    final String path;
    final @Nullable Object value;
    final Instant createdAt;
    final @Nullable String topic;

    private @Nullable Map<String, @Nullable Object> shared;

    public Event(UUID uuid, String path, @Nullable Object value, Instant createdAt, @Nullable String topic) {
        this.uuid = uuid;
        this.path = path;
        this.value = value;
        this.createdAt = createdAt;
        this.topic = topic;
    }

    /** As conditions see it. It must not be changed. */
    Map<String, @Nullable Object> shared() {
        if (shared == null) {
            shared = toObject(value);
        }
        return shared;
    }

    /** As the body of a rule sees it, which may change it. */
    Map<String, @Nullable Object> copy() {
        return toObject(Values.copy(value));
    }

    private Map<String, @Nullable Object> toObject(@Nullable Object content) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>(8);
        object.put("uuid", shared != null ? shared.get("uuid") : uuid.toString());
        object.put("path", path);
        object.put("value", content);
        object.put("createdAt", createdAt);
        if (topic != null) {
            object.put("topic", topic);
        }
        if (path.startsWith("/types/")) {
            object.put("newValue", content);
        }
        return object;
    }

    static Event fromObject(Map<String, @Nullable Object> object) {
        return new Event(
                UUID.fromString(Values.asString(object.get("uuid"), "a saved event")),
                Values.asString(object.get("path"), "a saved event"),
                object.get("value"),
                (Instant) Objects.requireNonNull(object.get("createdAt")),
                (String) object.get("topic"));
    }
}
