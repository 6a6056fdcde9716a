package dev.splc.vail.remote;

import dev.splc.vail.data.Condition;
import dev.splc.vail.data.Select;
import dev.splc.vail.engine.Arguments;
import dev.splc.vail.engine.Execution;
import dev.splc.vail.resource.ResourceKind;
import dev.splc.vail.value.Access;
import dev.splc.vail.value.Messages;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs what another node sent as a {@link Request}. The execution checks the names and the sender's rights. */
final class Statements {
    private final Execution execution;
    private final Map<String, @Nullable Object> statement;

    private Statements(Execution execution, Map<String, @Nullable Object> statement) {
        this.execution = execution;
        this.statement = statement;
    }

    static @Nullable Object run(Execution execution, Map<String, @Nullable Object> statement) {
        return new Statements(execution, statement).result();
    }

    /** An object gives named arguments, an array positional ones, and any other value is the only one. */
    static Arguments arguments(@Nullable Object value) {
        return value instanceof Map
                ? Arguments.named(Values.asObject(value, "the arguments"))
                : Arguments.positional(Messages.parameters(value).toArray());
    }

    private @Nullable Object result() {
        Object value = statement.get("value");
        return switch (text("op")) {
            case "select" -> execution.select(select());
            case "query" ->
                execution.selectFromSource(
                        text("target"),
                        Select.from(text("target")).shape(Select.Shape.ONE).with(options()));
            case "insert" -> execution.insert(text("target"), value, options());
            case "upsert" -> execution.upsert(text("target"), value, options());
            case "update" -> execution.update(text("target"), value, options(), where(), null);
            case "delete" -> execution.delete(text("target"), options(), where());
            case "create" -> execution.create(constant(ResourceKind.class, "kind"), value, options());
            case "execute" -> execute(text("target"), arguments(value));
            case "executeWhere" ->
                isAsync()
                        ? done(() -> execution.executeAsyncWhere(where(), arguments(value)))
                        : execution.executeWhere(where(), arguments(value));
            case "topic" -> done(() -> execution.publishToTopic(text("target"), value));
            case "schedule" -> done(() -> execution.schedule(text("target"), value, options()));
            case "service" -> done(() -> execution.publishToService(text("target"), value));
            case "source" -> done(() -> execution.publishToSource(text("target"), value, options()));
            case "drop" -> done(() -> execution.drop(constant(ResourceKind.class, "kind"), text("target")));
            default -> throw unknown("op");
        };
    }

    private static @Nullable Object done(Runnable statement) {
        statement.run();
        return null;
    }

    private @Nullable Object execute(String name, Arguments arguments) {
        if (!statement.containsKey("partitionKey")) {
            return isAsync() ? done(() -> execution.executeAsync(name, arguments)) : execution.execute(name, arguments);
        }
        Object key = statement.get("partitionKey");
        return isAsync()
                ? done(() -> execution.executeAsyncInPartition(name, arguments, key))
                : execution.executeInPartition(name, arguments, key);
    }

    private Select select() {
        Select select = Select.from(text("target"))
                .where(where())
                .with(options())
                .shape(statement.containsKey("shape") ? constant(Select.Shape.class, "shape") : Select.Shape.SEQUENCE);
        list("properties").forEach(path -> select.property(Values.text(path)));
        list("groupBy").forEach(path -> select.groupBy(Values.text(path)));
        list("orderBy")
                .forEach(key -> select.orderBy(Values.text(Access.get(key, 0L)), Values.isTrue(Access.get(key, 1L))));
        return select;
    }

    private boolean isAsync() {
        return Values.isTrue(statement.get("async"));
    }

    private Condition where() {
        return Condition.fromQuery(statement.get("where"));
    }

    private Map<String, @Nullable Object> options() {
        return statement.get("options") == null
                ? Values.object()
                : Values.asObject(statement.get("options"), "the options of a statement");
    }

    private List<@Nullable Object> list(String name) {
        return Messages.parameters(statement.get(name));
    }

    private String text(String name) {
        return Values.asString(statement.get(name), "the " + name + " of a statement");
    }

    private <E extends Enum<E>> E constant(Class<E> type, String name) {
        return Arrays.stream(type.getEnumConstants())
                .filter(each -> each.name().equals(text(name)))
                .findFirst()
                .orElseThrow(() -> unknown(name));
    }

    private VailError unknown(String name) {
        return Values.mismatch(statement.get(name), "the " + name + " of a statement", "one that this node knows");
    }
}
