package dev.splc.stdlib.format.read;

import dev.splc.runtime.OutOfLine;
import dev.splc.stdlib.format.io.AdapterHost;
import dev.splc.stdlib.format.io.BulkInput;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a stream that never waits into {@link Chunk}s of whole lines, and parses them on a thread of its own. The consumer
 * gets them in order, and parses one itself rather than wait. Nothing is counted or reported here, so errors, warnings
 * and snapshots are as they would be without it, and the clock need not know of the thread.
 */
final class ReadAhead<T> extends BulkInput implements Runnable {
    private static final int CHUNKS = 8;

    private final Twins<T> twins;
    private final ReadOptions options;
    private final AdapterHost host;
    private final List<Chunk<T>> ring = new ArrayList<>();
    private final Thread helper = new Thread(this, "read-ahead");
    private final RecordReader<T> consumersParser;

    /** Guards the source, the unfinished line and changes to {@link #claimed}. */
    private final Object reading = new Object();

    private final InputStream source;
    private final byte[] unfinishedLine = new byte[RecordReader.CAPACITY];
    private int unfinishedLength;

    private volatile long claimed;
    private volatile long released;
    private volatile boolean finished;
    private volatile @Nullable Thread waitingConsumer;

    private @Nullable Chunk<T> current;
    private int consumed;

    ReadAhead(InputStream source, Twins<T> twins, ReadOptions options, AdapterHost host) {
        this.source = source;
        this.twins = twins;
        this.options = options;
        this.host = host;
        consumersParser = twins.newReader(options, host);
        for (int i = 0; i < CHUNKS; i++) {
            ring.add(new Chunk<>());
        }
    }

    /** The next chunk, which is valid until the next read; null if part of it has been read, or the stream is over. */
    @Nullable
    Chunk<T> takeWhole() {
        Chunk<T> chunk = unreadChunk();
        if (consumed > 0 || chunk.length == 0) {
            return null;
        }
        consumed = chunk.length;
        return chunk;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        Chunk<T> chunk = unreadChunk();
        int count = Math.min(length, chunk.length - consumed);
        if (consumed < chunk.length) {
            System.arraycopy(chunk.bytes, consumed, into, offset, count);
            consumed += count;
            return count;
        }
        if (chunk.failure instanceof IOException e) {
            throw e;
        } else if (chunk.failure instanceof RuntimeException e) {
            throw e;
        } else if (chunk.failure instanceof Error e) {
            throw e;
        }
        return -1;
    }

    /** Ends the thread, and leaves the source open; it is not touched after this returns. */
    @Override
    public void close() {
        synchronized (reading) {
            finished = true;
        }
        LockSupport.unpark(helper);
    }

    @Override
    public void run() {
        // Made here, so that it shares no cache line with what the consumer writes.
        RecordReader<T> parser = twins.newReader(options, host);
        while (!finished) {
            if (!prepareChunk(parser)) {
                LockSupport.park(this);
            }
        }
    }

    /** The chunk with the next byte, or else the last. */
    private Chunk<T> unreadChunk() {
        Chunk<T> chunk = current;
        if (chunk == null) {
            helper.setDaemon(true);
            helper.start();
        } else if (consumed < chunk.length || chunk.isLast) {
            return chunk;
        } else {
            release(chunk);
        }
        chunk = ring.get((int) (released % CHUNKS));
        while (!chunk.isReady) {
            if (!prepareChunk(consumersParser)) {
                await(chunk);
            }
        }
        current = chunk;
        consumed = 0;
        return chunk;
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // Only the consumer writes it.
    private void release(Chunk<T> chunk) {
        chunk.isReady = false;
        released++;
        // Waking the helper for each chunk would cost a system call each time.
        if (claimed - released <= CHUNKS / 2) {
            LockSupport.unpark(helper);
        }
    }

    private void await(Chunk<T> chunk) {
        waitingConsumer = Thread.currentThread();
        while (!chunk.isReady) {
            LockSupport.park(this);
        }
        waitingConsumer = null;
    }

    /** Returns false if there is no room or no more input. */
    private boolean prepareChunk(RecordReader<T> parser) {
        Chunk<T> chunk;
        synchronized (reading) {
            if (finished || claimed - released == CHUNKS) {
                return false;
            }
            chunk = ring.get((int) (claimed++ % CHUNKS));
            load(chunk);
        }
        try {
            chunk.parse(parser, twins);
        } catch (RuntimeException | Error metAgainByTheConsumer) {
            chunk.records = 0;
        }
        chunk.isReady = true;
        LockSupport.unpark(waitingConsumer);
        return true;
    }

    @OutOfLine
    private void load(Chunk<T> chunk) {
        byte[] bytes = chunk.bytes;
        System.arraycopy(unfinishedLine, 0, bytes, 0, unfinishedLength);
        int length = unfinishedLength;
        try {
            while (length < RecordReader.CAPACITY && !chunk.isLast) {
                int count = source.read(bytes, length, RecordReader.CAPACITY - length);
                chunk.isLast = count < 0;
                length += Math.max(count, 0);
            }
        } catch (IOException | RuntimeException | Error e) {
            chunk.failure = e;
            chunk.isLast = true;
        }
        finished = chunk.isLast;
        chunk.length = chunk.isLast ? length : wholeLines(bytes, length);
        unfinishedLength = length - chunk.length;
        System.arraycopy(bytes, chunk.length, unfinishedLine, 0, unfinishedLength);
    }

    /** The length up to the last line feed, or all of it if there is none. */
    private static int wholeLines(byte[] bytes, int length) {
        int end = length;
        while (end > 0 && bytes[end - 1] != '\n') {
            end--;
        }
        return end == 0 ? length : end;
    }
}
