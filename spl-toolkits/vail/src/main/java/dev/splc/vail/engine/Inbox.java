package dev.splc.vail.engine;

import dev.splc.vail.value.VailError;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes work from other threads to the engine's. It is the only thread-safe part of an engine. */
public final class Inbox {
    private final Queue<Request<?>> requests = new ArrayDeque<>();
    private boolean expectsRequests;
    private boolean closed;

    private record Request<T extends @Nullable Object>(Supplier<T> work, CompletableFuture<T> result) {
        void run() {
            try {
                if (!result.isCancelled()) {
                    result.complete(work.get());
                }
            } catch (VailError refusal) {
                result.completeExceptionally(refusal);
            } catch (RuntimeException | Error fatal) {
                result.completeExceptionally(fatal);
                throw fatal;
            }
        }

        void refuse() {
            result.completeExceptionally(new VailError("io.vantiq.server.stopping", "the application is stopping"));
        }
    }

    /** A {@link VailError} of the work goes to the future alone; any other failure also ends the run. */
    public synchronized <T extends @Nullable Object> CompletableFuture<T> submit(Supplier<T> work) {
        Request<T> request = new Request<>(work, new CompletableFuture<>());
        if (closed) {
            request.refuse();
        } else {
            requests.add(request);
            notifyAll();
        }
        return request.result();
    }

    /** Tells the host, by the end of {@link Engine#start}, that it must wait for requests. */
    public synchronized void expectRequests() {
        expectsRequests = true;
    }

    public synchronized boolean expectsRequests() {
        return expectsRequests;
    }

    /** Blocks until there is a request; false once the inbox is closed. */
    public synchronized boolean await() {
        try {
            while (requests.isEmpty() && !closed) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
        return !closed;
    }

    /** Runs, on the engine's thread, the requests that wait now. Later ones stay, so that timers get their turn. */
    public void runAll() {
        for (int left = size(); left > 0; left--) {
            Request<?> request = poll();
            if (request != null) {
                request.run();
            }
        }
    }

    private synchronized int size() {
        return requests.size();
    }

    private synchronized @Nullable Request<?> poll() {
        return requests.poll();
    }

    /** Refuses the requests that wait, and all later ones. */
    public synchronized void close() {
        closed = true;
        requests.forEach(Request::refuse);
        requests.clear();
        notifyAll();
    }
}
