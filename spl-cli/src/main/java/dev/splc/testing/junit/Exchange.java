package dev.splc.testing.junit;

import dev.splc.runtime.toolkit.Row;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What passes between the test's thread and the run. */
final class Exchange {
    final BlockingQueue<Step> steps = new LinkedBlockingQueue<>();
    final ConcurrentLinkedQueue<Arrival> arrivals = new ConcurrentLinkedQueue<>();

    /** Something for the feed to do; its action says whether the feed goes on. */
    record Step(Predicate<Feed> action, CompletableFuture<Boolean> done) {}

    /** A tuple on an output port or, if the row is null, a window marker. */
    record Arrival(int port, @Nullable Row row) {}
}
