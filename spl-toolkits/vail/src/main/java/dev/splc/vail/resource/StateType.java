package dev.splc.vail.resource;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The variables of a service's state: those of a named type, or else its own. */
public record StateType(@Nullable String typeName, Map<String, PropertyDefinition> properties) {
    static @Nullable StateType read(Fields service, String member, Map<String, String> references) {
        Object value = service.value(member);
        if (value == null) {
            return null;
        } else if (value instanceof String name) {
            references.put(service.pointerTo(member), name);
            return new StateType(name, Map.of());
        }
        boolean isType = value instanceof Map<?, ?> object && object.containsKey("properties");
        return new StateType(
                null,
                isType
                        ? PropertyDefinition.readAll(service.object(member), "properties", references)
                        : PropertyDefinition.readAll(service, member, references));
    }
}
