package dev.splc.runtime.pe;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.value.RString;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * The program's standard output, buffered. Each call is atomic. The host flushes it before waits, soon after writes and
 * at the end.
 */
@PublicApi
public final class StandardOutput {
    private final OutputStream target;
    private final byte[] buffer = new byte[1 << 15];
    private int size;
    private boolean closed;
    private boolean inMidLine;
    private @Nullable Runnable beforeSending;

    public StandardOutput(OutputStream target) {
        this.target = target;
    }

    public synchronized void write(byte[] bytes, int from, int to) {
        int length = to - from;
        if (makeRoom(length)) {
            System.arraycopy(bytes, from, buffer, size, length);
            size += length;
        } else {
            send(bytes, from, length);
        }
    }

    public synchronized void write(RString text) {
        if (makeRoom(text.length())) {
            text.copyTo(buffer, size);
            size += text.length();
        } else {
            send(text.toBytes(), 0, text.length());
        }
    }

    public synchronized void writeLine(RString text) {
        // A line that is sent in one piece is not torn by what other parts of a job print.
        makeRoom(text.length() + 1);
        write(text);
        makeRoom(1);
        buffer[size++] = '\n';
    }

    public synchronized void flush() {
        int length = size;
        if (length > 0) {
            size = 0;
            send(buffer, 0, length);
        }
    }

    /** For the host: flushes, and stops any activity that writes later. */
    public synchronized void close() {
        closed = true;
        flush();
    }

    /** For the host: has the action run, under this object's lock, whenever the buffer is about to be written out. */
    public synchronized void beforeSending(Runnable action) {
        beforeSending = action;
    }

    /** For the host: whether what has been written out ends without a line feed. */
    public synchronized boolean isInMidLine() {
        return inMidLine;
    }

    private boolean makeRoom(int length) {
        if (closed) {
            throw Unwind.INSTANCE;
        }
        if (length > buffer.length - size) {
            flush();
        }
        return length <= buffer.length;
    }

    private void send(byte[] bytes, int from, int length) {
        if (beforeSending != null) {
            beforeSending.run();
        }
        inMidLine = bytes[from + length - 1] != '\n';
        try {
            target.write(bytes, from, length);
            target.flush();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write to standard output: " + e.getMessage(), e);
        }
    }
}
