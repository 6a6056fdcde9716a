package dev.splc.runtime.queue;

import dev.splc.runtime.OutOfLine;
import dev.splc.runtime.SplException;
import dev.splc.runtime.clock.Condition;
import dev.splc.runtime.pe.Congestion;
import dev.splc.runtime.pe.Inlet;
import dev.splc.runtime.pe.Punctuation;
import dev.splc.runtime.pe.Watermark;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.TupleType;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The way of one sending thread into a {@link PortQueue}: a ring with a single writer and a single reader. Its slots
 * keep their tuples and are refilled, so a stream that flows allocates nothing and takes no lock.
 */
final class Lane implements Inlet {
    static final int UNBOUNDED = Integer.MAX_VALUE;

    private static final int FIRST_SLOTS = 16;
    private static final int MOST_SLOTS = 1 << 30;

    /** How many items the reader takes before it hands their slots back. */
    private static final int LONGEST_STRIDE = 256;

    /** How many items are worth cutting the reader's nap short. */
    private static final int BATCH = 512;

    /** How long the writer of a full lane waits for it to run low, before any room will do. */
    private static final long NAP_NANOS = 3_000_000;

    /** How many slots the writer claims at once, if their tuples are small enough for that to pay. */
    private static final int CLAIMED = 32;

    private static final int MOST_ATTRIBUTES_CLAIMED = 8;

    /** Item n lies at {@code n & mask}: a marker or watermark in {@code signals}, or else a tuple. */
    private static final class Ring {
        final @Nullable Tuple[] tuples;
        final @Nullable Object[] signals;
        final int mask;

        Ring(int slots) {
            tuples = new Tuple[slots];
            signals = new Object[slots];
            mask = slots - 1;
        }
    }

    private final PortQueue queue;
    private final int capacity;
    private final int stride;
    private final Congestion congestion;
    private final Condition room;
    private final @Nullable Tuple blank;
    private final Tuple taken;
    private final boolean claimsAhead;

    /** The first item that has not been delivered, and the first that has not been written. */
    private final AtomicLong head = new AtomicLong();

    private volatile long tail;
    private volatile Ring ring = new Ring(FIRST_SLOTS);
    private volatile boolean writerWaits;
    private volatile @Nullable Thread nappingWriter;

    /** The writer's last reading of the head, which spares it a look at the reader's cache line. */
    private long knownHead;

    long dropped;
    long waits;

    Lane(PortQueue queue, int capacity, Congestion congestion) {
        this.queue = queue;
        this.capacity = capacity;
        this.congestion = congestion;
        this.stride = congestion == Congestion.WAIT ? Math.max(1, Math.min(LONGEST_STRIDE, capacity / 4)) : 1;
        this.room = new Condition(queue.lock);
        this.taken = queue.port.type().defaultValue();
        this.blank = mayBeLarge(taken.type()) ? taken.shallowCopy() : null;
        this.claimsAhead = blank == null && taken.type().size() <= MOST_ATTRIBUTES_CLAIMED;
    }

    /** A used slot must not keep a blob or a collection alive. */
    private static boolean mayBeLarge(TupleType<?> type) {
        for (int i = 0; i < type.size(); i++) {
            if (type.attributeType(i).isMutable()) {
                return true;
            }
        }
        return false;
    }

    @Override
    @OutOfLine
    public void tuple(Tuple tuple) {
        long position = tail;
        if (isCrowded(position) && !makeRoom(position, true)) {
            return;
        }
        Ring current = ring;
        int slot = (int) position & current.mask;
        Tuple shell = current.tuples[slot];
        if (shell == null) {
            current.tuples[slot] = tuple.shallowCopy();
        } else {
            shell.assignFrom(tuple);
        }
        if (current.signals[slot] != null) {
            current.signals[slot] = null;
        }
        if (slot % CLAIMED == 0 && claimsAhead && !isCrowded(position + CLAIMED)) {
            claim(current, slot, tuple);
        }
        publish(position + 1);
    }

    /**
     * Publishing waits until this core owns the slot's memory, which the reader's had last. Writing to the next free slots
     * too fetches them all in the time of one.
     */
    private static void claim(Ring ring, int slot, Tuple filling) {
        for (int ahead = 1; ahead < CLAIMED; ahead++) {
            Tuple shell = ring.tuples[(slot + ahead) & ring.mask];
            if (shell != null) {
                shell.assignFrom(filling);
            }
        }
    }

    @Override
    public void punctuation(Punctuation punctuation) {
        signal(punctuation);
    }

    @Override
    public void watermark(Watermark watermark) {
        signal(watermark);
    }

    private void signal(Object signal) {
        long position = tail;
        if (!isCrowded(position) || makeRoom(position, false)) {
            Ring current = ring;
            current.signals[(int) position & current.mask] = signal;
            publish(position + 1);
        }
    }

    private void publish(long newTail) {
        tail = newTail;
        queue.written(newTail % BATCH == 0);
    }

    private boolean isCrowded(long position) {
        return position - knownHead >= Math.min(capacity, ring.mask + 1);
    }

    /** False if the item is to be dropped. */
    @OutOfLine
    private boolean makeRoom(long position, boolean isTuple) {
        for (knownHead = head.get(); position - knownHead >= capacity; knownHead = head.get()) {
            if (queue.receiverGone) {
                return false;
            } else if (isTuple && congestion == Congestion.DROP_LAST) {
                dropped++;
                return false;
            } else if (isTuple && congestion == Congestion.DROP_FIRST && signalAt(knownHead) == null) {
                dropped += head.compareAndSet(knownHead, knownHead + 1) ? 1 : 0;
            } else {
                awaitRoom(position);
            }
        }
        if (queue.receiverGone) {
            return false;
        }
        if (position - knownHead > ring.mask) {
            grow(position);
        }
        return true;
    }

    private @Nullable Object signalAt(long position) {
        Ring current = ring;
        return current.signals[(int) position & current.mask];
    }

    /** The reader may go on with the old ring, since both hold the same tuples. */
    private void grow(long position) {
        Ring old = ring;
        if (old.tuples.length == MOST_SLOTS) {
            throw new SplException("the queue before " + queue.port.operatorName() + " has overflowed");
        }
        Ring larger = new Ring(2 * old.tuples.length);
        for (long item = knownHead; item < position; item++) {
            larger.tuples[(int) item & larger.mask] = old.tuples[(int) item & old.mask];
            larger.signals[(int) item & larger.mask] = old.signals[(int) item & old.mask];
        }
        ring = larger;
    }

    private void awaitRoom(long position) {
        waits++;
        queue.full();
        if (queue.mayNap()) {
            nap(position);
        }
        queue.lock.lock();
        try {
            writerWaits = true;
            while (position - head.get() >= capacity && !queue.receiverGone) {
                room.awaitThroughShutdown();
            }
            writerWaits = false;
        } finally {
            queue.lock.unlock();
        }
    }

    /** Each waking takes a core from a thread with work, so a brisk reader wakes the writer only when little is left. */
    private void nap(long position) {
        nappingWriter = Thread.currentThread();
        if (position - head.get() >= capacity && !queue.receiverGone) {
            LockSupport.parkNanos(this, NAP_NANOS);
        }
        nappingWriter = null;
    }

    @OutOfLine
    void wakeWriter() {
        Thread napping = nappingWriter;
        if (napping != null && (size() <= capacity / 4 || queue.receiverGone)) {
            LockSupport.unpark(napping);
        }
        if (writerWaits) {
            queue.lock.lock();
            room.signalAll();
            queue.lock.unlock();
        }
    }

    /** Passes some of the items on, and returns their number. */
    @OutOfLine
    int deliver(Inlet receiver) {
        long first = head.get();
        long end = Math.min(tail, first + stride);
        if (first >= end) {
            return 0;
        } else if (congestion == Congestion.DROP_FIRST) {
            deliverUnlessDropped(first, receiver);
            return 1;
        }
        // Read once, since the writer keeps changing the cache line of these fields.
        Ring current = ring;
        Tuple empty = blank;
        InHand inHand = queue.inHand;
        for (long item = first; item < end; item++) {
            int slot = (int) item & current.mask;
            Object signal = current.signals[slot];
            inHand.set((int) (item - first) + 1);
            if (signal != null) {
                deliverSignal(signal, receiver);
            } else {
                Tuple tuple = Objects.requireNonNull(current.tuples[slot]);
                receiver.tuple(tuple);
                if (empty != null) {
                    tuple.assignFrom(empty);
                }
            }
        }
        inHand.set(0);
        head.set(end);
        wakeWriter();
        return (int) (end - first);
    }

    /** The writer may be refilling the slot, so a copy of it counts only if the head has not moved meanwhile. */
    private void deliverUnlessDropped(long position, Inlet receiver) {
        Ring current = ring;
        Object signal = current.signals[(int) position & current.mask];
        Tuple tuple = current.tuples[(int) position & current.mask];
        if (signal == null && tuple != null) {
            taken.assignFrom(tuple);
        }
        if (head.compareAndSet(position, position + 1)) {
            wakeWriter();
            if (signal != null) {
                deliverSignal(signal, receiver);
            } else {
                receiver.tuple(taken);
            }
        }
    }

    private static void deliverSignal(Object signal, Inlet receiver) {
        if (signal instanceof Watermark watermark) {
            receiver.watermark(watermark);
        } else {
            receiver.punctuation((Punctuation) signal);
        }
    }

    void discard() {
        head.set(tail);
    }

    boolean closesLoop() {
        return capacity == UNBOUNDED;
    }

    long size() {
        long first = head.get();
        return tail - first;
    }

    /** Counts the waiting items that are this marker, or for null the tuples, but for the first few. */
    long count(@Nullable Punctuation marker, int skipped) {
        long count = 0;
        long end = tail;
        for (long item = head.get() + skipped; item < end; item++) {
            count += Objects.equals(signalAt(item), marker) ? 1 : 0;
        }
        return count;
    }
}
