package dev.splc.runtime.recovery;

import dev.splc.runtime.SplException;
import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.pe.ElementState;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.pe.ProcessingElement;
import dev.splc.runtime.pe.RecoveryRole;
import dev.splc.runtime.pe.Unwind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Processing elements that fail and restart together: a consistent region, a restartable operator, or all the rest. */
final class Unit {
    static final RecoveryRole.Limits DEFAULT_LIMITS = new RecoveryRole.Limits(180, 180, 5);

    final Wiring wiring;
    volatile Launch launch;
    volatile RecoveryRole.Limits limits = DEFAULT_LIMITS;
    volatile int relaunches;

    /** Restarts since the unit last got further. */
    volatile int attempts;

    private final RunState run;
    private final RecoveryRole role;
    private final List<Integer> indices;
    private Map<String, byte[]> restartStates = Map.of();
    private long restartSequenceId;
    private long restartRandom;
    private long receivedAtRestartPoint;
    private long submittedAtRestartPoint;

    /** The role is that of any of its operators. */
    Unit(RunState run, RecoveryRole role, Map<Integer, ProcessingElement> elements, Launch.Start start) {
        this.run = run;
        this.role = role;
        this.indices = List.copyOf(elements.keySet());
        this.wiring = new Wiring(run.clock, run.standstill, isRegion());
        this.launch = new Launch(this, run, List.copyOf(elements.values()), start);
    }

    boolean isRegion() {
        return role.region() != RecoveryRole.NO_REGION;
    }

    boolean restarts() {
        return isRegion() || role.isRestartable();
    }

    /** Call it once the operators are open. Where a region has several starts, the strictest limits hold. */
    void readLimits() {
        limits = launch.operators().stream()
                .flatMap(
                        operator -> Stream.ofNullable(operator.recovery().role().limits()))
                .reduce((one, other) -> new RecoveryRole.Limits(
                        Math.min(one.drainTimeout(), other.drainTimeout()),
                        Math.min(one.resetTimeout(), other.resetTimeout()),
                        Math.min(one.resetAttempts(), other.resetAttempts())))
                .orElse(DEFAULT_LIMITS);
    }

    /** Makes a checkpoint, which is the operators' present state, the one to restart from. */
    void adopt(Checkpoint checkpoint) {
        if (!restarts() || !(restartStates.isEmpty() || role.restartsFromCheckpoint())) {
            return;
        }
        Map<String, byte[]> own = new HashMap<>();
        for (OperatorContext operator : launch.operators()) {
            own.put(operator.name(), Objects.requireNonNull(checkpoint.states().get(operator.name())));
        }
        restartStates = own;
        restartSequenceId = checkpoint.sequenceId();
        restartRandom = checkpoint.randomState();
        wiring.forget();
        if (launch.tuplesReceived() != receivedAtRestartPoint || launch.tuplesSubmitted() != submittedAtRestartPoint) {
            attempts = 0;
        }
        receivedAtRestartPoint = launch.tuplesReceived();
        submittedAtRestartPoint = launch.tuplesSubmitted();
    }

    /** Waits until nothing of the discarded launch runs, and counts the attempt; false if the run has to end. */
    @SuppressWarnings("NonAtomicVolatileUpdate") // Only the coordinator writes the counts.
    boolean prepareRestart(Launch.Setback setback) {
        launch.endBlockingCalls();
        if (!awaitStopped()) {
            giveUp(setback, "did not stop within its reset time-out of " + limits.resetTimeout() + " seconds");
            return false;
        }
        // Outside a region the tuple that failed is lost, so having taken one is progress.
        if (!isRegion() && launch.tuplesReceived() != receivedAtRestartPoint) {
            attempts = 0;
        }
        if (attempts == limits.resetAttempts()) {
            giveUp(
                    setback,
                    "was restarted " + attempts + (attempts == 1 ? " time" : " times") + " without getting further");
            return false;
        }
        attempts++;
        Throwable cause = setback.cause();
        if (cause != null) {
            relaunches++;
            run.surroundings.reportFailure(setback.operator(), cause);
        }
        run.warn((cause == null ? setback.operator().name() + " resets " : "restarting ") + name() + " from "
                + (restartSequenceId == 0 ? "its initial state" : "checkpoint " + restartSequenceId));
        return true;
    }

    /** Replaces the discarded launch. A failure on the way discards the new one too. */
    void relaunch() {
        long deadline = run.clock.after(Clock.nanos(limits.resetTimeout()));
        launch.elements.forEach(ProcessingElement::close);
        if (isRegion()) {
            run.appends.undo(
                    launch.operators().stream().map(OperatorContext::name).toList());
        }
        List<ProcessingElement> fresh =
                indices.stream().map(run.surroundings::replaceElement).toList();
        launch = new Launch(this, run, fresh, isRegion() ? Launch.Start.REPLAY : Launch.Start.CARRY_ON);
        wiring.connectOutputs(launch);
        long next = run.sequenceId;
        try {
            run.sequenceId = restartSequenceId;
            fresh.forEach(ProcessingElement::open);
            fresh.forEach(element -> ElementState.restore(element, restartStates));
            fresh.forEach(ElementState::complete);
        } catch (Unwind reported) {
            return;
        } finally {
            run.sequenceId = next;
        }
        if (run.clock.nanoTime() > deadline) {
            fail("restoring took longer than the reset time-out of " + limits.resetTimeout() + " seconds");
            return;
        }
        if (isRegion()) {
            run.random.restore(restartRandom);
        }
        wiring.reopen(launch);
        fresh.forEach(ProcessingElement::start);
    }

    /** Fails the launch in the name of the operator that starts it. */
    void fail(String message) {
        List<OperatorContext> operators = launch.operators();
        OperatorContext first = operators.stream()
                .filter(operator -> operator.recovery().role().isStart())
                .findFirst()
                .orElse(operators.get(0));
        launch.absorb(first, new SplException(message));
    }

    /** Ends the run with the failure that was to be mended. */
    void giveUp(Launch.Setback setback, String reason) {
        boolean wasRunning = !run.clock.isShutdown();
        Throwable cause = setback.cause();
        run.host.fail(setback.operator(), cause != null ? cause : new SplException("a reset was asked for"));
        if (wasRunning) {
            run.surroundings.failRun(new SplException(name() + " " + reason));
        }
    }

    private boolean awaitStopped() {
        long deadline = run.clock.after(Clock.nanos(limits.resetTimeout()));
        if (!await(() -> !run.standstill.hasMembers(launch.group), deadline)) {
            return false;
        }
        wiring.flushInnerQueues();
        return await(wiring::innerQueuesAreEmpty, deadline);
    }

    private boolean await(BooleanSupplier condition, long deadline) {
        while (!condition.getAsBoolean()) {
            if (run.clock.isShutdown() || run.clock.nanoTime() >= deadline) {
                return false;
            }
            run.standstill.awaitAlert(deadline);
        }
        return true;
    }

    private String name() {
        return isRegion()
                ? "consistent region " + role.region()
                : "operator " + launch.operators().get(0).name();
    }
}
