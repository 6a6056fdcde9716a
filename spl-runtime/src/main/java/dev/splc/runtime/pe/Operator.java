package dev.splc.runtime.pe;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.clock.ClockLock;
import dev.splc.runtime.clock.Condition;
import dev.splc.runtime.clock.Timer;
import dev.splc.runtime.value.Tuple;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The base of every generated operator class. A subclass declares its ports and lock when it is constructed, and then
 * goes through {@link #connect}, {@link #open}, perhaps {@link #restore}, the flow of tuples, and {@link #close}.
 */
public abstract class Operator {
    protected final OperatorContext context;

    final ProcessingElement element;
    final int index;
    final List<InputPort> inputs = new ArrayList<>();
    final List<OutputPort> outputs = new ArrayList<>();
    final List<Route> routes = new ArrayList<>();

    @Nullable
    Cycle cycle;

    @Nullable
    Watermarks watermarks;

    private final Clock clock;
    private final List<Task> tasks = new ArrayList<>();
    private @Nullable ClockLock lock;
    private boolean forwardsFinalMarker = true;
    private @Nullable Catching catching;
    private boolean showsSkippedTuples;
    private boolean showsStackTraces;

    /** The index is the operator's position in the application, which is its source order. */
    @SuppressWarnings("this-escape") // The context only keeps the reference.
    protected Operator(ProcessingElement element, int index, String name, String location) {
        this.element = element;
        this.index = index;
        this.clock = element.host.clock();
        this.context = new OperatorContext(this, element.host, name, location);
    }

    /** Connects the output ports, once all operators of the element exist. */
    protected void connect() {}

    protected void open() {}

    /** Takes a tuple from a sender that does not call the port's own method. */
    protected void onTuple(int port, Tuple tuple) {
        throw new IllegalStateException("port " + port + " takes tuples only by direct calls");
    }

    /** Handles a window marker, or the final marker once all the port's streams have ended. */
    protected void onPunctuation(int port, Punctuation punctuation) {}

    /** Handles the advance of a port's watermark, before it is forwarded. */
    protected void onWatermark(int port, long watermark) {}

    /** Runs the code of an activity or timer. They are numbered together, in the order of their declaration. */
    protected void runTask(int task) {}

    /** Hashes the attributes that choose a tuple's channel, for the {@link Split} with that key. */
    protected int hashKey(int key, Tuple tuple) {
        throw new IllegalStateException("no split has the key " + key);
    }

    protected void save(BinaryWriter out) {}

    protected void restore(BinaryReader in) {}

    /** Follows a {@link #save} or {@link #restore} whose state is safely stored. */
    protected void checkpointComplete() {}

    protected void close() {}

    protected final InputPort declareInput(int streams) {
        InputPort port = new InputPort(this, inputs.size(), streams);
        inputs.add(port);
        return port;
    }

    protected final OutputPort declareOutput() {
        OutputPort port = new OutputPort(this);
        outputs.add(port);
        return port;
    }

    protected final Watermarks declareWatermarks() {
        watermarks = new Watermarks(this);
        return watermarks;
    }

    protected final void declareLock() {
        lock = clock.newLock();
    }

    /** Shares the lock of the feedback loop with that number. */
    protected final void declareCycle(int number) {
        cycle = element.cycle(number);
        lock = cycle.lock;
    }

    protected final void declareActivity() {
        tasks.add(new Task(this, tasks.size(), null));
    }

    protected final Timer declareTimer() {
        Timer timer = new Timer(Objects.requireNonNull(lock));
        tasks.add(new Task(this, tasks.size(), timer));
        return timer;
    }

    protected final void declareCatch(Catching caught, boolean tupleTrace, boolean stackTrace) {
        catching = caught;
        showsSkippedTuples = tupleTrace;
        showsStackTraces = stackTrace;
    }

    protected final View declareView(
            String name, String description, int port, List<String> attributes, int samplesPerSecond) {
        View view = new View(element.host, name, description, port, attributes, samplesPerSecond);
        context.views.add(view);
        return view;
    }

    /** The width of the parallel region with that index. */
    protected final int width(int region) {
        return element.channel.widthOf(region);
    }

    protected final void declareTraceLevel(LogLevel level) {
        context.configureTrace(level);
    }

    protected final void declarePunctuationByHand() {
        forwardsFinalMarker = false;
    }

    /** Takes the operator's lock, if it has one. */
    protected final void enter() {
        if (lock != null) {
            lock.lockPatiently();
        }
    }

    protected final void exit() {
        if (lock != null) {
            lock.unlock();
        }
    }

    /** At the end of the outermost call into a feedback loop, delivers what was sent backwards. */
    protected final void deliverFeedback() {
        if (cycle != null && cycle.lock.holds() == 1) {
            cycle.drain();
        }
    }

    /** Precedes what a source submits, so that one whose logic never asks about shutdown still stops. */
    protected final void stopSourceAtShutdown() {
        if (clock.isShutdown() && inputs.isEmpty()) {
            throw Unwind.INSTANCE;
        }
    }

    /** Fails the run in this operator's name, and returns what to throw. */
    protected final Error failure(Throwable cause) {
        report(cause);
        return Unwind.INSTANCE;
    }

    /** Returns if the operator may skip the tuple on which it failed, and otherwise throws a {@link #failure}. */
    protected final void skipOrFail(int port, Tuple tuple, Throwable cause) {
        if (!(catching != null && catching.covers(cause)) && !isSkippedByResilience(cause)) {
            throw failure(cause);
        }
        try {
            context.metrics().counter("nExceptionsCaughtPort" + port).increment();
            element.host.skip(context, cause, showsSkippedTuples ? tuple : null, showsStackTraces);
        } catch (RuntimeException | Error e) {
            throw failure(e);
        }
        deliverFeedback();
    }

    final boolean maySkipTuples() {
        return catching != Catching.NONE && (catching != null || element.host.isResilient());
    }

    private boolean isSkippedByResilience(Throwable cause) {
        // A sink that cannot write would lose far more than the one tuple.
        boolean cannotWrite = outputs.isEmpty() && cause.getCause() instanceof IOException;
        return element.host.isResilient() && catching != Catching.NONE && Catching.ALL.covers(cause) && !cannotWrite;
    }

    /** Gives up the lock if the caller is one of the operator's activities; the result is for {@link #reacquire}. */
    protected final int releaseIfOwnActivity() {
        if (lock == null || !isOwnActivity()) {
            return 0;
        }
        deliverFeedback();
        return lock.release();
    }

    protected final void reacquire(int holds) {
        if (lock != null) {
            lock.reacquire(holds);
        }
    }

    final void report(Throwable cause) {
        RecoveryHost recovery = element.recoveryHost;
        if (!(cause instanceof Unwind) && (recovery == null || !recovery.absorb(context, cause))) {
            element.host.fail(context, cause);
        }
    }

    /** Whether other threads call this operator, and could do so while the calling one waits in real time. */
    final boolean isOpenToOtherThreads() {
        return lock != null && lock.holds() == 0 && !clock.isSimulated();
    }

    final boolean isOwnActivity() {
        return ownActivity() != null;
    }

    /** Null if the calling thread is not one of the operator's activities. */
    final @Nullable Task ownActivity() {
        for (Task task : tasks) {
            if (task.timer == null && Thread.currentThread().equals(task.thread)) {
                return task;
            }
        }
        return null;
    }

    final void betweenTuples() {
        if (lock != null && isOwnActivity()) {
            deliverFeedback();
            lock.admitWaiters();
        }
    }

    final Condition newCondition() {
        return new Condition(lock == null ? clock.newLock() : lock) {
            @Override
            protected boolean workInstead() {
                return cycle != null && cycle.drain();
            }
        };
    }

    final void start() {
        for (Task task : tasks) {
            if (!task.done) {
                clock.start(context.name(), index, task);
            }
        }
    }

    final void inputClosed() {
        for (InputPort input : inputs) {
            if (!input.closed) {
                return;
            }
        }
        endOutputs();
    }

    final void activityEnded() {
        for (Task task : tasks) {
            if (task.timer == null && !task.done) {
                return;
            }
        }
        if (inputs.isEmpty()) {
            endOutputs();
        }
    }

    private void endOutputs() {
        if (!forwardsFinalMarker) {
            return;
        }
        for (Task task : tasks) {
            if (task.timer != null) {
                task.timer.cancel();
            }
        }
        for (OutputPort output : outputs) {
            output.submitFinalMarker();
        }
    }

    final void saveAll(BinaryWriter out) {
        for (InputPort input : inputs) {
            input.save(out);
        }
        for (OutputPort output : outputs) {
            output.save(out);
        }
        for (Task task : tasks) {
            task.save(out);
        }
        if (watermarks != null) {
            watermarks.save(out);
        }
        context.metrics().save(out);
        save(out);
        for (Route route : routes) {
            route.save(out);
        }
    }

    final void restoreAll(BinaryReader in) {
        for (InputPort input : inputs) {
            input.restore(in);
        }
        for (OutputPort output : outputs) {
            output.restore(in);
        }
        for (Task task : tasks) {
            task.restore(in);
        }
        if (watermarks != null) {
            watermarks.restore(in);
        }
        context.metrics().restore(in);
        restore(in);
        for (Route route : routes) {
            route.restore(in);
        }
    }
}
