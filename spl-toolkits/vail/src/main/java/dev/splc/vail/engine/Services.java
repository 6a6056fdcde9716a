package dev.splc.vail.engine;

import dev.splc.runtime.SplException;
import dev.splc.vail.resource.ServiceDefinition;
import dev.splc.vail.value.Values;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The state of all services. */
final class Services {
    private final Engine engine;
    private final Map<String, ServiceState> states = new LinkedHashMap<>();

    Services(Engine engine) {
        this.engine = engine;
    }

    /** Null for a service that only its procedures declare, which is stateless. */
    @Nullable
    ServiceState stateOf(@Nullable String name) {
        ServiceDefinition service = name == null ? null : engine.catalog().service(name);
        return service == null
                ? null
                : states.computeIfAbsent(service.name(), unused -> new ServiceState(engine, service));
    }

    Map<String, @Nullable Object> save() {
        Map<String, @Nullable Object> saved = new LinkedHashMap<>();
        states.forEach((name, state) -> saved.put(name, state.save()));
        return saved;
    }

    void restore(Map<String, @Nullable Object> saved) {
        states.clear();
        saved.forEach((name, variables) -> {
            ServiceState state = stateOf(name);
            if (state == null) {
                throw new SplException("the checkpoint holds state of the service " + name + ", which is not declared");
            }
            state.restore(Values.asArray(variables, "saved state"));
        });
    }
}
