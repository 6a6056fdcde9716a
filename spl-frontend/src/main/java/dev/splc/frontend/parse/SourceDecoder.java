package dev.splc.frontend.parse;

import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.SourceFile;
import dev.splc.frontend.source.Span;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads source files as editors save them: UTF-8 or UTF-16, with or without a byte-order mark, with any line ends. */
public final class SourceDecoder {
    private static final int MAX_MEBIBYTES = 8;
    static final int MAX_BYTES = MAX_MEBIBYTES << 20;
    private static final String SAVE_AS_UTF8 = "save the file as UTF-8";

    private SourceDecoder() {}

    /** Reads no more of the file than the size limit. Empty after reporting an error. */
    public static Optional<SourceFile> read(Path file, String name, Consumer<Diagnostic> report) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return decode(name, in.readNBytes(MAX_BYTES + 1), report);
        }
    }

    /** The text, without a byte-order mark and with {@code \n} for line ends. Empty after reporting an error. */
    public static Optional<SourceFile> decode(String name, byte[] bytes, Consumer<Diagnostic> report) {
        if (bytes.length > MAX_BYTES) {
            String message = "the file is larger than " + MAX_MEBIBYTES + " MiB, the limit for one source file";
            report.accept(atStart(SyntaxCode.TOO_LARGE, name, message)
                    .withHint("split it, or move its data to a file that the program reads"));
            return Optional.empty();
        }
        if (isUtf32(bytes)) {
            report.accept(atStart(SyntaxCode.BAD_ENCODING, name, "the file is UTF-32 or is not text")
                    .withHint(SAVE_AS_UTF8));
            return Optional.empty();
        }
        Charset charset = charset(bytes);
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        boolean malformed = charset.newDecoder().decode(in, out, true).isError();
        String text = normalized(out.flip().toString());
        if (!malformed) {
            return Optional.of(new SourceFile(name, text));
        }
        SourceFile lossy = new SourceFile(name, normalized(new String(bytes, charset)));
        String cause = charset.equals(StandardCharsets.UTF_8)
                ? "the file is probably in a legacy encoding such as Windows-1252, or is not text"
                : "the file is cut short or damaged";
        String message = String.format("byte 0x%02X is not valid %s: %s", bytes[in.position()], charset.name(), cause);
        report.accept(Diagnostic.of(SyntaxCode.BAD_ENCODING, new Span(lossy, text.length(), text.length() + 1), message)
                .withHint(SAVE_AS_UTF8));
        return Optional.empty();
    }

    private static Diagnostic atStart(SyntaxCode code, String name, String message) {
        return Diagnostic.of(code, new Span(new SourceFile(name, ""), 0, 0), message);
    }

    private static boolean isUtf32(byte[] bytes) {
        return bytes.length >= 4 && ((bytes[0] == 0 && bytes[1] == 0) || (bytes[2] == 0 && bytes[3] == 0));
    }

    /** A program starts with an ASCII character, so UTF-16 without a mark shows in a zero byte. */
    private static Charset charset(byte[] bytes) {
        if (bytes.length < 2) {
            return StandardCharsets.UTF_8;
        }
        int first = Byte.toUnsignedInt(bytes[0]);
        int second = Byte.toUnsignedInt(bytes[1]);
        if (first == 0 || (first == 0xFE && second == 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        return second == 0 || (first == 0xFF && second == 0xFE) ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }

    private static String normalized(String text) {
        String unmarked = text.startsWith("\uFEFF") ? text.substring(1) : text;
        return unmarked.replace("\r\n", "\n").replace('\r', '\n');
    }
}
