package dev.splc.runtime.window;

import dev.splc.runtime.OutOfLine;
import dev.splc.runtime.PublicApi;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.ValueType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A window that moves as tuples arrive and time passes: its partitions, in first-seen order, and their eviction. */
@PublicApi
public abstract class ArrivalWindow<T, C extends Contents<T>> extends Window<T, C> {
    private static final long NANOS_PER_SECOND = 1_000_000_000;
    private static final long NO_LIMIT = Long.MAX_VALUE;

    final Clock clock;
    private KeyTable<Partition<C>> partitions = new KeyTable<>(keyType);
    private int activePartitions;
    private long tupleCount;

    private boolean limited;
    private long mostSeconds = NO_LIMIT;
    private long mostPartitions = NO_LIMIT;
    private long mostTuples = NO_LIMIT;
    private @Nullable Partition<C> stalest;
    private @Nullable Partition<C> freshest;

    ArrivalWindow(OperatorContext context, WindowHandler<T, C> handler, String partitionMetric) {
        super(context, handler, partitionMetric);
        clock = context.clock();
    }

    @Override
    public final void partitionBy(ValueType<?> type) {
        super.partitionBy(type);
        partitions = new KeyTable<>(type);
    }

    /** Evicts the partitions that have had no tuple for longer, counting whole seconds of the clock. */
    public final void limitPartitionAge(double seconds) {
        mostSeconds = Sizes.age("partitionAge", seconds) / NANOS_PER_SECOND;
        limited = true;
    }

    public final void limitPartitionCount(int count) {
        mostPartitions = Sizes.count("partitionCount", count);
        limited = true;
    }

    public final void limitTupleCount(int count) {
        mostTuples = Sizes.count("tupleCount", count);
        limited = true;
    }

    /** Takes in a borrowed tuple. */
    public abstract void insert(T tuple);

    /** The number of tuples in all partitions. */
    public final long tupleCount() {
        return tupleCount;
    }

    /** The partition that was seen first; {@link Partition#next} gives the others. */
    public final @Nullable Partition<C> firstPartition() {
        return partitions.first();
    }

    abstract void savePolicies(Partition<C> partition, BinaryWriter out);

    abstract void restorePolicies(Partition<C> partition, BinaryReader in);

    Partition<C> newPartition() {
        return new Partition<>(handler.newContents());
    }

    final @Nullable Partition<C> find(Object key) {
        return find(partitions, key);
    }

    /** The key's partition, which becomes the freshest. */
    final Partition<C> open(Object key) {
        Partition<C> partition = find(key);
        if (partition == null || partition.dormant) {
            partition = putLast(key, partition);
        }
        if (limited) {
            makeFreshest(partition, mostSeconds == NO_LIMIT ? 0 : clock.nanoTime());
        }
        return partition;
    }

    @OutOfLine
    private Partition<C> putLast(Object key, @Nullable Partition<C> dormant) {
        Partition<C> partition = dormant;
        if (partition == null) {
            partition = newPartition();
            partitions.add(key, partition);
        } else {
            partitions.moveToEnd(partition);
        }
        activate(partition);
        return partition;
    }

    final void resize(Partition<C> partition, long change) {
        partition.size += change;
        tupleCount += change;
    }

    final void makeDormant(Partition<C> partition) {
        partition.dormant = true;
        partitionGauge.set(--activePartitions);
    }

    final void remove(Partition<C> partition) {
        if (!partition.dormant) {
            partitionGauge.set(--activePartitions);
        }
        resize(partition, -partition.size);
        partitions.remove(partition);
        unlink(partition);
        partition.contents.clear();
        partition.removed = true;
    }

    final void evictAgedPartitions() {
        if (mostSeconds == NO_LIMIT) {
            return;
        }
        long limit = second(clock.nanoTime()) - mostSeconds;
        if (stalest != null && second(stalest.lastInsert) < limit) {
            while (stalest != null && second(stalest.lastInsert) <= limit) {
                evict(stalest);
            }
        }
    }

    final void evictExcessPartitions() {
        while (stalest != null && (activePartitions > mostPartitions || tupleCount > mostTuples)) {
            evict(stalest);
        }
    }

    @Override
    public void save(BinaryWriter out) {
        out.writeInt(partitions.size());
        int index = 0;
        for (Partition<C> partition = partitions.first(); partition != null; partition = partition.next()) {
            partition.savedIndex = index++;
            partitions.saveKey(partition.key(), out);
            out.writeBoolean(partition.dormant);
            out.writeLong(partition.size);
            partition.contents.save(out);
            savePolicies(partition, out);
        }
        long now = clock.nanoTime();
        for (Partition<C> partition = stalest; partition != null; partition = partition.fresher) {
            out.writeInt(partition.savedIndex);
            out.writeLong(now - partition.lastInsert);
        }
    }

    @Override
    public void restore(BinaryReader in) {
        restorePartitions(in);
    }

    /** Returns the partitions by their saved indices. */
    final List<Partition<C>> restorePartitions(BinaryReader in) {
        List<Partition<C>> saved = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            Partition<C> partition = newPartition();
            partitions.add(partitions.restoreKey(in), partition);
            activate(partition);
            if (in.readBoolean()) {
                makeDormant(partition);
            }
            resize(partition, in.readLong());
            partition.contents.restore(in);
            restorePolicies(partition, in);
            saved.add(partition);
        }
        long now = clock.nanoTime();
        for (int i = 0; limited && i < saved.size(); i++) {
            makeFreshest(saved.get(in.readInt()), now - in.readLong());
        }
        return saved;
    }

    private void activate(Partition<C> partition) {
        partition.dormant = false;
        partition.removed = false;
        partitionGauge.set(++activePartitions);
        handler.openPartition(partition);
    }

    private void evict(Partition<C> partition) {
        try {
            if (!partition.dormant) {
                handler.evictPartition(partition.contents);
            }
        } finally {
            remove(partition);
        }
    }

    private void makeFreshest(Partition<C> partition, long now) {
        partition.lastInsert = now;
        if (partition == freshest) {
            return;
        }
        unlink(partition);
        partition.staler = freshest;
        if (freshest == null) {
            stalest = partition;
        } else {
            freshest.fresher = partition;
        }
        freshest = partition;
    }

    private void unlink(Partition<C> partition) {
        if (partition.staler != null) {
            partition.staler.fresher = partition.fresher;
        } else if (partition == stalest) {
            stalest = partition.fresher;
        }
        if (partition.fresher != null) {
            partition.fresher.staler = partition.staler;
        } else if (partition == freshest) {
            freshest = partition.staler;
        }
        partition.staler = null;
        partition.fresher = null;
    }

    private static long second(long nanos) {
        return Math.floorDiv(nanos, NANOS_PER_SECOND);
    }
}
