package dev.splc.stdlib.format.io;

import java.io.IOException;
import java.io.InputStream;

/** A stream whose reads may wait for the outside world. Closing the stream beneath it must wake them. */
public class BlockingInput extends BulkInput {
    private final InputStream source;
    private final AdapterHost host;

    public BlockingInput(InputStream source, AdapterHost host) {
        this.source = source;
        this.host = host;
    }

    @Override
    public final int read(byte[] into, int offset, int length) throws IOException {
        host.beginBlocking();
        try {
            return source.read(into, offset, length);
        } catch (IOException e) {
            if (!host.isRunning()) {
                throw new StoppedException();
            }
            throw failure(e);
        } finally {
            host.endBlocking();
        }
    }

    @Override
    public final void close() throws IOException {
        source.close();
    }

    /** What to throw when the stream beneath fails. */
    protected IOException failure(IOException cause) {
        return cause;
    }
}
