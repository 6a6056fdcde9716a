package dev.splc.frontend.parse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.SourceFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceDecoderTest {
    private final List<Diagnostic> errors = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsUnicodeWithOrWithoutAMark(String charset) {
        for (String mark : List.of("", "\uFEFF")) {
            byte[] bytes = (mark + "// é😀\r\na\rb\n").getBytes(Charset.forName(charset));
            assertThat(SourceDecoder.decode("Main.spl", bytes, errors::add).map(SourceFile::text))
                    .hasValue("// é😀\na\nb\n");
        }
    }

    @Test
    void pointsAtALegacyByte() {
        assertThat(refusal("a\r\n// café!".getBytes(StandardCharsets.ISO_8859_1)))
                .isEqualTo("""
                Main.spl:2:7: error: byte 0xE9 is not valid UTF-8: the file is probably in a legacy encoding \
                such as Windows-1252, or is not text [E0117]
                  2 | // caf\uFFFD!
                    |       ^
                  hint: save the file as UTF-8
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-32LE", "UTF-32BE"})
    void namesUtf32(String charset) {
        assertThat(refusal("\uFEFFa".getBytes(Charset.forName(charset))))
                .startsWith("Main.spl:1:1: error: the file is UTF-32");
    }

    @Test
    void refusesTruncatedUtf16() {
        assertThat(refusal(new byte[] {'a', 0, 'b'})).contains("not valid UTF-16LE: the file is cut short");
    }

    @Test
    void refusesAHugeFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("Main.spl"), " ".repeat(SourceDecoder.MAX_BYTES + 1));
        assertThat(SourceDecoder.read(file, "Main.spl", errors::add)).isEmpty();
        assertThat(Parsing.rendered(errors)).isEqualTo("""
                Main.spl:1:1: error: the file is larger than 8 MiB, the limit for one source file [E0118]
                  hint: split it, or move its data to a file that the program reads
                """);
    }

    private String refusal(byte[] bytes) {
        assertThat(SourceDecoder.decode("Main.spl", bytes, errors::add)).isEmpty();
        return Parsing.rendered(errors);
    }
}
