package dev.splc.runtime.window.join;

import static dev.splc.runtime.window.join.Slots.MATCHED;
import static dev.splc.runtime.window.join.Slots.NEWER;
import static dev.splc.runtime.window.join.Slots.NONE;

import dev.splc.runtime.OutOfLine;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.window.Contents;
import dev.splc.runtime.window.Partition;
import org.jspecify.annotations.Nullable;

/** One partition of a Join's window: a chain of slots. */
public final class HeldTuples<T extends Tuple> implements Contents<T> {
    private final JoinSide<T> side;
    private final Slots<T> slots;

    @Nullable
    Partition<HeldTuples<T>> partition;

    /** Grows with the partition's place in the window's order. */
    long rank;

    int oldest = NONE;
    private int newest = NONE;

    HeldTuples(JoinSide<T> side) {
        this.side = side;
        this.slots = side.slots;
    }

    @Override
    public void add(T tuple) {
        append(tuple, side.arrivalMatched, side.arrivalKey);
    }

    @Override
    public void remove(int position) {
        int before = NONE;
        int slot = oldest;
        for (int i = 0; i < position; i++) {
            before = slot;
            slot = slots.get(slot, NEWER);
        }
        unlink(before, slot);
        if (!slots.is(slot, MATCHED)) {
            side.evictedUnmatched(slot);
        }
    }

    @Override
    public void clear() {
        while (oldest != NONE) {
            unlink(NONE, oldest);
        }
    }

    @Override
    public void save(BinaryWriter out) {
        for (int slot = oldest; slot != NONE; slot = slots.get(slot, NEWER)) {
            out.writeBoolean(true);
            side.tupleType.encode(out, side.candidate(slot));
            out.writeBoolean(slots.is(slot, MATCHED));
            side.index.saveKey(slot, out);
        }
        out.writeBoolean(false);
    }

    @Override
    public void restore(BinaryReader in) {
        while (in.readBoolean()) {
            append(side.tupleType.decode(in), in.readBoolean(), side.index.restoreKey(in));
        }
    }

    @OutOfLine
    private void append(T tuple, boolean matched, @Nullable Object key) {
        int slot = slots.add(this);
        side.store(slot, tuple);
        slots.mark(slot, MATCHED, matched);
        if (newest == NONE) {
            oldest = slot;
        } else {
            slots.set(newest, NEWER, slot);
        }
        newest = slot;
        side.index.add(slot, key);
    }

    @OutOfLine
    private void unlink(int before, int slot) {
        int newer = slots.get(slot, NEWER);
        if (before == NONE) {
            oldest = newer;
        } else {
            slots.set(before, NEWER, newer);
        }
        if (newer == NONE) {
            newest = before;
        }
        side.index.remove(slot);
        slots.release(slot);
    }
}
