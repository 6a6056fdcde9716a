package dev.splc.stdlib.format.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/** The zlib format. */
public final class Zlib extends Compression {
    public static final Compression INSTANCE = new Zlib();

    private Zlib() {}

    @Override
    public OutputStream compress(OutputStream target) {
        return new DeflaterOutputStream(target, true);
    }

    @Override
    InputStream expand(PushbackInputStream compressed) {
        return new InflaterInputStream(compressed) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = super.read(into, offset, length);
                while (count < 0 && (inf.getRemaining() > 0 || hasMore(compressed))) {
                    if (inf.needsDictionary()) {
                        throw new ZipException("the zlib data needs a preset dictionary");
                    }
                    int unused = inf.getRemaining();
                    inf.reset();
                    inf.setInput(buf, len - unused, unused);
                    count = super.read(into, offset, length);
                }
                return count;
            }
        };
    }
}
