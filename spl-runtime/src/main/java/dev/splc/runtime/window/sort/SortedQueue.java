package dev.splc.runtime.window.sort;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.window.Contents;
import dev.splc.runtime.window.TupleQueue;
import java.util.PriorityQueue;

/** The contents of a sliding Sort: an eviction takes out the first tuple in sort order, and emits it. */
public final class SortedQueue<T extends Tuple, K> implements Contents<T> {
    private final Sorter<T, K> sorter;
    private final PriorityQueue<Sorter.Ranked<T, K>> heap;
    private long serial;

    public SortedQueue(Sorter<T, K> sorter) {
        this.sorter = sorter;
        this.heap = new PriorityQueue<>(sorter);
    }

    @Override
    public void add(T tuple) {
        T kept = TupleQueue.keep(tuple);
        heap.add(new Sorter.Ranked<>(kept, sorter.sortKey(kept), serial++));
    }

    @Override
    public void remove(int position) {
        sorter.emit(heap.remove().tuple());
    }

    @Override
    public void clear() {
        heap.clear();
    }

    @Override
    public void save(BinaryWriter out) {
        out.writeLong(serial);
        out.writeInt(heap.size());
        for (Sorter.Ranked<T, K> ranked : heap) {
            sorter.tupleType.encode(out, ranked.tuple());
            sorter.keyType.encode(out, ranked.key());
            out.writeLong(ranked.serial());
        }
    }

    @Override
    public void restore(BinaryReader in) {
        serial = in.readLong();
        for (int left = in.readInt(); left > 0; left--) {
            heap.add(new Sorter.Ranked<>(sorter.tupleType.decode(in), sorter.keyType.decode(in), in.readLong()));
        }
    }
}
