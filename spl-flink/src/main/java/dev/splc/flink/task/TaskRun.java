package dev.splc.flink.task;

import dev.splc.flink.control.JobEnding;
import dev.splc.flink.control.JobLink;
import dev.splc.flink.control.OutputRelay;
import dev.splc.flink.control.Stage;
import dev.splc.flink.control.Stop;
import dev.splc.flink.plan.Job;
import dev.splc.runtime.host.EmbeddedHost;
import dev.splc.runtime.host.Environment;
import dev.splc.runtime.host.JobPart;
import dev.splc.runtime.host.Launcher;
import dev.splc.runtime.host.RunOptions;
import dev.splc.runtime.host.UsageException;
import dev.splc.runtime.pe.Channel;
import dev.splc.runtime.pe.Inlet;
import dev.splc.runtime.pe.JobSettings;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.pe.PortAddress;
import dev.splc.runtime.pe.ProcessingElement;
import dev.splc.runtime.pe.Route;
import dev.splc.runtime.pe.Unwind;
import dev.splc.runtime.queue.PortQueue;
import dev.splc.runtime.recovery.RestorableRandom;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One task's part of the run, on threads of its own: it opens, starts and closes in step with the job's other tasks. */
final class TaskRun implements JobPart {
    private static final long POLL_NANOS = 20_000_000;

    final Inbox inbox;

    /** Null on the simulated clock, which takes no checkpoints. */
    final @Nullable TaskRecovery recovery;

    private final TaskLayout layout;
    private final JobLink link;
    private final OutputRelay relay;
    private final Outbox outbox;
    private final EmbeddedHost host;
    private final Consumer<List<OperatorContext>> onOpen;
    private final Consumer<RuntimeException> failTask;
    private final @Nullable RestorableRandom random;
    private final boolean wasFinal;
    private final Map<Runnable, String> unpackers = new LinkedHashMap<>();
    private final Thread thread = new Thread(this::run, "splc host");
    private volatile @Nullable Thread waiter;
    private volatile Stage stage = Stage.DEPLOYED;
    private volatile boolean isLeaving;
    private volatile boolean isSettled;
    private volatile boolean hasFailedLate;
    private boolean isClosing;
    private List<String> failures = List.of();

    /**
     * What a run gets from its Flink operator.
     *
     * @param onOpen learns of the operators once they are open and restored
     */
    record Ties(
            JobLink link,
            Outbox outbox,
            TaskThread taskThread,
            Consumer<List<OperatorContext>> onOpen,
            Consumer<RuntimeException> failTask) {}

    TaskRun(TaskLayout layout, RunOptions options, Ties ties, @Nullable SavedTask restored, long restoredCheckpoint)
            throws UsageException {
        this.layout = layout;
        this.link = ties.link();
        this.outbox = ties.outbox();
        this.onOpen = ties.onOpen();
        this.failTask = ties.failTask();
        this.wasFinal = restored != null && restored.isFinal();
        this.random = options.isSimulated() ? null : new RestorableRandom(new Random().nextLong());
        this.relay = new OutputRelay(link, layout.job.isFollowed());
        Job.Folders folders = layout.job.folders();
        this.host = EmbeddedHost.ofPart(
                layout.application,
                options,
                new Environment(
                        relay.stream(false),
                        relay.stream(true),
                        Path.of(folders.working()),
                        Path.of(folders.application()),
                        Path.of(folders.data()),
                        false),
                this);
        this.inbox = new Inbox(host.clock(), ties.taskThread(), layout.senders());
        this.recovery =
                random == null ? null : new TaskRecovery(layout, link, host, random, restored, restoredCheckpoint);
        if (recovery != null) {
            host.listenForSafePoints(() -> {});
        }
    }

    void start() {
        host.onShutdown(this::noteShutdown);
        link.watch(view -> {
            if (view.stop() != Stop.NONE) {
                host.requestShutdown();
            }
            LockSupport.unpark(waiter);
        });
        thread.setDaemon(true);
        thread.start();
    }

    boolean isIdle() {
        return stage.compareTo(Stage.IDLE) >= 0;
    }

    boolean ranOutOfWork() {
        return host.clock().ranOutOfWork();
    }

    /** Whether the whole job has ended in a way that a last checkpoint is to record. */
    boolean isSettled() {
        return isSettled;
    }

    /** Whether the whole job has ended. */
    boolean isOver() {
        return isSettled || link.view().hasReached(Stage.CLOSED);
    }

    /** Ends the job for {@code flink stop --drain}. */
    void drain() {
        link.report(stage, Stop.DRAINED, List.of());
    }

    /** Does the work if the PE is idle and what it holds is worth saving. */
    synchronized boolean whileIdle(Runnable work) {
        if (!isIdle()
                || isClosing
                || !(isSettled || (host.clock().ranOutOfWork() && link.view().stop() == Stop.NONE))) {
            return false;
        }
        return attempt(work);
    }

    /** False after an operator's failure, which the host then knows of. */
    boolean attempt(Runnable work) {
        try {
            work.run();
            return true;
        } catch (Unwind reported) {
            hasFailedLate = true;
        } catch (RuntimeException | Error e) {
            host.fail(host.operators().get(0), e);
            hasFailedLate = true;
        }
        LockSupport.unpark(waiter);
        return false;
    }

    /** Flink closes the operator: stops whatever still runs, and returns what has failed that the coordinator does not know of. */
    List<String> leave(boolean isCancelled) throws InterruptedException {
        isLeaving = true;
        if (recovery != null && isCancelled && !isSettled) {
            recovery.cancel();
        }
        inbox.drop();
        outbox.drop();
        host.requestShutdown();
        if (recovery != null) {
            recovery.freezer().thaw();
        }
        LockSupport.unpark(waiter);
        thread.join();
        return failures;
    }

    private void run() {
        try {
            host.run();
        } catch (RuntimeException | Error e) {
            failTask.accept(JobEnding.of(Launcher.FAILURE, "error: " + e));
        }
    }

    private void noteShutdown() {
        if (recovery != null && recovery.setback() != null) {
            inbox.drop();
            outbox.drop();
        } else if (!isLeaving && !isIdle() && link.view().stop() == Stop.NONE) {
            link.report(
                    stage,
                    recovery != null && recovery.isEndRequested() ? Stop.REQUESTED : Stop.INTERRUPTED,
                    List.of());
        }
    }

    @Override
    public boolean holds(int element, Channel channel) {
        return layout.holds(element, channel);
    }

    @Override
    public JobSettings job(JobSettings given) {
        return given.ofPart(layout.job.id(), layout.job.sharesInstance(), layout.job.brokers());
    }

    @Override
    public @Nullable Random random() {
        return random;
    }

    @Override
    public Inlet laneTo(Route route, int channel) {
        return layout.laneTo(route.destination(), channel, outbox);
    }

    @Override
    public void beforeOpening(List<ProcessingElement> elements, List<PortQueue> queues) {
        Iterator<PortQueue> rest = queues.iterator();
        for (ProcessingElement element : elements) {
            for (ProcessingElement.Input input : element.inputs()) {
                PortQueue queue = rest.next();
                PortAddress port = input.address();
                if (layout.isEntrance(port)) {
                    int channel = element.contexts().get(0).channel().index();
                    unpackers.put(
                            inbox.attach(new Parcel.Address(port.operator(), port.port(), channel), queue),
                            input.operatorName());
                }
            }
        }
        // No file may be touched if any task refuses its state.
        meet(Stage.CHECKED);
        if (recovery != null) {
            recovery.beforeOpening(elements);
        }
    }

    @Override
    public void begin() {
        if (recovery != null) {
            recovery.restore();
        }
        onOpen.accept(host.operators());
        meet(Stage.OPEN);
        if (wasFinal) {
            // The last checkpoint has been completed again, and that was all that was left to do.
            throw Unwind.INSTANCE;
        }
        unpackers.forEach((unpacker, name) -> host.clock().start(name, 0, () -> attempt(unpacker)));
        if (recovery != null) {
            recovery.freezer().start();
        }
    }

    /** Waits for the other tasks, unless some of them may have finished for good. */
    private void meet(Stage next) {
        reach(next, Stop.NONE);
        await(() -> wasFinal || link.view().hasReached(next) || host.clock().isShutdown());
        if (!wasFinal && !link.view().hasReached(next)) {
            throw Unwind.INSTANCE;
        }
    }

    @Override
    public boolean waitsForOthers() {
        return !isLeaving && (inbox.isStarving() || outbox.isFull());
    }

    @Override
    public void beforeClosing(boolean hasFailed) {
        inbox.drop();
        if (!isLeaving && (recovery == null || recovery.setback() == null)) {
            layout.sayFarewell(outbox);
            reach(Stage.IDLE, hasFailed ? Stop.FAILED : ownStop());
            await(() -> wasFinal || hasFailedLate || link.view().hasReached(Stage.IDLE));
            isSettled = !hasFailed && (wasFinal || link.view().awaitsCheckpoint(layout.job.checkpoints() != null));
            await(() -> !isSettled || hasFailedLate);
        }
        synchronized (this) {
            isClosing = true;
        }
    }

    /** Repeats what {@link #noteShutdown} said, as one report may overtake another. */
    private Stop ownStop() {
        if (host.clock().ranOutOfWork() || link.view().stop() != Stop.NONE) {
            return Stop.NONE;
        }
        return recovery != null && recovery.isEndRequested() ? Stop.REQUESTED : Stop.INTERRUPTED;
    }

    @Override
    public void afterClosing(List<String> messages) {
        try {
            relay.close();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        TaskRecovery.Setback setback = recovery == null ? null : recovery.setback();
        if (isLeaving) {
            failures = messages;
            if (recovery != null && isSettled && messages.isEmpty()) {
                recovery.forgetAppends();
            }
        } else if (setback != null) {
            OperatorContext operator = setback.operator();
            link.reset(operator.name(), operator.recovery().role().region(), setback.progress(), messages);
        } else if (hasFailedLate && isIdle() && (isSettled || !link.view().hasReached(Stage.IDLE))) {
            // The others are not closing, and would wait for a checkpoint that cannot come.
            failTask.accept(JobEnding.of(Launcher.FAILURE, String.join("\n", messages)));
        } else {
            stage = Stage.CLOSED;
            link.report(stage, Stop.NONE, messages);
        }
    }

    private void reach(Stage next, Stop stop) {
        stage = next;
        link.report(next, stop, List.of());
    }

    private void await(BooleanSupplier condition) {
        waiter = Thread.currentThread();
        while (!isLeaving && !condition.getAsBoolean()) {
            LockSupport.parkNanos(this, POLL_NANOS);
        }
    }
}
