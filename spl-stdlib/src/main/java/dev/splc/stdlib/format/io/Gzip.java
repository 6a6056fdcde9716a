package dev.splc.stdlib.format.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;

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
        return new Members(new CountingInput(compressed));
    }

    /** GZIPInputStream takes whatever is not a further member for the end; this refuses it. */
    private static final class Members extends GZIPInputStream {
        private static final int TRAILER_LENGTH = 8;

        private final CountingInput source;
        private long countAtLastFill;

        Members(CountingInput source) throws IOException {
            super(source, BUFFER_SIZE);
            this.source = source;
        }

        @Override
        protected void fill() throws IOException {
            super.fill();
            countAtLastFill = source.count;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = super.read(into, offset, length);
            if (count < 0 && inf.getRemaining() + source.count - countAtLastFill != TRAILER_LENGTH) {
                throw new ZipException("other data follows the gzip stream");
            }
            return count;
        }
    }

    private static final class CountingInput extends BulkInput {
        private final InputStream source;
        long count;

        CountingInput(InputStream source) {
            this.source = source;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int read = source.read(into, offset, length);
            count += Math.max(read, 0);
            return read;
        }

        /** A further member is looked for only if bytes are available, which on a pipe is a matter of timing. */
        @Override
        public int available() {
            return 1;
        }

        @Override
        public void close() throws IOException {
            source.close();
        }
    }
}
