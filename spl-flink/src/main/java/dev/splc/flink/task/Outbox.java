package dev.splc.flink.task;

import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.pe.Inlet;
import dev.splc.runtime.pe.Punctuation;
import dev.splc.runtime.pe.Watermark;
import dev.splc.runtime.value.Tuple;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.flink.streaming.api.operators.Output;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.apache.flink.util.OutputTag;

/** Carries streams from a PE's threads to Flink's task thread, which alone may emit records. */
final class Outbox {
    private static final int PARCEL_BYTES = 1 << 15;
    private static final int MOST_WAITING = 8;

    /** How long a parcel that is not full waits for more. */
    private static final long LINGER_MILLIS = 2;

    private final Output<StreamRecord<byte[]>> output;
    private final TaskThread taskThread;
    private final List<Lane> lanes = new CopyOnWriteArrayList<>();
    private final Deque<Sealed> sealed = new ArrayDeque<>();
    private final AtomicBoolean isFlushDue = new AtomicBoolean();
    private long emittedWatermark = Long.MIN_VALUE;
    private boolean isDropped;

    private record Sealed(OutputTag<byte[]> receiver, StreamRecord<byte[]> parcel) {}

    Outbox(Output<StreamRecord<byte[]>> output, TaskThread taskThread) {
        this.output = output;
        this.taskThread = taskThread;
    }

    /** The way of one sending thread to a port. */
    Inlet addLane(int pe, int task, Parcel.Address address) {
        Lane lane = new Lane(Parcel.tagFor(pe), Parcel.begin(task, address));
        lanes.add(lane);
        return lane;
    }

    /** Follows all that the PE has sent to that one. */
    void sayFarewell(int pe, int tasks) {
        lanes.forEach(Lane::seal);
        for (int task = 0; task < tasks; task++) {
            add(Parcel.tagFor(pe), Parcel.seal(Parcel.begin(task, Parcel.Address.FAREWELL)));
        }
    }

    /** On the task thread: emits all that has been sent so far. */
    void flush() {
        isFlushDue.set(false);
        long watermark = Long.MAX_VALUE;
        for (Lane lane : lanes) {
            watermark = Math.min(watermark, lane.seal());
        }
        emitSealed();
        // Operators go by the exact watermarks in the parcels. Flink's show the job's event time in its own tools.
        long millis = Math.floorDiv(watermark, 1_000_000);
        if (watermark != Long.MAX_VALUE && millis > emittedWatermark) {
            emittedWatermark = millis;
            output.emitWatermark(new org.apache.flink.streaming.api.watermark.Watermark(millis));
        }
    }

    synchronized boolean isFull() {
        return sealed.size() >= MOST_WAITING;
    }

    /** Discards what is sent from now on, and holds nobody back. */
    synchronized void drop() {
        isDropped = true;
        sealed.clear();
        notifyAll();
    }

    private void emitSealed() {
        List<Sealed> batch;
        synchronized (this) {
            batch = List.copyOf(sealed);
        }
        // They keep their places meanwhile, so that Flink's back-pressure shows as a full outbox.
        for (Sealed each : batch) {
            output.collect(each.receiver(), each.parcel());
            synchronized (this) {
                sealed.poll();
                notifyAll();
            }
        }
    }

    private synchronized void add(OutputTag<byte[]> receiver, byte[] parcel) {
        if (!isDropped) {
            sealed.add(new Sealed(receiver, new StreamRecord<>(parcel)));
            taskThread.soon(this::emitSealed);
        }
    }

    private synchronized void awaitRoom() {
        try {
            while (isFull()) {
                wait();
            }
        } catch (InterruptedException e) {
            throw new IllegalStateException("an activity was interrupted", e);
        }
    }

    private final class Lane implements Inlet {
        private final OutputTag<byte[]> receiver;
        private final BinaryWriter out;
        private long watermark = Long.MAX_VALUE;

        Lane(OutputTag<byte[]> receiver, BinaryWriter out) {
            this.receiver = receiver;
            this.out = out;
        }

        @Override
        public void tuple(Tuple tuple) {
            int size;
            synchronized (this) {
                Parcel.write(out, tuple);
                size = out.size();
            }
            written(size);
        }

        @Override
        public void punctuation(Punctuation punctuation) {
            int size;
            synchronized (this) {
                Parcel.write(out, punctuation);
                size = out.size();
            }
            written(size);
        }

        @Override
        public void watermark(Watermark latest) {
            int size;
            synchronized (this) {
                Parcel.write(out, latest);
                watermark = latest.time();
                size = out.size();
            }
            written(size);
        }

        private void written(int size) {
            if (size >= PARCEL_BYTES) {
                seal();
            } else if (isFlushDue.get() || isFlushDue.getAndSet(true)) {
                return;
            } else {
                taskThread.after(LINGER_MILLIS, Outbox.this::flush);
            }
            awaitRoom();
        }

        /** Returns the latest watermark that is on its way. */
        synchronized long seal() {
            if (!Parcel.isEmpty(out)) {
                add(receiver, Parcel.seal(out));
            }
            return watermark;
        }
    }
}
