package dev.splc.runtime.pe;

import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Holds back a thread that is far ahead in event time of the others that feed an operator, since all that it sends
 * early has to be kept. It waits briefly, and only while the others move, so it cannot cause a deadlock.
 */
class Alignment {
    /** A stream is far ahead if the others have not reached its watermark of this many ago. */
    static final int LEAD = 512;

    static final int MOST_NAPS = 50;

    /** So many naps without progress mean more than that the others are waiting for a core. */
    static final int STALLED_NAPS = 20;

    private static final long NAP_NANOS = 1_000_000;

    /** The count of one stream's watermarks, kept under the operator's lock. */
    static final class Pace {
        private int sinceMark;
        private long mark = Long.MIN_VALUE;

        /** Takes a watermark, and returns the time that the others should have reached by now. */
        long expectation(long time) {
            if (++sinceMark < LEAD) {
                return Long.MIN_VALUE;
            }
            long previous = mark;
            mark = time;
            sinceMark = 0;
            return previous;
        }
    }

    private volatile long slowest = Long.MIN_VALUE;

    /** Where the others stalled. No nap is spent on them again until they move. */
    private volatile long stalledAt = Long.MIN_VALUE;

    /** The thread that last moved the slowest stream, and so must not wait for it. */
    private volatile @Nullable Thread mover;

    final void reached(long time, Thread by) {
        if (time > slowest) {
            mover = by;
            slowest = time;
        }
    }

    /** Call it without the operator's lock. */
    final void await(long expected) {
        if (Thread.currentThread().equals(mover)) {
            return;
        }
        int fruitless = 0;
        for (int naps = 0; slowest < expected && slowest != stalledAt && naps < MOST_NAPS; naps++) {
            long before = slowest;
            nap();
            fruitless = slowest == before ? fruitless + 1 : 0;
            if (fruitless == STALLED_NAPS) {
                stalledAt = before;
            }
        }
    }

    void nap() {
        LockSupport.parkNanos(this, NAP_NANOS);
    }
}
