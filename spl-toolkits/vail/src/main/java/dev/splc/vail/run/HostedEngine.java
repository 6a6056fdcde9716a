package dev.splc.vail.run;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.clock.Timer;
import dev.splc.runtime.events.Event;
import dev.splc.runtime.pe.LogLevel;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.vail.engine.Engine;
import dev.splc.vail.engine.EngineHost;
import dev.splc.vail.engine.Inbox;
import dev.splc.vail.value.Json;
import dev.splc.vail.value.VailError;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An engine inside an SPL operator, on that operator's clock, log and checkpoints. */
public final class HostedEngine implements EngineHost {
    private static final Pattern EVENT_PATH = Pattern.compile("/(topics|sources|services|types)/.+", Pattern.DOTALL);

    /** A longer wait is made of several, since the clock counts nanoseconds in a long. */
    private static final Duration LONGEST_WAIT = Duration.ofDays(3650);

    private final OperatorContext context;
    private final Timer timer;
    private final Outlet outlet;
    private final @Nullable String database;
    private final Queue<Runnable> outgoing = new ArrayDeque<>();
    private final Engine engine;
    private int endedInputs;
    private Instant armedFor = Instant.MAX;

    /** Where published events go. */
    public interface Outlet {
        /** Converts the event now, so that a misfit is its publisher's error. Null if it goes nowhere. */
        @Nullable
        Runnable prepare(Instant at, String path, @Nullable Object value);
    }

    /** The timer must call {@link #runDue}. */
    public HostedEngine(OperatorContext context, Timer timer, Outlet outlet, @Nullable String database) {
        this.context = context;
        this.timer = timer;
        this.outlet = outlet;
        this.database = database;
        this.engine = new Engine(this);
    }

    /** Has the program installed, and starts it. */
    public void start(Consumer<Engine> program) {
        context.onShutdown(engine.inbox()::close);
        try {
            program.accept(engine);
            engine.start();
        } catch (VailError e) {
            throw new SplException(e.getMessage());
        }
        arm();
    }

    public Engine engine() {
        return engine;
    }

    /** For a program that runs alone, once it has started. */
    public void requireWork() {
        if (context.runFlag("--events") == null && !engine.inbox().expectsRequests() && !timer.isStarted()) {
            throw new SplException("the program has no source of events: run it with --events FILE or --listen PORT");
        }
    }

    public void deliver(String path, @Nullable Object value) {
        engine.deliver(path, value);
        settle();
    }

    /** A line of {@code --events}. */
    public void deliver(Event event) throws IOException {
        if (!EVENT_PATH.matcher(event.name()).matches()) {
            throw event.error(
                    "event", "expected a path such as /topics/NAME or /sources/NAME, not " + Json.write(event.name()));
        }
        Object value;
        try {
            value = Json.read(event.value());
        } catch (VailError e) {
            throw event.error("value", e.getMessage());
        } catch (JsonProcessingException e) {
            throw event.error("value", e.getOriginalMessage());
        }
        deliver(event.name(), value);
    }

    public void runDue() {
        engine.runDue();
        settle();
    }

    /** The activity that runs HTTP requests and the messages of sources. */
    public void serve() {
        Inbox inbox = engine.inbox();
        while (inbox.expectsRequests() && context.proceed() && awaitRequest(inbox)) {
            inbox.runAll();
            settle();
        }
    }

    private boolean awaitRequest(Inbox inbox) {
        context.beginBlocking();
        try {
            return inbox.await();
        } finally {
            context.endBlocking();
        }
    }

    public void endOfEvents() {
        if (context.runFlag("--listen") == null) {
            runDue();
            context.requestShutdown();
        }
    }

    public void endOfInput(int inputCount) {
        if (++endedInputs == inputCount) {
            engine.inbox().close();
            runDue();
            long pending = engine.pendingCorrelations();
            if (pending > 0) {
                context.warn("the input ended while correlations were pending, which now never time out: " + pending);
            }
        }
    }

    /** Events leave only between cascades, so that no rule can catch a failure of the operators downstream. */
    private void settle() {
        for (Runnable next = outgoing.poll(); next != null; next = outgoing.poll()) {
            next.run();
        }
        arm();
    }

    private void arm() {
        Instant due = outgoing.isEmpty() ? engine.nextDue() : now();
        if (due == null) {
            timer.cancel();
            return;
        }
        if (timer.isStarted() && !due.isBefore(armedFor)) {
            // Firing early does no harm, and setting the timer for each event would wake its thread.
            return;
        }
        armedFor = due;
        Duration wait = Duration.between(now(), due);
        timer.startOnce(wait.isNegative() ? 0 : (wait.compareTo(LONGEST_WAIT) > 0 ? LONGEST_WAIT : wait).toNanos());
    }

    public void save(BinaryWriter out) {
        out.writeInt(endedInputs);
        engine.save(out);
    }

    public void restore(BinaryReader in) {
        endedInputs = in.readInt();
        engine.restore(in);
        timer.cancel();
        arm();
    }

    public void close() {
        engine.close();
    }

    @Override
    public Instant now() {
        return Instant.ofEpochSecond(0, context.clock().epochNanos());
    }

    @Override
    public void published(String path, @Nullable Object value) {
        Runnable delivery = outlet.prepare(engine.now(), path, value);
        if (delivery != null) {
            outgoing.add(delivery);
        }
    }

    /** The trace counts too, because a program sets its level, and VAIL's own default is INFO. */
    @Override
    public boolean isLoggable(LogLevel level) {
        return context.isLoggable(level) || context.isTraceable(level);
    }

    @Override
    public void log(LogLevel level, String message) {
        if (context.isLoggable(level)) {
            context.log(level, message);
        } else {
            context.trace(level, message);
        }
    }

    @Override
    public Random random() {
        return context.random();
    }

    @Override
    public Path dataDirectory() {
        return context.dataDirectory();
    }

    @Override
    public @Nullable String database() {
        return database;
    }
}
