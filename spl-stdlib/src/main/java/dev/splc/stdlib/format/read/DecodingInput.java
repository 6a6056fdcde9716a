package dev.splc.stdlib.format.read;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.value.RString;
import dev.splc.stdlib.format.io.BulkInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Text as UTF-8 without a byte-order mark. A mark decides the encoding; without one, the declared encoding does. UTF-8
 * passes through unread. Like the stream beneath it, it may answer a read with 0.
 */
public final class DecodingInput extends BulkInput {
    private static final int CHUNK = 1 << 13;
    private static final int LONGEST_MARK = 4;

    private final InputStream source;
    private @Nullable Charset charset;
    private @Nullable CharsetDecoder decoder;
    private boolean decided;
    private boolean sourceEnded;
    private ByteBuffer undecoded = ByteBuffer.allocate(LONGEST_MARK).flip();
    private ByteBuffer decoded = ByteBuffer.allocate(0);

    public DecodingInput(InputStream source, @Nullable Charset declared) {
        this.source = source;
        this.charset = declared;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        while (!decided) {
            if (!sourceEnded && !showsEncoding() && !pull()) {
                return 0;
            }
            if (sourceEnded || showsEncoding()) {
                decide();
            }
        }
        while (!decoded.hasRemaining()) {
            CharsetDecoder active = decoder;
            if (active == null) {
                return sourceEnded ? -1 : source.read(into, offset, length);
            }
            if (!decode(active)) {
                if (sourceEnded) {
                    return -1;
                }
                if (!pull()) {
                    return 0;
                }
            }
        }
        int count = Math.min(length, decoded.remaining());
        decoded.get(into, offset, count);
        return count;
    }

    /** Saves what is needed to go on when all decoded bytes have been read. */
    void save(BinaryWriter out) {
        out.writeBoolean(decided);
        out.writeUString(charset == null ? "" : charset.name());
        out.writeRString(RString.of(undecoded.array(), undecoded.position(), undecoded.limit()));
    }

    void restore(BinaryReader in) {
        boolean wasDecided = in.readBoolean();
        String name = in.readUString();
        charset = name.isEmpty() ? null : Charset.forName(name);
        undecoded.clear().put(in.readRString().toBytes()).flip();
        if (wasDecided) {
            start();
        }
    }

    private boolean pull() throws IOException {
        undecoded.compact();
        int count = source.read(undecoded.array(), undecoded.position(), undecoded.remaining());
        undecoded.position(undecoded.position() + Math.max(count, 0)).flip();
        sourceEnded = count < 0;
        return count != 0;
    }

    /** A short first line on a connection must not wait for further bytes. */
    private boolean showsEncoding() {
        int count = undecoded.remaining();
        return count == LONGEST_MARK || (count > 0 && Scanning.isLineEnd(undecoded.get(count - 1)) && at(0) < 0xef);
    }

    private void decide() throws IOException {
        if (at(0) == 0xef && at(1) == 0xbb && at(2) == 0xbf) {
            mark(3, StandardCharsets.UTF_8);
        } else if (at(0) == 0xff && at(1) == 0xfe) {
            boolean wide = at(2) == 0 && at(3) == 0;
            mark(wide ? 4 : 2, wide ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE);
        } else if (at(0) == 0xfe && at(1) == 0xff) {
            mark(2, StandardCharsets.UTF_16BE);
        } else if (at(0) == 0 && at(1) == 0 && at(2) == 0xfe && at(3) == 0xff) {
            mark(4, Charset.forName("UTF-32BE"));
        } else if (charset == null) {
            refuseOtherContent();
        }
        start();
    }

    private void refuseOtherContent() throws IOException {
        if (at(0) == 0x1f && at(1) == 0x8b) {
            throw new IOException("the data is compressed; set compression: gzip");
        }
        if (at(0) == 'P' && at(1) == 'K' && at(2) == 3 && at(3) == 4) {
            throw new IOException("this is a zip archive or a workbook; unpack it, or save it as csv");
        }
        boolean little = at(0) > 0 && at(1) == 0 && at(2) > 0 && at(3) == 0;
        if (little || (at(0) == 0 && at(1) > 0 && at(2) == 0 && at(3) > 0)) {
            throw new IOException("the text looks like UTF-16 without a byte-order mark; set encoding: \"UTF-16"
                    + (little ? "LE" : "BE") + "\"");
        }
    }

    private void mark(int length, Charset marked) {
        undecoded.position(length);
        charset = marked;
    }

    private void start() {
        decided = true;
        if (charset == null || charset.equals(StandardCharsets.UTF_8)) {
            decoded = undecoded;
        } else {
            decoder = charset.newDecoder();
            undecoded = ByteBuffer.allocate(CHUNK).put(undecoded).flip();
        }
    }

    /** Decodes what it can, and returns whether that gave any text. Good text is delivered before an error. */
    private boolean decode(CharsetDecoder active) throws IOException {
        CharBuffer text = CharBuffer.allocate(2 * undecoded.remaining() + 2);
        CoderResult result = active.decode(undecoded, text, false);
        if (text.position() == 0 && (result.isError() || (sourceEnded && undecoded.hasRemaining()))) {
            int from = undecoded.position();
            throw new IOException("the bytes "
                    + MalformedRecord.excerpt(undecoded.array(), from, Math.min(undecoded.limit(), from + 8))
                    + " are not " + active.charset() + "; check the parameter encoding");
        }
        decoded = ByteBuffer.wrap(text.flip().toString().getBytes(StandardCharsets.UTF_8));
        return decoded.hasRemaining();
    }

    private int at(int index) {
        return index < undecoded.limit() ? undecoded.get(index) & 0xff : -1;
    }
}
