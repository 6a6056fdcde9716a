package dev.splc.runtime.clock;

/** A reentrant lock whose waits the clock knows of. */
public abstract class ClockLock {
    final Clock clock;

    ClockLock(Clock clock) {
        this.clock = clock;
    }

    public final Clock clock() {
        return clock;
    }

    public abstract void lock();

    /** For a lock that busy threads take for each tuple: a thread may wait a little longer, so that the others lose less. */
    public void lockPatiently() {
        lock();
    }

    public abstract void unlock();

    /** How often the calling thread holds the lock. */
    public abstract int holds();

    /** Lets those who wait for the lock have a turn, so that a holder that never waits does not starve them. */
    public abstract void admitWaiters();

    /** Gives up all the calling thread's holds, and returns their number for {@link #reacquire}. */
    public final int release() {
        int holds = holds();
        for (int i = 0; i < holds; i++) {
            unlock();
        }
        return holds;
    }

    public final void reacquire(int holds) {
        for (int i = 0; i < holds; i++) {
            lock();
        }
    }
}
