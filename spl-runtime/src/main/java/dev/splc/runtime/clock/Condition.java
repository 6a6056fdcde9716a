package dev.splc.runtime.clock;

import dev.splc.runtime.PublicApi;
import java.util.ArrayList;
import java.util.List;

/**
 * Something to wait for under a lock. A wait gives up that lock, and no other, and may end for no reason: test what you
 * wait for in a loop.
 */
@PublicApi
public class Condition {
    private final ClockLock lock;
    private final List<Activity> waiters = new ArrayList<>();

    public Condition(ClockLock lock) {
        this.lock = lock;
    }

    /** Waits for a signal; false at shutdown. */
    public final boolean await() {
        return awaitUntil(Clock.NEVER);
    }

    /** Waits for a signal or until {@link Clock#nanoTime} reaches the deadline; false at shutdown. */
    public final boolean awaitUntil(long deadline) {
        return awaitEvent(deadline, Activity.Manner.BUSY);
    }

    /** As {@link #awaitUntil}, in an operator's own activity between two tuples: a checkpoint may be taken meanwhile. */
    public final boolean restUntil(long deadline) {
        return awaitEvent(deadline, Activity.Manner.AT_REST);
    }

    /** As {@link #await}, but it also ends when the sources are asked to stop for a checkpoint. */
    public final boolean awaitUnlessDraining() {
        return awaitEvent(Clock.NEVER, Activity.Manner.UNTIL_DRAIN);
    }

    /**
     * Waits for a signal, in an activity that has nothing to do. The wait does not keep the run alive, and goes on during
     * shutdown for as long as other activities might bring work; false once none can.
     */
    public final boolean awaitWork() {
        pause(Clock.NEVER, Activity.Wait.WORK, Activity.Manner.AT_REST);
        return !lock.clock.isFinished();
    }

    /** Waits for a signal that is sure to come, as one for room in a queue is; shutdown does not end the wait. */
    public final void awaitThroughShutdown() {
        pause(Clock.NEVER, Activity.Wait.ROOM, Activity.Manner.BUSY);
    }

    /** Wakes all who wait. The caller holds the lock. */
    public final void signalAll() {
        if (!waiters.isEmpty()) {
            for (Activity waiter : waiters) {
                lock.clock.signal(waiter);
            }
            waiters.clear();
        }
    }

    /** Does any work that the caller would otherwise wait for; true if there was some, which ends the wait. */
    protected boolean workInstead() {
        return false;
    }

    private boolean awaitEvent(long deadline, Activity.Manner manner) {
        pause(deadline, Activity.Wait.EVENT, manner);
        return !lock.clock.isShutdown();
    }

    private void pause(long deadline, Activity.Wait kind, Activity.Manner manner) {
        if (workInstead()) {
            return;
        }
        Activity self = lock.clock.expectSignal();
        if (self == null) {
            return;
        }
        waiters.add(self);
        int holds = lock.release();
        try {
            lock.clock.pause(self, deadline, kind, manner);
        } finally {
            lock.reacquire(holds);
            waiters.remove(self);
        }
    }
}
