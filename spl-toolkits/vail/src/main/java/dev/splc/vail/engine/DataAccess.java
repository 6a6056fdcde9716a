package dev.splc.vail.engine;

import dev.splc.vail.data.DataContext;
import dev.splc.vail.data.DataErrors;
import dev.splc.vail.data.Resource;
import dev.splc.vail.data.View;
import dev.splc.vail.resource.Definition;
import dev.splc.vail.resource.Names;
import dev.splc.vail.resource.PlainDefinition;
import dev.splc.vail.resource.ResourceKind;
import dev.splc.vail.resource.TypeDefinition;
import dev.splc.vail.value.Json;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the table of a type, the system's own included, and ties its statements to the execution that runs them. */
final class DataAccess implements DataContext {
    private static final Pattern SECRET =
            Pattern.compile("(?i).*(password|token|secret|credential|authorization|jaas|api.?key).*");

    private final Execution execution;
    private final Engine engine;

    DataAccess(Execution execution) {
        this.execution = execution;
        this.engine = execution.engine();
    }

    Resource open(String operation, String name) {
        execution.authorize(operation, "/types/" + name);
        if (Names.isSystemType(name)) {
            return system(Names.withoutSystem(name));
        }
        TypeDefinition type = engine.catalog().type(name);
        if (type == null) {
            throw new VailError(DataErrors.UNKNOWN_TYPE, "there is no type " + Json.write(name));
        }
        return new Resource(type, engine.types.table(type, !operation.equals("select")), this);
    }

    private Resource system(String name) {
        if (name.equals(Names.SCHEDULED_EVENTS)) {
            return new Resource(Scheduler.Definition.TYPE, engine.scheduler, this);
        }
        return new Resource(
                TypeDefinition.ofSystem(name, Values.object()), new View(name, () -> instances(name)), this);
    }

    private Collection<Map<String, @Nullable Object>> instances(String resource) {
        return switch (resource) {
            case Names.LOGS -> engine.journal.messages;
            case Names.ERRORS -> engine.journal.errors;
            case "rules" -> engine.rules.instances();
            case "procedures" ->
                engine.procedures.all().stream()
                        .filter(procedure -> Procedures.isInGroup(execution.caller(), procedure))
                        .map(Procedure::toInstance)
                        .toList();
            default ->
                Arrays.stream(ResourceKind.values())
                        .filter(kind -> kind.plural().equals(resource))
                        .flatMap(kind -> engine.catalog().all(kind).stream())
                        .map(DataAccess::instanceOf)
                        .toList();
        };
    }

    private static Map<String, @Nullable Object> instanceOf(Definition definition) {
        Map<String, @Nullable Object> instance = Values.asObject(Values.copy(definition.source()), "a definition");
        if (definition instanceof PlainDefinition) {
            removeSecrets(instance);
        }
        return instance;
    }

    private static void removeSecrets(@Nullable Object value) {
        if (value instanceof Map<?, ?> object) {
            object.keySet().removeIf(name -> SECRET.matcher(name.toString()).matches());
            object.values().forEach(DataAccess::removeSecrets);
        }
    }

    @Override
    public Instant now() {
        return engine.now();
    }

    @Override
    public String username() {
        return execution.caller().username();
    }

    @Override
    public boolean intercepts(String path) {
        return engine.rules.intercepts(path);
    }

    @Override
    public @Nullable Map<String, @Nullable Object> intercept(String path, Map<String, @Nullable Object> instance) {
        return engine.rules.intercept(path, instance);
    }

    @Override
    public void raise(String path, Map<String, @Nullable Object> value) {
        if (engine.publisher.isHeard(path)) {
            engine.publisher.raise(path, Values.copy(value));
        }
    }

    @Override
    public void warn(String message) {
        execution.warn(message);
    }
}
