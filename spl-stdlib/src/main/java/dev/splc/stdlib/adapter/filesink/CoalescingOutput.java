package dev.splc.stdlib.adapter.filesink;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Spares a file one system call per tuple when a window marker follows each, as after a sliding window. During a burst
 * of flushes, a thread of its own does them every few milliseconds. It works in real time beneath the operator, whose
 * timers would cost a lock per tuple.
 */
final class CoalescingOutput extends OutputStream implements Runnable {
    private static final long INTERVAL_NANOS = TimeUnit.MILLISECONDS.toNanos(5);

    /** So many flushes in a row, each within the interval of the last, make a burst. */
    private static final int BURST = 256;

    private final OutputStream file;
    private int quickFlushes;
    private long lastFlush;
    private boolean inBurst;
    private boolean flushIsDue;
    private @Nullable IOException failure;

    CoalescingOutput(OutputStream file) {
        this.file = new BufferedOutputStream(file, 1 << 15);
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
        throwEarlierFailure();
        file.write(bytes, offset, length);
    }

    @Override
    public synchronized void flush() throws IOException {
        throwEarlierFailure();
        file.flush();
    }

    /** Flushes now, or during a burst within the interval. */
    synchronized void flushSoon() throws IOException {
        if (inBurst) {
            flushIsDue = true;
            return;
        }
        flush();
        long now = System.nanoTime();
        quickFlushes = now - lastFlush < INTERVAL_NANOS ? quickFlushes + 1 : 0;
        lastFlush = now;
        if (quickFlushes == BURST) {
            quickFlushes = 0;
            inBurst = true;
            Thread flusher = new Thread(this, "flusher");
            flusher.setDaemon(true);
            flusher.start();
        }
    }

    @Override
    public synchronized void close() throws IOException {
        flushIsDue = false;
        try (file) {
            throwEarlierFailure();
        }
    }

    @Override
    public void run() {
        do {
            LockSupport.parkNanos(INTERVAL_NANOS);
        } while (flushIfDue());
    }

    /** Returns whether the burst goes on. */
    private synchronized boolean flushIfDue() {
        inBurst = flushIsDue;
        if (flushIsDue) {
            flushIsDue = false;
            try {
                file.flush();
            } catch (IOException e) {
                failure = e;
            }
        }
        return inBurst;
    }

    private void throwEarlierFailure() throws IOException {
        if (failure != null) {
            throw new IOException(failure.getMessage(), failure);
        }
    }
}
