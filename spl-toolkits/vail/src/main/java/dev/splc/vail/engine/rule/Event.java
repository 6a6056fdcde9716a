package dev.splc.vail.engine.rule;

import dev.splc.vail.value.Values;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One occurrence of an event. Rules share it, so nothing changes its value. */
public record Event(
        UUID uuid,
        String path,
        @Nullable Object value,
        Instant createdAt,
        @Nullable String topic) {
    /** As a rule sees it, with a value that is shared unless it is copied. */
    Map<String, @Nullable Object> toObject(boolean copies) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>(8);
        Object own = copies ? Values.copy(value) : value;
        object.put("uuid", uuid.toString());
        object.put("path", path);
        object.put("value", own);
        object.put("createdAt", createdAt);
        if (topic != null) {
            object.put("topic", topic);
        }
        if (path.startsWith("/types/")) {
            object.put("newValue", own);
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
