package dev.splc.stdlib.format.io;

import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.binary.ByteOutput;
import dev.splc.runtime.value.RString;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.util.HexFormat;
import java.util.Locale;

/** Converts a stream of bytes from one encoding to another, in pieces that may end inside a character. */
public final class Transcoder {
    private static final int LONGEST_MARK = 4;
    private static final int BUFFER_SIZE = 1 << 10;

    private final CharsetDecoder decoder;
    private final CharsetEncoder encoder;
    private final CharBuffer characters = CharBuffer.allocate(BUFFER_SIZE);
    private final ByteBuffer encoded = ByteBuffer.allocate(BUFFER_SIZE);

    /** The first bytes, which may hold the byte-order mark that a restored decoder needs to see again. */
    private final ByteOutput opening = new ByteOutput();

    private byte[] incomplete = {};

    public Transcoder(Charset from, Charset to) {
        if (!to.canEncode()) {
            throw new SplException("the encoding " + to + " can only be read");
        }
        decoder = from.newDecoder();
        encoder = to.newEncoder();
    }

    public Charset source() {
        return decoder.charset();
    }

    /** Appends the characters that the piece completes. */
    public void convert(byte[] piece, int from, int to, ByteOutput out) {
        opening.writeBytes(piece, from, Math.min(to, from + LONGEST_MARK - opening.size()));
        ByteBuffer bytes = incomplete.length == 0
                ? ByteBuffer.wrap(piece, from, to - from)
                : ByteBuffer.allocate(incomplete.length + to - from)
                        .put(incomplete)
                        .put(piece, from, to - from)
                        .flip();
        CoderResult result;
        do {
            result = decoder.decode(bytes, characters, false);
            encode(out);
        } while (result.isOverflow());
        byte[] rest = new byte[result.isError() ? result.length() : bytes.remaining()];
        bytes.get(rest);
        if (result.isError()) {
            throw new SplException("the bytes " + hex(rest) + " are not " + source());
        }
        incomplete = rest;
    }

    public boolean isInsideCharacter() {
        return incomplete.length > 0;
    }

    public void requireComplete() {
        if (isInsideCharacter()) {
            throw new SplException(
                    "the input ends inside a character of " + source() + ", with the bytes " + hex(incomplete));
        }
    }

    /** Does not save the shift state of an encoding such as ISO-2022-JP, which the JDK keeps to itself. */
    public void save(BinaryWriter out) {
        out.writeRString(opening.toRString());
        out.writeRString(RString.of(incomplete));
    }

    public void restore(BinaryReader in) {
        byte[] first = in.readRString().toBytes();
        convert(first, 0, first.length, new ByteOutput());
        incomplete = in.readRString().toBytes();
    }

    private void encode(ByteOutput out) {
        characters.flip();
        CoderResult result;
        do {
            result = encoder.encode(characters, encoded.clear(), false);
            out.writeBytes(encoded.array(), 0, encoded.position());
        } while (result.isOverflow());
        if (result.isError()) {
            int character = Character.codePointAt(characters, 0);
            throw new SplException(
                    String.format(Locale.ROOT, "%s has no character U+%04X", encoder.charset(), character));
        }
        characters.compact();
    }

    private static String hex(byte[] bytes) {
        return HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes);
    }
}
