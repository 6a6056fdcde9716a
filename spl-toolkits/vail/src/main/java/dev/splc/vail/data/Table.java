package dev.splc.vail.data;

import dev.splc.vail.value.Values;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The instances of one type. Each has a unique {@code _id}; what is handed out or taken in is not shared. */
public interface Table {
    /** Stands for no limit. */
    long ALL = Long.MAX_VALUE;

    /** Instances that sort alike are in the order of their insertion. Each pass over the result is lazy. */
    Supplier<Stream<Map<String, @Nullable Object>>> find(Condition condition, List<Order> order, long skip, long limit);

    default Stream<Map<String, @Nullable Object>> find(Condition condition) {
        return find(condition, List.of(), 0, ALL).get();
    }

    default long count(Condition condition) {
        return find(condition).count();
    }

    /** Gives the new instance's {@code _id}. */
    String insert(Map<String, @Nullable Object> instance);

    /** Replaces the instance with the same {@code _id}. */
    void replace(Map<String, @Nullable Object> instance);

    void remove(String id);

    /** Removes the matching instances, and gives their number. */
    default long removeAll(Condition condition) {
        List<String> ids = find(condition).map(Table::idOf).toList();
        ids.forEach(this::remove);
        return ids.size();
    }

    /** Does work that no other writer interrupts. If it fails, what it has stored is undone. */
    <T extends @Nullable Object> T atomically(Supplier<T> work);

    static String idOf(Map<String, @Nullable Object> instance) {
        return Values.asString(instance.get("_id"), "_id");
    }
}
