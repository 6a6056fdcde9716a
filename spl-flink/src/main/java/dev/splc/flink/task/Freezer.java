package dev.splc.flink.task;

import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.clock.Standstill;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The activity that brings a PE to rest for Flink's task thread, and saves or completes its state there. */
final class Freezer {
    /** How long a PE may seem stuck before the attempt is given up. */
    private static final long PATIENCE_NANOS = 1_000_000_000;

    private final Clock clock;
    private final Standstill standstill;
    private final double drainTimeout;
    private final Consumer<String> onTimeout;
    private final AtomicReference<@Nullable Order> order = new AtomicReference<>();
    private volatile boolean isFrozen;
    private volatile boolean hasEnded;

    private record Order(Runnable work, CompletableFuture<Boolean> done) {}

    /** The clock has no activity yet. {@code onTimeout} gets the names of the operators that stayed busy. */
    Freezer(Clock clock, double drainTimeout, Consumer<String> onTimeout) {
        this.clock = clock;
        this.standstill = new Standstill(clock);
        this.drainTimeout = drainTimeout;
        this.onTimeout = onTimeout;
    }

    Standstill standstill() {
        return standstill;
    }

    void start() {
        clock.start("checkpoints", 0, this::serve);
    }

    /**
     * Has the work done at rest; the result is false if the PE did not come to rest. Either way {@link #thaw} follows.
     * Once the activity {@link #hasEnded}, an open order stays open.
     */
    CompletableFuture<Boolean> order(Runnable work) {
        Order next = new Order(work, new CompletableFuture<>());
        order.set(next);
        standstill.alert();
        return next.done();
    }

    boolean hasEnded() {
        return hasEnded;
    }

    void thaw() {
        isFrozen = false;
        standstill.release();
        standstill.alert();
    }

    private void serve() {
        try {
            while (!clock.isShutdown()) {
                Order next = order.getAndSet(null);
                if (next == null) {
                    // Sources that are parked for ever would pass for a deadlock.
                    standstill.idleUntil(standstill.isDraining() ? Clock.NEVER - 1 : Clock.NEVER);
                } else {
                    carryOut(next);
                }
            }
        } finally {
            hasEnded = true;
        }
    }

    private void carryOut(Order next) {
        boolean isDone = false;
        try {
            isFrozen = isFrozen || awaitRest();
            if (isFrozen && !clock.isShutdown()) {
                next.work().run();
                isDone = true;
            }
        } finally {
            next.done().complete(isDone);
        }
    }

    private boolean awaitRest() {
        long deadline = clock.after(Clock.nanos(drainTimeout));
        long review = clock.after(PATIENCE_NANOS);
        standstill.beginDrain();
        while (!standstill.awaitRest(Math.min(review, deadline))) {
            if (clock.isShutdown()) {
                return false;
            } else if (clock.nanoTime() >= deadline) {
                onTimeout.accept(String.join(", ", standstill.restlessNames(null)));
                return false;
            } else if (clock.nanoTime() >= review) {
                // A tuple that waits at a shut Switch, say, needs one that lies behind the barrier.
                if (standstill.isStuck()) {
                    return false;
                }
                review = clock.after(PATIENCE_NANOS);
            }
        }
        return true;
    }
}
