package dev.splc.runtime.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.junit.jupiter.api.Test;

class TextWriterTest {
    @Test
    void escapesControlsAndLeavesOtherBytesAlone() {
        TextWriter out = new TextWriter();
        out.writeQuoted("'£é\"\\\0\7\13\177\205");
        assertThat(out).hasToString("\"'£é\\\"\\\\\\0\\a\\v\\u007f\\u0085\"");
    }

    @Test
    void drainsEverythingToItsStream() {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        TextWriter out = new TextWriter(stream);
        for (int i = 0; i < 20_000; i++) {
            out.writeQuoted("tab\there");
            out.writeInt(-42);
        }
        out.flush();
        assertThat(stream.toString(UTF_8)).isEqualTo("\"tab\\there\"-42".repeat(20_000));
    }

    @Test
    void reportsAFailedWrite() {
        TextWriter out = new TextWriter(new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("disk full");
            }
        });
        out.writeBoolean(true);
        assertThatThrownBy(out::flush).isInstanceOf(UncheckedIOException.class).hasMessageContaining("disk full");
    }
}
