package dev.splc.vail.engine;

import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.pe.LogLevel;
import dev.splc.vail.data.Storage;
import dev.splc.vail.data.StoredTypes;
import dev.splc.vail.engine.rule.Rule;
import dev.splc.vail.engine.rule.RuleBook;
import dev.splc.vail.engine.time.Agenda;
import dev.splc.vail.resource.Catalog;
import dev.splc.vail.resource.Definition;
import dev.splc.vail.resource.Fields;
import dev.splc.vail.resource.Names;
import dev.splc.vail.resource.PlainDefinition;
import dev.splc.vail.resource.ResourceKind;
import dev.splc.vail.resource.Sources;
import dev.splc.vail.value.Json;
import dev.splc.vail.value.SharedMap;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.ValueCodec;
import dev.splc.vail.value.Values;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One running application. Its host registers the program, starts it, and then delivers events and lets time pass.
 * After each call it sets its timer to {@link #nextDue}. Only the {@link #inbox} may be used from other threads.
 */
public final class Engine implements AutoCloseable {
    /** The version of what {@link #save} writes. */
    private static final int STATE_VERSION = 1;

    final Agenda agenda;
    final RuleBook rules;
    final StoredTypes types;
    final Cascade cascade = new Cascade();
    final Faults faults = new Faults(this);
    final Journal journal = new Journal(this);
    final Procedures procedures = new Procedures(this);
    final Services services = new Services(this);
    final Publisher publisher = new Publisher(this);
    final Scheduler scheduler = new Scheduler(this);
    final Definitions definitions = new Definitions(this);
    Guard guard = (caller, operation, resourcePath) -> {};

    private final EngineHost host;
    private final Catalog catalog = new Catalog();
    private final Sources sources = new Sources(this);
    private final Inbox inbox = new Inbox();
    private final Map<Class<?>, Object> shared = new LinkedHashMap<>();
    private boolean isStarted;
    private byte @Nullable [] stateToRestore;

    public Engine(EngineHost host) {
        this.host = host;
        this.agenda = new Agenda(host::now);
        this.rules = new RuleBook(new RuleCalls(this), agenda, catalog::ownNode);
        this.types = new StoredTypes(catalog, this::warn);
    }

    public void define(Procedure procedure) {
        definitions.define(procedure);
    }

    public void define(Rule rule) {
        definitions.define(rule);
    }

    /** Adds a definition that the compiler has checked. Call it before {@link #start}. */
    public void declare(ResourceKind kind, String json) {
        catalog.put(Definition.read(kind, new Fields(Json.parse(json), "", (pointer, warning) -> {})));
    }

    /** Gives the application a database, which the engine closes. */
    public void useStorage(Storage storage) {
        types.use(storage);
    }

    public void compileWith(CodeCompiler compiler) {
        definitions.compileWith(compiler);
    }

    public void guardWith(Guard decider) {
        guard = decider;
    }

    /** Reads the database, and starts the rules and the sources. */
    public void start() {
        try {
            types.start();
            scheduler.start();
            rules.start();
            catalog.all(ResourceKind.SOURCE).forEach(source -> sources.open((PlainDefinition) source));
        } catch (VailError e) {
            throw new SplException(e.getMessage(), e);
        }
        isStarted = true;
        if (stateToRestore != null) {
            apply(stateToRestore);
            stateToRestore = null;
        }
    }

    public void deliver(String path, @Nullable Object value) {
        deliver(path, value, null);
    }

    /** Runs what is overdue, then an event from outside and all that follows from it. The engine keeps the value. */
    public void deliver(String path, @Nullable Object value, @Nullable String sourceTopic) {
        agenda.ring(true, this::runAlarm);
        String canonical = Names.canonicalPath(path);
        runCascade(canonical, () -> {
            publisher.checkMessage(canonical, value);
            publisher.dispatch(canonical, value, sourceTopic, null);
        });
    }

    /**
     * When {@link #runDue} has work next. The end of a {@code WITHIN} is given as a nanosecond later, so that an event
     * of that very moment still counts.
     */
    public @Nullable Instant nextDue() {
        return agenda.nextDue();
    }

    /** Runs the timeouts and scheduled events up to and including the present. */
    public void runDue() {
        agenda.ring(false, this::runAlarm);
    }

    private void runAlarm(Runnable action) {
        runCascade("a timer", action);
    }

    private void runCascade(String subject, Runnable work) {
        try {
            inCascade(() -> {
                work.run();
                return subject;
            });
        } catch (VailError e) {
            faults.report(subject, e);
        }
    }

    private <T extends @Nullable Object> T inCascade(Supplier<T> work) {
        if (!cascade.isRunning()) {
            faults.beginCascade();
        }
        return cascade.run(work);
    }

    /** Runs a request from outside, and then the events that it has caused. Its own error is thrown. */
    public <T extends @Nullable Object> T runAs(Caller caller, Function<Execution, T> request) {
        if (!cascade.isRunning()) {
            agenda.ring(true, this::runAlarm);
        }
        return inCascade(() -> {
            Execution execution = Execution.outside(this, caller);
            try {
                return request.apply(execution);
            } catch (RuntimeException e) {
                throw faults.escaped(e, execution, false);
            } catch (StackOverflowError e) {
                throw Faults.stackOverflow();
            }
        });
    }

    /** Runs an action at a moment. It is not saved. */
    public void runAt(Instant moment, Runnable action) {
        agenda.newAlarm(action).set(moment.isBefore(now()) ? now() : moment, agenda.nextOrder());
    }

    /** Publishes to a topic on behalf of the application. */
    public void publish(String topic, @Nullable Object value) {
        runCascade(topic, () -> Execution.outside(this, Caller.SYSTEM).publishToTopic(topic, value));
    }

    /** Writes the pending correlations, the services' state, the transient events and what CREATE and DROP did. */
    public void save(BinaryWriter out) {
        byte[] state = stateToRestore;
        try {
            state = state != null
                    ? state
                    : ValueCodec.encode(Values.array(
                            agenda.nextOrder(), definitions.save(), rules.save(), services.save(), scheduler.save()));
        } catch (VailError e) {
            throw new SplException("the state of the VAIL application cannot be saved: " + e.getMessage(), e);
        }
        out.writeInt(STATE_VERSION);
        out.writeInt(state.length);
        out.writeBytes(state, 0, state.length);
    }

    /** Before {@link #start}, it takes effect there. */
    public void restore(BinaryReader in) {
        int version = in.readInt();
        if (version != STATE_VERSION) {
            throw new SplException("the VAIL state in the checkpoint has version " + version
                    + ", but this application reads version " + STATE_VERSION);
        }
        byte[] state = in.readBytes(in.readInt());
        if (isStarted) {
            apply(state);
        } else {
            stateToRestore = state;
        }
    }

    private void apply(byte[] state) {
        try {
            List<@Nullable Object> parts = Values.asArray(ValueCodec.decode(state), "the state");
            definitions.restore(Values.asArray(parts.get(1), "the definitions"));

            agenda.renumberAbove(Values.asInteger(parts.get(0), "the state"));
            rules.restore(Values.asObject(parts.get(2), "the state of the rules"));
            services.restore(Values.asObject(parts.get(3), "the state of the services"));
            scheduler.restore(Values.asArray(parts.get(4), "the scheduled events"));
            SharedMap.attachAll(parts.get(3), new CacheSurroundings(this));
        } catch (VailError e) {
            throw new SplException("the VAIL state in the checkpoint cannot be restored: " + e.getMessage(), e);
        }
    }

    /** During a timeout or a scheduled event, the moment at which it was due. */
    public Instant now() {
        return agenda.now();
    }

    public EngineHost host() {
        return host;
    }

    public Inbox inbox() {
        return inbox;
    }

    public Sources sources() {
        return sources;
    }

    public Catalog catalog() {
        return catalog;
    }

    public Set<String> procedureNames() {
        return procedures.all().stream().map(Procedure::name).collect(Collectors.toSet());
    }

    public @Nullable Procedure procedure(String name) {
        return procedures.find(name);
    }

    /** The engine's one instance of a class, made on first use, and closed with it if it is {@link AutoCloseable}. */
    public <T> T shared(Class<T> type, Supplier<T> factory) {
        Object instance = shared.get(type);
        if (instance == null) {
            instance = Objects.requireNonNull(factory.get());
            shared.put(type, instance);
        }
        return type.cast(instance);
    }

    public UUID newUuid() {
        return publisher.newUuid();
    }

    /** Logs and counts an error that belongs to no statement. */
    public void report(String subject, VailError error) {
        faults.report(subject, error);
    }

    /** How many errors have been logged. */
    public long errorCount() {
        return faults.count();
    }

    public long pendingCorrelations() {
        return rules.pendingCorrelations();
    }

    void warn(String message) {
        host.log(LogLevel.WARN, message);
    }

    @Override
    public void close() {
        inbox.close();
        List<Object> parts = new ArrayList<>(shared.values());
        parts.add(sources);
        parts.add(types);
        shared.clear();
        SplException failure = null;
        for (Object part : parts) {
            try {
                if (part instanceof AutoCloseable closeable) {
                    closeable.close();
                }
            } catch (Exception e) {
                failure = failure != null ? failure : new SplException(String.valueOf(e.getMessage()), e);
            }
        }
        if (failure != null) {
            throw failure;
        }
    }
}
