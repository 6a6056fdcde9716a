package dev.splc.stdlib.utility.compress;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.binary.ByteOutput;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.Blob;
import dev.splc.runtime.value.RString;
import dev.splc.stdlib.format.io.Compression;
import dev.splc.stdlib.format.io.IoErrors;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** The stream that a Compress is writing. */
public final class Compressor {
    private final OperatorContext context;
    private final Compression format;
    private final ByteOutput plain = new ByteOutput();
    private final ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    private @Nullable OutputStream stream;
    private boolean begun;

    public Compressor(OperatorContext context, Compression format) {
        this.context = context;
        this.format = format;
    }

    public void add(Blob bytes) {
        plain.reset();
        bytes.writeTo(plain);
        try {
            open().write(plain.array(), 0, plain.size());
        } catch (IOException e) {
            throw IoErrors.cannot("compress", "the input", e);
        }
    }

    /** Ends the stream, if one is open. Where there has been no input at all, it makes an empty one. */
    public void complete() {
        try {
            if (stream != null || !begun) {
                open().close();
            }
            stream = null;
        } catch (IOException e) {
            throw IoErrors.cannot("compress", "the input", e);
        }
    }

    public boolean hasChunk() {
        return compressed.size() > 0;
    }

    public Blob takeChunk() {
        Blob chunk = Blob.owning(compressed.toByteArray());
        compressed.reset();
        return chunk;
    }

    public void close() {
        if (stream != null || hasChunk()) {
            context.warn("the run was stopped before the compressed stream was complete");
            complete();
        }
    }

    /** A compressor's state cannot be saved, so the stream is completed, and further input begins another. */
    public void save(BinaryWriter out) {
        if (stream != null) {
            complete();
        }
        out.writeBoolean(begun);
        out.writeRString(RString.of(compressed.toByteArray()));
    }

    public void restore(BinaryReader in) {
        begun = in.readBoolean();
        compressed.writeBytes(in.readRString().toBytes());
    }

    private OutputStream open() throws IOException {
        if (stream == null) {
            stream = format.compress(compressed);
            begun = true;
        }
        return stream;
    }
}
