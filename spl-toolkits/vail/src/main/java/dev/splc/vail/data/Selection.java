package dev.splc.vail.data;

import dev.splc.vail.value.Sequence;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of a {@code SELECT} on a table, which does as much of the work as it can. */
final class Selection {
    private static final long DEFAULT_ARRAY_LIMIT = 1000;
    private static final long MAX_ARRAY_LIMIT = 10_000;

    private final Select select;
    private final Condition condition;
    private final Table table;
    private final Projection projection;
    private final Consumer<String> warnings;

    Selection(Select select, Condition condition, Table table, Consumer<String> warnings) {
        this.select = select;
        this.condition = condition;
        this.table = table;
        this.projection = new Projection(select);
        this.warnings = warnings;
    }

    @Nullable
    Object result() {
        DataErrors.checkOptions(select.options(), "limit", "skip");
        long skip = option("skip", 0);
        long limit = option("limit", Table.ALL);
        return switch (select.shape()) {
            case SEQUENCE -> {
                Supplier<Stream<Map<String, @Nullable Object>>> results = results(skip, limit);
                Iterable<Map<String, @Nullable Object>> passes =
                        () -> results.get().iterator();
                yield Sequence.of(passes);
            }
            case ARRAY -> array(skip, limit);
            case ONE, EXACTLY_ONE ->
                select.only(results(skip, Math.min(limit, 2)).get().toList());
        };
    }

    private List<@Nullable Object> array(long skip, long limit) {
        if (limit != Table.ALL && limit > MAX_ARRAY_LIMIT) {
            throw new VailError(
                    DataErrors.INVALID_QUERY,
                    "an array holds at most " + MAX_ARRAY_LIMIT + " results; use SELECT SEQUENCE for " + limit);
        }
        List<@Nullable Object> array = Values.array(results(skip, limit == Table.ALL ? DEFAULT_ARRAY_LIMIT + 1 : limit)
                .get()
                .toArray());
        if (limit == Table.ALL && array.size() > DEFAULT_ARRAY_LIMIT) {
            array.remove(array.size() - 1);
            warnings.accept("SELECT from " + select.target() + " has more than " + DEFAULT_ARRAY_LIMIT
                    + " results, and gives only those; use WITH LIMIT or SELECT SEQUENCE");
        }
        return array;
    }

    private long option(String name, long otherwise) {
        for (Map.Entry<String, @Nullable Object> option : select.options().entrySet()) {
            if (option.getKey().equalsIgnoreCase(name) && option.getValue() != null) {
                long value = Values.asInteger(option.getValue(), "the option " + name);
                if (value < 0) {
                    throw new VailError(DataErrors.INVALID_QUERY, "the option " + name + " cannot be " + value);
                }
                return value;
            }
        }
        return otherwise;
    }

    private Supplier<Stream<Map<String, @Nullable Object>>> results(long skip, long limit) {
        List<Order> order = select.order().stream()
                .filter(key -> !projection.isComputed(key))
                .toList();
        if (projection.onlyCounts()) {
            Map<String, @Nullable Object> first =
                    table.find(condition, order, 0, 1).get().findFirst().orElseGet(Values::object);
            long count = table.count(condition);
            return () -> Stream.of(projection.ofCount(count, first)).skip(skip).limit(limit);
        } else if (select.isGrouped() || projection.sortsResults()) {
            Supplier<Stream<Map<String, @Nullable Object>>> all = table.find(condition, order, 0, Table.ALL);
            return () -> projection.apply(all.get()).skip(skip).limit(limit);
        }
        Supplier<Stream<Map<String, @Nullable Object>>> page = table.find(condition, order, skip, limit);
        return () -> projection.apply(page.get());
    }
}
