package dev.splc.flink.task;

import dev.splc.flink.control.JobLink;
import dev.splc.flink.plan.Job;
import dev.splc.runtime.SplException;
import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.pe.ElementState;
import dev.splc.runtime.pe.Host;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.pe.PortCounters;
import dev.splc.runtime.pe.ProcessingElement;
import dev.splc.runtime.pe.RecoveryHost;
import dev.splc.runtime.recovery.RestorableRandom;
import java.io.Closeable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The state of one task's operators, and their view of Flink's checkpoints and restarts. */
final class TaskRecovery implements RecoveryHost {
    /** An operator's wish to go back to the latest checkpoint. */
    record Setback(OperatorContext operator, long progress) {}

    private final TaskLayout layout;
    private final JobLink link;
    private final Host host;
    private final Freezer freezer;
    private final RestorableRandom random;
    private final @Nullable SavedTask restored;
    private final long restoredCheckpoint;
    private final int firstRelaunch;
    private final @Nullable AppendedFiles appends;
    private final Map<Long, Long> tuplesAtSave = new HashMap<>();
    private List<ProcessingElement> elements = List.of();
    private volatile long sequenceId;
    private long completed;
    private volatile long tuplesAtCompleted;
    private volatile boolean hasBegun;
    private volatile boolean isEndRequested;
    private volatile boolean isCancelled;
    private volatile @Nullable Setback setback;

    TaskRecovery(
            TaskLayout layout,
            JobLink link,
            Host host,
            RestorableRandom random,
            @Nullable SavedTask restored,
            long restoredCheckpoint) {
        Job job = layout.job;
        this.layout = layout;
        this.link = link;
        this.host = host;
        this.random = random;
        this.restored = restored;
        this.restoredCheckpoint = restoredCheckpoint;
        this.sequenceId = restoredCheckpoint + 1;
        this.freezer = new Freezer(host.clock(), job.limits().drainTimeout(), this::timeOut);
        this.appends = job.checkpoints() == null
                ? null
                : new AppendedFiles(Path.of(job.checkpoints().appendFolder(), layout.name()));
        if (restored == null) {
            firstRelaunch = 0;
        } else {
            firstRelaunch = restored.firstRelaunch() + (restored.jobId().equals(job.id()) ? 0 : restored.attempt() + 1);
        }
    }

    Freezer freezer() {
        return freezer;
    }

    void beforeOpening(List<ProcessingElement> joined) {
        elements = joined;
        elements.forEach(element -> ElementState.recoverThrough(element, this));
        if (appends != null) {
            appends.undoAfter(restoredCheckpoint);
        }
        if (restored != null && !restored.appendFolder().isEmpty()) {
            new AppendedFiles(Path.of(restored.appendFolder())).undoAfter(restoredCheckpoint);
        }
    }

    /** Restores the open operators, if there is a state. */
    void restore() {
        if (restored != null) {
            long deadline = host.clock().after(Clock.nanos(resetTimeout()));
            random.restore(restored.random());
            under(restoredCheckpoint, element -> ElementState.restore(element, restored.operators()));
            tuplesAtSave.put(restoredCheckpoint, tuples());
            complete(restoredCheckpoint);
            hasBegun = true;
            if (host.clock().nanoTime() > deadline) {
                failRegion("restoring took longer than the reset time-out of " + resetTimeout() + " seconds");
            }
        }
        hasBegun = true;
    }

    /** The operators are at rest, here and in {@link #complete}. */
    byte[] save(long checkpoint, boolean isFinal) {
        Map<String, byte[]> states = new TreeMap<>();
        under(checkpoint, element -> ElementState.save(element, states));
        sequenceId = checkpoint + 1;
        tuplesAtSave.put(checkpoint, tuples());
        if (appends != null) {
            appends.advanceTo(completed);
        }
        return new SavedTask(
                        layout.shape(),
                        layout.job.id(),
                        firstRelaunch,
                        link.attempt(),
                        isFinal,
                        random.state(),
                        appends == null ? "" : appends.folder().toString(),
                        states)
                .toBytes();
    }

    void complete(long checkpoint) {
        completed = checkpoint;
        tuplesAtCompleted = tuplesAtSave.getOrDefault(checkpoint, tuplesAtCompleted);
        tuplesAtSave.keySet().removeIf(saved -> saved <= checkpoint);
        under(checkpoint, ElementState::complete);
    }

    /** For a job that has finished, and leaves nothing to resume. */
    void forgetAppends() {
        if (appends != null) {
            appends.remove();
        }
    }

    /** Flink takes the task away, and may run it again from a checkpoint. */
    void cancel() {
        isCancelled = true;
    }

    boolean isEndRequested() {
        return isEndRequested;
    }

    @Nullable
    Setback setback() {
        return setback;
    }

    private void under(long checkpoint, Consumer<ProcessingElement> step) {
        long next = sequenceId;
        sequenceId = checkpoint;
        try {
            elements.forEach(step);
        } finally {
            sequenceId = next;
        }
    }

    private Stream<OperatorContext> operators() {
        return elements.stream().flatMap(element -> element.contexts().stream());
    }

    private long tuples() {
        return operators()
                .<PortCounters>flatMap(
                        operator -> Stream.concat(operator.inputPorts().stream(), operator.outputPorts().stream()))
                .mapToLong(PortCounters::tuples)
                .sum();
    }

    private void timeOut(String busy) {
        String problem = "did not drain within " + drainTimeout() + " seconds; still busy: " + busy;
        if (!failRegion("the region " + problem)) {
            operators().findFirst().ifPresent(first -> first.warn("a checkpoint is left out, as the PE " + problem));
        }
    }

    /** False if no operator here is in a region. */
    private boolean failRegion(String message) {
        Optional<OperatorContext> member =
                operators().filter(operator -> operator.recovery().isInRegion()).findFirst();
        member.ifPresent(operator -> {
            noteSetback(operator);
            host.fail(operator, new SplException(message));
        });
        return member.isPresent();
    }

    private synchronized void noteSetback(OperatorContext operator) {
        if (setback == null
                && hasBegun
                && operator.recovery().isInRegion()
                && !host.clock().isShutdown()) {
            setback = new Setback(operator, tuplesAtCompleted);
        }
    }

    /** Leaves it to the host to word the failure and stop the PE; the restart is asked for when that has closed. */
    @Override
    public boolean absorb(OperatorContext operator, Throwable cause) {
        noteSetback(operator);
        return false;
    }

    @Override
    public void requestReset(OperatorContext operator) {
        noteSetback(operator);
        host.requestShutdown();
    }

    @Override
    public void noteEndRequested() {
        if (!host.clock().isShutdown()) {
            isEndRequested = true;
        }
    }

    @Override
    public boolean admitActivity() {
        return true;
    }

    @Override
    public boolean isDraining() {
        return freezer.standstill().isDraining();
    }

    @Override
    public void safePoint() {
        freezer.standstill().park();
    }

    @Override
    public void sleepUnlessDraining(long deadline) {
        freezer.standstill().sleepUnlessDraining(deadline);
    }

    /** Flink offers its operators no way to ask. */
    @Override
    public void requestCheckpoint() {}

    /** Here a discarded PE shuts down, which closes the same things. */
    @Override
    public void onDiscard(Closeable waker) {}

    @Override
    public boolean isStored() {
        return appends != null;
    }

    @Override
    public boolean isDiscarded() {
        return setback != null || (isCancelled && isStored());
    }

    @Override
    public boolean isRestoring() {
        return restored != null;
    }

    @Override
    public boolean replays() {
        return true;
    }

    @Override
    public int relaunchCount() {
        return firstRelaunch + link.attempt();
    }

    @Override
    public int resetAttempt() {
        return link.view().resets() - 1;
    }

    @Override
    public long sequenceId() {
        return sequenceId;
    }

    @Override
    public double drainTimeout() {
        return layout.job.limits().drainTimeout();
    }

    @Override
    public double resetTimeout() {
        return layout.job.limits().resetTimeout();
    }

    @Override
    public void beforeAppending(OperatorContext operator, Path file) {
        if (appends != null) {
            appends.note(operator.name(), file, sequenceId);
        }
    }
}
