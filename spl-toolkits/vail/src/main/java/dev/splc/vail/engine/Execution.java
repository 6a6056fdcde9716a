package dev.splc.vail.engine;

import dev.splc.runtime.pe.LogLevel;
import dev.splc.vail.data.Condition;
import dev.splc.vail.data.Resource;
import dev.splc.vail.data.Select;
import dev.splc.vail.resource.Names;
import dev.splc.vail.resource.PlainDefinition;
import dev.splc.vail.resource.ResourceKind;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One run of a rule or procedure. Its statements are calls on this; names are qualified unless said otherwise. */
public final class Execution {
    final Origin origin;
    final ServiceState.@Nullable Partition partition;
    final @Nullable Reply reply;

    private final Engine engine;
    private final Caller caller;
    private final StateAccess access;
    private int line;

    Execution(
            Engine engine,
            Origin origin,
            Caller caller,
            StateAccess access,
            ServiceState.@Nullable Partition partition,
            @Nullable Reply reply) {
        this.engine = engine;
        this.origin = origin;
        this.caller = caller;
        this.access = access;
        this.partition = partition;
        this.reply = reply;
        this.line = origin.line();
    }

    static Execution outside(Engine engine, Caller caller) {
        return new Execution(engine, Origin.OUTSIDE, caller, StateAccess.STATELESS, null, null);
    }

    /** A statement on this line begins. */
    public void at(int statementLine) {
        line = statementLine;
        engine.faults.running = this;
    }

    public int line() {
        return line;
    }

    /** As {@code file:line}. */
    public String place() {
        return origin.file().isEmpty() ? "request" : origin.file() + ":" + line;
    }

    public Engine engine() {
        return engine;
    }

    public Instant now() {
        return engine.now();
    }

    public Caller caller() {
        return caller;
    }

    public @Nullable String service() {
        return origin.service();
    }

    public boolean isLoggable(LogLevel level) {
        return engine.host().isLoggable(level);
    }

    public void log(LogLevel level, String message) {
        if (isLoggable(level)) {
            engine.journal.recordMessage(origin.name(), level, message);
            engine.host().log(level, place() + ": " + message);
        }
    }

    void warn(String message) {
        engine.warn(place() + ": " + message);
    }

    void authorize(String operation, String resourcePath) {
        if (!caller.isAdministrator()) {
            engine.guard.check(caller, operation, resourcePath);
        }
    }

    /**
     * Checks a name that is known only now, and qualifies it with this code's package. A name that exists only in the
     * global scope stays as it is, but for a topic, which needs no declaration.
     */
    public String resolve(ResourceKind kind, @Nullable Object value) {
        String name = checkedName(kind, value);
        if (kind == ResourceKind.TOPIC) {
            return Names.topicIn(origin.packageName(), name);
        } else if (origin.packageName().isEmpty() || (kind == ResourceKind.TYPE && Names.isSystemType(name))) {
            return name;
        }
        String local = origin.packageName() + "." + name;
        boolean isLocal = engine.definitions.exists(kind, local)
                || (!engine.definitions.exists(kind, name) && !name.contains("."));
        return isLocal ? local : name;
    }

    private static String checkedName(ResourceKind kind, @Nullable Object value) {
        String given = Values.asString(value, "the name of a " + kind.singular());
        String name = kind == ResourceKind.TOPIC ? Names.canonicalPath(Names.topicIn(null, given)) : given;
        if (!Names.isValid(kind, name)) {
            throw new VailError(Names.INVALID, Values.describe(given) + " is not the name of a " + kind.singular());
        }
        return name;
    }

    public @Nullable Object call(String name, @Nullable Object... arguments) {
        return invoke(engine.procedures.resolve(this, name), Arguments.positional(arguments), null);
    }

    public @Nullable Object callNamed(String name, Map<String, @Nullable Object> arguments) {
        return execute(name, Arguments.named(arguments));
    }

    public @Nullable Object execute(String name, Arguments arguments) {
        return invoke(engine.procedures.resolve(this, name), arguments, null);
    }

    public @Nullable Object executeInPartition(String name, Arguments arguments, @Nullable Object key) {
        return invoke(engine.procedures.resolve(this, name), arguments, new Procedures.Route(key));
    }

    /** {@code EXECUTE *}: the results of the procedures that match, in the order of their definition. */
    public List<@Nullable Object> executeWhere(Condition condition, Arguments arguments) {
        List<@Nullable Object> results = new ArrayList<>();
        engine.procedures.matching(this, condition).forEach(found -> results.add(invoke(found, arguments, null)));
        return results;
    }

    private @Nullable Object invoke(Procedure procedure, Arguments arguments, Procedures.@Nullable Route route) {
        return engine.procedures.invoke(this, procedure, arguments.bind(procedure, !procedure.isPrivate()), route);
    }

    /** The procedure runs when the running rule has ended, in turn with the events that it has caused. */
    public void executeAsync(String name, Arguments arguments) {
        defer(engine.procedures.resolve(this, name), arguments, null);
    }

    public void executeAsyncInPartition(String name, Arguments arguments, @Nullable Object key) {
        defer(engine.procedures.resolve(this, name), arguments, new Procedures.Route(key));
    }

    public void executeAsyncWhere(Condition condition, Arguments arguments) {
        engine.procedures.matching(this, condition).forEach(found -> defer(found, arguments, null));
    }

    private void defer(Procedure procedure, Arguments arguments, Procedures.@Nullable Route route) {
        @Nullable Object[] bound = arguments.bind(procedure, true);
        Execution start = new Execution(engine, procedure.origin(), caller, procedure.access(), partition, null);
        engine.cascade.add(
                "the asynchronous call of " + procedure.name(),
                () -> engine.faults.<@Nullable Object>contain(
                        start, "procedure", () -> engine.procedures.invoke(start, procedure, bound, route)));
    }

    public @Nullable Object state(String variable) {
        return serviceState(variable).read(partition, variable);
    }

    public void setState(String variable, @Nullable Object value) {
        serviceState(variable).write(partition, variable, value);
    }

    private ServiceState serviceState(String variable) {
        ServiceState state = access == StateAccess.STATELESS ? null : engine.services.stateOf(origin.service());
        if (state == null) {
            throw ServiceState.inaccessible(variable);
        }
        return state;
    }

    /** Outside any one partition, the service owns every key. */
    public boolean ownsPartition(@Nullable Object key) {
        return partition == null || Values.same(partition.key(), key);
    }

    public void publishToTopic(@Nullable Object topic, @Nullable Object value) {
        send("/topics" + checkedName(ResourceKind.TOPIC, topic), value);
    }

    /** The event is named as {@code Service/event}; the service need not be qualified. */
    public void publishToService(@Nullable Object event, @Nullable Object value) {
        send(engine.publisher.serviceEventPath(this, event), value);
    }

    private void send(String path, @Nullable Object value) {
        authorize("publish", path);
        engine.publisher.publish(path, engine.publisher.messageFor(path, value));
    }

    public void schedule(@Nullable Object topic, @Nullable Object value, @Nullable Object schedule) {
        String name = checkedName(ResourceKind.TOPIC, topic);
        authorize("publish", "/topics" + name);
        engine.scheduler.schedule(
                name, engine.publisher.messageFor("/topics" + name, value), Values.asObject(schedule, "a schedule"));
    }

    public void publishToSource(@Nullable Object source, @Nullable Object request, @Nullable Object using) {
        String name = checkedName(ResourceKind.SOURCE, source);
        authorize("publish", "/sources/" + name);
        Map<String, @Nullable Object> merged = Values.asObject(Values.copy(request), "the request to a source");
        if (using != null) {
            merged.putAll(Values.asObject(Values.copy(using), "the value of USING"));
        }
        engine.sources().publish(this, name, merged);
        engine.host().published("/sources/" + name, merged);
    }

    /** Makes an event as if the source had received it. */
    public void sendSourceEvent(@Nullable Object source, @Nullable Object message, @Nullable Object topic) {
        String name = resolve(ResourceKind.SOURCE, source);
        engine.sources().require(name);
        String path = "/sources/" + name;
        authorize("publish", path);
        engine.publisher.raise(
                path, engine.publisher.messageFor(path, message), topic == null ? null : Values.text(topic));
    }

    /** {@code Event.request}. The handlers run at once, so there is no time to wait: without a reply it times out. */
    public @Nullable Object request(@Nullable Object event, @Nullable Object data, @Nullable Object timeoutMillis) {
        if (timeoutMillis != null && Values.asInteger(timeoutMillis, "the timeout") < 0) {
            throw new VailError(VailError.ARGUMENT, "the timeout cannot be negative");
        }
        String path = engine.publisher.serviceEventPath(this, event);
        authorize("publish", path);
        return engine.publisher.request(path, data);
    }

    /** {@code Event.reply}: whether a request was waiting for it. */
    public boolean reply(@Nullable Object response) {
        if (reply == null || reply.isGiven) {
            return false;
        }
        reply.value = Values.copy(response);
        reply.isGiven = true;
        return true;
    }

    public @Nullable Object select(Select select) {
        return resource("select", select.target()).select(select);
    }

    public @Nullable Object selectFromSource(String source, Select select) {
        authorize("select", "/sources/" + source);
        return select.resultOfSource(engine.sources().query(this, source, select.options()));
    }

    public @Nullable Object insert(String type, @Nullable Object values, Map<String, @Nullable Object> options) {
        return resource("insert", type).insert(values, options);
    }

    public @Nullable Object upsert(String type, @Nullable Object values, Map<String, @Nullable Object> options) {
        return resource("upsert", type).upsert(values, options);
    }

    /** The handler gets each exception, and the other instances are still updated. */
    public @Nullable Object update(
            String type,
            @Nullable Object values,
            Map<String, @Nullable Object> options,
            Condition where,
            @Nullable Consumer<@Nullable Object> onError) {
        return resource("update", type).update(values, options, where, onError);
    }

    public Object delete(String type, Map<String, @Nullable Object> options, Condition where) {
        return resource("delete", type).delete(options, where);
    }

    private Resource resource(String operation, String type) {
        return new DataAccess(this).open(operation, type);
    }

    /** {@code CREATE} and {@code ALTER}. */
    public Object create(ResourceKind kind, @Nullable Object definition, Map<String, @Nullable Object> options) {
        authorize("create", "/" + kind.plural());
        return engine.definitions.create(kind, definition, options, this::warn);
    }

    public void drop(ResourceKind kind, @Nullable Object name) {
        authorize("drop", "/" + kind.plural());
        engine.definitions.drop(kind, checkedName(kind, name));
    }

    /** The definitions of the other nodes that match, with their credentials. */
    public List<Map<String, @Nullable Object>> nodes(Condition condition) {
        return engine.catalog().all(ResourceKind.NODE).stream()
                .filter(node -> !((PlainDefinition) node).isOwnNode() && condition.matches(node.source()))
                .map(node -> Values.asObject(Values.copy(node.source()), "a node"))
                .toList();
    }
}
