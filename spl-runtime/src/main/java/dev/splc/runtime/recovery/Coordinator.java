package dev.splc.runtime.recovery;

import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.pe.Application;
import dev.splc.runtime.pe.ElementState;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.pe.ProcessingElement;
import dev.splc.runtime.pe.RecoveryRole;
import dev.splc.runtime.pe.Unwind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The activity that takes a run's checkpoints and restarts its units. The host calls {@link #beforeJoining},
 * {@link #begin} once the elements are open, {@link #beforeClosing} and {@link #afterClosing}.
 */
public final class Coordinator {
    /** For a program that asks for no checkpoints itself but is given a folder. */
    private static final double DEFAULT_PERIOD_SECONDS = 5;

    /** On the simulated clock nobody else may get the baton while the run is frozen. */
    private static final int BEFORE_ALL_OTHERS = Integer.MIN_VALUE;

    private final RunState run;
    private final Application application;
    private final @Nullable Storage storage;
    private final @Nullable Checkpoint resumed;
    private final List<Unit> units = new ArrayList<>();
    private @Nullable Checkpoint latest;
    private double periodSeconds = Double.POSITIVE_INFINITY;
    private boolean isComplete;

    /** Without storage, checkpoints are kept only in memory. */
    public Coordinator(Application application, Surroundings surroundings, @Nullable Storage storage, long seed) {
        this.run = new RunState(surroundings, seed, storage);
        this.application = application;
        this.storage = storage;
        this.resumed = storage == null ? null : storage.resumed;
    }

    public Random random() {
        return run.random;
    }

    /** Takes the connected elements, before any queue leads to them. */
    public void beforeJoining(List<ProcessingElement> elements) {
        Map<String, Map<Integer, ProcessingElement>> byUnit = new LinkedHashMap<>();
        for (int index = 0; index < elements.size(); index++) {
            ProcessingElement element = elements.get(index);
            if (!element.contexts().isEmpty()) {
                RecoveryRole role = roleOf(element);
                String key = role.isRestartable() ? "element " + index : "region " + role.region();
                byUnit.computeIfAbsent(key, absent -> new LinkedHashMap<>()).put(index, element);
            }
        }
        for (Map<Integer, ProcessingElement> members : byUnit.values()) {
            RecoveryRole role = roleOf(members.values().iterator().next());
            Unit unit = new Unit(run, role, members, resumed == null ? Launch.Start.FRESH : Launch.Start.REPLAY);
            if (resumed != null) {
                String name = unit.launch.operators().get(0).name();
                unit.relaunches = resumed.relaunches().getOrDefault(name, 0) + 1;
            }
            if (unit.restarts()) {
                unit.wiring.interceptInputs(unit.launch);
            }
            units.add(unit);
        }
        if (storage != null) {
            storage.warnings.forEach(run::warn);
        }
    }

    /** Restores the stored checkpoint or takes the first, before any activity of an operator runs. */
    public void begin() {
        for (Unit unit : units) {
            unit.readLimits();
            if (unit.restarts()) {
                unit.wiring.interceptOutputs(unit.launch);
            }
        }
        choosePeriod();
        if (resumed == null) {
            run.appends.clear();
            commit(snapshot());
        } else {
            run.sequenceId = resumed.sequenceId();
            run.appends.undoStored(resumed.sequenceId());
            run.random.restore(resumed.randomState());
            elements().forEach(element -> ElementState.restore(element, resumed.states()));
            commit(resumed.withRelaunches(relaunches()));
        }
        run.hasBegun = true;
        run.clock.start("recovery", BEFORE_ALL_OTHERS, this::coordinate);
    }

    /** After the activities have ended. A run that is complete gets a last checkpoint, for operators to commit to. */
    public void beforeClosing(boolean hasFailed) {
        for (Unit unit : units) {
            Launch.Setback setback = unit.launch.setback();
            if (setback != null) {
                unit.giveUp(setback, "could not be restarted");
                return;
            }
        }
        isComplete = !hasFailed && run.hasBegun && (run.clock.ranOutOfWork() || run.endRequested);
        if (isComplete && run.clock.unfinished().isEmpty()) {
            guarded(() -> {
                Checkpoint last = snapshot();
                // After shutdownPE the sources have stopped midway, and could not go on from this state.
                if (run.clock.ranOutOfWork()) {
                    store(last);
                }
                elements().forEach(ElementState::complete);
            });
        }
    }

    /** Empties the folder if there is nothing left to resume, and unlocks it. */
    public void afterClosing(boolean hasFailed) {
        if (storage != null) {
            guarded(() -> {
                try (CheckpointFolder folder = storage.folder) {
                    if (isComplete && !hasFailed) {
                        folder.clear();
                        run.appends.clear();
                    }
                }
            });
        }
    }

    private void choosePeriod() {
        boolean anyRestarts = units.stream().anyMatch(Unit::restarts);
        if (storage == null && !anyRestarts) {
            run.warn("config checkpoint has no effect without --checkpoint-dir or config restartable");
            return;
        }
        boolean isDriven = false;
        for (Unit unit : units) {
            for (OperatorContext operator : unit.launch.operators()) {
                periodSeconds =
                        Math.min(periodSeconds, operator.recovery().role().period());
                isDriven |= operator.recovery().role().isTrigger();
            }
        }
        if (storage != null && !isDriven && Double.isInfinite(periodSeconds)) {
            periodSeconds = DEFAULT_PERIOD_SECONDS;
        }
    }

    private void coordinate() {
        Clock clock = run.clock;
        long due = clock.after(Clock.nanos(periodSeconds));
        while (!clock.isShutdown()) {
            Optional<Unit> discarded =
                    units.stream().filter(unit -> unit.launch.isDiscarded()).findFirst();
            if (discarded.isPresent()) {
                guarded(() -> restart(discarded.get()));
            } else if (run.standstill.isDraining() || clock.nanoTime() >= due) {
                guarded(this::takeCheckpoint);
                due = clock.after(Clock.nanos(periodSeconds));
            } else {
                run.standstill.idleUntil(due);
            }
        }
    }

    private void takeCheckpoint() {
        try {
            if (new Drain(run, units).awaitRest()) {
                run.host.standardOutput().flush();
                commit(snapshot());
            }
        } finally {
            run.standstill.release();
        }
    }

    private void restart(Unit unit) {
        run.standstill.release();
        if (unit.prepareRestart(Objects.requireNonNull(unit.launch.setback()))) {
            store(Objects.requireNonNull(latest).withRelaunches(relaunches()));
            unit.relaunch();
        }
    }

    private Checkpoint snapshot() {
        Map<String, byte[]> states = new TreeMap<>();
        elements().forEach(element -> ElementState.save(element, states));
        ProgramIdentity program = storage == null ? new ProgramIdentity(application.name(), Map.of()) : storage.program;
        return new Checkpoint(program, run.sequenceId, run.clock.nanoTime(), run.random.state(), states, relaunches());
    }

    private void commit(Checkpoint checkpoint) {
        store(checkpoint);
        run.appends.advanceTo(checkpoint.sequenceId());
        units.forEach(unit -> unit.adopt(checkpoint));
        try {
            elements().forEach(ElementState::complete);
        } finally {
            run.sequenceId = checkpoint.sequenceId() + 1;
        }
    }

    private void store(Checkpoint checkpoint) {
        if (storage != null) {
            storage.folder.store(checkpoint);
        }
        latest = checkpoint;
    }

    private Map<String, Integer> relaunches() {
        Map<String, Integer> counts = new HashMap<>();
        for (Unit unit : units) {
            unit.launch.operators().forEach(operator -> counts.put(operator.name(), unit.relaunches));
        }
        return counts;
    }

    private Stream<ProcessingElement> elements() {
        return units.stream().flatMap(unit -> unit.launch.elements.stream());
    }

    private void guarded(Runnable step) {
        try {
            step.run();
        } catch (Unwind reported) {
            // The operator has told the host, or its unit.
        } catch (RuntimeException | Error e) {
            run.surroundings.failRun(e);
        }
    }

    private static RecoveryRole roleOf(ProcessingElement element) {
        return element.contexts().get(0).recovery().role();
    }
}
