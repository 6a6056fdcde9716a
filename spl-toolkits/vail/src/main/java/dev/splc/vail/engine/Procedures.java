package dev.splc.vail.engine;

import dev.splc.vail.data.Condition;
import dev.splc.vail.resource.Names;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The procedures of an application, and what happens around the body of one that is called. */
final class Procedures {
    /** How deep calls may nest. */
    static final int MAX_DEPTH = 1000;

    /** Code that catches the error of the limit and calls again would otherwise take exponential time. */
    private static final int MAX_REFUSALS = 100;

    private final Engine engine;
    private final Map<String, Procedure> byName = new LinkedHashMap<>();
    private int depth;
    private int refusals;

    /** An explicit {@code partitionKey}. */
    record Route(@Nullable Object key) {}

    Procedures(Engine engine) {
        this.engine = engine;
    }

    void define(Procedure procedure) {
        Procedure earlier = byName.get(procedure.name());
        if (earlier != null && earlier.group() != null && !earlier.group().equals(procedure.group())) {
            throw new VailError(
                    "io.vantiq.procedure.group.immutable",
                    "the group of " + procedure.name() + " cannot change; drop the procedure first");
        }
        byName.put(procedure.name(), procedure);
    }

    boolean remove(String name) {
        return byName.remove(name) != null;
    }

    @Nullable
    Procedure find(String name) {
        return byName.get(name);
    }

    List<Procedure> all() {
        return List.copyOf(byName.values());
    }

    /** The procedure of that name, if the caller may run it. */
    Procedure resolve(Execution caller, String name) {
        Procedure procedure = byName.get(name);
        if (procedure == null) {
            throw new VailError("io.vantiq.procedure.not.found", "there is no procedure " + name);
        }
        String service = procedure.origin().service();
        if (procedure.isPrivate()
                && (service == null ? caller.origin.equals(Origin.OUTSIDE) : !service.equals(caller.service()))) {
            throw new VailError("io.vantiq.procedure.private", name + " is private");
        } else if (!isInGroup(caller.caller(), procedure)) {
            throw new VailError(
                    "io.vantiq.authorization.failed", name + " is only for members of the group " + procedure.group());
        } else if (!procedure.isPrivate()
                && !procedure.isPublic()
                && !caller.caller().isAdministrator()) {
            caller.authorize("execute", "/procedures/" + name);
        }
        return procedure;
    }

    static boolean isInGroup(Caller caller, Procedure procedure) {
        return caller.isAdministrator()
                || procedure.group() == null
                || caller.groups().contains(procedure.group());
    }

    /** Those that {@code EXECUTE *} selects. Inside a package, its own procedures also answer to their simple names. */
    List<Procedure> matching(Execution caller, Condition condition) {
        List<Procedure> found = new ArrayList<>();
        for (Procedure procedure : byName.values()) {
            if (procedure.isPrivate() || !isInGroup(caller.caller(), procedure)) {
                continue;
            }
            Map<String, @Nullable Object> instance = procedure.toInstance();
            if (!procedure.origin().packageName().isEmpty()
                    && procedure.origin().packageName().equals(caller.origin.packageName())) {
                instance.put("name", Values.array(instance.get("name"), Names.simple(procedure.name())));
            }
            if (condition.matches(instance)) {
                found.add(resolve(caller, procedure.name()));
            }
        }
        return found;
    }

    /** Runs a procedure with bound arguments in the partition, or partitions, that it belongs in. */
    @Nullable
    Object invoke(Execution caller, Procedure procedure, @Nullable Object[] arguments, @Nullable Route route) {
        ServiceState state = engine.services.stateOf(procedure.origin().service());
        if (state == null || !state.isPartitioned()) {
            return run(caller, procedure, arguments, null);
        }
        return switch (procedure.access()) {
            case GLOBAL, STATELESS -> run(caller, procedure, arguments, null);
            case DEFAULT -> run(caller, procedure, arguments, partitionFor(caller, procedure, arguments, route, state));
            case MULTI_PARTITION -> {
                List<@Nullable Object> results = new ArrayList<>();
                for (ServiceState.Partition partition : state.partitions()) {
                    @Nullable Object[] own = arguments.clone();
                    Arrays.setAll(own, i -> procedure.isPrivate() ? arguments[i] : Values.copy(arguments[i]));
                    results.add(run(caller, procedure, own, partition));
                }
                yield results;
            }
        };
    }

    private static ServiceState.Partition partitionFor(
            Execution caller,
            Procedure procedure,
            @Nullable Object[] arguments,
            @Nullable Route route,
            ServiceState state) {
        if (route == null && procedure.isPrivate() && caller.partition != null) {
            return caller.partition;
        }
        Object key = route != null ? route.key() : arguments.length > 0 ? arguments[0] : null;
        if (key == null || key instanceof Map || key instanceof List) {
            throw new VailError(
                    "io.vantiq.service.partition.key",
                    procedure.name() + " needs a partition key, as its first argument or by WITH partitionKey,"
                            + " but got " + Values.typeName(key));
        }
        return state.partition(key);
    }

    @Nullable
    Object run(
            Execution caller,
            Procedure procedure,
            @Nullable Object[] arguments,
            ServiceState.@Nullable Partition partition) {
        List<String> profiles = procedure.profiles();
        Caller user = profiles.isEmpty() ? caller.caller() : caller.caller().withProfiles(profiles);
        Execution callee = new Execution(engine, procedure.origin(), user, procedure.access(), partition, caller.reply);
        Execution outer = engine.faults.running;
        enter(procedure.name());
        try {
            Object result = procedure.body().run(callee, arguments);
            DeclaredType type = procedure.result();
            if (!procedure.isPrivate() && procedure.origin().service() != null) {
                // Otherwise a caller could change the service's state through what it was given.
                result = Values.copy(result);
            }
            result = type == null ? result : type.convert(result, () -> "the result of " + procedure.name());
            engine.faults.running = outer;
            return result;
        } catch (RuntimeException e) {
            throw engine.faults.escaped(e, callee, !procedure.isPrivate());
        } finally {
            leave();
        }
    }

    void enter(String name) {
        if (depth == 0) {
            refusals = 0;
        } else if (depth >= MAX_DEPTH || refusals > MAX_REFUSALS) {
            refusals++;
            throw new VailError(
                    Faults.TOO_DEEP,
                    "the call of " + name + " exceeds the recursion limit of " + MAX_DEPTH + " nested calls");
        }
        depth++;
    }

    void leave() {
        depth--;
    }
}
