package dev.splc.runtime.clock;

import java.time.Instant;
import java.time.ZoneId;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;

/** The machine's time, with activities that run in parallel. */
public final class RealClock extends Clock {
    private final long offset = System.currentTimeMillis() * 1_000_000 - System.nanoTime();
    private final Runnable beforeWait;

    /** An activity runs {@code beforeWait} whenever it is about to wait. */
    public RealClock(Runnable beforeWait) {
        this.beforeWait = beforeWait;
    }

    @Override
    public long nanoTime() {
        return System.nanoTime() + offset;
    }

    @Override
    public long epochNanos() {
        Instant now = Instant.now();
        return now.getEpochSecond() * 1_000_000_000 + now.getNano();
    }

    @Override
    public ZoneId zone() {
        return ZoneId.systemDefault();
    }

    @Override
    public boolean isSimulated() {
        return false;
    }

    @Override
    public ClockLock newLock() {
        return new ParallelLock(this);
    }

    @Override
    public void beginBlocking() {
        beforeWait();
    }

    @Override
    public void endBlocking() {}

    @Override
    public boolean isDeadlocked() {
        // It overlooks a deadlock that involves a wait for a lock, as the clock is not told of those.
        synchronized (monitor) {
            for (Activity activity : activities) {
                if (activity.waiting == null || activity.due != NEVER) {
                    return false;
                }
            }
            return !activities.isEmpty();
        }
    }

    @Override
    void schedule(Activity activity, long deadline) {
        activity.due = deadline;
    }

    @Override
    void beforeWait() {
        beforeWait.run();
    }

    @Override
    void resume(Activity activity) {
        LockSupport.unpark(activity);
    }

    @Override
    void awaitTurn(Activity self, long deadline) {
        while (self.waiting != null) {
            long left = deadline - nanoTime();
            if (left > 0) {
                LockSupport.parkNanos(this, left);
            } else {
                synchronized (monitor) {
                    endWait(self);
                }
            }
        }
    }

    @SuppressWarnings({"LockNotBeforeTry", "ThreadPriorityCheck"}) // It wraps a lock, and yields only to hand it over.
    private static final class ParallelLock extends ClockLock {
        private static final int MOST_NAPS = 8;
        private static final long NAP_NANOS = 50_000;

        private final ReentrantLock lock = new ReentrantLock();

        ParallelLock(Clock clock) {
            super(clock);
        }

        @Override
        public void lock() {
            lock.lock();
        }

        @Override
        public void lockPatiently() {
            if (!lock.tryLock()) {
                contend();
            }
        }

        /** A queued thread makes each unlock a system call. While it naps instead, the holder works on undisturbed. */
        private void contend() {
            for (int naps = 0; naps < MOST_NAPS; naps++) {
                LockSupport.parkNanos(this, NAP_NANOS);
                if (lock.tryLock()) {
                    return;
                }
            }
            lock.lock();
        }

        @Override
        public void unlock() {
            lock.unlock();
        }

        @Override
        public int holds() {
            return lock.getHoldCount();
        }

        @Override
        public void admitWaiters() {
            if (lock.hasQueuedThreads()) {
                int holds = release();
                while (lock.hasQueuedThreads() && !lock.isLocked()) {
                    Thread.yield();
                }
                reacquire(holds);
            }
        }
    }
}
