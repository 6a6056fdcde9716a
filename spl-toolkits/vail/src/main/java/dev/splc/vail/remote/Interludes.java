package dev.splc.vail.remote;

import dev.splc.vail.engine.Engine;
import dev.splc.vail.value.AtomicSection;
import dev.splc.vail.value.VailError;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets an engine that waits for another node run the statements that nodes send to it meanwhile. Two nodes that call
 * each other would otherwise both wait.
 */
final class Interludes {
    private final Engine engine;
    private final Deque<Runnable> waiting = new ArrayDeque<>();

    private Interludes(Engine engine) {
        this.engine = engine;
    }

    /** On the engine's thread. */
    static Interludes of(Engine engine) {
        return engine.shared(Interludes.class, () -> new Interludes(engine));
    }

    /** Has the work done once, in the engine's next turn or wait. For any thread. */
    <T> Future<T> submit(Supplier<T> work) {
        CompletableFuture<T> result = new CompletableFuture<>();
        Runnable task = () -> {
            try {
                result.complete(work.get());
            } catch (VailError e) {
                result.completeExceptionally(e);
            } catch (RuntimeException | Error fatal) {
                result.completeExceptionally(fatal);
                throw fatal;
            }
        };
        synchronized (this) {
            waiting.add(task);
            notifyAll();
        }
        var unused = engine.inbox()
                .submit(() -> {
                    if (claim(task)) {
                        task.run();
                    }
                    return true;
                })
                .exceptionally(refusal -> claim(task) && result.completeExceptionally(refusal));
        return result;
    }

    private synchronized boolean claim(Runnable task) {
        return waiting.remove(task);
    }

    /** Has {@link #awaitUntil} look at its condition again. For any thread. */
    synchronized void wake() {
        notifyAll();
    }

    void awaitUntil(BooleanSupplier isOver) throws InterruptedException {
        for (Runnable task = next(isOver); task != null; task = next(isOver)) {
            task.run();
        }
    }

    private synchronized @Nullable Runnable next(BooleanSupplier isOver) throws InterruptedException {
        while (!isOver.getAsBoolean()) {
            if (!waiting.isEmpty() && !AtomicSection.isActive()) {
                return waiting.remove();
            }
            wait();
        }
        return null;
    }
}
