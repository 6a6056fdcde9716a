package dev.splc.runtime.queue;

import dev.splc.runtime.OutOfLine;
import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.clock.ClockLock;
import dev.splc.runtime.clock.Condition;
import dev.splc.runtime.pe.Congestion;
import dev.splc.runtime.pe.Inlet;
import dev.splc.runtime.pe.ProcessingElement;
import dev.splc.runtime.pe.Punctuation;
import dev.splc.runtime.pe.QueueGauges;
import dev.splc.runtime.pe.Unwind;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Carries streams to one input port, and is the activity that delivers them. Each sending thread has a {@link Lane}.
 *
 * <p>A reader that runs dry in a busy stream naps briefly while the next batch gathers, and nobody has to wake it. Only
 * if the nap brings nothing does it sleep, and then the next item wakes it at once. Under {@link BackPressure} it naps
 * longer, and after a single item too: each of its wakings then takes a core from a thread with work.
 */
public final class PortQueue implements Runnable, QueueGauges {
    private static final long NAP_NANOS = 100_000;
    private static final long PRESSED_NAP_NANOS = 1_000_000;
    private static final long RECENT_MILLIS = 300_000;

    private static final int WORKING = 0;
    private static final int NAPPING = 1;
    private static final int ASLEEP = 2;

    final ProcessingElement.Input port;
    final ClockLock lock;
    volatile boolean receiverGone;

    final InHand inHand = new InHand();

    private final Clock clock;
    private final BackPressure pressure;
    private final Condition filled;
    private Lane[] lanes = new Lane[0];
    private @Nullable Lane reading;
    private volatile int state = ASLEEP;
    private volatile @Nullable Thread reader;
    private long peak;
    private long recentPeak;
    private long earlierPeak;
    private long recentSince;

    public PortQueue(ProcessingElement.Input port, Clock clock, BackPressure pressure) {
        this.pressure = pressure;
        this.port = port;
        this.clock = clock;
        this.lock = clock.newLock();
        this.filled = new Condition(lock);
        this.recentSince = clock.nanoTime();
    }

    /**
     * The entrance for one more sending thread; call it before {@link #start}.
     *
     * @param closesLoop whether waiting for room could be waiting for oneself, so that the lane must grow instead
     */
    public Inlet addLane(boolean closesLoop) {
        boolean grows = closesLoop && port.congestion() == Congestion.WAIT;
        Lane lane = new Lane(this, grows ? Lane.UNBOUNDED : port.capacity(), port.congestion());
        lanes = Arrays.copyOf(lanes, lanes.length + 1);
        lanes[lanes.length - 1] = lane;
        return lane;
    }

    public void start() {
        port.counters().measureWith(this);
        clock.start(port.operatorName(), port.address().operator(), this);
    }

    public ProcessingElement.Input port() {
        return port;
    }

    /** Whether all that was sent has been delivered, and the last delivery has returned. */
    public boolean isEmpty() {
        return receiverGone || (size() == 0 && state != WORKING);
    }

    /** Follows each write. A nap is cut short only for a whole batch. */
    void written(boolean batchIsReady) {
        int seen = state;
        if (seen == ASLEEP || batchIsReady) {
            wakeReader(seen);
        }
    }

    @OutOfLine
    private void wakeReader(int seen) {
        if (seen == ASLEEP) {
            lock.lock();
            if (state == ASLEEP) {
                state = WORKING;
                filled.signalAll();
            }
            lock.unlock();
        } else if (seen == NAPPING) {
            LockSupport.unpark(reader);
        }
    }

    @Override
    public void run() {
        reader = Thread.currentThread();
        try {
            do {
                state = WORKING;
                for (long nap = napAfter(drain()); nap > 0 && mayNap(); nap = napAfter(drain())) {
                    state = NAPPING;
                    LockSupport.parkNanos(this, nap);
                    state = WORKING;
                }
            } while (awaitItems());
        } catch (Unwind reported) {
            // The operator has told the host.
        } finally {
            receiverGone = true;
            for (Lane lane : lanes) {
                lane.wakeWriter();
            }
        }
    }

    /** On a loop the next tuple may depend on this one, so a nap would only delay it. */
    boolean mayNap() {
        return !clock.isSimulated() && !port.onCycle();
    }

    /** Zero if the reader should sleep instead. */
    private long napAfter(long items) {
        if (items > 0 && pressure.isOn(clock.nanoTime())) {
            return PRESSED_NAP_NANOS;
        }
        return items > 1 ? NAP_NANOS : 0;
    }

    /** A writer is about to wait for room. */
    void full() {
        pressure.note(clock.nanoTime());
        written(true);
    }

    /** Delivers until the lanes are empty, and returns the number of items. */
    private long drain() {
        long total = 0;
        long before;
        do {
            before = total;
            notePeak();
            for (Lane lane : lanes) {
                total += drainLoops();
                if (!lane.closesLoop()) {
                    total += deliver(lane);
                }
            }
        } while (total > before);
        return total;
    }

    /** What comes round goes first, which holds new input back. At shutdown it is dropped, as it might never end. */
    private long drainLoops() {
        long total = 0;
        for (int i = 0; port.onCycle() && i < lanes.length; i++) {
            Lane lane = lanes[i];
            while (lane.closesLoop() && lane.size() > 0) {
                if (clock.isShutdown()) {
                    lane.discard();
                } else {
                    total += deliver(lane);
                }
            }
        }
        return total;
    }

    @SuppressWarnings("ReferenceEquality")
    private int deliver(Lane lane) {
        if (reading != lane) {
            reading = lane;
        }
        return lane.deliver(port.inlet());
    }

    /** False at the end of the run. */
    private boolean awaitItems() {
        lock.lock();
        try {
            state = ASLEEP;
            return size() > 0 || filled.awaitWork();
        } finally {
            lock.unlock();
        }
    }

    @Override
    public int senders() {
        return lanes.length;
    }

    @Override
    public long size() {
        long size = 0;
        for (Lane lane : lanes) {
            size += lane.size();
        }
        return size;
    }

    private void notePeak() {
        long size = size();
        peak = Math.max(peak, size);
        if (size > 0 && clock.nanoTime() - recentSince >= RECENT_MILLIS * 1_000_000) {
            earlierPeak = recentPeak;
            recentPeak = 0;
            recentSince = clock.nanoTime();
        }
        recentPeak = Math.max(recentPeak, size);
    }

    @Override
    public long queued(@Nullable Punctuation marker) {
        long count = 0;
        for (Lane lane : lanes) {
            count += lane.count(marker, lane.equals(reading) ? inHand.get() : 0);
        }
        return count;
    }

    @Override
    public long dropped() {
        long dropped = 0;
        for (Lane lane : lanes) {
            dropped += lane.dropped;
        }
        return dropped;
    }

    @Override
    public long enqueueWaits() {
        long waits = 0;
        for (Lane lane : lanes) {
            waits += lane.waits;
        }
        return waits;
    }

    @Override
    public long capacity() {
        return port.capacity();
    }

    @Override
    public long peak() {
        return Math.max(peak, size());
    }

    @Override
    public long recentPeak() {
        return Math.max(Math.max(recentPeak, earlierPeak), size());
    }

    @Override
    public long recentMillis() {
        return RECENT_MILLIS;
    }
}
