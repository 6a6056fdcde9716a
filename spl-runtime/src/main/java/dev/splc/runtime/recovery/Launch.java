package dev.splc.runtime.recovery;

import dev.splc.runtime.clock.ActivityGroup;
import dev.splc.runtime.pe.ElementState;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.pe.PortCounters;
import dev.splc.runtime.pe.ProcessingElement;
import dev.splc.runtime.pe.RecoveryHost;
import dev.splc.runtime.pe.Route;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One life of a unit's processing elements, from their creation until the run ends or they are discarded. */
final class Launch implements RecoveryHost {
    /** Why a launch was discarded; the cause is null if the operator asked for a reset. */
    record Setback(OperatorContext operator, @Nullable Throwable cause) {}

    /** How a launch gets its first state. */
    enum Start {
        FRESH,
        /** From a checkpoint, with the later tuples to come again. */
        REPLAY,
        /** From an earlier state, though the later tuples are gone. */
        CARRY_ON
    }

    final ActivityGroup group = new ActivityGroup();
    final List<ProcessingElement> elements;

    private final Unit unit;
    private final RunState run;
    private final Start start;
    private final Queue<Closeable> wakers = new ConcurrentLinkedQueue<>();
    private volatile @Nullable Setback setback;

    Launch(Unit unit, RunState run, List<ProcessingElement> elements, Start start) {
        this.unit = unit;
        this.run = run;
        this.elements = elements;
        this.start = start;
        for (ProcessingElement element : elements) {
            ElementState.recoverThrough(element, this);
        }
    }

    List<OperatorContext> operators() {
        return elements.stream().flatMap(element -> element.contexts().stream()).toList();
    }

    List<ProcessingElement.Input> inputs() {
        return elements.stream().flatMap(element -> element.inputs().stream()).toList();
    }

    List<Route> outputs() {
        return elements.stream().flatMap(element -> element.outputs().stream()).toList();
    }

    long tuplesReceived() {
        return tuples(operators().stream().flatMap(operator -> operator.inputPorts().stream()));
    }

    long tuplesSubmitted() {
        return tuples(operators().stream().flatMap(operator -> operator.outputPorts().stream()));
    }

    private static long tuples(Stream<? extends PortCounters> ports) {
        return ports.mapToLong(PortCounters::tuples).sum();
    }

    @Nullable
    Setback setback() {
        return setback;
    }

    void endBlockingCalls() {
        for (Closeable waker = wakers.poll(); waker != null; waker = wakers.poll()) {
            try {
                waker.close();
            } catch (IOException | UncheckedIOException e) {
                // Its operator is being discarded.
            }
        }
    }

    private synchronized boolean discard(OperatorContext operator, @Nullable Throwable cause) {
        if (setback == null && unit.restarts() && run.hasBegun && !run.clock.isShutdown()) {
            setback = new Setback(operator, cause);
            run.standstill.cancel(group);
        }
        return setback != null;
    }

    @Override
    public boolean admitActivity() {
        return run.standstill.join(group);
    }

    @Override
    public boolean isDraining() {
        return run.standstill.isDraining() || group.isCancelled();
    }

    @Override
    public void safePoint() {
        run.standstill.park();
    }

    @Override
    public void sleepUnlessDraining(long deadline) {
        run.standstill.sleepUnlessDraining(deadline);
    }

    @Override
    public void requestCheckpoint() {
        if (!group.isCancelled()) {
            run.standstill.beginDrain();
        }
    }

    @Override
    public void requestReset(OperatorContext operator) {
        discard(operator, null);
    }

    @Override
    public void noteEndRequested() {
        run.endRequested |= !run.clock.isShutdown();
    }

    @Override
    public boolean absorb(OperatorContext operator, Throwable cause) {
        return discard(operator, cause);
    }

    @Override
    public void onDiscard(Closeable waker) {
        wakers.add(waker);
        if (isDiscarded()) {
            endBlockingCalls();
        }
    }

    @Override
    public void beforeAppending(OperatorContext operator, Path file) {
        // A file that is opened at start-up is in the first checkpoint.
        if (run.hasBegun) {
            run.appends.note(operator.name(), file, run.sequenceId);
        }
    }

    @Override
    public boolean isStored() {
        return run.isStored;
    }

    @Override
    public boolean isDiscarded() {
        return setback != null;
    }

    @Override
    public boolean isRestoring() {
        return start != Start.FRESH;
    }

    @Override
    public boolean replays() {
        return start != Start.CARRY_ON;
    }

    @Override
    public int relaunchCount() {
        return unit.relaunches;
    }

    @Override
    public int resetAttempt() {
        return unit.attempts - 1;
    }

    @Override
    public long sequenceId() {
        return run.sequenceId;
    }

    @Override
    public double drainTimeout() {
        return unit.limits.drainTimeout();
    }

    @Override
    public double resetTimeout() {
        return unit.limits.resetTimeout();
    }
}
