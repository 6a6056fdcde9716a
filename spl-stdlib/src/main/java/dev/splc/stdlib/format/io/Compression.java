package dev.splc.stdlib.format.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import org.jspecify.annotations.Nullable;

/** A compression format. Each is a class of its own, so that an application carries only those that it uses. */
public abstract class Compression {
    static final int BUFFER_SIZE = 1 << 14;

    /** Reads any number of compressed streams, one after the other, as appending leaves them. */
    public final InputStream decompress(InputStream compressed) {
        return new LazyInput(new PushbackInputStream(compressed));
    }

    /** Closing the result completes the compressed stream and closes the target. */
    public abstract OutputStream compress(OutputStream target) throws IOException;

    abstract InputStream expand(PushbackInputStream compressed) throws IOException;

    static boolean hasMore(PushbackInputStream stream) throws IOException {
        int next = stream.read();
        if (next >= 0) {
            stream.unread(next);
        }
        return next >= 0;
    }

    /** Puts off reading the header until the first read, and takes empty input for no data. */
    private final class LazyInput extends BulkInput {
        private final PushbackInputStream compressed;
        private @Nullable InputStream expanded;

        LazyInput(PushbackInputStream compressed) {
            this.compressed = compressed;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            if (expanded == null) {
                if (!hasMore(compressed)) {
                    return -1;
                }
                expanded = expand(compressed);
            }
            return expanded.read(into, offset, length);
        }

        @Override
        public void close() throws IOException {
            (expanded == null ? compressed : expanded).close();
        }
    }
}
