package dev.splc.runtime.clock;

import dev.splc.runtime.PublicApi;

/**
 * Runs an operator's code at a time to come, under the operator's lock. Use it only from that operator's code. A started
 * timer keeps the run alive, is part of the operator's snapshot, and stops at shutdown.
 */
@PublicApi
public final class Timer {
    private final Clock clock;
    private final ClockLock lock;
    private final Condition changed;
    private long due = Clock.NEVER;
    private long period;

    public Timer(ClockLock lock) {
        this.clock = lock.clock;
        this.lock = lock;
        this.changed = new Condition(lock);
    }

    /** Fires once, after the delay. Like the other ways to start, it replaces any earlier setting. */
    public void startOnce(long delayNanos) {
        set(clock.after(delayNanos), 0);
    }

    /** Fires once, when {@link Clock#nanoTime} reaches the deadline. */
    public void startAt(long deadline) {
        set(deadline, 0);
    }

    /** Fires at a fixed rate, first after one period. */
    public void startPeriodic(long periodNanos) {
        startPeriodic(periodNanos, periodNanos);
    }

    public void startPeriodic(long delayNanos, long periodNanos) {
        set(clock.after(delayNanos), Math.max(1, periodNanos));
    }

    public void cancel() {
        set(Clock.NEVER, 0);
    }

    public boolean isStarted() {
        return due != Clock.NEVER;
    }

    /** The time until it fires; {@link Clock#NEVER} if it is not started. */
    public long remainingNanos() {
        return isStarted() ? Math.max(0, due - clock.nanoTime()) : Clock.NEVER;
    }

    /** Zero unless it is periodic. */
    public long periodNanos() {
        return period;
    }

    /** For the timer's own activity, which holds the lock: waits until it is time to fire; false at the end. */
    public boolean awaitFiring() {
        lock.admitWaiters();
        while (!clock.isShutdown()) {
            if (!isStarted()) {
                changed.awaitWork();
            } else if (due > clock.nanoTime()) {
                changed.restUntil(due);
            } else {
                due = period == 0 ? Clock.NEVER : Clock.later(due, period);
                return true;
            }
        }
        return false;
    }

    private void set(long newDue, long newPeriod) {
        // A postponement needs no signal: the activity looks again when its wait ends.
        boolean mustWake = newDue < due || (newDue == Clock.NEVER && isStarted());
        due = newDue;
        period = newPeriod;
        if (mustWake) {
            changed.signalAll();
        }
    }
}
