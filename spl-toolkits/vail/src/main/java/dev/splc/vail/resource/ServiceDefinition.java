package dev.splc.vail.resource;

import dev.splc.vail.value.Json;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The state and the event types of a service. */
public record ServiceDefinition(
        String name,
        @Nullable StateType globalState,
        @Nullable StateType partitionedState,
        Map<String, EventType> eventTypes,
        Map<String, @Nullable Object> source,
        Map<String, String> typeReferences)
        implements Definition {

    /**
     * An event type.
     *
     * @param implementingPath where an inbound event is passed on to, or whose events the outbound ones are
     */
    public record EventType(
            boolean isInbound,
            @Nullable String schema,
            @Nullable String implementingPath) {}

    static ServiceDefinition read(Fields fields) {
        String name = fields.name(ResourceKind.SERVICE);
        Map<String, String> references = new LinkedHashMap<>();
        StateType global = StateType.read(fields, fields.spelling("globalType", "globalState", "global"), references);
        StateType partitioned = StateType.read(
                fields, fields.spelling("partitionedType", "partitionedState", "partitioned"), references);
        Map<String, EventType> eventTypes = new LinkedHashMap<>();
        fields.named("eventTypes", "direction")
                .forEach((event, settings) -> eventTypes.put(event, readEventType(event, settings, references)));
        fields.finish();
        return new ServiceDefinition(name, global, partitioned, eventTypes, fields.members(), references);
    }

    private static EventType readEventType(String name, Fields fields, Map<String, String> references) {
        String direction = fields.requiredText("direction").toUpperCase(Locale.ROOT);
        if (!Names.isQualifiedName(name)) {
            throw fields.error("name", Json.write(name) + " cannot be the name of an event type");
        } else if (!direction.equals("INBOUND") && !direction.equals("OUTBOUND")) {
            throw fields.error("direction", "`direction` must be \"INBOUND\" or \"OUTBOUND\"");
        }
        String schema = fields.text("eventSchema");
        if (schema != null) {
            references.put(fields.pointerTo("eventSchema"), schema);
        }
        String member = fields.spelling("implementingEventPath", "implementingResource");
        String path = fields.text(member);
        if (path != null && path.matches("/(system\\.)?rules/.*")) {
            // A rule binds itself, by its WHEN clause.
            path = null;
        } else if (path != null && !path.matches("/(topics|sources|types|services)/.+")) {
            throw fields.error(member, "`" + member + "` must be an event path, such as \"/topics/name\"");
        }
        fields.finish();
        return new EventType(direction.equals("INBOUND"), schema, path == null ? null : Names.canonicalPath(path));
    }

    @Override
    public ResourceKind kind() {
        return ResourceKind.SERVICE;
    }
}
