package dev.splc.flink.control;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Requests whose answers are put off until something changes, though never for as long as Flink's RPC time-out. */
final class Waiters {
    private static final long PATIENCE_MILLIS = 1000;

    private final Set<CompletableFuture<Boolean>> waiting = ConcurrentHashMap.newKeySet();

    @SuppressWarnings("CollectionUndefinedEquality") // Identity is meant.
    <T> CompletableFuture<T> await(Supplier<T> answer) {
        CompletableFuture<Boolean> change = new CompletableFuture<>();
        waiting.add(change);
        return change.completeOnTimeout(false, PATIENCE_MILLIS, TimeUnit.MILLISECONDS)
                .thenApply(changed -> {
                    waiting.remove(change);
                    return answer.get();
                });
    }

    void wakeAll() {
        List.copyOf(waiting).forEach(change -> change.complete(true));
    }
}
