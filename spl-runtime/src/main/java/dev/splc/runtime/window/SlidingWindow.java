package dev.splc.runtime.window;

import dev.splc.runtime.OutOfLine;
import dev.splc.runtime.PublicApi;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.clock.Timer;
import dev.splc.runtime.pe.OperatorContext;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A window with one eviction policy and at most one trigger policy, which work independently in each partition. */
@PublicApi
public final class SlidingWindow<T, C extends Contents<T>> extends ArrivalWindow<T, C> {
    private long mostHeld = -1;
    private @Nullable Delta<T> evictionDelta;
    private @Nullable ExpiryQueue<C> expiry;
    private boolean promptEviction;

    private int triggerCount;
    private @Nullable Delta<T> triggerDelta;
    private @Nullable Timer triggerTimer;
    private boolean onlyWhenFull;

    /** Whether a window that is not partitioned has had a tuple under time eviction, which makes it full for good. */
    private boolean fullWhenEmpty;

    private boolean finished;

    public SlidingWindow(OperatorContext context, WindowHandler<T, C> handler, String partitionMetric) {
        super(context, handler, partitionMetric);
    }

    public void evictByCount(int count) {
        mostHeld = Sizes.count("count", count);
    }

    public void evictByDelta(Delta<T> policy) {
        evictionDelta = policy;
    }

    /** The timer must call {@link #onEvictionTimer}. */
    public void evictByTime(double seconds, Timer timer) {
        expiry = new ExpiryQueue<>(Sizes.age("time", seconds), timer);
    }

    /** Evicts by time at the very moment. Otherwise that may wait until someone looks, which spares the timer work. */
    public void evictPromptly() {
        promptEviction = true;
    }

    public void triggerByCount(int count) {
        triggerCount = Sizes.count("count", count);
    }

    public void triggerByDelta(Delta<T> policy) {
        triggerDelta = policy;
    }

    /** Starts a timer that must call {@link #onTriggerTimer}. */
    public void triggerByTime(double seconds, Timer timer) {
        triggerTimer = timer;
        timer.startPeriodic(Sizes.period("time", seconds));
    }

    /** Ignores the triggers of a partition until it has been full. */
    public void fireOnlyWhenFull() {
        onlyWhenFull = true;
    }

    @Override
    @OutOfLine
    public void insert(T tuple) {
        Object key = keyOf(tuple);
        if (evictionDelta != null) {
            evictionDelta.read(tuple);
        }
        if (triggerDelta != null) {
            triggerDelta.read(tuple);
        }
        long now = expiry == null ? 0 : expire(expiry);
        evictAgedPartitions();
        Partition<C> partition = open(key);
        if (triggerDelta != null) {
            triggerIfExceeded(partition, triggerDelta);
        }
        if (mostHeld > 0) {
            slideByCount(partition, tuple);
        } else if (evictionDelta != null) {
            slideByDelta(partition, tuple, partition.deltas(evictionDelta));
        } else if (expiry != null) {
            add(partition, tuple);
            partition.ready = true;
            fullWhenEmpty = !partitioned;
            expiry.add(partition, now, promptEviction);
        } else {
            handler.passOver(tuple);
        }
        evictExcessPartitions();
        if (triggerCount > 0 && !partition.removed && ++partition.arrivalsSinceTrigger == triggerCount) {
            partition.arrivalsSinceTrigger = 0;
            if (mayFire(partition)) {
                fireAfter(partition, tuple);
            }
        }
    }

    /** Catches up on eviction by time. Whoever reads the window other than at a trigger calls this first. */
    public void expire() {
        if (expiry != null && !finished) {
            expire(expiry);
        }
    }

    public void onEvictionTimer() {
        try {
            expire();
        } finally {
            Objects.requireNonNull(expiry).schedule(promptEviction);
        }
    }

    public void onTriggerTimer() {
        expire();
        evictAgedPartitions();
        if (firstPartition() == null && (fullWhenEmpty || !onlyWhenFull)) {
            handler.fireEmpty();
        }
        for (Partition<C> partition = firstPartition(); partition != null; partition = partition.next()) {
            if (mayFire(partition)) {
                handler.fire(partition.contents);
            }
        }
    }

    /** Evicts every tuple of a count window, partition by partition. */
    public void evictAll() {
        for (Partition<C> partition = firstPartition(); partition != null; partition = partition.next()) {
            while (partition.size > 0) {
                evict(partition, 0);
            }
        }
    }

    /** Stops the timers; what the window holds then stays. */
    @Override
    public void finish() {
        expire();
        finished = true;
        if (expiry != null) {
            expiry.stop();
        }
        if (triggerTimer != null) {
            triggerTimer.cancel();
        }
    }

    @Override
    Partition<C> newPartition() {
        Partition<C> partition = super.newPartition();
        if (mostHeld > 0) {
            partition.contents.expectAtMost((int) mostHeld);
        }
        return partition;
    }

    private void slideByCount(Partition<C> partition, T tuple) {
        if (partition.size == mostHeld) {
            evict(partition, 0);
        }
        add(partition, tuple);
        partition.ready |= partition.size == mostHeld;
    }

    private void slideByDelta(Partition<C> partition, T tuple, DeltaQueue deltas) {
        for (int position = deltas.nextExceeded(0); position >= 0; position = deltas.nextExceeded(position)) {
            partition.ready = true;
            deltas.remove(position);
            evict(partition, position);
        }
        add(partition, tuple);
        deltas.add();
    }

    /** Returns the time. */
    private long expire(ExpiryQueue<C> queue) {
        long now = clock.nanoTime();
        for (Partition<C> partition = queue.takeExpired(now); partition != null; partition = queue.takeExpired(now)) {
            evict(partition, 0);
            if (partition.size > 0) {
                continue;
            }
            if (triggerDelta != null || partition.arrivalsSinceTrigger > 0) {
                makeDormant(partition);
            } else {
                remove(partition);
            }
        }
        return now;
    }

    private void add(Partition<C> partition, T tuple) {
        partition.contents.add(tuple);
        resize(partition, 1);
    }

    private void evict(Partition<C> partition, int position) {
        resize(partition, -1);
        partition.contents.remove(position);
    }

    private void triggerIfExceeded(Partition<C> partition, Delta<T> delta) {
        Rows reference = partition.reference(delta);
        if (reference.size() == 0) {
            delta.replace(reference);
        } else if (delta.exceedsOnly(reference)) {
            delta.replace(reference);
            if (mayFire(partition)) {
                handler.fire(partition.contents);
            }
        }
    }

    private void fireAfter(Partition<C> partition, T tuple) {
        if (mostHeld == 0) {
            handler.fireEmpty();
        } else {
            handler.fire(partition.contents, tuple);
        }
    }

    private boolean mayFire(Partition<C> partition) {
        return partition.ready || !onlyWhenFull;
    }

    @Override
    public void save(BinaryWriter out) {
        super.save(out);
        out.writeBoolean(fullWhenEmpty);
        out.writeBoolean(finished);
        if (expiry != null) {
            expiry.save(out, clock.nanoTime());
        }
    }

    @Override
    public void restore(BinaryReader in) {
        List<Partition<C>> partitions = restorePartitions(in);
        fullWhenEmpty = in.readBoolean();
        finished = in.readBoolean();
        if (expiry != null) {
            expiry.restore(in, clock.nanoTime(), partitions);
        }
    }

    @Override
    void savePolicies(Partition<C> partition, BinaryWriter out) {
        out.writeBoolean(partition.ready);
        out.writeInt(partition.arrivalsSinceTrigger);
        if (triggerDelta != null) {
            partition.reference(triggerDelta).saveRows(out);
        }
        if (evictionDelta != null) {
            partition.deltas(evictionDelta).save(out);
        }
    }

    @Override
    void restorePolicies(Partition<C> partition, BinaryReader in) {
        partition.ready = in.readBoolean();
        partition.arrivalsSinceTrigger = in.readInt();
        if (triggerDelta != null) {
            partition.reference(triggerDelta).restoreRows(in);
        }
        if (evictionDelta != null) {
            partition.deltas(evictionDelta).restore(in);
        }
    }
}
