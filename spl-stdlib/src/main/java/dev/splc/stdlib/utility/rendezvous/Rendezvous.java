package dev.splc.stdlib.utility.rendezvous;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.clock.Condition;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.ValueType;
import dev.splc.runtime.window.KeyTable;
import dev.splc.stdlib.utility.common.Amounts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A queue for each input port and partition. At least one queue of a partition is always empty. */
public final class Rendezvous {
    /** The key of the only partition of an operator that has no partition parameters. */
    public static final RString UNPARTITIONED = RString.EMPTY;

    /** The capacity of queues without a limit: the largest uint32. */
    public static final int UNLIMITED = -1;

    private static final class Partition extends KeyTable.Entry<Partition> {
        final List<ArrayDeque<Tuple>> queues = new ArrayList<>();
        int filledQueues;

        Partition(int ports) {
            for (int port = 0; port < ports; port++) {
                queues.add(new ArrayDeque<>(1));
            }
        }

        void add(int port, Tuple tuple) {
            ArrayDeque<Tuple> queue = queues.get(port);
            filledQueues += queue.isEmpty() ? 1 : 0;
            queue.add(tuple);
        }

        Tuple remove(int port) {
            ArrayDeque<Tuple> queue = queues.get(port);
            filledQueues -= queue.size() == 1 ? 1 : 0;
            return queue.remove();
        }
    }

    private final OperatorContext context;
    private final long capacity;
    private final KeyTable<Partition> partitions;
    private final Condition changed;
    private final String[] names;
    private final ValueType<?>[] types;
    private final Tuple[] match;
    private final boolean[] ended;
    private final long[] unmatched;

    /** The names and types are those of the input ports. */
    public Rendezvous(
            OperatorContext context, int bufferSize, ValueType<?> keyType, String[] names, ValueType<?>... types) {
        this.context = context;
        this.capacity = Amounts.capacity(bufferSize);
        this.partitions = new KeyTable<>(keyType);
        this.changed = context.newCondition();
        this.names = names;
        this.types = types;
        this.match = new Tuple[types.length];
        this.ended = new boolean[types.length];
        this.unmatched = new long[types.length];
    }

    /** Takes a borrowed key and tuple, and may wait for room. True if the tuple completes a {@link #match}. */
    public boolean offer(int port, Object key, Tuple tuple) {
        Partition partition = obtain(key);
        boolean running = true;
        while (running && partition.queues.get(port).size() >= capacity && !isHopeless(partition)) {
            // The partner's source may have stopped for a checkpoint, which then needs the tuple in the queue.
            if (context.recovery().isDraining()) {
                break;
            }
            running = changed.awaitUnlessDraining();
            // Meanwhile another thread may have refilled the borrowed key, and dropped the partition.
            partition = obtain(partition.key());
        }
        boolean completes = partition.filledQueues == types.length - 1
                && partition.queues.get(port).isEmpty();
        if (completes) {
            takeMatch(partition, port, tuple);
        } else {
            unmatched[port]++;
            if (!isHopeless(partition)) {
                partition.add(port, tuple.shallowCopy());
            }
        }
        // A lone partition stays, as it is likely to be needed again at once.
        if (partition.filledQueues == 0 && partitions.size() > 1) {
            partitions.remove(partition);
        }
        return completes;
    }

    /** The port's tuple in the latest match. */
    public Tuple match(int port) {
        return match[port];
    }

    public void end(int port) {
        ended[port] = true;
        changed.signalAll();
    }

    /** Warns of the tuples that never found their partners. */
    public void close() {
        long total = 0;
        List<String> byPort = new ArrayList<>();
        for (int port = 0; port < types.length; port++) {
            total += unmatched[port];
            if (unmatched[port] > 0) {
                byPort.add(unmatched[port] + " from " + names[port]);
            }
        }
        if (total > 0) {
            context.warn(Amounts.tuples(total) + " had found no match by the end (" + String.join(", ", byPort) + ")");
        }
    }

    public void save(BinaryWriter out) {
        for (int port = 0; port < types.length; port++) {
            out.writeBoolean(ended[port]);
            out.writeLong(unmatched[port]);
        }
        out.writeInt(partitions.size());
        for (Partition partition = partitions.first(); partition != null; partition = partition.next()) {
            partitions.saveKey(partition.key(), out);
            for (ArrayDeque<Tuple> queue : partition.queues) {
                out.writeInt(queue.size());
                for (Tuple tuple : queue) {
                    tuple.encode(out);
                }
            }
        }
    }

    public void restore(BinaryReader in) {
        for (int port = 0; port < types.length; port++) {
            ended[port] = in.readBoolean();
            unmatched[port] = in.readLong();
        }
        for (int partitionsLeft = in.readInt(); partitionsLeft > 0; partitionsLeft--) {
            Partition partition = obtain(partitions.restoreKey(in));
            for (int port = 0; port < types.length; port++) {
                for (int left = in.readInt(); left > 0; left--) {
                    partition.add(port, (Tuple) Objects.requireNonNull(types[port].decode(in)));
                }
            }
        }
    }

    private Partition obtain(Object key) {
        Partition partition = partitions.find(key);
        if (partition == null) {
            partition = new Partition(types.length);
            partitions.add(key, partition);
        }
        return partition;
    }

    private void takeMatch(Partition partition, int arrivalPort, Tuple arrival) {
        for (int port = 0; port < types.length; port++) {
            if (port == arrivalPort) {
                match[port] = arrival;
            } else {
                match[port] = partition.remove(port);
                unmatched[port]--;
            }
        }
        changed.signalAll();
    }

    /** Whether a port has ended with nothing queued, so that further tuples need only be counted. */
    private boolean isHopeless(Partition partition) {
        for (int port = 0; port < types.length; port++) {
            if (ended[port] && partition.queues.get(port).isEmpty()) {
                return true;
            }
        }
        return false;
    }
}
