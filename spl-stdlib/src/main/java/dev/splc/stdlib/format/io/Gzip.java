package dev.splc.stdlib.format.io;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** The gzip format. */
public final class Gzip extends Compression {
    public static final Compression INSTANCE = new Gzip();

    private Gzip() {}

    @Override
    public OutputStream compress(OutputStream target) throws IOException {
        return new GZIPOutputStream(target, BUFFER_SIZE, true);
    }

    @Override
    InputStream expand(PushbackInputStream compressed) throws IOException {
        // GZIPInputStream looks for a further member only if bytes are said to be available, which on a pipe or a
        // connection is a matter of timing.
        InputStream alwaysAvailable = new FilterInputStream(compressed) {
            @Override
            public int available() {
                return 1;
            }
        };
        return new GZIPInputStream(alwaysAvailable, BUFFER_SIZE);
    }
}
