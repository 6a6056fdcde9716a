package dev.splc.vail.data;

import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Conditions as objects, the form of activation constraints, of {@code qual} and of remote requests. */
final class QueryObjects {
    private QueryObjects() {}

    static Map<String, @Nullable Object> write(Condition condition) {
        if (condition instanceof Condition.Compare compare) {
            Object operand = Values.copy(compare.operand());
            boolean isPlain = compare.operator() == QueryOperator.EQUAL && !(operand instanceof Map);
            return Values.object(compare.path(), isPlain ? operand : Values.object(compare.operator().key, operand));
        } else if (condition instanceof Condition.All all) {
            return switch (all.parts().size()) {
                case 0 -> Values.object();
                case 1 -> write(all.parts().get(0));
                default -> group("$and", all.parts());
            };
        } else if (condition instanceof Condition.Any any) {
            return group("$or", any.parts());
        }
        return group("$nor", List.of(((Condition.Not) condition).negated()));
    }

    private static Map<String, @Nullable Object> group(String key, List<Condition> parts) {
        return Values.object(
                key, Values.array(parts.stream().map(QueryObjects::write).toArray()));
    }

    static Condition read(@Nullable Object query) {
        List<Condition> parts = new ArrayList<>();
        Values.asObject(query, "a query")
                .forEach((key, value) -> parts.addAll(readMember(key, value).conjuncts()));
        return new Condition.All(parts);
    }

    private static Condition readMember(String key, @Nullable Object value) {
        return switch (key) {
            case "$and" -> readAll(value).stream().reduce(Condition.always(), Condition::and);
            case "$or" -> new Condition.Any(readAll(value));
            case "$nor" -> Condition.not(new Condition.Any(readAll(value)));
            case "$not" -> Condition.not(read(value));
            default -> readProperty(key, value);
        };
    }

    private static List<Condition> readAll(@Nullable Object queries) {
        return Values.asArray(queries, "the parts of a query").stream()
                .map(QueryObjects::read)
                .toList();
    }

    private static Condition readProperty(String path, @Nullable Object value) {
        if (path.startsWith("$")) {
            throw unknown(path);
        }
        if (!(value instanceof Map<?, ?> object)
                || object.keySet().stream().noneMatch(key -> key.toString().startsWith("$"))) {
            return Condition.compare(path, QueryOperator.EQUAL, value);
        }
        List<Condition> parts = new ArrayList<>();
        object.forEach((key, operand) -> parts.add(readOperator(path, key.toString(), operand)));
        return new Condition.All(parts);
    }

    private static Condition readOperator(String path, String key, @Nullable Object operand) {
        return switch (key) {
            case "$not" -> Condition.not(readProperty(path, operand));
            case "$nin" -> Condition.not(Condition.compare(path, QueryOperator.IN, operand));
            case "$exists" ->
                Condition.compare(path, Values.isTrue(operand) ? QueryOperator.NOT_EQUAL : QueryOperator.EQUAL, null);
            default ->
                Condition.compare(
                        path,
                        Arrays.stream(QueryOperator.values())
                                .filter(operator -> operator.key.equals(key))
                                .findFirst()
                                .orElseThrow(() -> unknown(key)),
                        operand);
        };
    }

    private static VailError unknown(String operator) {
        return new VailError(DataErrors.INVALID_QUERY, "a query has no operator " + operator);
    }
}
