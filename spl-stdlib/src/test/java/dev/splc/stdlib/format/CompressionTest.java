package dev.splc.stdlib.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.stdlib.format.io.Bzip2;
import dev.splc.stdlib.format.io.Compression;
import dev.splc.stdlib.format.io.Gzip;
import dev.splc.stdlib.format.io.Zlib;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CompressionTest {
    static List<Compression> formats() {
        return List.of(Gzip.INSTANCE, Zlib.INSTANCE, Bzip2.INSTANCE);
    }

    private static byte[] compress(Compression format, String... parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (String part : parts) {
            try (OutputStream out = format.compress(bytes)) {
                out.write(part.getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static Reading lines(Compression format, byte[] bytes) {
        return Reading.from(DataFormat.LINE, format.decompress(new ByteArrayInputStream(bytes)), options -> {});
    }

    @ParameterizedTest
    @MethodSource("formats")
    void appendedStreamsAreAllRead(Compression format) throws IOException {
        assertThat(lines(format, compress(format, "a\n", "", "b\n")).cleanRows())
                .containsExactly("a", "b");
        assertThat(lines(format, new byte[0]).cleanRows()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aCutStreamIsAnError(Compression format) throws IOException {
        byte[] whole = compress(format, "first\nsecond\n");
        assertThat(lines(format, Arrays.copyOf(whole, whole.length - 3)).error())
                .contains("in:", "cannot read");
    }

    @ParameterizedTest
    @MethodSource("formats")
    void plainDataAfterAStreamIsAnError(Compression format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes(compress(format, "first\n"));
        bytes.writeBytes("appended without compression\n".getBytes(UTF_8));
        assertThat(lines(format, bytes.toByteArray()).error()).contains("in:", "cannot read");
    }
}
