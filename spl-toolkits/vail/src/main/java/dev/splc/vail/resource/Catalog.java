package dev.splc.vail.resource;

import dev.splc.vail.value.Values;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The definitions that are in force. */
public final class Catalog {
    private final Map<ResourceKind, Map<String, Definition>> definitions = new EnumMap<>(ResourceKind.class);
    private final Map<String, String> messageTypes = new HashMap<>();
    private final Map<String, List<String>> forwards = new HashMap<>();
    private boolean pathsAreStale;

    private Map<String, Definition> of(ResourceKind kind) {
        return definitions.computeIfAbsent(kind, unused -> new LinkedHashMap<>());
    }

    public void put(Definition definition) {
        of(definition.kind()).put(definition.name(), definition);
        pathsAreStale = true;
    }

    public void remove(ResourceKind kind, String name) {
        of(kind).remove(name);
        pathsAreStale = true;
    }

    public @Nullable Definition find(ResourceKind kind, String name) {
        return of(kind).get(name);
    }

    public List<Definition> all(ResourceKind kind) {
        return List.copyOf(of(kind).values());
    }

    public @Nullable TypeDefinition type(String name) {
        return (TypeDefinition) find(ResourceKind.TYPE, name);
    }

    public @Nullable ServiceDefinition service(String name) {
        return (ServiceDefinition) find(ResourceKind.SERVICE, name);
    }

    /** The state variables; none if there is no such state. */
    public Map<String, PropertyDefinition> propertiesOf(@Nullable StateType state) {
        if (state == null) {
            return Map.of();
        }
        TypeDefinition type = state.typeName() == null ? null : type(state.typeName());
        return type == null ? state.properties() : type.properties();
    }

    /** The type that is declared for the events of a path. */
    public @Nullable TypeDefinition messageTypeOf(String path) {
        refreshPaths();
        String name = messageTypes.get(path);
        return name == null ? null : type(name);
    }

    /** The paths on which an event also occurs, since one of the two implements a service's event type. */
    public List<String> forwardsOf(String path) {
        refreshPaths();
        return forwards.getOrDefault(path, List.of());
    }

    private void refreshPaths() {
        if (!pathsAreStale) {
            return;
        }
        pathsAreStale = false;
        messageTypes.clear();
        forwards.clear();
        definitions.values().forEach(named -> named.values().forEach(this::notePaths));
    }

    private void notePaths(Definition definition) {
        String name = definition.name();
        String path = "/" + definition.kind().plural() + (name.startsWith("/") ? "" : "/") + name;
        if (definition instanceof PlainDefinition plain && plain.messageType() != null) {
            messageTypes.put(path, plain.messageType());
        } else if (definition instanceof ServiceDefinition service) {
            service.eventTypes().forEach((event, type) -> noteEventType(path + "/" + event, type));
        }
    }

    private void noteEventType(String path, ServiceDefinition.EventType type) {
        if (type.schema() != null) {
            messageTypes.put(path, type.schema());
        }
        String other = type.implementingPath();
        if (other != null && !other.equals(path)) {
            forwards.computeIfAbsent(type.isInbound() ? path : other, unused -> new ArrayList<>())
                    .add(type.isInbound() ? other : path);
        }
    }

    /** A definition that names the type, if there is one. */
    public Optional<Definition> userOf(String type) {
        return definitions.values().stream()
                .flatMap(named -> named.values().stream())
                .filter(definition -> definition.typeReferences().containsValue(type))
                .filter(definition -> definition.kind() != ResourceKind.TYPE)
                .findFirst();
    }

    /** The node that stands for the running application: the one declared as {@code self}, or a bare one. */
    public Map<String, @Nullable Object> ownNode() {
        for (Definition node : of(ResourceKind.NODE).values()) {
            if (((PlainDefinition) node).isOwnNode()) {
                return node.source();
            }
        }
        return Values.object("name", "self", "type", "self");
    }
}
