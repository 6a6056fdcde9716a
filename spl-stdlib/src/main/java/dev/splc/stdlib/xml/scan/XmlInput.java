package dev.splc.stdlib.xml.scan;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.binary.ByteOutput;
import dev.splc.runtime.value.RString;
import dev.splc.stdlib.format.io.Transcoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Brings the input to the form that {@link XmlScanner} needs. UTF-16 and UTF-32 show in the first bytes of a document; any
 * other encoding but UTF-8 must be named by its XML declaration.
 */
final class XmlInput {
    private static final byte[] NONE = {};
    private static final byte[] UTF8_MARK = {(byte) 0xef, (byte) 0xbb, (byte) 0xbf};
    private static final int SIGNATURE_LENGTH = 4;

    private final XmlScanner scanner;
    private final boolean alreadyDecoded;
    private final ByteOutput fromWide = new ByteOutput();
    private final ByteOutput fromDeclared = new ByteOutput();
    private @Nullable Transcoder wide;
    private @Nullable Transcoder declared;

    /** Too few bytes to show their encoding. */
    private byte[] unexamined = NONE;

    /** The start of what may be a byte-order mark or a declaration. */
    private byte[] undecided = NONE;

    /** Zero before the document begins. */
    private long line;

    XmlInput(XmlScanner scanner, boolean alreadyDecoded) {
        this.scanner = scanner;
        this.alreadyDecoded = alreadyDecoded;
    }

    long line() {
        return Math.max(1, line);
    }

    /** Whether a part of a document has come, and not its end. */
    boolean isUnfinished() {
        for (byte each : unexamined) {
            if (each != 0 && !isBlank(each)) {
                return true;
            }
        }
        return !isAtRest();
    }

    void add(byte[] arrival) {
        byte[] bytes = arrival;
        if (isAtRest() && !alreadyDecoded) {
            bytes = join(unexamined, arrival);
            unexamined = bytes.length < SIGNATURE_LENGTH ? bytes : NONE;
            if (bytes.length < SIGNATURE_LENGTH) {
                return;
            }
            wide = toUtf8(wideEncoding(bytes));
        }
        if (wide != null) {
            fromWide.reset();
            wide.convert(bytes, 0, bytes.length, fromWide);
            bytes = fromWide.toBytes();
        }
        bytes = join(undecided, bytes);
        undecided = NONE;
        for (int at = 0; at < bytes.length; ) {
            at = scanner.isBetweenParts() ? stepOutside(bytes, at) : feedPiece(bytes, at);
        }
    }

    void endDocument() {
        declared = null;
        line = 0;
    }

    void reset() {
        endDocument();
        wide = null;
        unexamined = NONE;
        undecided = NONE;
    }

    void save(BinaryWriter out) {
        saveTranscoder(wide, out);
        saveTranscoder(declared, out);
        out.writeRString(RString.of(unexamined));
        out.writeRString(RString.of(undecided));
        out.writeLong(line);
    }

    void restore(BinaryReader in) {
        wide = restoreTranscoder(in);
        declared = restoreTranscoder(in);
        unexamined = in.readRString().toBytes();
        undecided = in.readRString().toBytes();
        line = in.readLong();
    }

    private boolean isAtRest() {
        return scanner.isBetweenParts() && undecided.length == 0 && (wide == null || !wide.isInsideCharacter());
    }

    /** Takes a blank, a mark or a declaration itself, as the parser allows none before a further document. */
    private int stepOutside(byte[] bytes, int at) {
        if (isBlank(bytes[at])) {
            line += line > 0 && bytes[at] == '\n' ? 1 : 0;
            return at + 1;
        }
        if (agrees(bytes, at, UTF8_MARK)) {
            return bytes.length - at < UTF8_MARK.length ? postpone(bytes, at) : at + UTF8_MARK.length;
        }
        line = line();
        if (agrees(bytes, at, Prolog.DOCTYPE)) {
            return skipDoctype(bytes, at);
        }
        int afterWord = at + Prolog.DECLARATION.length;
        boolean isDeclaration =
                agrees(bytes, at, Prolog.DECLARATION) && (afterWord >= bytes.length || isBlank(bytes[afterWord]));
        return isDeclaration ? takeDeclaration(bytes, at) : feedPiece(bytes, at);
    }

    private int takeDeclaration(byte[] bytes, int from) {
        int end = pieceEnd(bytes, from);
        if (bytes[end - 1] != '>') {
            return postpone(bytes, from);
        }
        line = 1;
        if (wide == null && !alreadyDecoded) {
            declared = toUtf8(Prolog.encoding(new String(bytes, from, end - from, StandardCharsets.ISO_8859_1)));
        }
        return end;
    }

    /** The parser would do nothing with it, and refuses one that has only an internal subset. */
    private int skipDoctype(byte[] bytes, int from) {
        int end = Prolog.doctypeEnd(bytes, from);
        if (end < 0) {
            return postpone(bytes, from);
        }
        countLines(bytes, from, end);
        return end;
    }

    private void countLines(byte[] bytes, int from, int to) {
        for (int at = from; at < to; at++) {
            line += bytes[at] == '\n' ? 1 : 0;
        }
    }

    private int postpone(byte[] bytes, int from) {
        scanner.requireWithinLimit(bytes.length - from);
        undecided = Arrays.copyOfRange(bytes, from, bytes.length);
        return bytes.length;
    }

    private int feedPiece(byte[] bytes, int from) {
        int to = pieceEnd(bytes, from);
        countLines(bytes, from, to);
        if (declared == null) {
            scanner.feed(bytes, from, to);
        } else {
            fromDeclared.reset();
            declared.convert(bytes, from, to, fromDeclared);
            scanner.feed(fromDeclared.array(), 0, fromDeclared.size());
        }
        return to;
    }

    private static int pieceEnd(byte[] bytes, int from) {
        int at = from;
        while (at < bytes.length - 1 && bytes[at] != '>') {
            at++;
        }
        return at + 1;
    }

    /** A document starts with a byte-order mark or with ASCII, and has no NUL. */
    private static @Nullable Charset wideEncoding(byte[] start) {
        if (start[0] == 0 && start[1] == 0) {
            return Charset.forName("UTF-32BE");
        } else if (start[0] == 0 || start[0] == (byte) 0xfe) {
            return StandardCharsets.UTF_16BE;
        } else if (start[1] == 0 || start[0] == (byte) 0xff) {
            return start[2] == 0 && start[3] == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        return null;
    }

    private static @Nullable Transcoder toUtf8(@Nullable Charset charset) {
        return charset == null ? null : new Transcoder(charset, StandardCharsets.UTF_8);
    }

    private static void saveTranscoder(@Nullable Transcoder transcoder, BinaryWriter out) {
        out.writeBoolean(transcoder != null);
        if (transcoder != null) {
            out.writeUString(transcoder.source().name());
            transcoder.save(out);
        }
    }

    private static @Nullable Transcoder restoreTranscoder(BinaryReader in) {
        Transcoder transcoder = in.readBoolean() ? toUtf8(Charset.forName(in.readUString())) : null;
        if (transcoder != null) {
            transcoder.restore(in);
        }
        return transcoder;
    }

    /** Whether the bytes match the word as far as they go. */
    private static boolean agrees(byte[] bytes, int at, byte[] word) {
        int length = Math.min(word.length, bytes.length - at);
        return Arrays.equals(bytes, at, at + length, word, 0, length);
    }

    private static boolean isBlank(byte value) {
        return value == ' ' || value == '\t' || value == '\r' || value == '\n';
    }

    private static byte[] join(byte[] first, byte[] second) {
        if (first.length == 0) {
            return second;
        }
        byte[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }
}
