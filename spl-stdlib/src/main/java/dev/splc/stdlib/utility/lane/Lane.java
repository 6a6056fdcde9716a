package dev.splc.stdlib.utility.lane;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.clock.Condition;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.ValueType;
import dev.splc.runtime.window.TupleQueue;
import dev.splc.stdlib.utility.common.Amounts;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** The items that wait for the thread of one output port. It is used under the operator's lock. */
public final class Lane<T extends Tuple> {
    private final ValueType<T> type;
    private final long capacity;
    private final Condition filled;
    private final ArrayDeque<Parcel<T>> waiting = new ArrayDeque<>();

    /** Takes no room, so that a loop can bring a tuple back; but a snapshot has it until its submission returns. */
    private @Nullable Parcel<T> leaving;

    public Lane(OperatorContext context, ValueType<T> type, int bufferSize) {
        this.type = type;
        this.capacity = Amounts.capacity(bufferSize);
        this.filled = context.newCondition();
    }

    public int size() {
        return waiting.size();
    }

    public boolean isFull() {
        return waiting.size() >= capacity;
    }

    /** Whether all that was added has been submitted. */
    public boolean isIdle() {
        return leaving == null && waiting.isEmpty();
    }

    public long tupleCount() {
        long count = 0;
        for (Parcel<T> parcel : waiting) {
            count += parcel.kind() == Parcel.Kind.TUPLE ? 1 : 0;
        }
        return count;
    }

    /** Adds a borrowed tuple. The caller sees to it that there is room. */
    public void addTuple(T tuple, long due) {
        add(new Parcel<>(Parcel.Kind.TUPLE, TupleQueue.keep(tuple), due));
    }

    public void addMarker(Parcel.Kind kind, long due) {
        add(new Parcel<>(kind, null, due));
    }

    /** A watermark rides on the last item, so that it never has to wait for room. */
    public void addWatermark(long watermark) {
        if (waiting.isEmpty()) {
            addMarker(Parcel.Kind.WATERMARK_ONLY, 0);
        }
        waiting.getLast().watermark = watermark;
    }

    /** For the port's thread: says that what it took last has been submitted. */
    public void submitted() {
        leaving = null;
    }

    /** For the port's thread: waits for an item and leaves it in the lane; null if none can come any more. */
    public @Nullable Parcel<T> awaitFirst() {
        boolean running = true;
        while (running && waiting.isEmpty()) {
            running = filled.awaitWork();
        }
        return waiting.peek();
    }

    public Parcel<T> take() {
        leaving = waiting.remove();
        return leaving;
    }

    public void save(BinaryWriter out) {
        out.writeInt(waiting.size() + (leaving == null ? 0 : 1));
        if (leaving != null) {
            leaving.save(out);
        }
        for (Parcel<T> parcel : waiting) {
            parcel.save(out);
        }
    }

    public void restore(BinaryReader in) {
        for (int left = in.readInt(); left > 0; left--) {
            waiting.add(Parcel.restore(in, type));
        }
    }

    private void add(Parcel<T> parcel) {
        waiting.add(parcel);
        filled.signalAll();
    }
}
