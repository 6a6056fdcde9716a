package dev.splc.runtime.pe;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.SplException;
import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.clock.Condition;
import dev.splc.runtime.collection.ListType;
import dev.splc.runtime.collection.ObjectList;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.RStringType;
import java.io.Closeable;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What an operator instance, and the functions that it calls, can ask of the run. */
@PublicApi
public final class OperatorContext {
    final List<View> views = new CopyOnWriteArrayList<>();

    final Operator operator;

    private final Host host;
    private final Clock clock;
    private final String name;
    private final String logicalName;
    private final String location;
    private final @Nullable Runnable safePointListener;
    private final Metrics metrics = new Metrics();
    private final Map<String, RString> submissionValues = new HashMap<>();
    private final Map<String, ObjectList<RString>> submissionLists = new HashMap<>();
    private final Map<Class<?>, Object> attachments = new HashMap<>();
    private @Nullable Recovery recovery;
    private LogLevel traceLevel;
    private String configuredScope = "Default";
    private boolean blockWasRefused;

    OperatorContext(Operator operator, Host host, String name, String location) {
        this.operator = operator;
        this.host = host;
        this.clock = host.clock();
        this.logicalName = name;
        this.name = operator.element.channel.nameOf(name);
        this.location = location;
        this.safePointListener = host.safePointListener();
        this.traceLevel = host.traceLevel(LogLevel.ERROR);
    }

    /** The instance's outside-in name, with its channels: {@code Region[2].Op}. */
    public String name() {
        return name;
    }

    /** The name that all replicas share. */
    public String logicalName() {
        return logicalName;
    }

    public Channel channel() {
        return operator.element.channel;
    }

    /** The operator's views, once it is open. */
    public List<View> views() {
        return List.copyOf(views);
    }

    /** Where it is invoked, as {@code File.spl:LINE}. */
    public String location() {
        return location;
    }

    /** The qualified name of the main composite. */
    public String applicationName() {
        return host.applicationName();
    }

    public Clock clock() {
        return clock;
    }

    public ZoneId zone() {
        return clock.zone();
    }

    /** The run's one generator. Its seed is fixed on the simulated clock. */
    public Random random() {
        return host.random();
    }

    /**
     * For an activity, before each tuple: whether to go on. A snapshot may be taken here, so the operator's state must
     * account for exactly what it has submitted.
     */
    public boolean proceed() {
        operator.betweenTuples();
        if (safePointListener != null) {
            safePointListener.run();
            recovery().safePoint();
        }
        return !clock.isShutdown();
    }

    /** As {@link #sleepUntil}, for a number of seconds. */
    public boolean sleep(double seconds) {
        return sleepUntil(clock.after(Clock.nanos(seconds)));
    }

    /**
     * Waits until {@link Clock#nanoTime} reaches the deadline; false if shutdown came first. The operator's own activity
     * gives up the lock meanwhile; a thread that delivers a tuple keeps it.
     */
    public boolean sleepUntil(long deadline) {
        int holds = operator.releaseIfOwnActivity();
        try {
            return operator.isOwnActivity() ? clock.restUntil(deadline) : clock.sleepUntil(deadline);
        } finally {
            operator.reacquire(holds);
        }
    }

    /** Waits in the middle of SPL logic, keeping the lock. A source that does so twice during shutdown is stopped. */
    public boolean block(double seconds) {
        if (blockWasRefused && operator.inputs.isEmpty() && operator.isOwnActivity()) {
            throw Unwind.INSTANCE;
        }
        blockWasRefused = !clock.sleepUntil(clock.after(Clock.nanos(seconds)));
        return !blockWasRefused;
    }

    /** A condition on the operator's lock. Call it when the operator opens, or later. */
    public Condition newCondition() {
        return operator.newCondition();
    }

    /**
     * Precedes a call that waits for the outside world; {@link #endBlocking} follows in a {@code finally}. In between,
     * other activities run, the lock is as for {@link #sleepUntil}, and the caller touches nothing that they might.
     */
    public void beginBlocking() {
        Task activity = operator.ownActivity();
        if (activity != null) {
            activity.holdsWhileBlocking += operator.releaseIfOwnActivity();
            clock.beginRest();
        }
        clock.beginBlocking();
    }

    public void endBlocking() {
        clock.endBlocking();
        Task activity = operator.ownActivity();
        if (activity != null) {
            clock.endRest();
            operator.reacquire(activity.holdsWhileBlocking);
            activity.holdsWhileBlocking = 0;
        }
        clock.throwIfCancelled();
    }

    public boolean isShutdown() {
        return clock.isShutdown();
    }

    public void requestShutdown() {
        RecoveryHost launch = operator.element.recoveryHost;
        if (launch != null) {
            launch.noteEndRequested();
        }
        host.requestShutdown();
    }

    /** Has another thread close something when shutdown is requested, to end a blocking call; at once if it has been. */
    public void onShutdown(Closeable waker) {
        host.onShutdown(waker);
        RecoveryHost launch = operator.element.recoveryHost;
        if (launch != null) {
            launch.onDiscard(waker);
        }
    }

    /** Whether the operator, now opening, will next be restored from a snapshot. */
    public boolean isRestoring() {
        RecoveryHost launch = operator.element.recoveryHost;
        return launch != null ? launch.isRestoring() : host.isRestoring();
    }

    public Recovery recovery() {
        if (recovery == null) {
            recovery = new Recovery(operator);
        }
        return recovery;
    }

    /** Whether the host may take snapshots of this run. If not, nothing need be kept for their sake. */
    public boolean mayBeSnapshotted() {
        return safePointListener != null;
    }

    public StandardOutput standardOutput() {
        return host.standardOutput();
    }

    public boolean isLoggable(LogLevel level) {
        return level.compareTo(host.logLevel()) <= 0;
    }

    /** Writes to the application's log, which by default shows warnings and errors. */
    public void log(LogLevel level, String message) {
        if (isLoggable(level)) {
            host.log(this, level, message);
        }
    }

    public boolean isTraceable(LogLevel level) {
        return level.compareTo(traceLevel) <= 0;
    }

    /** Writes to the trace, which by default shows errors. */
    public void trace(LogLevel level, String message) {
        if (isTraceable(level)) {
            host.log(this, level, message);
        }
    }

    /** Tells the user of something that does not stop the run, naming the instance and its place in the source. */
    public void warn(String message) {
        if (!recovery().isDiscarded()) {
            host.warn(this, message);
        }
    }

    /** Whether a failure on an input tuple may be survived, under {@code @catch} or {@code --resilient}. */
    public boolean maySkipTuples() {
        return operator.maySkipTuples();
    }

    public Metrics metrics() {
        return metrics;
    }

    public List<? extends PortCounters> inputPorts() {
        return Collections.unmodifiableList(operator.inputs);
    }

    public List<? extends PortCounters> outputPorts() {
        return Collections.unmodifiableList(operator.outputs);
    }

    /** An absolute path. */
    public Path dataDirectory() {
        return host.dataDirectory();
    }

    /** The file of that name; a relative one lies in the data directory. */
    public Path resolveData(String fileName) {
        try {
            return host.dataDirectory().resolve(fileName);
        } catch (InvalidPathException e) {
            throw new SplException("\"" + fileName + "\" cannot be a file name: " + e.getReason());
        }
    }

    /** The application's folder when it is run from source, and otherwise the folder of its jar. */
    public Path applicationDirectory() {
        return host.applicationDirectory();
    }

    /** The value of a guest language's run flag, such as {@code --listen}; null if it is not given. */
    public @Nullable String runFlag(String flag) {
        return host.runFlag(flag);
    }

    public JobSettings job() {
        return host.job();
    }

    /** The scope in which the operator meets other jobs: that of the run, or else that of its config. */
    public String applicationScope() {
        String chosen = host.job().scope();
        return chosen != null ? chosen : configuredScope;
    }

    /** For generated code, when the operator opens. */
    public void configureScope(RString scope) {
        configuredScope = scope.toString();
    }

    /** A resource that the application carries, by its path in the jar; null if there is none. */
    public @Nullable InputStream openResource(String path) {
        return operator.getClass().getResourceAsStream("/" + path);
    }

    public RString submissionValue(String qualifiedName) {
        RString value = submissionValues.get(qualifiedName);
        if (value == null) {
            value = RString.of(String.join(",", host.submissionValue(qualifiedName)));
            submissionValues.put(qualifiedName, value);
        }
        return value;
    }

    /** A frozen list. */
    public ObjectList<RString> submissionListValue(String qualifiedName) {
        ObjectList<RString> values = submissionLists.get(qualifiedName);
        if (values == null) {
            values = new ObjectList<>(new ListType<>(RStringType.INSTANCE));
            for (String value : host.submissionValue(qualifiedName)) {
                values.add(RString.of(value));
            }
            submissionLists.put(qualifiedName, values);
        }
        return values;
    }

    /**
     * The run's one instance of a class, made on first use. If it is {@link AutoCloseable} it is closed after the
     * operators, and a failure to close fails the run.
     */
    public <T> T shared(Class<T> type, Supplier<T> factory) {
        return host.shared(type, factory);
    }

    /** Leaves an object for the functions that this operator calls. It is not part of snapshots. */
    public <T> void attach(Class<T> type, T value) {
        attachments.put(type, value);
    }

    public <T> @Nullable T attachment(Class<T> type) {
        return type.cast(attachments.get(type));
    }

    void configureTrace(LogLevel level) {
        traceLevel = host.traceLevel(level);
    }
}
