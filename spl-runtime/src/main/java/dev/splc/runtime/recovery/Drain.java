package dev.splc.runtime.recovery;

import dev.splc.runtime.clock.Clock;
import java.util.List;
import java.util.Set;

/** One attempt to bring the run to rest. */
final class Drain {
    private static final long FIRST_PATIENCE_NANOS = 1_000_000_000;

    private final RunState run;
    private final List<Unit> units;
    private final long began;

    Drain(RunState run, List<Unit> units) {
        this.run = run;
        this.units = units;
        this.began = run.clock.nanoTime();
    }

    /** True if the run is frozen in a state worth saving. Either way the caller releases it. */
    boolean awaitRest() {
        Clock clock = run.clock;
        double timeout = units.stream()
                .filter(Unit::isRegion)
                .mapToDouble(unit -> unit.limits.drainTimeout())
                .min()
                .orElse(Unit.DEFAULT_LIMITS.drainTimeout());
        long deadline = clock.after(Clock.nanos(timeout));
        long patience = FIRST_PATIENCE_NANOS;
        long review = clock.after(patience);
        run.standstill.beginDrain();
        while (!run.standstill.awaitRest(Math.min(review, deadline))) {
            if (isPointless()) {
                return false;
            } else if (clock.nanoTime() >= deadline) {
                timeOut(timeout);
                return false;
            } else if (clock.nanoTime() >= review) {
                if (run.standstill.isStuck()) {
                    letSourcesRun(Math.min(clock.after(patience), deadline));
                }
                patience = Math.max(patience, clock.nanoTime() - began);
                review = clock.after(patience);
            }
        }
        return !isPointless();
    }

    /** A tuple that waits at a shut Switch, say, needs more from a parked source. */
    private void letSourcesRun(long until) {
        run.standstill.release();
        while (run.clock.nanoTime() < until && !run.standstill.isDraining() && !isPointless()) {
            run.standstill.awaitAlert(until);
        }
        run.standstill.beginDrain();
    }

    private boolean isPointless() {
        return run.clock.isShutdown() || units.stream().anyMatch(unit -> unit.launch.isDiscarded());
    }

    private void timeOut(double seconds) {
        boolean blamed = false;
        for (Unit unit : units) {
            Set<String> busy = run.standstill.restlessNames(unit.launch.group);
            if (unit.isRegion() && !busy.isEmpty() && unit.limits.drainTimeout() <= seconds) {
                unit.fail("the region did not drain within " + seconds + " seconds; still busy: "
                        + String.join(", ", busy));
                blamed = true;
            }
        }
        if (!blamed) {
            run.warn("a checkpoint is left out, as the application did not drain within " + seconds
                    + " seconds; still busy: " + String.join(", ", run.standstill.restlessNames(null)));
        }
    }
}
