package dev.splc.runtime.window.join;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.window.Contents;
import dev.splc.runtime.window.Partition;
import dev.splc.runtime.window.TupleQueue;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One partition of a Join's window. */
public final class HeldTuples<T extends Tuple> implements Contents<T> {
    private final JoinSide<T> side;

    @Nullable
    Partition<HeldTuples<T>> partition;

    /** Grows with the partition's place in the window's order. */
    long rank;

    @Nullable
    HeldTuple<T> oldest;

    private @Nullable HeldTuple<T> newest;

    HeldTuples(JoinSide<T> side) {
        this.side = side;
    }

    @Override
    public void add(T tuple) {
        append(new HeldTuple<>(TupleQueue.keep(tuple), this, side.arrivalMatched), side.arrivalKey);
    }

    @Override
    public void remove(int position) {
        HeldTuple<T> before = null;
        HeldTuple<T> held = Objects.requireNonNull(oldest);
        for (int i = 0; i < position; i++) {
            before = held;
            held = Objects.requireNonNull(held.newer);
        }
        if (before == null) {
            oldest = held.newer;
        } else {
            before.newer = held.newer;
        }
        if (held.newer == null) {
            newest = before;
        }
        // A dead tuple in the old generation must not keep its successors alive.
        held.newer = null;
        side.index.remove(held);
        if (!held.matched) {
            side.emitUnmatched(held.tuple);
        }
    }

    @Override
    public void clear() {
        for (HeldTuple<T> held = oldest; held != null; held = held.newer) {
            side.index.remove(held);
        }
        oldest = null;
        newest = null;
    }

    @Override
    public void save(BinaryWriter out) {
        for (HeldTuple<T> held = oldest; held != null; held = held.newer) {
            out.writeBoolean(true);
            side.tupleType.encode(out, held.tuple);
            out.writeBoolean(held.matched);
            side.index.saveKey(held, out);
        }
        out.writeBoolean(false);
    }

    @Override
    public void restore(BinaryReader in) {
        while (in.readBoolean()) {
            append(new HeldTuple<>(side.tupleType.decode(in), this, in.readBoolean()), side.index.restoreKey(in));
        }
    }

    private void append(HeldTuple<T> held, @Nullable Object key) {
        if (newest == null) {
            oldest = held;
        } else {
            newest.newer = held;
        }
        newest = held;
        side.index.add(held, key);
    }
}
