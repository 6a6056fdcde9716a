package dev.splc.vail.data;

import dev.splc.vail.value.Sequence;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The clauses of a {@code SELECT}, collected one by one. */
public final class Select {
    private final String target;
    private final Map<String, @Nullable Object> options = new LinkedHashMap<>();
    private final List<String> groupKeys = new ArrayList<>();
    private final List<Order> order = new ArrayList<>();
    private final List<Binding> bindings = new ArrayList<>();
    private final List<Aggregation> aggregations = new ArrayList<>();
    private Shape shape = Shape.ARRAY;
    private Condition condition = Condition.always();

    /** The form of the result. */
    public enum Shape {
        ARRAY,
        SEQUENCE,
        ONE,
        EXACTLY_ONE
    }

    /** Computes a property from an instance, or from the first of a group, and from the aggregates in their order. */
    public interface Formula {
        @Nullable
        Object of(Map<String, @Nullable Object> row, @Nullable Object[] aggregates);
    }

    /** The argument of an aggregate procedure. */
    public interface Argument {
        @Nullable
        Object of(Map<String, @Nullable Object> row);
    }

    /** A property of the result; without a formula it is the instance's own. */
    record Binding(String name, @Nullable Formula formula) {}

    record Aggregation(Aggregate kind, @Nullable Argument argument) {}

    private Select(String target) {
        this.target = target;
    }

    public static Select from(String typeOrSource) {
        return new Select(typeOrSource);
    }

    public Select shape(Shape result) {
        shape = result;
        return this;
    }

    public Select with(Map<String, @Nullable Object> settings) {
        options.putAll(settings);
        return this;
    }

    public Select where(Condition query) {
        condition = query;
        return this;
    }

    public Select groupBy(String path) {
        groupKeys.add(path);
        return this;
    }

    public Select orderBy(String path, boolean descending) {
        order.add(new Order(path, descending));
        return this;
    }

    public Select property(String path) {
        bindings.add(new Binding(path, null));
        return this;
    }

    public Select computed(String name, Formula formula) {
        bindings.add(new Binding(name, formula));
        return this;
    }

    public Select aggregate(Aggregate kind, @Nullable Argument argument) {
        aggregations.add(new Aggregation(kind, argument));
        return this;
    }

    public String target() {
        return target;
    }

    public Shape shape() {
        return shape;
    }

    public Map<String, @Nullable Object> options() {
        return options;
    }

    public Condition condition() {
        return condition;
    }

    public List<String> groupKeys() {
        return groupKeys;
    }

    public List<Order> order() {
        return order;
    }

    List<Binding> bindings() {
        return bindings;
    }

    List<Aggregation> aggregations() {
        return aggregations;
    }

    /** The properties that are named, or null if any is computed. */
    public @Nullable List<String> plainProperties() {
        return bindings.stream().allMatch(binding -> binding.formula == null)
                ? bindings.stream().map(Binding::name).toList()
                : null;
    }

    /** Whether a result stands for a group of instances. */
    public boolean isGrouped() {
        return !groupKeys.isEmpty() || !aggregations.isEmpty();
    }

    /** The result over instances from elsewhere, which already satisfy the condition. */
    public @Nullable Object project(List<Map<String, @Nullable Object>> instances, Consumer<String> warnings) {
        return new Selection(this, Condition.always(), new View(target, () -> instances), warnings).result();
    }

    /** The result, given what a source has answered. */
    public @Nullable Object resultOfSource(@Nullable Object answer) {
        List<@Nullable Object> results = answer == null ? Values.array() : Values.array(answer);
        if (!bindings.isEmpty() && answer != null) {
            Stream<Map<String, @Nullable Object>> rows = (answer instanceof List<?> array ? array : List.of(answer))
                    .stream().map(row -> Values.asObject(row, "a result of the source " + target));
            List<@Nullable Object> projected =
                    Values.array(new Projection(this).apply(rows).toArray());
            results = answer instanceof List && !isGrouped() ? Values.array(projected) : projected;
        }
        return switch (shape) {
            case ARRAY -> results;
            case SEQUENCE -> Sequence.of(results);
            case ONE, EXACTLY_ONE -> only(results);
        };
    }

    @Nullable
    Object only(List<? extends @Nullable Object> results) {
        if (results.size() > 1) {
            throw new VailError(DataErrors.TOO_MANY, "SELECT ONE found more than one result in " + target);
        } else if (results.isEmpty() && shape == Shape.EXACTLY_ONE) {
            throw new VailError(DataErrors.NOT_FOUND, "SELECT EXACTLY ONE found no result in " + target);
        }
        return results.isEmpty() ? null : results.get(0);
    }
}
