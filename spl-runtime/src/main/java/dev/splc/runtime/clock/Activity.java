package dev.splc.runtime.clock;

import org.jspecify.annotations.Nullable;

/** A thread of a run. Its clock's monitor guards the fields. */
final class Activity extends Thread implements Comparable<Activity> {
    /** What a paused activity waits for, which decides what else ends the wait. */
    enum Wait {
        /** A time or a signal; shutdown ends it. */
        EVENT,
        /** More work. It does not keep the run alive, and lasts through shutdown until nothing else is left to do. */
        WORK,
        /** A lock, or room in a queue; only a signal ends the wait. */
        LOCK
    }

    final Clock clock;
    private final int order;
    private final long sequence;
    private final Runnable body;

    volatile @Nullable Wait waiting;
    volatile boolean signalled;
    long due;
    boolean outside;

    Activity(Clock clock, String name, int order, long sequence, long stackBytes, Runnable body) {
        super(null, null, name, stackBytes);
        this.clock = clock;
        this.order = order;
        this.sequence = sequence;
        this.body = body;
        setDaemon(true);
    }

    @Override
    public void run() {
        clock.awaitTurn(this, Clock.NEVER);
        try {
            body.run();
        } finally {
            clock.ended(this);
        }
    }

    @Override
    public int compareTo(Activity other) {
        if (due != other.due) {
            return Long.compare(due, other.due);
        }
        return order != other.order ? Integer.compare(order, other.order) : Long.compare(sequence, other.sequence);
    }
}
