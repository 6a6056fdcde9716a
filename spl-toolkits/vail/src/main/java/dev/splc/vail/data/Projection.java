package dev.splc.vail.data;

import dev.splc.vail.value.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the results of a {@code SELECT} from instances: groups, aggregates and property bindings. */
final class Projection {
    private static final Object[] NO_AGGREGATES = {};

    private final Select select;

    private record Group(Map<String, @Nullable Object> first, List<Aggregate.Accumulator> accumulators) {}

    /** A result, with what its order may depend on: its properties over those of its instance. */
    private record Row(Map<String, @Nullable Object> result, Map<String, @Nullable Object> instance) {
        Map<String, @Nullable Object> sortable() {
            Map<String, @Nullable Object> both = new HashMap<>(instance);
            both.putAll(result);
            return both;
        }
    }

    Projection(Select select) {
        this.select = select;
    }

    boolean isComputed(Order key) {
        return select.bindings().stream()
                .anyMatch(binding -> binding.formula() != null && binding.name().equals(key.path()));
    }

    /** Whether the order depends on computed properties, so that a table cannot supply it. */
    boolean sortsResults() {
        return select.order().stream().anyMatch(this::isComputed);
    }

    /** Whether the result depends on nothing but the number of instances. */
    boolean onlyCounts() {
        return select.groupKeys().isEmpty()
                && select.bindings().size() == 1
                && select.aggregations().equals(List.of(new Select.Aggregation(Aggregate.COUNT, null)));
    }

    Map<String, @Nullable Object> ofCount(long count, Map<String, @Nullable Object> first) {
        return row(first, new Object[] {count}).result();
    }

    Stream<Map<String, @Nullable Object>> apply(Stream<Map<String, @Nullable Object>> instances) {
        Stream<Row> rows = select.isGrouped()
                ? groups(instances).stream().map(this::row)
                : instances.map(instance -> row(instance, NO_AGGREGATES));
        if (sortsResults()) {
            rows = rows.sorted(Comparator.comparing(Row::sortable, Order.comparator(select.order())));
        }
        return rows.map(Row::result);
    }

    private Collection<Group> groups(Stream<Map<String, @Nullable Object>> instances) {
        Map<List<@Nullable Object>, Group> groups = new LinkedHashMap<>();
        instances.forEachOrdered(instance -> {
            List<@Nullable Object> key = new ArrayList<>();
            select.groupKeys().forEach(path -> key.add(Values.key(PropertyPath.read(instance, path))));
            Group group = groups.computeIfAbsent(key, unused -> newGroup(instance));
            for (int i = 0; i < group.accumulators().size(); i++) {
                Select.Argument argument = select.aggregations().get(i).argument();
                group.accumulators().get(i).add(argument == null ? instance : argument.of(instance));
            }
        });
        return groups.isEmpty() && select.groupKeys().isEmpty() ? List.of(newGroup(Values.object())) : groups.values();
    }

    private Group newGroup(Map<String, @Nullable Object> first) {
        return new Group(
                first,
                select.aggregations().stream()
                        .map(aggregation -> new Aggregate.Accumulator(aggregation.kind()))
                        .toList());
    }

    private Row row(Group group) {
        @Nullable Object[] aggregates = new Object[group.accumulators().size()];
        for (int i = 0; i < aggregates.length; i++) {
            aggregates[i] = group.accumulators().get(i).result();
        }
        return row(group.first(), aggregates);
    }

    private Row row(Map<String, @Nullable Object> instance, @Nullable Object[] aggregates) {
        if (select.bindings().isEmpty() && !select.isGrouped()) {
            return new Row(instance, instance);
        }
        Map<String, @Nullable Object> result = Values.object();
        if (select.bindings().isEmpty()) {
            select.groupKeys().forEach(path -> copy(instance, path, result));
        }
        for (Select.Binding binding : select.bindings()) {
            Select.Formula formula = binding.formula();
            if (formula == null) {
                copy(instance, binding.name(), result);
            } else {
                result.put(binding.name(), formula.of(instance, aggregates));
            }
        }
        return new Row(result, instance);
    }

    private static void copy(
            Map<String, @Nullable Object> instance, String path, Map<String, @Nullable Object> result) {
        Object value = PropertyPath.read(instance, path);
        if (value != null) {
            PropertyPath.write(result, path, value);
        }
    }
}
