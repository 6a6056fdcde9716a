package dev.splc.runtime.pe;

import dev.splc.runtime.PublicApi;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;

/** A file that one thread reads in blocks, while any other may ask how far it has come. */
@PublicApi
public final class MeasuredFile extends FileInputStream {
    private final long size;
    private volatile long position;

    public MeasuredFile(File file) throws FileNotFoundException {
        super(file);
        size = file.length();
    }

    /** The size when it was opened, or more if it has been read beyond that. */
    public long size() {
        return Math.max(size, position);
    }

    public long position() {
        return position;
    }

    @Override
    public int read() throws IOException {
        int next = super.read();
        advance(next < 0 ? 0 : 1);
        return next;
    }

    @Override
    public int read(byte[] into) throws IOException {
        return read(into, 0, into.length);
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
        int count = super.read(into, from, length);
        advance(Math.max(count, 0));
        return count;
    }

    @Override
    public long skip(long wanted) throws IOException {
        long count = super.skip(wanted);
        advance(count);
        return count;
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // Only the reader writes.
    private void advance(long count) {
        position += count;
    }
}
