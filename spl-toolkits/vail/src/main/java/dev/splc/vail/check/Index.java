package dev.splc.vail.check;

import dev.splc.vail.ast.Declaration;
import dev.splc.vail.ast.Declaration.Modifier;
import dev.splc.vail.check.Program.Home;
import dev.splc.vail.resource.Catalog;
import dev.splc.vail.resource.Definition;
import dev.splc.vail.resource.ResourceKind;
import dev.splc.vail.resource.ServiceDefinition;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Everything that a program's text can name: its own procedures and services, and its surroundings. */
final class Index {
    /** Which of its service's state a body sees. */
    enum Access {
        NONE,
        GLOBAL,
        PARTITIONED,
        /** A service's event handler. */
        HANDLER
    }

    record Signature(Declaration.Procedure syntax, Home home, Access access) {
        boolean isPrivate() {
            return syntax.modifiers().contains(Modifier.PRIVATE);
        }
    }

    private final Catalog catalog;
    private final Map<ResourceKind, Set<String>> names = new EnumMap<>(ResourceKind.class);
    private final Map<String, Signature> procedures = new HashMap<>();

    Index(Surroundings surroundings) {
        this.catalog = surroundings.catalog();
        names(ResourceKind.PROCEDURE).addAll(surroundings.procedures());
    }

    /** Returns the earlier procedure of that name, if there is one. */
    @Nullable
    Signature add(Signature procedure) {
        Home home = procedure.home();
        names(ResourceKind.PROCEDURE).add(home.qualifiedName());
        if (home.service() != null) {
            names(ResourceKind.SERVICE).add(home.service());
        }
        return procedures.putIfAbsent(home.qualifiedName(), procedure);
    }

    Set<String> names(ResourceKind kind) {
        return names.computeIfAbsent(kind, absent -> catalog.all(kind).stream()
                .map(Definition::name)
                .collect(Collectors.toCollection(TreeSet::new)));
    }

    /** Null for a procedure that lies outside the text. */
    @Nullable
    Signature signature(String qualifiedName) {
        return procedures.get(qualifiedName);
    }

    Access accessOf(Declaration.Procedure procedure, @Nullable String service) {
        if (procedure.modifiers().contains(Modifier.STATELESS)) {
            return Access.NONE;
        }
        if (!procedure.modifiers().contains(Modifier.GLOBAL)
                && !state(service, Access.PARTITIONED).isEmpty()) {
            return Access.PARTITIONED;
        }
        return state(service, Access.GLOBAL).isEmpty() ? Access.NONE : Access.GLOBAL;
    }

    Set<String> state(@Nullable String service, Access access) {
        ServiceDefinition definition = service == null ? null : catalog.service(service);
        if (definition == null || access == Access.NONE) {
            return Set.of();
        }
        return catalog.propertiesOf(
                        access == Access.PARTITIONED ? definition.partitionedState() : definition.globalState())
                .keySet();
    }

    /** The name of the type that is declared for the events of a path. */
    Optional<String> messageType(String path) {
        return Optional.ofNullable(catalog.messageTypeOf(path)).map(Definition::name);
    }

    /** Empty if the service declares no such event type. */
    Optional<ServiceDefinition.EventType> eventType(String service, String event) {
        return Optional.ofNullable(catalog.service(service))
                .map(found -> found.eventTypes().get(event));
    }
}
