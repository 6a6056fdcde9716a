package dev.splc.vail.builtin;

import dev.splc.vail.engine.Execution;
import dev.splc.vail.resource.ResourceKind;
import dev.splc.vail.value.Lambda;
import dev.splc.vail.value.Sequence;
import dev.splc.vail.value.SharedLock;
import dev.splc.vail.value.SharedMap;
import dev.splc.vail.value.SharedValue;
import dev.splc.vail.value.Values;
import java.util.ArrayList;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The service Concurrent, and the methods of what it makes. Each is atomic, since executions take turns. */
public final class ConcurrentProcedures {
    private ConcurrentProcedures() {}

    @BuiltIn(
            value = "Concurrent.Map()",
            doc = "A new Map: keys of any type, in first-seen order. Its methods also work on objects.")
    public static SharedMap map() {
        return new SharedMap();
    }

    @BuiltIn(
            value = ".notifyOnEviction(cache, topicName)",
            doc = "Has the cache publish `{key, value}` to the topic for each entry that it evicts; null stops that.")
    public static @Nullable Object notifyOnEviction(
            Execution execution, @Nullable Object cache, @Nullable Object topic) {
        if (!(cache instanceof SharedMap map)) {
            throw Values.mismatch(cache, "what notifyOnEviction is applied to", "a cache");
        }
        map.notifyOnEviction(topic == null ? null : execution.resolve(ResourceKind.TOPIC, topic));
        return null;
    }

    @BuiltIn(value = ".containsKey(map, key)", doc = "Whether the key has a value.")
    public static boolean containsKey(@Nullable Object map, @Nullable Object key) {
        return Keyed.of(map, "containsKey").has(key);
    }

    @BuiltIn(value = ".containsValue(map, value)", doc = "Whether some key has the value.")
    public static boolean containsValue(@Nullable Object map, @Nullable Object value) {
        return Keyed.of(map, "containsValue").entries().values().stream().anyMatch(held -> Values.same(held, value));
    }

    @BuiltIn(value = ".getOrDefault(map, key, defaultValue)", doc = "The key's value, or the default.")
    public static @Nullable Object getOrDefault(
            @Nullable Object map, @Nullable Object key, @Nullable Object otherwise) {
        Object value = Keyed.of(map, "getOrDefault").get(key);
        return value != null ? value : otherwise;
    }

    @BuiltIn(value = ".keySet(map)", doc = "A sequence of the keys.")
    public static Sequence keySet(@Nullable Object map) {
        return Sequence.of(new ArrayList<>(Keyed.of(map, "keySet").entries().keySet()));
    }

    @BuiltIn(value = ".values(map)", doc = "A sequence of the values.")
    public static Sequence values(@Nullable Object map) {
        return Sequence.of(new ArrayList<>(Keyed.of(map, "values").entries().values()));
    }

    @BuiltIn(value = ".entrySet(map)", doc = "A sequence of `{key, value}`.")
    public static Sequence entrySet(@Nullable Object map) {
        return Sequence.over(Keyed.of(map, "entrySet").entries());
    }

    @BuiltIn(value = ".put(map, key, value)", doc = "Binds the key, and gives its former value.")
    public static @Nullable Object put(@Nullable Object map, @Nullable Object key, @Nullable Object value) {
        return Keyed.of(map, "put").put(key, value);
    }

    @BuiltIn(
            value = ".putIfAbsent(map, key, value)",
            doc = "Binds the key unless it has a value, and gives its former value.")
    public static @Nullable Object putIfAbsent(@Nullable Object map, @Nullable Object key, @Nullable Object value) {
        Keyed entries = Keyed.of(map, "putIfAbsent");
        Object former = entries.get(key);
        return former != null ? former : entries.put(key, value);
    }

    @BuiltIn(
            value = ".compute(map, key, remappingFunction)",
            doc = "Binds the key to what `(key, value) => ...` gives, and gives that. Null removes the key.")
    public static @Nullable Object compute(@Nullable Object map, @Nullable Object key, @Nullable Object function) {
        Keyed entries = Keyed.of(map, "compute");
        return entries.update(key, function(function, "compute").call(key, entries.get(key)));
    }

    @BuiltIn(
            value = ".computeIfAbsent(map, key, remappingFunction)",
            doc = "The key's value, made by `key => ...` if it has none.")
    public static @Nullable Object computeIfAbsent(
            @Nullable Object map, @Nullable Object key, @Nullable Object function) {
        Keyed entries = Keyed.of(map, "computeIfAbsent");
        Lambda maker = function(function, "computeIfAbsent");
        Object value = entries.get(key);
        return value != null ? value : entries.update(key, maker.call(key));
    }

    @BuiltIn(
            value = ".computeIfPresent(map, key, remappingFunction)",
            doc = "As `compute`, but only if the key has a value.")
    public static @Nullable Object computeIfPresent(
            @Nullable Object map, @Nullable Object key, @Nullable Object function) {
        return remapOr(null, Keyed.of(map, "computeIfPresent"), key, function(function, "computeIfPresent"));
    }

    @BuiltIn(
            value = ".merge(map, key, value, remappingFunction)",
            doc = "Binds a key that has no value to the given one, and otherwise does as `compute`.")
    public static @Nullable Object merge(
            @Nullable Object map, @Nullable Object key, @Nullable Object value, @Nullable Object function) {
        return remapOr(value, Keyed.of(map, "merge"), key, function(function, "merge"));
    }

    private static @Nullable Object remapOr(
            @Nullable Object ifAbsent, Keyed entries, @Nullable Object key, Lambda function) {
        Object former = entries.get(key);
        return entries.update(key, former == null ? ifAbsent : function.call(key, former));
    }

    @BuiltIn(value = "Concurrent.Lock()", doc = "A new lock.")
    public static SharedLock lock() {
        return new SharedLock();
    }

    @BuiltIn(
            value = ".synchronize(lock, function)",
            doc = "Runs the function while no other execution does, and gives its result.")
    public static @Nullable Object synchronize(@Nullable Object lock, @Nullable Object function) {
        if (!(lock instanceof SharedLock)) {
            throw Values.mismatch(lock, "what synchronize is applied to", "a Lock");
        }
        return function(function, "synchronize").call();
    }

    @BuiltIn(value = "Concurrent.Value()", doc = "A new Value, which holds null.")
    public static SharedValue value() {
        return new SharedValue();
    }

    @BuiltIn(value = ".getValue(holder)", doc = "What a Value holds, or the value of an entry.")
    public static @Nullable Object getValue(@Nullable Object holder) {
        return holder instanceof Map<?, ?> entry && entry.containsKey("value")
                ? entry.get("value")
                : holder(holder, "getValue").get();
    }

    @BuiltIn(value = ".getKey(entry)", doc = "The key of an entry.")
    public static @Nullable Object getKey(@Nullable Object entry) {
        return Values.asObject(entry, "an entry").get("key");
    }

    @BuiltIn(
            value = ".getValueOrDefault(holder, defaultValue)",
            doc = "What a Value holds, or the default if that is null.")
    public static @Nullable Object getValueOrDefault(@Nullable Object holder, @Nullable Object otherwise) {
        Object value = holder(holder, "getValueOrDefault").get();
        return value != null ? value : otherwise;
    }

    @BuiltIn(value = ".setValue(holder, value)", doc = "Stores the value, and gives it.")
    public static @Nullable Object setValue(@Nullable Object holder, @Nullable Object value) {
        holder(holder, "setValue").set(value);
        return value;
    }

    @BuiltIn(value = ".updateAndGet(holder, updateFunction)", doc = "Stores what `value => ...` gives, and gives that.")
    public static @Nullable Object updateAndGet(@Nullable Object holder, @Nullable Object function) {
        return setValue(
                holder,
                function(function, "updateAndGet")
                        .call(holder(holder, "updateAndGet").get()));
    }

    @BuiltIn(
            value = ".getAndUpdate(holder, updateFunction)",
            doc = "Stores what `value => ...` gives, and gives the former value.")
    public static @Nullable Object getAndUpdate(@Nullable Object holder, @Nullable Object function) {
        Object former = holder(holder, "getAndUpdate").get();
        setValue(holder, function(function, "getAndUpdate").call(former));
        return former;
    }

    private static SharedValue holder(@Nullable Object value, String procedure) {
        if (value instanceof SharedValue holder) {
            return holder;
        }
        throw Values.mismatch(value, "what " + procedure + " is applied to", "a Value");
    }

    private static Lambda function(@Nullable Object value, String procedure) {
        return value instanceof Lambda function
                ? function
                : Values.asLambda(value, "the last argument of " + procedure);
    }
}
