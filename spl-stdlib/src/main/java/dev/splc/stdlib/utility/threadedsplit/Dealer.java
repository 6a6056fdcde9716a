package dev.splc.stdlib.utility.threadedsplit;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.clock.Condition;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.ValueType;
import dev.splc.stdlib.utility.common.Amounts;
import dev.splc.stdlib.utility.lane.Lane;
import dev.splc.stdlib.utility.lane.Lanes;
import dev.splc.stdlib.utility.lane.Parcel;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The queues of a ThreadedSplit. At shutdown they drain; on a loop they take nothing new, which would never end. */
public final class Dealer<T extends Tuple> implements Lanes<T> {
    private final OperatorContext context;
    private final List<Lane<T>> lanes = new ArrayList<>();
    private final Condition emptied;
    private final QueueMetrics metrics;
    private final boolean onLoop;
    private int turn;
    private boolean finalMarkerWaits;
    private long refused;

    public Dealer(OperatorContext context, ValueType<T> type, int bufferSize, boolean onLoop) {
        this.onLoop = onLoop;
        this.context = context;
        this.emptied = context.newCondition();
        for (int port = 0; port < context.outputPorts().size(); port++) {
            lanes.add(new Lane<>(context, type, bufferSize));
        }
        this.metrics = new QueueMetrics(context, lanes.size(), Amounts.capacity(bufferSize));
    }

    @Override
    public void addTuple(T tuple) {
        if (onLoop && context.isShutdown()) {
            refused++;
            return;
        }
        if (!findRoom()) {
            metrics.countWait();
            boolean running = true;
            while (running && !findRoom()) {
                running = emptied.await();
            }
        }
        Lane<T> lane = lanes.get(turn);
        lane.addTuple(tuple, 0);
        metrics.update(turn, lane.size());
        advance();
    }

    @Override
    public void addWindowMarker() {
        if (onLoop && context.isShutdown()) {
            return;
        }
        if (anyIsFull()) {
            metrics.countWait();
            boolean running = true;
            while (running && anyIsFull()) {
                running = emptied.await();
            }
        }
        addToAll(Parcel.Kind.WINDOW_MARKER);
    }

    @Override
    public void addFinalMarker() {
        finalMarkerWaits = true;
        releaseFinalMarker();
    }

    @Override
    public void addWatermark(long watermark) {
        for (int port = 0; port < lanes.size(); port++) {
            lanes.get(port).addWatermark(watermark);
        }
    }

    @Override
    public @Nullable Parcel<T> next(int port) {
        Lane<T> lane = lanes.get(port);
        lane.submitted();
        if (finalMarkerWaits) {
            releaseFinalMarker();
        }
        if (lane.awaitFirst() == null) {
            return null;
        }
        Parcel<T> parcel = lane.take();
        metrics.update(port, lane.size());
        emptied.signalAll();
        return parcel;
    }

    @Override
    public void close() {
        long count = refused;
        for (Lane<T> lane : lanes) {
            count += lane.tupleCount();
        }
        Amounts.warnOfUndelivered(context, count);
    }

    @Override
    public void save(BinaryWriter out) {
        out.writeInt(turn);
        out.writeBoolean(finalMarkerWaits);
        for (Lane<T> lane : lanes) {
            lane.save(out);
        }
        metrics.save(out);
    }

    @Override
    public void restore(BinaryReader in) {
        turn = in.readInt();
        finalMarkerWaits = in.readBoolean();
        for (Lane<T> lane : lanes) {
            lane.restore(in);
        }
        metrics.restore(in);
    }

    /** Moves the turn on to a queue that has room; false if none has. */
    private boolean findRoom() {
        for (int tried = 0; tried < lanes.size(); tried++) {
            if (!lanes.get(turn).isFull()) {
                return true;
            }
            advance();
        }
        return false;
    }

    private void advance() {
        turn = turn + 1 == lanes.size() ? 0 : turn + 1;
    }

    private boolean anyIsFull() {
        for (Lane<T> lane : lanes) {
            if (lane.isFull()) {
                return true;
            }
        }
        return false;
    }

    /** No port ends while another still has tuples to submit. */
    private void releaseFinalMarker() {
        for (Lane<T> lane : lanes) {
            if (!lane.isIdle()) {
                return;
            }
        }
        finalMarkerWaits = false;
        addToAll(Parcel.Kind.FINAL_MARKER);
    }

    private void addToAll(Parcel.Kind marker) {
        for (int port = 0; port < lanes.size(); port++) {
            lanes.get(port).addMarker(marker, 0);
            metrics.update(port, lanes.get(port).size());
        }
    }
}
