package dev.splc.runtime.clock;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.TreeSet;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Time that jumps when all activities wait. They pass a baton, so one runs at a time and every run is the same. */
public final class SimulatedClock extends Clock {
    /** 2026-01-01T00:00:00Z. */
    public static final long DEFAULT_START = 1_767_225_600L * 1_000_000_000;

    /** How much real time an activity that waits for the outside world gets before time jumps past it. */
    private static final long PATIENCE_NANOS = 200_000_000;

    private final TreeSet<Activity> agenda = new TreeSet<>();
    private volatile @Nullable Activity running;
    private volatile long now;
    private int outside;
    private boolean driverIsOutside;
    private long quietSince;

    public SimulatedClock(long startEpochNanos) {
        now = startEpochNanos;
    }

    @Override
    public long nanoTime() {
        return now;
    }

    @Override
    public long epochNanos() {
        return now;
    }

    @Override
    public ZoneId zone() {
        return ZoneOffset.UTC;
    }

    @Override
    public boolean isSimulated() {
        return true;
    }

    @Override
    public ClockLock newLock() {
        return new BatonLock(this);
    }

    @Override
    public void beginBlocking() {
        Activity self = current();
        synchronized (monitor) {
            if (self != null && !self.outside) {
                self.outside = true;
                outside++;
                driverIsOutside |= self.drivesTime;
                leave(self);
            }
        }
    }

    @Override
    public void endBlocking() {
        Activity self = current();
        synchronized (monitor) {
            if (self == null || !self.outside) {
                return;
            }
            self.outside = false;
            outside--;
            driverIsOutside &= !self.drivesTime;
            resume(self);
        }
        awaitTurn(self, NEVER);
    }

    @Override
    public boolean awaitEnd(long millis) throws InterruptedException {
        synchronized (monitor) {
            passBaton();
            boolean patient = running == null && !agenda.isEmpty();
            return super.awaitEnd(patient ? Math.min(millis, 1 + Math.max(0, patienceLeft()) / 1_000_000) : millis);
        }
    }

    @Override
    public boolean isDeadlocked() {
        synchronized (monitor) {
            return running == null && agenda.isEmpty() && outside == 0 && !activities.isEmpty();
        }
    }

    @Override
    void schedule(Activity activity, long deadline) {
        agenda.remove(activity);
        if (deadline != NEVER) {
            activity.due = Math.max(deadline, now);
            agenda.add(activity);
        }
    }

    @Override
    void leave(Activity activity) {
        running = null;
        if (outside > 0) {
            quietSince = System.nanoTime();
            monitor.notifyAll();
        }
        passBaton();
    }

    @Override
    void resume(Activity activity) {
        schedule(activity, now);
        passBaton();
    }

    @Override
    void awaitTurn(Activity self, long deadline) {
        while (!self.equals(running)) {
            LockSupport.park(this);
        }
    }

    private void passBaton() {
        if (running != null || agenda.isEmpty() || (outside > 0 && patienceLeft() > 0)) {
            return;
        }
        Activity next = agenda.first();
        agenda.remove(next);
        now = next.due;
        endWait(next);
        running = next;
        LockSupport.unpark(next);
    }

    private long patienceLeft() {
        if (driverIsOutside && agenda.first().due > now) {
            return Long.MAX_VALUE;
        }
        return Math.min(agenda.first().due - now, PATIENCE_NANOS) - (System.nanoTime() - quietSince);
    }

    /** Only the holder of the baton touches it, so it needs no synchronisation of its own. */
    private static final class BatonLock extends ClockLock {
        private final ArrayDeque<Activity> waiters = new ArrayDeque<>();
        private @Nullable Thread owner;
        private int holds;

        BatonLock(Clock clock) {
            super(clock);
        }

        @Override
        public void lock() {
            Thread thread = Thread.currentThread();
            if (owner == null) {
                owner = thread;
            } else if (!thread.equals(owner)) {
                Activity self = Objects.requireNonNull(clock.expectSignal(), "only activities may take a lock");
                waiters.add(self);
                clock.pause(self, NEVER, Activity.Wait.LOCK);
            }
            holds++;
        }

        @Override
        public void unlock() {
            if (--holds == 0) {
                Activity next = waiters.poll();
                owner = next;
                if (next != null) {
                    clock.signal(next);
                }
            }
        }

        @Override
        public int holds() {
            return Thread.currentThread().equals(owner) ? holds : 0;
        }

        @Override
        public void admitWaiters() {
            if (!waiters.isEmpty()) {
                reacquire(release());
            }
        }
    }
}
