package dev.splc.runtime.pe;

import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.clock.ClockLock;
import dev.splc.runtime.value.Tuple;
import java.util.ArrayDeque;

/**
 * The operators of a feedback loop. They share a lock, and what is sent backwards waits until the call that produced it
 * has returned, so that no operator is re-entered and the stack does not grow with the number of rounds.
 */
final class Cycle {
    final ClockLock lock;
    private final Clock clock;
    private final ArrayDeque<Delivery> pending = new ArrayDeque<>();

    private record Delivery(Inlet receiver, Object item) {}

    Cycle(Clock clock) {
        this.clock = clock;
        this.lock = clock.newLock();
    }

    Inlet defer(Inlet receiver) {
        return new Inlet() {
            @Override
            public void tuple(Tuple tuple) {
                pending.add(new Delivery(receiver, tuple.shallowCopy()));
            }

            @Override
            public void punctuation(Punctuation punctuation) {
                pending.add(new Delivery(receiver, punctuation));
            }

            @Override
            public void watermark(Watermark watermark) {
                pending.add(new Delivery(receiver, watermark));
            }
        };
    }

    /** Delivers what is pending, and what that brings about; false if there was nothing. The caller holds the lock. */
    boolean drain() {
        boolean any = !pending.isEmpty();
        for (Delivery next = pending.poll(); next != null; next = pending.poll()) {
            if (clock.isShutdown()) {
                throw Unwind.INSTANCE;
            }
            if (next.item() instanceof Tuple tuple) {
                next.receiver().tuple(tuple);
            } else if (next.item() instanceof Watermark watermark) {
                next.receiver().watermark(watermark);
            } else {
                next.receiver().punctuation((Punctuation) next.item());
            }
        }
        return any;
    }
}
