package dev.splc.vail.engine;

import dev.splc.vail.resource.Catalog;
import dev.splc.vail.resource.PropertyDefinition;
import dev.splc.vail.resource.ServiceDefinition;
import dev.splc.vail.resource.StateType;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The global and partitioned state of one service. Each distinct key has a partition of its own. */
final class ServiceState {
    private final Engine engine;
    private final ServiceDefinition service;
    private final Map<Object, Partition> partitions = new LinkedHashMap<>();
    private @Nullable Partition global;

    /** One set of state variables; the global set has no key. */
    record Partition(@Nullable Object key, Map<String, @Nullable Object> variables) {}

    ServiceState(Engine engine, ServiceDefinition service) {
        this.engine = engine;
        this.service = service;
    }

    boolean isPartitioned() {
        return service.partitionedState() != null;
    }

    List<Partition> partitions() {
        return List.copyOf(partitions.values());
    }

    Partition partition(Object key) {
        Object identity = Values.key(key);
        Partition partition = partitions.get(identity);
        if (partition == null) {
            partition = fresh(key, service.partitionedState());
            partitions.put(identity, partition);
            initialize("initializePartitionedState", partition, () -> partitions.remove(identity));
        }
        return partition;
    }

    private Partition global() {
        Partition state = global;
        if (state == null) {
            state = fresh(null, service.globalState());
            global = state;
            initialize("initializeGlobalState", null, () -> global = null);
        }
        return state;
    }

    private Partition fresh(@Nullable Object key, @Nullable StateType type) {
        Map<String, @Nullable Object> variables = new LinkedHashMap<>();
        engine.catalog().propertiesOf(type).forEach((name, property) -> variables.put(name, property.initialValue()));
        return new Partition(key, variables);
    }

    /** State whose initializer fails is discarded, so that nothing sees it half made. */
    private void initialize(String name, @Nullable Partition partition, Runnable discard) {
        Procedure initializer = engine.procedure(service.name() + "." + name);
        if (initializer == null) {
            return;
        }
        try {
            Object key = partition == null ? null : partition.key();
            Arguments arguments = key == null || initializer.parameters().isEmpty()
                    ? Arguments.positional()
                    : Arguments.positional(key);
            engine.procedures.run(
                    Execution.outside(engine, Caller.SYSTEM),
                    initializer,
                    arguments.bind(initializer, true),
                    partition);
        } catch (RuntimeException e) {
            discard.run();
            throw e;
        }
    }

    @Nullable
    Object read(@Nullable Partition partition, String variable) {
        return holder(partition, variable).variables().get(variable);
    }

    void write(@Nullable Partition partition, String variable, @Nullable Object value) {
        Partition holder = holder(partition, variable);
        StateType type = holder.key() == null ? service.globalState() : service.partitionedState();
        PropertyDefinition property = engine.catalog().propertiesOf(type).get(variable);
        holder.variables().put(variable, property == null ? value : property.convert(value, service.name()));
    }

    private Partition holder(@Nullable Partition partition, String variable) {
        Catalog catalog = engine.catalog();
        if (partition != null
                && catalog.propertiesOf(service.partitionedState()).containsKey(variable)) {
            return partition;
        } else if (catalog.propertiesOf(service.globalState()).containsKey(variable)) {
            return global();
        }
        throw inaccessible(variable);
    }

    static VailError inaccessible(String variable) {
        return new VailError(
                "io.vantiq.service.state.inaccessible", "the state variable " + variable + " is out of reach here");
    }

    List<@Nullable Object> save() {
        List<@Nullable Object> saved = new ArrayList<>();
        if (global != null) {
            saved.add(Values.array(null, global.variables()));
        }
        partitions.values().forEach(partition -> saved.add(Values.array(partition.key(), partition.variables())));
        return saved;
    }

    void restore(List<@Nullable Object> saved) {
        for (Object entry : saved) {
            List<@Nullable Object> pair = Values.asArray(entry, "saved state");
            Object key = pair.get(0);
            Partition partition = fresh(key, key == null ? service.globalState() : service.partitionedState());
            partition.variables().putAll(Values.asObject(pair.get(1), "saved state"));
            if (key == null) {
                global = partition;
            } else {
                partitions.put(Values.key(key), partition);
            }
        }
    }
}
