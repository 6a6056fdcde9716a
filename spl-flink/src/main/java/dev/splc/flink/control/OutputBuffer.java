package dev.splc.flink.control;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Holds the program's output in the JobManager until the client has it, and holds the tasks back meanwhile. */
final class OutputBuffer {
    private static final long LIMIT_BYTES = 1 << 20;
    private static final long CLIENT_GONE_NANOS = TimeUnit.SECONDS.toNanos(30);

    private final boolean isFollowed;
    private final Deque<Chunk> chunks = new ArrayDeque<>();
    private final Waiters tasks = new Waiters();
    private final Waiters client = new Waiters();
    private long bytes;
    private long received;
    private long lastFetch = System.nanoTime();

    OutputBuffer(boolean isFollowed) {
        this.isFollowed = isFollowed;
    }

    synchronized CompletableFuture<Request.Printed> print(List<Chunk> more) {
        if (isUnfollowed()) {
            return CompletableFuture.completedFuture(Request.Printed.UNFOLLOWED);
        } else if (more.isEmpty() ? !chunks.isEmpty() : bytes > LIMIT_BYTES) {
            return tasks.await(() -> Request.Printed.ASK_AGAIN);
        }
        more.forEach(this::add);
        return CompletableFuture.completedFuture(Request.Printed.TAKEN);
    }

    /** For the coordinator's own messages. */
    synchronized void report(String line) {
        if (isUnfollowed()) {
            Chunk.ofError(line).printHere();
        } else {
            add(Chunk.ofError(line));
        }
    }

    synchronized CompletableFuture<Chunk[]> fetch(long receivedByClient) {
        lastFetch = System.nanoTime();
        for (; received < receivedByClient && !chunks.isEmpty(); received++) {
            bytes -= chunks.remove().bytes().length;
        }
        // A coordinator that took over after the JobManager failed has counted less.
        received = receivedByClient;
        tasks.wakeAll();
        return chunks.isEmpty() ? client.await(this::pending) : CompletableFuture.completedFuture(pending());
    }

    private synchronized Chunk[] pending() {
        return chunks.toArray(Chunk[]::new);
    }

    private void add(Chunk chunk) {
        chunks.add(chunk);
        bytes += chunk.bytes().length;
        client.wakeAll();
    }

    private boolean isUnfollowed() {
        if (isFollowed && System.nanoTime() - lastFetch < CLIENT_GONE_NANOS) {
            return false;
        }
        chunks.forEach(Chunk::printHere);
        chunks.clear();
        bytes = 0;
        return true;
    }
}
