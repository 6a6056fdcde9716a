package dev.splc.flink.control;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;

/** A task's standard output and error: they go to the client if one follows the job, and else to the TaskManager's own. */
public final class OutputRelay {
    private static final int BATCH_BYTES = 1 << 18;

    private final JobLink link;
    private final boolean isFollowed;
    private final List<Chunk> pending = new ArrayList<>();
    private int pendingBytes;
    private boolean isClosed;
    private @Nullable Thread sender;

    public OutputRelay(JobLink link, boolean isFollowed) {
        this.link = link;
        this.isFollowed = isFollowed;
    }

    public OutputStream stream(boolean isError) {
        return new OutputStream() {
            @Override
            public void write(int value) {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int from, int length) {
                for (int done = 0; done < length; done += Math.min(BATCH_BYTES, length - done)) {
                    int start = from + done;
                    add(new Chunk(
                            isError, Arrays.copyOfRange(bytes, start, start + Math.min(BATCH_BYTES, length - done))));
                }
            }
        };
    }

    /** Returns when the client has all that was written, or is gone. */
    public void close() throws InterruptedException {
        Thread running;
        synchronized (this) {
            isClosed = true;
            running = sender;
            notifyAll();
        }
        if (running != null) {
            running.join();
        }
    }

    private synchronized void add(Chunk chunk) {
        try {
            while (pendingBytes >= BATCH_BYTES && !isClosed) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (!isFollowed || isClosed) {
            chunk.printHere();
            return;
        }
        pending.add(chunk);
        pendingBytes += chunk.bytes().length;
        notifyAll();
        if (sender == null) {
            sender = new Thread(this::sendAll, "splc output");
            sender.setDaemon(true);
            sender.start();
        }
    }

    private void sendAll() {
        try {
            List<Chunk> batch;
            do {
                batch = take();
                send(batch);
            } while (!batch.isEmpty());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Empty once the relay is closed and all is sent. */
    private synchronized List<Chunk> take() throws InterruptedException {
        while (pending.isEmpty() && !isClosed) {
            wait();
        }
        List<Chunk> batch = List.copyOf(pending);
        pending.clear();
        pendingBytes = 0;
        notifyAll();
        return batch;
    }

    private void send(List<Chunk> batch) throws InterruptedException {
        Request.Printed answer;
        try {
            do {
                answer = Replies.unwrap(link.ask(new Request.Print(batch)).get(), Request.Printed.class);
            } while (answer == Request.Printed.ASK_AGAIN);
        } catch (ExecutionException coordinatorIsGone) {
            answer = Request.Printed.UNFOLLOWED;
        }
        if (answer == Request.Printed.UNFOLLOWED) {
            batch.forEach(Chunk::printHere);
        }
    }
}
