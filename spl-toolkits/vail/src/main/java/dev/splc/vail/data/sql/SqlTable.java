package dev.splc.vail.data.sql;

import dev.splc.vail.data.Condition;
import dev.splc.vail.data.Order;
import dev.splc.vail.data.Table;
import dev.splc.vail.value.ValueCodec;
import dev.splc.vail.value.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The instances of one type. A query finds the numbers of its rows at once, and reads them a page at a time. */
record SqlTable(Database database, String type) implements Table {
    private static final int PAGE = 128;

    @Override
    public Supplier<Stream<Map<String, @Nullable Object>>> find(
            Condition condition, List<Order> order, long skip, long limit) {
        Filter filter = new Filter(database, type, condition);
        Sql query = Sql.of("SELECT i.id").then(filter.from()).then(filter.orderBy(order));
        if (filter.isExact()) {
            List<Long> rows =
                    database.numbers(skip == 0 && limit == ALL ? query : query.then(" LIMIT ? OFFSET ?", limit, skip));
            return () -> load(rows);
        }
        List<Long> candidates = database.numbers(query);
        return () -> load(candidates).filter(condition::matches).skip(skip).limit(limit);
    }

    private Stream<Map<String, @Nullable Object>> load(List<Long> rows) {
        Iterator<List<Long>> pages = pagesOf(rows).iterator();
        Iterator<Map<String, @Nullable Object>> instances = new Iterator<>() {
            private Iterator<Map<String, @Nullable Object>> page = Collections.emptyIterator();

            @Override
            public boolean hasNext() {
                while (!page.hasNext() && pages.hasNext()) {
                    page = read(pages.next()).iterator();
                }
                return page.hasNext();
            }

            @Override
            public Map<String, @Nullable Object> next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return page.next();
            }
        };
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(instances, Spliterator.ORDERED), false);
    }

    private static Stream<List<Long>> pagesOf(List<Long> rows) {
        return IntStream.range(0, (rows.size() + PAGE - 1) / PAGE)
                .mapToObj(page -> rows.subList(page * PAGE, Math.min(rows.size(), (page + 1) * PAGE)));
    }

    /** In the order given, without those that have been deleted meanwhile. */
    private List<Map<String, @Nullable Object>> read(List<Long> rows) {
        Map<Long, byte[]> contents = new HashMap<>();
        database.query(
                        Sql.of("SELECT id, content FROM vail_instance WHERE id IN ")
                                .then(Sql.list(rows)),
                        row -> Map.entry(row.getLong(1), row.getBytes(2)))
                .forEach(entry -> contents.put(entry.getKey(), entry.getValue()));
        List<Map<String, @Nullable Object>> instances = new ArrayList<>();
        for (long row : rows) {
            byte[] content = contents.get(row);
            if (content != null) {
                Map<String, @Nullable Object> instance =
                        Values.asObject(ValueCodec.decode(content), "a stored instance");
                instance.put("_id", Ids.of(row));
                instances.add(instance);
            }
        }
        return instances;
    }

    @Override
    public long count(Condition condition) {
        Filter filter = new Filter(database, type, condition);
        return filter.isExact()
                ? database.count(Sql.of("SELECT count(*)").then(filter.from()))
                : Table.super.count(condition);
    }

    @Override
    public String insert(Map<String, @Nullable Object> instance) {
        Map<String, @Nullable Object> content = withoutId(instance);
        Sql insert = Sql.of(
                "INSERT INTO vail_instance (type, content) VALUES (?, ?) RETURNING id",
                type,
                ValueCodec.encode(content));
        return atomically(() -> {
            long row = database.numbers(insert).get(0);
            index(row, IndexEntry.allOf(content));
            return Ids.of(row);
        });
    }

    private static Map<String, @Nullable Object> withoutId(Map<String, @Nullable Object> instance) {
        Map<String, @Nullable Object> content = new LinkedHashMap<>(instance);
        content.remove("_id");
        return content;
    }

    private void index(long row, Set<IndexEntry> entries) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (IndexEntry entry : entries) {
            byte[] key = entry.key().array();
            rows.add(Values.array(
                    row,
                    IndexEntry.pathKey(type, entry.path()),
                    entry.position(),
                    SortKeys.head(key),
                    key.length > SortKeys.HEAD ? key : null));
        }
        database.updateEach("INSERT INTO vail_value VALUES (?, ?, ?, ?, ?)", rows);
    }

    @Override
    public void replace(Map<String, @Nullable Object> instance) {
        long row = Ids.rowOf(instance.get("_id"));
        Map<String, @Nullable Object> content = withoutId(instance);
        Sql update = Sql.of("UPDATE vail_instance SET content = ? WHERE id = ?", ValueCodec.encode(content), row);
        atomically(() -> {
            for (Map<String, @Nullable Object> earlier : read(List.of(row))) {
                reindex(row, IndexEntry.allOf(withoutId(earlier)), IndexEntry.allOf(content));
            }
            return database.update(update);
        });
    }

    private void reindex(long row, Set<IndexEntry> earlier, Set<IndexEntry> later) {
        List<List<@Nullable Object>> stale = new ArrayList<>();
        for (IndexEntry entry : earlier) {
            if (!later.remove(entry)) {
                stale.add(Values.array(row, IndexEntry.pathKey(type, entry.path()), entry.position()));
            }
        }
        database.updateEach("DELETE FROM vail_value WHERE instance = ? AND path = ? AND position = ?", stale);
        index(row, later);
    }

    @Override
    public void remove(String id) {
        atomically(() -> delete(List.of(Ids.rowOf(id))));
    }

    @Override
    public long removeAll(Condition condition) {
        return atomically(() -> {
            Filter filter = new Filter(database, type, condition);
            List<Long> rows = filter.isExact()
                    ? database.numbers(Sql.of("SELECT i.id").then(filter.from()))
                    : find(condition)
                            .map(instance -> Ids.rowOf(instance.get("_id")))
                            .toList();
            return pagesOf(rows).mapToLong(this::delete).sum();
        });
    }

    private long delete(List<Long> rows) {
        database.update(Sql.of("DELETE FROM vail_value WHERE instance IN ").then(Sql.list(rows)));
        return database.update(Sql.of("DELETE FROM vail_instance WHERE id IN ").then(Sql.list(rows)));
    }

    @Override
    public <T extends @Nullable Object> T atomically(Supplier<T> work) {
        return database.atomically(work);
    }
}
