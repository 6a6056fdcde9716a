package dev.splc.vail.data;

import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table over instances in memory, which statements cannot change. */
public record View(String name, Supplier<? extends Collection<Map<String, @Nullable Object>>> instances)
        implements Table {
    @Override
    public Supplier<Stream<Map<String, @Nullable Object>>> find(
            Condition condition, List<Order> order, long skip, long limit) {
        List<Map<String, @Nullable Object>> found = instances.get().stream()
                .filter(condition::matches)
                .sorted(Order.comparator(order))
                .skip(skip)
                .limit(limit)
                .toList();
        return () -> found.stream().map(instance -> Values.asObject(Values.copy(instance), name));
    }

    @Override
    public String insert(Map<String, @Nullable Object> instance) {
        throw readOnly();
    }

    @Override
    public void replace(Map<String, @Nullable Object> instance) {
        throw readOnly();
    }

    @Override
    public void remove(String id) {
        throw readOnly();
    }

    @Override
    public <T extends @Nullable Object> T atomically(Supplier<T> work) {
        throw readOnly();
    }

    private VailError readOnly() {
        return new VailError(DataErrors.NOT_STORED, "the resource " + name + " can only be selected from");
    }
}
