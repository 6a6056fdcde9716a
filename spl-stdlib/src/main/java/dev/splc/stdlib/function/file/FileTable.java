package dev.splc.stdlib.function.file;

import dev.splc.runtime.pe.OperatorContext;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/** The files that a run has open, by handle. Those still open at its end are flushed, and a failure then fails the run. */
final class FileTable implements Closeable {
    /** Not a lambda, since plain applications reach it by flushing. */
    private static final Supplier<FileTable> FACTORY = new Supplier<>() {
        @Override
        public FileTable get() {
            return new FileTable();
        }
    };

    private final Map<Long, OpenFile> files = new ConcurrentHashMap<>();
    private final AtomicLong lastHandle = new AtomicLong();

    /** Something done to an open file. */
    interface Action {
        /** Returns what {@code err} is to hold. */
        int on(OpenFile file) throws IOException;
    }

    static FileTable of(OperatorContext context) {
        return context.shared(FileTable.class, FACTORY);
    }

    /** A relative name lies in the process's working directory, as in C. */
    static Path path(Object name) throws IOException {
        String text = name.toString();
        if (text.isEmpty()) {
            throw Errno.ENOENT.exception();
        }
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw Errno.EINVAL.exception();
        }
    }

    /** Handles are never reused, so a stale one cannot reach another file. */
    long add(OpenFile file) {
        long handle = lastHandle.incrementAndGet();
        files.put(handle, file);
        return handle;
    }

    /** Runs the action with the file locked, and returns its result or the number of its failure. */
    int use(long handle, Action action) {
        OpenFile file = files.get(handle);
        if (file == null) {
            return Errno.EBADF.number;
        }
        synchronized (file) {
            try {
                return files.containsKey(handle) ? action.on(file) : Errno.EBADF.number;
            } catch (IOException e) {
                return Errno.of(e).number;
            }
        }
    }

    int close(long handle) {
        return use(handle, file -> {
            files.remove(handle);
            file.close();
            return 0;
        });
    }

    int flush(long handle) {
        return use(handle, file -> {
            file.flush();
            return 0;
        });
    }

    /** Returns 0, or the number of a failure. */
    int flushAll() {
        int error = 0;
        for (Map.Entry<Long, OpenFile> entry : files.entrySet()) {
            // A file that is only read may be locked for long, waiting for a pipe.
            int result = entry.getValue().isWritable() ? flush(entry.getKey()) : 0;
            error = result == 0 || result == Errno.EBADF.number ? error : result;
        }
        return error;
    }

    @Override
    public void close() throws IOException {
        List<String> failures = new ArrayList<>();
        for (Map.Entry<Long, OpenFile> entry : files.entrySet()) {
            if (!entry.getValue().isWritable()) {
                entry.getValue().close();
                continue;
            }
            int error = close(entry.getKey());
            if (error != 0) {
                failures.add("cannot write " + entry.getValue().path() + ": " + Errno.describe(error));
            }
        }
        if (!failures.isEmpty()) {
            throw new IOException(String.join("; ", failures));
        }
    }
}
