package dev.splc.stdlib.format.write;

import dev.splc.runtime.SplException;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Takes whole records through the encoding and the compression to one stream. */
public final class Outlet implements Closeable {
    private final OutputStream target;
    private final OutputStream stream;
    private final @Nullable CharsetEncoder encoder;
    private final String name;

    /** An outlet that {@code continues} earlier text writes no byte-order mark. */
    public Outlet(OutputStream target, WriteOptions options, boolean continues, String name) throws IOException {
        this.target = target;
        this.name = name;
        OutputStream packed = options.compression == null ? target : options.compression.compress(target);
        encoder = options.charset == null ? null : options.charset.newEncoder();
        stream = encoder == null ? packed : new BufferedOutputStream(packed);
        if (encoder != null && continues) {
            encode(encoder, CharBuffer.wrap("\n"), false);
        }
    }

    public void write(byte[] records, int length) throws IOException {
        if (encoder == null) {
            stream.write(records, 0, length);
            return;
        }
        try {
            CharBuffer text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(records, 0, length));
            stream.write(encode(encoder, text, false));
        } catch (CharacterCodingException e) {
            throw new SplException(
                    "cannot write to " + name + " in the encoding " + encoder.charset() + ": a string is not UTF-8", e);
        }
    }

    public void flush() throws IOException {
        stream.flush();
    }

    /** Completes the data and closes the target. */
    @Override
    public void close() throws IOException {
        try (target) {
            if (encoder != null) {
                stream.write(encode(encoder, CharBuffer.allocate(0), true));
            }
            stream.close();
        }
    }

    private byte[] encode(CharsetEncoder active, CharBuffer text, boolean isEnd) {
        ByteBuffer bytes = ByteBuffer.allocate((text.remaining() + 4) * (int) Math.ceil(active.maxBytesPerChar()));
        CoderResult result = active.encode(text, bytes, isEnd);
        if (result.isError()) {
            throw new SplException("cannot write to " + name + ": the encoding " + active.charset()
                    + " has no character '" + Character.toString(Character.codePointAt(text, 0)) + "'");
        }
        if (isEnd) {
            active.flush(bytes);
        }
        return Arrays.copyOf(bytes.array(), bytes.position());
    }
}
