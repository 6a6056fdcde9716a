package dev.splc.stdlib.utility.delay;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.clock.Condition;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.ValueType;
import dev.splc.stdlib.utility.common.Amounts;
import dev.splc.stdlib.utility.lane.Lane;
import dev.splc.stdlib.utility.lane.Lanes;
import dev.splc.stdlib.utility.lane.Parcel;
import org.jspecify.annotations.Nullable;

/** The items that a Delay holds. */
public final class DelayLine<T extends Tuple> implements Lanes<T> {
    private final OperatorContext context;
    private final Clock clock;
    private final long delay;
    private final Lane<T> lane;
    private final Condition emptied;

    public DelayLine(OperatorContext context, ValueType<T> type, int bufferSize, double seconds) {
        this.context = context;
        this.clock = context.clock();
        this.delay = Amounts.nanos("delay", seconds);
        this.lane = new Lane<>(context, type, bufferSize);
        this.emptied = context.newCondition();
    }

    @Override
    public void addTuple(T tuple) {
        lane.addTuple(tuple, awaitRoom());
    }

    @Override
    public void addWindowMarker() {
        lane.addMarker(Parcel.Kind.WINDOW_MARKER, awaitRoom());
    }

    @Override
    public void addFinalMarker() {
        lane.addMarker(Parcel.Kind.FINAL_MARKER, clock.after(delay));
    }

    @Override
    public void addWatermark(long watermark) {
        lane.addWatermark(watermark);
    }

    @Override
    public @Nullable Parcel<T> next(int port) {
        lane.submitted();
        Parcel<T> first = lane.awaitFirst();
        if (first == null) {
            return null;
        }
        boolean running = !clock.isShutdown();
        while (running && first.due() > clock.nanoTime()) {
            running = context.sleepUntil(first.due());
        }
        emptied.signalAll();
        return running ? lane.take() : null;
    }

    @Override
    public void close() {
        Amounts.warnOfUndelivered(context, lane.tupleCount());
    }

    @Override
    public void save(BinaryWriter out) {
        lane.save(out);
    }

    @Override
    public void restore(BinaryReader in) {
        lane.restore(in);
    }

    /** Returns when the arriving item is due: the wait for room is part of its delay. */
    private long awaitRoom() {
        long due = clock.after(delay);
        boolean running = true;
        while (running && lane.isFull()) {
            running = emptied.await();
        }
        return due;
    }
}
