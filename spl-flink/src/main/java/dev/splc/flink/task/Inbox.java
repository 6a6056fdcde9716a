package dev.splc.flink.task;

import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.clock.ClockLock;
import dev.splc.runtime.clock.Condition;
import dev.splc.runtime.pe.Inlet;
import dev.splc.runtime.queue.PortQueue;
import dev.splc.runtime.value.Tuple;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Carries parcels from Flink's task thread to a PE's input ports. Each port has an activity that unpacks them. */
final class Inbox {
    private static final int MOST_WAITING = 2;

    private final Clock clock;
    private final ClockLock lock;
    private final TaskThread taskThread;
    private final Map<Parcel.Address, Port> ports = new HashMap<>();
    private volatile int openSenders;
    private volatile boolean isDropped;

    /** The senders are the tasks that will each say farewell. */
    Inbox(Clock clock, TaskThread taskThread, int senders) {
        this.clock = clock;
        this.lock = clock.newLock();
        this.taskThread = taskThread;
        this.openSenders = senders;
    }

    /** Joins a port to its queue, and returns the activity to start once the operators are ready. */
    Runnable attach(Parcel.Address address, PortQueue queue) {
        Port port = locked(() -> portAt(address));
        Inlet lane = queue.addLane(false);
        Tuple shell = queue.port().type().defaultValue();
        return () -> {
            for (byte[] parcel = port.take(); parcel != null; parcel = port.take()) {
                Parcel.deliver(parcel, shell, lane);
            }
        };
    }

    /** False if the parcel's port has enough waiting, unless it is forced in. */
    boolean offer(byte[] parcel, boolean force) {
        Parcel.Address address = Parcel.addressOf(parcel);
        return locked(() -> {
            if (address.equals(Parcel.Address.FAREWELL)) {
                noteFarewell();
            } else if (!isDropped) {
                Port port = portAt(address);
                if (port.parcels.size() >= MOST_WAITING && !force) {
                    return false;
                }
                port.parcels.add(parcel);
                port.changed.signalAll();
            }
            return true;
        });
    }

    /** Whether a port has nothing to unpack, though more may come. */
    boolean isStarving() {
        return openSenders > 0 && locked(() -> ports.values().stream().anyMatch(port -> port.parcels.isEmpty()));
    }

    /** Ends the ports' activities, and discards what still comes. */
    void drop() {
        isDropped = true;
        locked(() -> {
            ports.values().forEach(port -> port.changed.signalAll());
            return true;
        });
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // The lock is held.
    private void noteFarewell() {
        if (--openSenders == 0) {
            ports.values().forEach(port -> port.changed.signalAll());
        }
    }

    private Port portAt(Parcel.Address address) {
        return ports.computeIfAbsent(address, absent -> new Port());
    }

    @SuppressWarnings("CanIgnoreReturnValueSuggester")
    private <T> T locked(Supplier<T> step) {
        lock.lock();
        try {
            return step.get();
        } finally {
            lock.unlock();
        }
    }

    private final class Port {
        final Deque<byte[]> parcels = new ArrayDeque<>();
        final Condition changed = new Condition(lock);

        /** Null at the end. What is on its way at shutdown is still delivered. */
        byte @Nullable [] take() {
            lock.lock();
            try {
                while (parcels.isEmpty() && openSenders > 0 && !isDropped) {
                    if (clock.isShutdown()) {
                        changed.awaitThroughShutdown();
                    } else {
                        // With no deadline at all, the wait would pass for a deadlock.
                        changed.restUntil(Clock.NEVER - 1);
                    }
                }
                taskThread.wake();
                return isDropped ? null : parcels.poll();
            } finally {
                lock.unlock();
            }
        }
    }
}
