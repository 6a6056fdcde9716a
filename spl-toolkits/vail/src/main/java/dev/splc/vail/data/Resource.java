package dev.splc.vail.data;

import dev.splc.vail.resource.Names;
import dev.splc.vail.resource.PropertyDefinition;
import dev.splc.vail.resource.TypeDefinition;
import dev.splc.vail.value.Json;
import dev.splc.vail.value.Sequence;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.VailType;
import dev.splc.vail.value.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The data statements on one type. Each is atomic, but for a bulk INSERT or UPSERT, which is so for each instance.
 * Before rules run outside the transaction, since they may store things of their own.
 */
public final class Resource {
    private final TypeDefinition type;
    private final Schema schema;
    private final Table table;
    private final DataContext context;
    private @Nullable List<Runnable> heldEvents;

    public Resource(TypeDefinition type, Table table, DataContext context) {
        this.type = type;
        this.schema = new Schema(type);
        this.table = table;
        this.context = context;
    }

    public @Nullable Object select(Select select) {
        Projection projection = new Projection(select);
        select.order().stream().filter(key -> !projection.isComputed(key)).forEach(schema::checkSortable);
        return new Selection(select, schema.typed(select.condition()), table, context::warn).result();
    }

    /** The new instance, or an array of them for an array; null if a before rule cancels it. */
    public @Nullable Object insert(@Nullable Object values, Map<String, @Nullable Object> options) {
        return eachOf(values, options, one -> insertOne(Schema.settable(one, "INSERT")));
    }

    public @Nullable Object upsert(@Nullable Object values, Map<String, @Nullable Object> options) {
        return eachOf(values, options, this::upsertOne);
    }

    private @Nullable Object eachOf(
            @Nullable Object values,
            Map<String, @Nullable Object> options,
            Function<@Nullable Object, @Nullable Object> operation) {
        DataErrors.checkOptions(options);
        if (!(values instanceof List || values instanceof Sequence)) {
            return operation.apply(values);
        }
        List<@Nullable Object> instances = new ArrayList<>(Values.asArray(values, "the instances"));
        List<@Nullable Object> results = new ArrayList<>();
        Runnable storeAll = () -> instances.forEach(one -> results.add(operation.apply(one)));
        if (intercepts("insert") || intercepts("update")) {
            storeAll.run();
        } else {
            inOneCommit(storeAll);
        }
        results.removeIf(Objects::isNull);
        return results;
    }

    /** A refused instance ends the work, and those before it stay. Their events follow the commit. */
    private void inOneCommit(Runnable work) {
        List<Runnable> events = new ArrayList<>();
        heldEvents = events;
        List<VailError> refusals = new ArrayList<>();
        try {
            table.atomically(() -> attempt(work, refusals::add));
        } finally {
            heldEvents = null;
        }
        events.forEach(Runnable::run);
        refusals.forEach(Resource::rethrow);
    }

    /** Whether the work succeeds. A failure of the database ends its transaction, and so is thrown on. */
    private static boolean attempt(Runnable work, Consumer<VailError> failures) {
        try {
            work.run();
            return true;
        } catch (VailError e) {
            if (e.code().equals(DataErrors.STORAGE)) {
                throw e;
            }
            failures.accept(e);
            return false;
        }
    }

    private @Nullable Object insertOne(Map<String, @Nullable Object> values) {
        Map<String, @Nullable Object> wanted = intercept("insert", values);
        if (wanted == null) {
            return null;
        }
        Map<String, @Nullable Object> instance = schema.newInstance(Schema.settable(wanted, "INSERT"));
        instance.put("ars_version", 1L);
        instance.put("ars_createdAt", context.now());
        instance.put("ars_createdBy", context.username());
        instance.put("_id", table.atomically(() -> {
            schema.checkUnique(table, instance, type.uniqueKeys());
            return table.insert(instance);
        }));
        raise("insert", instance);
        return instance;
    }

    private @Nullable Object upsertOne(@Nullable Object one) {
        Map<String, @Nullable Object> values = Schema.settable(one, "UPSERT");
        if (type.naturalKey().isEmpty()) {
            throw new VailError(
                    DataErrors.NO_NATURAL_KEY, "UPSERT needs a natural key, and " + type.name() + " has none");
        }
        Map<String, @Nullable Object> key = Values.object();
        values.forEach((name, value) -> {
            PropertyDefinition property = type.properties().get(name);
            boolean isKey = property != null && type.naturalKey().contains(name);
            key.put(name, property != null && isKey ? property.convert(value, type.name()) : value);
        });
        Condition same = schema.sameKey(type.naturalKey(), key)
                .orElseThrow(() -> new VailError(
                        DataErrors.NO_NATURAL_KEY,
                        "UPSERT of " + type.name() + " needs a value for " + String.join(" and ", type.naturalKey())));
        if (table.count(same) == 0) {
            try {
                return insertOne(values);
            } catch (VailError e) {
                // Another process may have inserted it meanwhile.
                if (!e.code().equals(DataErrors.DUPLICATE_KEY) || table.count(same) == 0) {
                    throw e;
                }
            }
        }
        return update(one, Map.of(), same, null);
    }

    /** The instance if one matched, null if none did, and otherwise the data of the bulk event. */
    public @Nullable Object update(
            @Nullable Object given,
            Map<String, @Nullable Object> options,
            Condition where,
            @Nullable Consumer<@Nullable Object> onError) {
        List<VailError> errors = new ArrayList<>();
        Consumer<VailError> failures = onError == null ? Resource::rethrow : errors::add;
        Object result = null;
        try {
            DataErrors.checkOptions(options);
            result = updateAll(Values.asObject(given, "the values of UPDATE"), where, failures);
        } catch (VailError e) {
            failures.accept(e);
        }
        errors.forEach(error -> Objects.requireNonNull(onError).accept(error.toObject()));
        return result;
    }

    private static void rethrow(VailError error) {
        throw error;
    }

    private @Nullable Object updateAll(
            Map<String, @Nullable Object> given, Condition where, Consumer<VailError> failures) {
        Condition condition = schema.typed(where);
        Object version = VailType.INTEGER.convert(given.get("ars_version"));
        if (version != null && !fixes(condition, List.of("_id")) && !fixes(condition, type.naturalKey())) {
            throw new VailError(
                    DataErrors.INVALID_QUERY, "an UPDATE with ars_version must select by _id or by the natural key");
        }
        Map<String, @Nullable Object> values = Schema.settable(given, "UPDATE");
        Map<String, Map<String, @Nullable Object>> approved =
                intercepts("update") ? approve(condition, values, failures) : null;
        Outcome outcome = table.atomically(() -> {
            Outcome tally = new Outcome();
            table.find(condition).forEachOrdered(instance -> {
                tally.matched++;
                Map<String, @Nullable Object> own = approved == null ? values : approved.get(Table.idOf(instance));
                if (own != null && attempt(() -> tally.last = store(instance, own, version), failures)) {
                    tally.affected++;
                }
            });
            return tally;
        });
        if (outcome.matched == 0 && version != null) {
            throw conflict();
        }
        return finish("update", where, outcome);
    }

    /** For each instance that the before rules let through, by id, the values to set. */
    private Map<String, Map<String, @Nullable Object>> approve(
            Condition condition, Map<String, @Nullable Object> values, Consumer<VailError> failures) {
        Map<String, Map<String, @Nullable Object>> approved = new HashMap<>();
        table.find(condition).forEachOrdered(instance -> {
            try {
                Map<String, @Nullable Object> wanted = intercept("update", Schema.merged(instance, values));
                if (wanted != null) {
                    approved.put(Table.idOf(instance), difference(instance, wanted));
                }
            } catch (VailError e) {
                failures.accept(e);
            }
        });
        return approved;
    }

    private static Map<String, @Nullable Object> difference(
            Map<String, @Nullable Object> instance, Map<String, @Nullable Object> wanted) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>(wanted);
        instance.keySet().forEach(name -> values.putIfAbsent(name, null));
        values.entrySet()
                .removeIf(entry -> Schema.isMaintained(entry.getKey())
                        || Objects.equals(entry.getValue(), instance.get(entry.getKey())));
        return values;
    }

    private Map<String, @Nullable Object> store(
            Map<String, @Nullable Object> instance, Map<String, @Nullable Object> values, @Nullable Object version) {
        long current = Values.asInteger(instance.get("ars_version"), "ars_version");
        if (version != null && !version.equals(current)) {
            throw conflict();
        }
        Map<String, @Nullable Object> changed = schema.changed(instance, values);
        changed.put("ars_version", current + 1);
        changed.put("ars_modifiedAt", context.now());
        changed.put("ars_modifiedBy", context.username());
        List<List<String>> changedKeys = type.uniqueKeys().stream()
                .filter(key -> !schema.sameKey(key, changed).equals(schema.sameKey(key, instance)))
                .toList();
        schema.checkUnique(table, changed, changedKeys);
        table.replace(changed);
        return changed;
    }

    private VailError conflict() {
        return new VailError(
                DataErrors.VERSION_CONFLICT, "the instance of " + type.name() + " has changed since that ars_version");
    }

    /** The number of instances deleted. */
    public long delete(Map<String, @Nullable Object> options, Condition where) {
        DataErrors.checkOptions(options);
        Condition condition = schema.typed(where);
        List<String> approved = intercepts("delete")
                ? table.find(condition)
                        .filter(instance -> intercept("delete", instance) != null)
                        .map(Table::idOf)
                        .toList()
                : null;
        Outcome outcome = table.atomically(() -> {
            Outcome tally = new Outcome();
            tally.last =
                    table.find(condition, List.of(), 0, 1).get().findFirst().orElse(null);
            tally.matched = table.count(condition);
            tally.affected = table.removeAll(
                    approved == null
                            ? condition
                            : Condition.and(condition, Condition.compare("_id", QueryOperator.IN, approved)));
            return tally;
        });
        finish("delete", where, outcome);
        return outcome.affected;
    }

    /** What an UPDATE or DELETE has met and done. */
    private static final class Outcome {
        long matched;
        long affected;

        @Nullable
        Map<String, @Nullable Object> last;
    }

    private @Nullable Object finish(String operation, Condition where, Outcome outcome) {
        if (outcome.matched == 0 && where.conjuncts().size() == 1 && fixes(where, List.of("_id"))) {
            throw new VailError(
                    DataErrors.NOT_FOUND, type.name() + " has no instance with " + Json.write(where.toQuery()));
        } else if (outcome.affected == 0) {
            return null;
        }
        Map<String, @Nullable Object> value = outcome.matched == 1
                ? Objects.requireNonNull(outcome.last)
                : Values.object("ars_bulkOperation", true, "count", outcome.affected, "qual", where.toQuery());
        raise(operation, value);
        return value;
    }

    /** Whether the condition demands one value of each of the properties. */
    private static boolean fixes(Condition condition, List<String> paths) {
        Set<String> fixed = new HashSet<>();
        for (Condition part : condition.conjuncts()) {
            if (part instanceof Condition.Compare compare && compare.operator() == QueryOperator.EQUAL) {
                fixed.add(compare.path());
            }
        }
        return !paths.isEmpty() && fixed.containsAll(paths);
    }

    private boolean intercepts(String operation) {
        return !type.rulesSuppressed() && context.intercepts(Names.typeEventPath(type.name(), operation));
    }

    private @Nullable Map<String, @Nullable Object> intercept(
            String operation, Map<String, @Nullable Object> instance) {
        return intercepts(operation)
                ? context.intercept(Names.typeEventPath(type.name(), operation), instance)
                : instance;
    }

    private void raise(String operation, Map<String, @Nullable Object> value) {
        if (heldEvents != null) {
            heldEvents.add(() -> raise(operation, value));
        } else if (!type.rulesSuppressed()) {
            context.raise(Names.typeEventPath(type.name(), operation), value);
        }
    }
}
