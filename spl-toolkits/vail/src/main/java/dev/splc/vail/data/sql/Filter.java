package dev.splc.vail.data.sql;

import dev.splc.vail.data.Condition;
import dev.splc.vail.data.GeoQuery;
import dev.splc.vail.data.Order;
import dev.splc.vail.data.PropertyPath;
import dev.splc.vail.data.QueryOperator;
import dev.splc.vail.value.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A condition as SQL over the rows {@code i} of {@code vail_instance}. Where the database cannot decide a comparison,
 * the filter lets more rows through than match, and says so.
 */
final class Filter {
    private static final String KEY = "coalesce(v.whole, v.head)";
    private static final int MAX_LIST = 10_000;
    private static final int MAX_UNION = 100;

    /** How many rows are counted to find the most selective part of a condition. */
    private static final int PROBE = 100;

    private final Database database;
    private final String type;
    private final Sql from;
    private boolean isExact = true;

    Filter(Database database, String type, Condition condition) {
        this.database = database;
        this.type = type;
        this.from = translateAll(condition.conjuncts());
    }

    /** The FROM and WHERE clauses. */
    Sql from() {
        return from;
    }

    boolean isExact() {
        return isExact;
    }

    /** One part finds candidates through the index, and the others are tested on those. */
    private Sql translateAll(List<Condition> parts) {
        List<Sql> tests = new ArrayList<>();
        List<Sql> searches = new ArrayList<>();
        for (Condition part : parts) {
            tests.add(translate(part, true));
            search(part).ifPresent(searches::add);
        }
        Sql rows = searches.isEmpty()
                ? Sql.of(" FROM vail_instance i")
                : Sql.of(" FROM (SELECT DISTINCT instance FROM (")
                        .then(narrowest(searches))
                        // SQLite never reorders a cross join.
                        .then(") s) c CROSS JOIN vail_instance i");
        tests.add(searches.isEmpty() ? Sql.truth(true) : Sql.of("i.id = c.instance"));
        return rows.then(" WHERE i.type = ? AND ", type).then(Sql.join("AND", tests));
    }

    private Sql narrowest(List<Sql> searches) {
        Sql best = searches.get(0);
        long least = Long.MAX_VALUE;
        for (int i = 0; i < searches.size() && searches.size() > 1 && least > 1; i++) {
            long count = database.count(
                    Sql.of("SELECT count(*) FROM (").then(searches.get(i)).then(" LIMIT " + PROBE + ") s"));
            if (count < least) {
                least = count;
                best = searches.get(i);
            }
        }
        return best;
    }

    /** A query for the numbers of, at least, the rows that satisfy a condition, if an index can find them. */
    private Optional<Sql> search(Condition condition) {
        if (condition instanceof Condition.Any any) {
            return union(any.parts());
        } else if (condition instanceof Condition.All all) {
            return all.parts().stream().flatMap(part -> search(part).stream()).findFirst();
        }
        if (!(condition instanceof Condition.Compare compare) || !isTranslatable(compare)) {
            return Optional.empty();
        }
        boolean isList = compare.operator() == QueryOperator.EQUAL || compare.operator() == QueryOperator.IN;
        if (compare.path().equals("_id")) {
            return isList
                    ? Optional.of(Sql.of("SELECT i.id AS instance FROM vail_instance i WHERE ")
                            .then(idTest(compare)))
                    : Optional.empty();
        }
        Sql test =
                switch (compare.operator()) {
                    case EQUAL, IN -> operands(compare).contains(null) ? null : equality(operands(compare));
                    case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> range(compare.operator(), compare.operand());
                    default -> null;
                };
        return Optional.ofNullable(test)
                .map(found -> Sql.of("SELECT v.instance FROM vail_value v WHERE v.path = ? AND ", (Object)
                                IndexEntry.pathKey(type, compare.path()))
                        .then(found));
    }

    private Optional<Sql> union(List<Condition> alternatives) {
        List<Sql> searches =
                alternatives.stream().flatMap(part -> search(part).stream()).toList();
        return searches.size() == alternatives.size() && searches.size() <= MAX_UNION
                ? searches.stream().reduce((a, b) -> a.then(" UNION ALL ").then(b))
                : Optional.empty();
    }

    /** Where it cannot be exact, the result errs towards true if it is to be generous, and otherwise towards false. */
    private Sql translate(Condition condition, boolean isGenerous) {
        if (condition instanceof Condition.All all) {
            return Sql.join("AND", translateEach(all.parts(), isGenerous));
        } else if (condition instanceof Condition.Any any) {
            return Sql.join("OR", translateEach(any.parts(), isGenerous));
        } else if (condition instanceof Condition.Not not) {
            return not(translate(not.negated(), !isGenerous));
        }
        Condition.Compare compare = (Condition.Compare) condition;
        if (compare.operator() == QueryOperator.NOT_EQUAL) {
            Condition equal = new Condition.Compare(compare.path(), QueryOperator.EQUAL, compare.operand());
            return translate(Condition.not(equal), isGenerous);
        }
        return isTranslatable(compare) ? comparison(compare, isGenerous) : undecided(Sql.truth(true), isGenerous);
    }

    private List<Sql> translateEach(List<Condition> parts, boolean isGenerous) {
        return parts.stream().map(part -> translate(part, isGenerous)).toList();
    }

    private static Sql not(Sql test) {
        return Sql.of("NOT (").then(test).then(")");
    }

    private Sql undecided(Sql necessary, boolean isGenerous) {
        isExact = false;
        return isGenerous ? necessary : Sql.truth(false);
    }

    private static boolean isTranslatable(Condition.Compare compare) {
        boolean isList = compare.operator() == QueryOperator.EQUAL || compare.operator() == QueryOperator.IN;
        return !PropertyPath.hasIndex(compare.path())
                && (isList
                        ? operands(compare).size() <= MAX_LIST
                        : !compare.path().equals("_id"));
    }

    private static List<@Nullable Object> operands(Condition.Compare compare) {
        return compare.operator() == QueryOperator.IN
                ? QueryOperator.candidates(compare.operand())
                : Collections.singletonList(compare.operand());
    }

    private Sql comparison(Condition.Compare compare, boolean isGenerous) {
        String path = compare.path();
        return switch (compare.operator()) {
            case EQUAL, NOT_EQUAL, IN -> {
                if (path.equals("_id")) {
                    yield idTest(compare);
                }
                Sql present = exists(path, equality(operands(compare)));
                yield operands(compare).contains(null)
                        ? Sql.join("OR", List.of(present, not(exists(path, Sql.truth(true)))))
                        : present;
            }
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
                exists(path, range(compare.operator(), compare.operand()));
            case REGEX -> {
                Pattern pattern = Values.asPattern(compare.operand(), "the right side of 'regex'");
                String test = pattern.flags() == 0 || pattern.pattern().startsWith("(?")
                        ? database.dialect.regex(KEY, pattern)
                        : null;
                yield test == null
                        ? undecided(exists(path, range(QueryOperator.GREATER_OR_EQUAL, "")), isGenerous)
                        : exists(path, Sql.of(test, pattern.pattern()));
            }
            case GEO_NEAR, GEO_INTERSECTS, GEO_WITHIN -> undecided(overlap(compare), isGenerous);
        };
    }

    private static Sql idTest(Condition.Compare compare) {
        List<Long> rows = operands(compare).stream().map(Ids::rowOf).toList();
        return rows.isEmpty() ? Sql.truth(false) : Sql.of("i.id IN ").then(Sql.list(rows));
    }

    /** The CASE keeps the database from searching by key for each row, when the row's own entries are at hand. */
    private Sql exists(String path, Sql test) {
        return Sql.of(
                        "EXISTS (SELECT 1 FROM vail_value v WHERE v.instance = i.id AND v.path = ? AND CASE WHEN ",
                        (Object) IndexEntry.pathKey(type, path))
                .then(test)
                .then(" THEN 1 ELSE 0 END = 1)");
    }

    private static Sql equality(List<@Nullable Object> operands) {
        List<byte[]> keys = new ArrayList<>();
        for (Object operand : operands) {
            if (operand != null) {
                keys.add(SortKeys.of(operand));
            }
        }
        if (keys.isEmpty()) {
            return Sql.truth(false);
        }
        Sql test = Sql.of("v.head IN ")
                .then(Sql.list(keys.stream().map(SortKeys::head).toList()));
        return keys.stream().allMatch(key -> key.length < SortKeys.HEAD)
                ? test
                : test.then(" AND " + KEY + " IN ").then(Sql.list(keys));
    }

    private static Sql range(QueryOperator operator, @Nullable Object operand) {
        byte[] kind = operand == null ? new byte[] {SortKeys.OTHER} : SortKeys.kindOf(operand);
        if (operand == null || kind[0] == SortKeys.OTHER) {
            return Sql.truth(false);
        }
        byte[] key = SortKeys.of(operand);
        boolean isBelow = operator == QueryOperator.LESS || operator == QueryOperator.LESS_OR_EQUAL;
        boolean isStrict = operator == QueryOperator.LESS || operator == QueryOperator.GREATER;
        Sql heads = isBelow
                ? Sql.of("v.head >= ? AND v.head <= ?", kind, SortKeys.head(key))
                : Sql.of("v.head >= ? AND v.head < ?", SortKeys.head(key), SortKeys.after(kind));
        return heads.then(" AND " + KEY + (isBelow ? " <" : " >") + (isStrict ? " ?" : "= ?"), (Object) key);
    }

    /** That the bounds of the stored geometry meet those of the query. */
    private Sql overlap(Condition.Compare compare) {
        GeoQuery query = GeoQuery.of(compare.operand());
        Bounds bounds = Objects.requireNonNull(Bounds.of(query.geometry().get("coordinates")));
        Bounds area = compare.operator() == QueryOperator.GEO_NEAR ? bounds.widened(query.maxDistance()) : bounds;
        String path = compare.path();
        return Sql.join(
                "AND",
                List.of(
                        exists(path + IndexEntry.SOUTH, range(QueryOperator.LESS_OR_EQUAL, area.north())),
                        exists(path + IndexEntry.NORTH, range(QueryOperator.GREATER_OR_EQUAL, area.south())),
                        exists(path + IndexEntry.WEST, range(QueryOperator.LESS_OR_EQUAL, area.east())),
                        exists(path + IndexEntry.EAST, range(QueryOperator.GREATER_OR_EQUAL, area.west()))));
    }

    /** The ORDER BY clause. */
    Sql orderBy(List<Order> keys) {
        Sql clause = Sql.of(" ORDER BY ");
        for (Order key : keys) {
            Sql value = key.path().equals("_id")
                    ? Sql.of("i.id")
                    : Sql.of(
                            "(SELECT " + KEY + " FROM vail_value v WHERE v.instance = i.id AND v.path = ?"
                                    + " AND v.position = 1)",
                            (Object) IndexEntry.pathKey(type, key.path()));
            clause = clause.then(value).then(key.isDescending() ? " DESC NULLS LAST, " : " NULLS FIRST, ");
        }
        return clause.then("i.id");
    }
}
