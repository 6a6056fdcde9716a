package dev.splc.runtime.window;

import dev.splc.runtime.OutOfLine;
import dev.splc.runtime.PublicApi;
import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.time.Timestamp;
import dev.splc.runtime.value.ValueType;
import java.util.ArrayList;
import java.util.List;

/** A window of panes over event time, which fire as the watermark passes their ends. Times are epoch nanoseconds. */
@PublicApi
public final class IntervalWindow<T, C extends Contents<T>> extends Window<T, C> {
    /** Times that jump about would make runs so short that merging them costs more than it saves. */
    private static final int SHORTEST_RUN = 16;

    private static final int MOST_SPARE = 16;

    private static final class Pane<C> {
        final long start;
        final KeyTable<Partition<C>> partitions;
        boolean changed;
        long firings;

        Pane(long start, ValueType<?> keyType) {
            this.start = start;
            this.partitions = new KeyTable<>(keyType);
        }
    }

    /** The panes that have tuples, by their starts. */
    private final List<Pane<C>> panes = new ArrayList<>();

    private final FiringPane firing;
    private long duration;
    private long period;
    private long discardAge;
    private long offset;

    private long watermark = Long.MIN_VALUE;

    /** No pane that starts before this has changed since it fired. */
    private long firstChange = Long.MAX_VALUE;

    private long dropped;

    // The times that have the same panes as the last tuple's: how many, the first one's start, and its index.
    private long sliceStart;
    private long sliceEnd;
    private long slicePanes;
    private long sliceFirstPane;
    private int sliceIndex;

    /** The latest tuples, all in the slice, which its panes have yet to get. */
    private Pane<C> run = new Pane<>(0, keyType);

    private long runLength;
    private boolean mergesRuns;

    /** The contents of panes that are gone, with their memory, for new ones to reuse. */
    private final List<C> spare = new ArrayList<>();

    public IntervalWindow(OperatorContext context, WindowHandler<T, C> handler, String partitionMetric) {
        super(context, handler, partitionMetric);
        firing = FiringPane.attachTo(context);
    }

    /** Sets the creation period too. */
    public void setDuration(double seconds) {
        duration = Sizes.period("intervalDuration", seconds);
        period = duration;
    }

    public void setCreationPeriod(double seconds) {
        period = Sizes.period("creationPeriod", seconds);
    }

    public void setDiscardAge(double seconds) {
        discardAge = Sizes.age("discardAge", seconds);
    }

    public void setOffset(double seconds) {
        offset = Sizes.offset("intervalOffset", seconds);
    }

    @Override
    public void partitionBy(ValueType<?> type) {
        super.partitionBy(type);
        run = new Pane<>(0, type);
    }

    /**
     * Lets a tuple be added once, however many panes overlap. It is for contents whose {@link Contents#merge} gives
     * exactly what adding would.
     */
    public void mergeRuns() {
        mergesRuns = true;
    }

    /** Takes in a borrowed tuple, unless it is later than the discard age allows. */
    @OutOfLine
    public void insert(T tuple, long time) {
        if (watermark > discardTime(time)) {
            drop(time);
            return;
        }
        if (time < Long.MIN_VALUE + duration + period || time >= Long.MAX_VALUE - duration) {
            throw new SplException(
                    "the panes of event time " + Timestamp.ofEpochNanos(time) + " reach beyond the years 1678 to 2261");
        }
        Object key = keyOf(tuple);
        if (time < sliceStart || time >= sliceEnd) {
            enterSlice(time);
        }
        if (slicePanes == 0) {
            return;
        }
        if (mergesRuns && slicePanes > 1 && ++runLength > SHORTEST_RUN) {
            add(run, key, tuple);
            return;
        }
        firstChange = Math.min(firstChange, sliceFirstPane);
        for (int i = 0; i < slicePanes; i++) {
            add(slicePane(i), key, tuple);
        }
    }

    /** Finds the stretch of time around this one in which no pane starts or ends. */
    @OutOfLine
    private void enterSlice(long time) {
        endRun();
        long sinceLastStart = Math.floorMod(Math.floorMod(time, period) - offset, period);
        long lastStart = time - sinceLastStart;
        long paneEnd = duration % period;
        sliceStart = sinceLastStart < paneEnd ? lastStart : lastStart + paneEnd;
        sliceEnd = saturatedSum(lastStart, sinceLastStart < paneEnd ? paneEnd : period);
        slicePanes = duration / period + (sinceLastStart < paneEnd ? 1 : 0);
        sliceFirstPane = lastStart - (slicePanes - 1) * period;
        sliceIndex = indexOf(sliceFirstPane);
    }

    /** One of the slice's panes, which must be asked for in order, since it makes those that are missing. */
    private Pane<C> slicePane(int number) {
        int index = sliceIndex + number;
        long start = sliceFirstPane + number * period;
        if (index == panes.size() || panes.get(index).start != start) {
            panes.add(index, new Pane<>(start, keyType));
        }
        return panes.get(index);
    }

    /** Merges the run into the slice's panes, which thus get their tuples in the order of arrival. */
    @OutOfLine
    private void endRun() {
        runLength = 0;
        if (!run.changed) {
            return;
        }
        firstChange = Math.min(firstChange, sliceFirstPane);
        for (int i = 0; i < slicePanes; i++) {
            Pane<C> pane = slicePane(i);
            for (Partition<C> part = run.partitions.first(); part != null; part = part.next()) {
                if (part.ready) {
                    Partition<C> partition = partitionOf(pane, part.key());
                    partition.contents.merge(part.contents);
                    partition.ready = true;
                }
            }
            pane.changed = true;
        }
        recycle(run);
        run.changed = false;
    }

    /** Fires the complete panes that have changed, earliest first, and discards the old ones. */
    public void advance(long newWatermark) {
        if (newWatermark <= watermark) {
            return;
        }
        watermark = newWatermark;
        if (run.changed && sliceFirstPane + duration <= watermark) {
            endRun();
        }
        int index = indexOf(firstChange);
        for (; index < panes.size() && panes.get(index).start + duration <= watermark; index++) {
            if (panes.get(index).changed) {
                fire(panes.get(index));
            }
        }
        firstChange = index < panes.size() ? panes.get(index).start : Long.MAX_VALUE;
        int old = 0;
        for (; old < panes.size() && discardTime(panes.get(old).start + duration) <= watermark; old++) {
            partitionGauge.set(partitionGauge.get() - panes.get(old).partitions.size());
            recycle(panes.get(old));
        }
        if (old > 0) {
            panes.subList(0, old).clear();
            sliceIndex = indexOf(sliceFirstPane);
        }
    }

    /** Fires all open panes. */
    @Override
    public void finish() {
        advance(Long.MAX_VALUE);
        if (dropped > 1) {
            context.warn("in all, the window dropped " + tuples(dropped) + " for being late");
        }
    }

    private long discardTime(long time) {
        return saturatedSum(time, discardAge);
    }

    private static long saturatedSum(long time, long span) {
        return time > Long.MAX_VALUE - span ? Long.MAX_VALUE : time + span;
    }

    private void drop(long time) {
        if (dropped++ == 0) {
            context.warn("the window dropped a late tuple: its event time " + Timestamp.ofEpochNanos(time)
                    + " is more than discardAge behind the watermark " + Timestamp.ofEpochNanos(watermark)
                    + "; a larger discardAge, or lag in @eventTime, keeps such tuples");
        }
    }

    private void add(Pane<C> pane, Object key, T tuple) {
        Partition<C> partition = partitionOf(pane, key);
        partition.contents.add(tuple);
        partition.ready = true;
        pane.changed = true;
    }

    @SuppressWarnings("ReferenceEquality")
    private Partition<C> partitionOf(Pane<C> pane, Object key) {
        Partition<C> partition = find(pane.partitions, key);
        if (partition == null) {
            partition = new Partition<>(spare.isEmpty() ? handler.newContents() : spare.remove(spare.size() - 1));
            pane.partitions.add(key, partition);
            if (pane != run) {
                partitionGauge.increment();
            }
        }
        return partition;
    }

    private void recycle(Pane<C> pane) {
        for (Partition<C> part = pane.partitions.first();
                part != null && spare.size() < MOST_SPARE;
                part = part.next()) {
            part.contents.clear();
            spare.add(part.contents);
        }
        pane.partitions.clear();
    }

    @OutOfLine
    private void fire(Pane<C> pane) {
        pane.changed = false;
        firing.begin(pane.start, pane.start + duration, pane.firings++);
        try {
            for (Partition<C> partition = pane.partitions.first(); partition != null; partition = partition.next()) {
                if (partition.ready) {
                    partition.ready = false;
                    handler.fire(partition.contents);
                }
            }
        } finally {
            firing.end();
        }
    }

    /** The index of the first pane that starts at this time or later. */
    private int indexOf(long start) {
        int low = 0;
        int high = panes.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (panes.get(middle).start < start) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    @Override
    public void save(BinaryWriter out) {
        endRun();
        out.writeLong(watermark);
        out.writeLong(firstChange);
        out.writeLong(dropped);
        out.writeInt(panes.size());
        for (Pane<C> pane : panes) {
            out.writeLong(pane.start);
            out.writeLong(pane.firings);
            out.writeInt(pane.partitions.size());
            for (Partition<C> partition = pane.partitions.first(); partition != null; partition = partition.next()) {
                pane.partitions.saveKey(partition.key(), out);
                out.writeBoolean(partition.ready);
                partition.contents.save(out);
            }
        }
    }

    @Override
    public void restore(BinaryReader in) {
        watermark = in.readLong();
        firstChange = in.readLong();
        dropped = in.readLong();
        for (int panesLeft = in.readInt(); panesLeft > 0; panesLeft--) {
            Pane<C> pane = new Pane<>(in.readLong(), keyType);
            pane.firings = in.readLong();
            for (int left = in.readInt(); left > 0; left--) {
                Partition<C> partition = new Partition<>(handler.newContents());
                pane.partitions.add(pane.partitions.restoreKey(in), partition);
                partition.ready = in.readBoolean();
                partition.contents.restore(in);
                pane.changed |= partition.ready;
            }
            panes.add(pane);
        }
    }
}
