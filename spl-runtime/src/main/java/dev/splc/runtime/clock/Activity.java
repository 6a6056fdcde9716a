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
        /** Room in a queue; only a signal ends the wait. */
        ROOM,
        /** A lock; only its holder ends the wait. */
        LOCK
    }

    /** What a wait for an event means to a {@link Standstill}. */
    enum Manner {
        /** In the middle of a tuple. */
        BUSY,
        /** Between two tuples. */
        AT_REST,
        /** Between two tuples, until the drain is over. */
        PARKED,
        /** Busy, but a drain ends the wait. */
        UNTIL_DRAIN
    }

    final Clock clock;
    private final int order;
    private final long sequence;
    private final Runnable body;

    volatile @Nullable Wait waiting;
    volatile boolean signalled;
    long due;
    boolean outside;
    long deadline;
    Manner manner = Manner.BUSY;
    boolean restsOutside;
    /** See {@link Clock#letCallerDriveTime}. */
    boolean drivesTime;

    volatile @Nullable ActivityGroup group;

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

    boolean isAtRest() {
        return restsOutside
                || waiting == Wait.WORK
                || (waiting == Wait.EVENT && (manner == Manner.AT_REST || manner == Manner.PARKED));
    }

    void throwIfCancelled() {
        ActivityGroup own = group;
        if (own != null && own.cancelled) {
            throw new ActivityGroup.Cancelled();
        }
    }

    @Override
    public int compareTo(Activity other) {
        if (due != other.due) {
            return Long.compare(due, other.due);
        }
        if (drivesTime != other.drivesTime) {
            return drivesTime ? 1 : -1;
        }
        return order != other.order ? Integer.compare(order, other.order) : Long.compare(sequence, other.sequence);
    }
}
