package dev.splc.vail.data.sql;

import dev.splc.vail.data.Condition;
import dev.splc.vail.data.QueryOperator;
import dev.splc.vail.engine.TestApplication;
import dev.splc.vail.value.Currency;
import dev.splc.vail.value.Values;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Instances and conditions over a few values, chosen to meet the edges of the keys. */
final class RandomQueries {
    static final String TYPE = "{'name': 'Item', 'properties': {'n': 'Real', 'd': 'Decimal(2)', 's': 'String',"
            + " 't': 'DateTime', 'c': 'Currency(2)', 'b': 'Boolean', 'tags': 'String[]', 'o': 'Object', 'g': 'GeoJSON'}}";

    private static final String LONG = "x".repeat(SortKeys.HEAD - 1);
    private static final Map<String, List<Object>> VALUES = new TreeMap<>(Map.of(
            "n", List.of(-1e30, -10.5, -10.0, -1.0, -0.25, 0.0, 0.001, 1.0, 1.5, 10.0, 100.0, 1e30),
            "d", List.of(new BigDecimal("-2.50"), new BigDecimal("9.99"), new BigDecimal("10.00")),
            "s", List.of("", "a", "ab", "B", "é", "a\0b", "a\1", "'; --", "a\nb", LONG, LONG + "a", LONG.repeat(20)),
            "t", List.of(Instant.ofEpochSecond(-5), Instant.EPOCH, Instant.ofEpochSecond(5, 1), TestApplication.START),
            "c", List.of(Currency.parse("USD:9.00"), Currency.parse("USD:10.00"), Currency.parse("EUR:9.50")),
            "b", List.of(true, false),
            "tags", List.of("red", "green", "blue"),
            "o.k", List.of(1L, 2L, 30L),
            "o.rows.v", List.of(5L, 6L)));
    private static final List<String> PATTERNS =
            List.of("^a", "b$", "a.b", "[A-Z]|é", "(?i)^b", "\\bab", "(ab)+", "xxa");
    private static final List<QueryOperator> PLAIN = List.of(
            QueryOperator.EQUAL,
            QueryOperator.NOT_EQUAL,
            QueryOperator.LESS,
            QueryOperator.LESS_OR_EQUAL,
            QueryOperator.GREATER,
            QueryOperator.GREATER_OR_EQUAL);

    private final Random random;

    RandomQueries(long seed) {
        this.random = new Random(seed);
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private Object value(String path) {
        return random.nextInt(6) == 0 ? null : pick(VALUES.get(path));
    }

    private Map<String, Object> point() {
        return Values.object(
                "type", "Point", "coordinates", Values.array(random.nextInt(6) * 1.0, random.nextInt(6) * 1.0));
    }

    Map<String, Object> instance() {
        Map<String, Object> instance = Values.object();
        List.of("n", "d", "s", "t", "c", "b").forEach(path -> instance.put(path, value(path)));
        instance.put("tags", Values.array(value("tags"), value("tags")));
        List<Object> rows = Values.array(Values.object("v", value("o.rows.v")), Values.object("v", value("o.rows.v")));
        instance.put("o", Values.object("k", value("o.k"), "rows", rows));
        instance.put("g", random.nextBoolean() ? point() : null);
        return instance;
    }

    Condition condition(int depth) {
        String path = pick(List.copyOf(VALUES.keySet()));
        return switch (random.nextInt(depth == 0 ? 8 : 16)) {
            case 0, 1, 2, 3 -> Condition.compare(path, pick(PLAIN), value(path));
            case 4 -> Condition.compare(path, QueryOperator.IN, Values.array(value(path), value(path)));
            case 5 -> Condition.compare("s", QueryOperator.REGEX, pick(PATTERNS));
            case 6 -> geo();
            case 7 ->
                random.nextBoolean()
                        ? Condition.compare("tags.0", QueryOperator.EQUAL, value("tags"))
                        : Condition.compare("tags", QueryOperator.EQUAL, Values.array("red", value("tags")));
            case 8, 9, 10 -> Condition.and(condition(depth - 1), condition(depth - 1));
            case 11, 12, 13 -> Condition.or(condition(depth - 1), condition(depth - 1));
            default -> Condition.not(condition(depth - 1));
        };
    }

    private Condition geo() {
        Object triangle = TestApplication.json("{'type': 'polygon', 'coordinates': [[[0,0], [4,0], [0,4], [0,0]]]}");
        return random.nextBoolean()
                ? Condition.compare(
                        "g",
                        QueryOperator.GEO_NEAR,
                        Values.object("$geometry", point(), "$minDistance", 1L, "$maxDistance", 230_000L))
                : Condition.compare(
                        "g",
                        pick(List.of(QueryOperator.GEO_WITHIN, QueryOperator.GEO_INTERSECTS)),
                        Values.object("$geometry", triangle));
    }
}
