package dev.splc.runtime.host;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Keeps an application with little state small. A jar cannot carry JVM options, and by default the JVM lets garbage fill
 * gigabytes of a large machine. With little alive, a full collection takes milliseconds and shrinks the heap.
 */
final class GarbageLimit implements Runnable {
    private static final long MOST_GARBAGE = 40 << 20;

    /** With more alive than this, a full collection is a long pause, so the JVM is left to itself. */
    private static final long LITTLE_STATE = 24 << 20;

    private static final long SHORTEST_WAIT = TimeUnit.MILLISECONDS.toNanos(10);
    private static final long LONGEST_WAIT = TimeUnit.MILLISECONDS.toNanos(320);

    private long lastUsed;

    /** What was in use just after the last collection. */
    private long alive;

    private long wait = SHORTEST_WAIT;

    static void start() {
        Thread thread = new Thread(new GarbageLimit(), "garbage-limit");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void run() {
        while (true) {
            LockSupport.parkNanos(wait);
            if (isExceededAt(used())) {
                System.gc();
                collectedTo(used());
            }
        }
    }

    /** Takes one sample of the bytes in use. */
    boolean isExceededAt(long used) {
        if (used < lastUsed) {
            alive = used;
        }
        boolean isSmall = alive <= LITTLE_STATE;
        wait = used != lastUsed && isSmall ? SHORTEST_WAIT : Math.min(LONGEST_WAIT, wait + wait / 8);
        lastUsed = used;
        return isSmall && used - alive > MOST_GARBAGE;
    }

    void collectedTo(long used) {
        alive = used;
        lastUsed = used;
    }

    private static long used() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
