package dev.splc.vail.remote;

import dev.splc.runtime.pe.LogLevel;
import dev.splc.vail.data.Condition;
import dev.splc.vail.data.Select;
import dev.splc.vail.engine.Arguments;
import dev.splc.vail.engine.Execution;
import dev.splc.vail.resource.ResourceKind;
import dev.splc.vail.value.Sequence;
import dev.splc.vail.value.ValueCodec;
import dev.splc.vail.value.Values;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A statement for other nodes, with its operands evaluated. {@link Statements} runs it there. */
public final class Request {
    /** An object of an operation {@code op} and its operands, in the binary form of values, which has a version. */
    static final String MEDIA_TYPE = "application/vnd.splc.vail-value";

    private final Map<String, @Nullable Object> statement;
    private final @Nullable Select select;

    private Request(@Nullable Select select, String operation, @Nullable Object... operands) {
        this.select = select;
        statement = Values.object(operands);
        statement.put("op", operation);
    }

    private static Request of(String operation, @Nullable Object... operands) {
        return new Request(null, operation, operands);
    }

    /** Expressions are code, which does not travel: a SELECT that has some fetches the instances and computes here. */
    public static Request select(Select select) {
        Request request = new Request(
                select,
                "select",
                "target",
                select.target(),
                "where",
                select.condition().toQuery());
        List<String> properties = select.plainProperties();
        if (properties != null) {
            request.statement.putAll(Values.object(
                    "shape",
                    select.shape().name(),
                    "options",
                    select.options(),
                    "properties",
                    properties,
                    "groupBy",
                    select.groupKeys(),
                    "orderBy",
                    select.order().stream()
                            .map(key -> Values.array(key.path(), key.isDescending()))
                            .toList()));
        }
        return request;
    }

    public static Request selectFromSource(String source, Select select) {
        return new Request(select, "query", "target", source, "options", select.options());
    }

    public static Request insert(String type, @Nullable Object values, Map<String, @Nullable Object> options) {
        return of("insert", "target", type, "value", values, "options", options);
    }

    public static Request upsert(String type, @Nullable Object values, Map<String, @Nullable Object> options) {
        return of("upsert", "target", type, "value", values, "options", options);
    }

    public static Request update(
            String type, @Nullable Object values, Map<String, @Nullable Object> options, Condition where) {
        return of("update", "target", type, "value", values, "options", options, "where", where.toQuery());
    }

    public static Request delete(String type, Map<String, @Nullable Object> options, Condition where) {
        return of("delete", "target", type, "options", options, "where", where.toQuery());
    }

    public static Request publishToTopic(@Nullable Object topic, @Nullable Object value, @Nullable Object schedule) {
        return of(schedule == null ? "topic" : "schedule", "target", topic, "value", value, "options", schedule);
    }

    public static Request publishToService(@Nullable Object event, @Nullable Object value) {
        return of("service", "target", event, "value", value);
    }

    public static Request publishToSource(@Nullable Object source, @Nullable Object request, @Nullable Object using) {
        return of("source", "target", source, "value", request, "options", using);
    }

    public static Request execute(String procedure, Arguments arguments) {
        return of("execute", "target", procedure, "value", arguments.toValue());
    }

    public static Request executeWhere(Condition where, Arguments arguments) {
        return of("executeWhere", "where", where.toQuery(), "value", arguments.toValue());
    }

    public static Request create(
            ResourceKind kind, @Nullable Object definition, Map<String, @Nullable Object> options) {
        return of("create", "kind", kind.name(), "value", definition, "options", options);
    }

    public static Request drop(ResourceKind kind, @Nullable Object name) {
        return of("drop", "kind", kind.name(), "target", name);
    }

    public Request async() {
        statement.put("async", true);
        return this;
    }

    public Request inPartition(@Nullable Object key) {
        statement.put("partitionKey", key);
        return this;
    }

    byte[] encode() {
        return ValueCodec.encode(statement);
    }

    boolean isSelect() {
        return select != null;
    }

    /** The statement's result on one node, given that node's answer. */
    @Nullable
    Object complete(Execution execution, @Nullable Object answer) {
        if (select == null || statement.containsKey("shape")) {
            return answer;
        }
        if ("query".equals(statement.get("op"))) {
            return select.resultOfSource(answer);
        }
        List<Map<String, @Nullable Object>> instances = Values.asArray(answer, "a node's answer").stream()
                .map(row -> Values.asObject(row, "an instance"))
                .toList();
        return select.project(instances, warning -> execution.log(LogLevel.WARN, warning));
    }

    /** What one node's result adds to the sequence of results. */
    Iterable<@Nullable Object> itemsOf(@Nullable Object result) {
        if (select == null) {
            return Values.array(result);
        }
        boolean isMany = select.shape() == Select.Shape.ARRAY || select.shape() == Select.Shape.SEQUENCE;
        return isMany || result == null ? Sequence.over(result) : Values.array(result);
    }
}
