package dev.splc.stdlib.format.io;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;

/** The bzip2 format. It works in large blocks, so a flush does not make the latest data readable. */
public final class Bzip2 extends Compression {
    public static final Compression INSTANCE = new Bzip2();

    private Bzip2() {}

    @Override
    public OutputStream compress(OutputStream target) throws IOException {
        return new BZip2CompressorOutputStream(new BufferedOutputStream(target, BUFFER_SIZE));
    }

    @Override
    InputStream expand(PushbackInputStream compressed) throws IOException {
        return new BZip2CompressorInputStream(new BufferedInputStream(compressed, BUFFER_SIZE), true);
    }
}
