package dev.splc.runtime.recovery;

import dev.splc.runtime.clock.ActivityGroup;
import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.clock.ClockLock;
import dev.splc.runtime.clock.Condition;
import dev.splc.runtime.clock.Standstill;
import dev.splc.runtime.pe.Inlet;
import dev.splc.runtime.pe.Punctuation;
import dev.splc.runtime.pe.Unwind;
import dev.splc.runtime.pe.Watermark;
import dev.splc.runtime.value.Tuple;
import java.util.ArrayList;
import java.util.List;

/**
 * Stands between a queue and an input port of a unit, and leads to whichever launch is current. During a restart it holds
 * back what comes from outside the unit, and drops what the discarded launch had sent itself.
 */
final class Entrance implements Inlet {
    /** Follows all that a discarded launch has sent to a queue inside its unit. */
    static final Watermark END_OF_LAUNCH = new Watermark(-1, -1, -1, 0);

    /** So many items kept for replay bring on a checkpoint, whatever the period. */
    private static final int MOST_KEPT = 100_000;

    /** Where the port's streams come from, which decides what a new launch gets again. */
    enum Feed {
        /** From the same region, which will send everything again. */
        INSIDE,
        /** From outside a region: everything since the checkpoint is replayed. */
        REPLAYED,
        /** To a restartable operator: only the ends of streams are repeated. */
        LOSSY
    }

    private record Way(ActivityGroup group, Inlet port) {}

    private final Standstill standstill;
    private final Feed feed;
    private final ClockLock lock;
    private final Condition reopened;
    private final List<Object> kept = new ArrayList<>();
    private volatile Way way;
    private int endsOfLaunch;

    Entrance(Clock clock, Standstill standstill, Feed feed, ActivityGroup group, Inlet port) {
        this.standstill = standstill;
        this.feed = feed;
        this.lock = clock.newLock();
        this.reopened = new Condition(lock);
        this.way = new Way(group, port);
    }

    @Override
    public void tuple(Tuple tuple) {
        pass(tuple, false);
    }

    @Override
    public void punctuation(Punctuation punctuation) {
        pass(punctuation, punctuation == Punctuation.FINAL_MARKER);
    }

    @Override
    public void watermark(Watermark watermark) {
        if (watermark.operator() == END_OF_LAUNCH.operator()) {
            countEndOfLaunch();
        } else {
            pass(watermark, watermark.time() == Watermark.END);
        }
    }

    /** How often {@link #END_OF_LAUNCH} has arrived. */
    synchronized int endsOfLaunch() {
        return endsOfLaunch;
    }

    /** The unit has a new state to restart from. */
    void forget() {
        kept.clear();
    }

    boolean isFedFromInside() {
        return feed == Feed.INSIDE;
    }

    /** Gives a new launch what was kept, and then lets the queue in again. */
    void reopen(ActivityGroup group, Inlet port) {
        Way next = new Way(group, port);
        if (!standstill.join(group)) {
            return;
        }
        try {
            for (int index = 0; index < kept.size() && !group.isCancelled(); index++) {
                deliver(kept.get(index), next);
            }
            open(next);
        } finally {
            standstill.leave(group);
        }
    }

    private void open(Way next) {
        lock.lock();
        try {
            way = next;
            reopened.signalAll();
        } finally {
            lock.unlock();
        }
    }

    private synchronized void countEndOfLaunch() {
        endsOfLaunch++;
        standstill.alert();
    }

    private void pass(Object item, boolean endsStream) {
        Way current = way;
        while (!standstill.join(current.group())) {
            if (feed == Feed.INSIDE || !awaitReopening()) {
                return;
            }
            current = way;
        }
        try {
            if (feed == Feed.REPLAYED || (feed == Feed.LOSSY && endsStream)) {
                kept.add(item instanceof Tuple tuple ? tuple.shallowCopy() : item);
                if (kept.size() == MOST_KEPT) {
                    standstill.beginDrain();
                }
            }
            deliver(item, current);
        } finally {
            standstill.leave(current.group());
        }
    }

    private boolean awaitReopening() {
        lock.lock();
        try {
            boolean running = true;
            while (running && way.group().isCancelled()) {
                running = reopened.await();
            }
            return running;
        } finally {
            lock.unlock();
        }
    }

    private static void deliver(Object item, Way way) {
        try {
            if (item instanceof Tuple tuple) {
                way.port().tuple(tuple);
            } else if (item instanceof Watermark watermark) {
                way.port().watermark(watermark);
            } else {
                way.port().punctuation((Punctuation) item);
            }
        } catch (Unwind | ActivityGroup.Cancelled stopped) {
            // The queue outlives a launch that is discarded.
            if (!way.group().isCancelled()) {
                throw stopped;
            }
        }
    }
}
