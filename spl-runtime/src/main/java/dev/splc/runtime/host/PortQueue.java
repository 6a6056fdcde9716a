package dev.splc.runtime.host;

import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.clock.ClockLock;
import dev.splc.runtime.clock.Condition;
import dev.splc.runtime.pe.Inlet;
import dev.splc.runtime.pe.ProcessingElement;
import dev.splc.runtime.pe.Punctuation;
import dev.splc.runtime.pe.Unwind;
import dev.splc.runtime.pe.Watermark;
import dev.splc.runtime.value.Tuple;
import java.util.ArrayList;
import java.util.List;

/**
 * Carries streams to an input port of another processing element, and is the activity that delivers them. The receiver
 * takes all that has gathered at once, so a busy stream is batched and an idle one is not held back.
 */
final class PortQueue implements Inlet, Runnable {
    private static final int CAPACITY = 1024;

    final ProcessingElement.Input port;
    private final int capacity;
    private final ClockLock lock;
    private final Condition filled;
    private final Condition emptied;
    private List<Object> gathered = new ArrayList<>();
    private boolean receiverGone;

    PortQueue(ProcessingElement.Input port, Clock clock) {
        this.port = port;
        this.capacity = port.onCycle() ? Integer.MAX_VALUE : CAPACITY;
        this.lock = clock.newLock();
        this.filled = new Condition(lock);
        this.emptied = new Condition(lock);
    }

    @Override
    public void tuple(Tuple tuple) {
        put(tuple.shallowCopy());
    }

    @Override
    public void punctuation(Punctuation punctuation) {
        put(punctuation);
    }

    @Override
    public void watermark(Watermark watermark) {
        put(watermark);
    }

    private void put(Object item) {
        lock.lock();
        try {
            // At shutdown the queue overfills rather than lose what is already on its way.
            boolean mayWait = true;
            while (mayWait && gathered.size() >= capacity) {
                mayWait = emptied.await();
            }
            if (!receiverGone) {
                gathered.add(item);
                filled.signalAll();
            }
        } finally {
            lock.unlock();
        }
    }

    @Override
    public void run() {
        try {
            for (List<Object> batch = take(); !batch.isEmpty(); batch = take()) {
                for (Object item : batch) {
                    if (item instanceof Tuple tuple) {
                        port.inlet().tuple(tuple);
                    } else if (item instanceof Watermark watermark) {
                        port.inlet().watermark(watermark);
                    } else {
                        port.inlet().punctuation((Punctuation) item);
                    }
                }
            }
        } catch (Unwind failed) {
            lock.lock();
            receiverGone = true;
            lock.unlock();
        }
    }

    /** Empty at the end of the run, and at shutdown on a cycle, which might never drain. */
    private List<Object> take() {
        lock.lock();
        try {
            boolean running = true;
            while (running && gathered.isEmpty()) {
                running = filled.awaitWork();
            }
            if (!running || (port.onCycle() && lock.clock().isShutdown())) {
                return List.of();
            }
            List<Object> batch = gathered;
            gathered = new ArrayList<>();
            emptied.signalAll();
            return batch;
        } finally {
            lock.unlock();
        }
    }
}
