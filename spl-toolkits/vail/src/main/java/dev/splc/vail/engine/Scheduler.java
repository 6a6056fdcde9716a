package dev.splc.vail.engine;

import dev.splc.vail.data.Condition;
import dev.splc.vail.data.Order;
import dev.splc.vail.data.QueryOperator;
import dev.splc.vail.data.Storage;
import dev.splc.vail.data.Table;
import dev.splc.vail.data.View;
import dev.splc.vail.engine.time.Agenda;
import dev.splc.vail.engine.time.Alarm;
import dev.splc.vail.resource.Names;
import dev.splc.vail.resource.PropertyDefinition;
import dev.splc.vail.resource.ResourceKind;
import dev.splc.vail.resource.TypeDefinition;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The scheduled events, as the table of {@code system.scheduledevents}. All are in memory; those that are not transient
 * are in the database too, where one is removed or moved on only after its rules have run.
 */
final class Scheduler implements Table {
    private static final String STORED_AS = "system." + Names.SCHEDULED_EVENTS;
    private static final String INVALID = "io.vantiq.scheduledevents.invalid";
    private static final Duration MAX_TRANSIENT = Duration.ofMinutes(5);
    private static final Set<String> SETTINGS = Set.of("name", "periodic", "interval", "occursAt", "isTransient");

    private final Engine engine;
    private final Map<String, Entry> byId = new LinkedHashMap<>();
    private final Map<String, Entry> byName = new HashMap<>();

    private record Entry(Map<String, @Nullable Object> instance, Alarm alarm) {}

    /** Made on first use, as most programs schedule nothing. */
    static final class Definition {
        static final TypeDefinition TYPE = TypeDefinition.ofSystem(
                Names.SCHEDULED_EVENTS,
                Values.object(
                        "naturalKey",
                        "name",
                        "properties",
                        Values.object(
                                "name", "String",
                                "topic", Values.object("type", "String", "required", true),
                                "message", "Any",
                                "occursAt", "DateTime",
                                "interval", "Integer",
                                "periodic", "Boolean",
                                "isTransient", "Boolean",
                                "active", "Boolean")));

        private Definition() {}
    }

    Scheduler(Engine engine) {
        this.engine = engine;
    }

    void start() {
        Storage storage = engine.types.storage();
        if (storage != null) {
            storage.table(STORED_AS).find(Condition.always()).forEachOrdered(this::remember);
        }
    }

    /** {@code PUBLISH ... SCHEDULE}. */
    void schedule(String topic, @Nullable Object message, Map<String, @Nullable Object> settings) {
        Map<String, @Nullable Object> instance = Values.object("topic", topic, "message", message);
        settings.forEach((name, value) -> {
            PropertyDefinition property = Definition.TYPE.properties().get(name);
            if (property == null || !SETTINGS.contains(name)) {
                throw new VailError(INVALID, "a schedule has no property " + name);
            } else if (value != null) {
                instance.put(name, property.convert(name.equals("interval") ? whole(value) : value, "the schedule"));
            }
        });
        if (!isPeriodic(instance) && instance.containsKey("interval") == instance.containsKey("occursAt")) {
            throw new VailError(INVALID, "a one-time schedule has either interval or occursAt");
        }
        complete(instance);
        Entry earlier = byName.get(nameOf(instance));
        if (earlier == null && !isPeriodic(instance) && !occursAt(instance).isAfter(engine.now())) {
            // As part of this cascade it meets the cascade's limits.
            engine.publisher.publish("/topics" + topic, message);
        } else if (earlier == null) {
            instance.put("ars_version", 1L);
            insert(instance);
        } else {
            instance.put("ars_version", Values.asInteger(earlier.instance().get("ars_version"), "ars_version") + 1);
            instance.put("_id", Table.idOf(earlier.instance()));
            replace(instance);
        }
    }

    private static Object whole(Object millis) {
        return millis instanceof Double real && Double.isFinite(real) ? (Object) Math.round(real) : millis;
    }

    /** Checks an event, and gives it a name and a time if it has none. */
    private void complete(Map<String, @Nullable Object> instance) {
        Long interval = (Long) instance.get("interval");
        if (isPeriodic(instance) && (instance.get("name") == null || interval == null || interval <= 0)) {
            throw new VailError(INVALID, "a periodic schedule needs a name and an interval above 0");
        } else if (interval == null ? instance.get("occursAt") == null : interval < 0) {
            throw new VailError(INVALID, "a schedule needs occursAt, or an interval that is not negative");
        } else if (!Names.isValid(ResourceKind.TOPIC, Values.text(instance.get("topic")))) {
            throw new VailError(Names.INVALID, Values.describe(instance.get("topic")) + " is not the name of a topic");
        }
        if (instance.get("occursAt") == null && interval != null) {
            instance.put("occursAt", Agenda.later(engine.now(), interval));
        }
        if (isTransient(instance)
                && (isPeriodic(instance)
                        || occursAt(instance).isAfter(engine.now().plus(MAX_TRANSIENT)))) {
            throw new VailError(INVALID, "a transient event occurs once, and within 5 minutes");
        }
        instance.putIfAbsent("periodic", false);
        while (instance.get("name") == null) {
            // The simulated clock repeats its random numbers in every run.
            String name = engine.publisher.newUuid().toString();
            instance.put("name", byName.containsKey(name) ? null : name);
        }
    }

    private static boolean isPeriodic(Map<String, @Nullable Object> instance) {
        return Boolean.TRUE.equals(instance.get("periodic"));
    }

    private static boolean isTransient(Map<String, @Nullable Object> instance) {
        return Boolean.TRUE.equals(instance.get("isTransient"));
    }

    private static Instant occursAt(Map<String, @Nullable Object> instance) {
        return (Instant) Objects.requireNonNull(instance.get("occursAt"));
    }

    private static String nameOf(Map<String, @Nullable Object> instance) {
        return Values.text(instance.get("name"));
    }

    private Table stored() {
        return engine.types.requireStorage("a scheduled event").table(STORED_AS);
    }

    private void remember(Map<String, @Nullable Object> instance) {
        String id = Table.idOf(instance);
        Entry entry = new Entry(
                Values.asObject(Values.copy(instance), "a scheduled event"), engine.agenda.newAlarm(() -> occur(id)));
        forget(id);
        byId.put(id, entry);
        byName.put(nameOf(instance), entry);
        if (!Boolean.FALSE.equals(instance.get("active"))) {
            Instant due = occursAt(instance);
            entry.alarm().set(due.isBefore(engine.now()) ? engine.now() : due, engine.agenda.nextOrder());
        }
    }

    private void forget(String id) {
        Entry entry = byId.remove(id);
        if (entry != null) {
            byName.remove(nameOf(entry.instance()));
            entry.alarm().cancel();
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private void occur(String id) {
        Entry entry = Objects.requireNonNull(byId.get(id));
        String path = "/topics" + entry.instance().get("topic");
        Object message = entry.instance().get("message");
        engine.host().published(path, message);
        engine.publisher.dispatch(path, message, null, null);
        engine.cascade.drain();
        // A rule may have deleted or rescheduled it.
        if (byId.get(id) == entry) {
            moveOn(new LinkedHashMap<>(entry.instance()));
        }
    }

    /** Memory moves on first, so that a failure of the database stops no periodic event. */
    private void moveOn(Map<String, @Nullable Object> instance) {
        if (isPeriodic(instance)) {
            long interval = Values.asInteger(instance.get("interval"), "interval");
            long missed = Duration.between(occursAt(instance), engine.now()).toMillis() / interval;
            instance.put("occursAt", Agenda.later(occursAt(instance), (missed + 1) * interval));
            remember(instance);
            stored().replace(instance);
        } else {
            forget(Table.idOf(instance));
            if (!isTransient(instance)) {
                stored().remove(Table.idOf(instance));
            }
        }
    }

    @Override
    public Supplier<Stream<Map<String, @Nullable Object>>> find(
            Condition condition, List<Order> order, long skip, long limit) {
        return new View(
                        STORED_AS,
                        () -> candidates(condition).map(Entry::instance).toList())
                .find(condition, order, skip, limit);
    }

    private Stream<Entry> candidates(Condition condition) {
        for (Condition part : condition.conjuncts()) {
            if (part instanceof Condition.Compare compare
                    && compare.path().equals("name")
                    && compare.operator() == QueryOperator.EQUAL) {
                return Stream.ofNullable(byName.get(Values.text(compare.operand())));
            }
        }
        return byId.values().stream();
    }

    @Override
    public String insert(Map<String, @Nullable Object> instance) {
        complete(instance);
        String id = isTransient(instance) ? "transient:" + nameOf(instance) : stored().insert(instance);
        instance.put("_id", id);
        remember(instance);
        return id;
    }

    @Override
    public void replace(Map<String, @Nullable Object> instance) {
        complete(instance);
        String id = Table.idOf(instance);
        if (isTransient(instance)
                || isTransient(Objects.requireNonNull(byId.get(id)).instance())) {
            remove(id);
            insert(instance);
        } else {
            stored().replace(instance);
            remember(instance);
        }
    }

    @Override
    public void remove(String id) {
        Entry entry = byId.get(id);
        if (entry != null && !isTransient(entry.instance())) {
            stored().remove(id);
        }
        forget(id);
    }

    /** Each change is written by itself, so that memory never holds what the database has undone. */
    @Override
    public <T extends @Nullable Object> T atomically(Supplier<T> work) {
        return work.get();
    }

    /** The transient events. */
    List<@Nullable Object> save() {
        return Values.array(byId.values().stream()
                .map(Entry::instance)
                .filter(Scheduler::isTransient)
                .toArray());
    }

    void restore(List<@Nullable Object> saved) {
        save().forEach(instance -> forget(Table.idOf(Values.asObject(instance, "a scheduled event"))));
        saved.forEach(instance -> remember(Values.asObject(instance, "a scheduled event")));
    }
}
