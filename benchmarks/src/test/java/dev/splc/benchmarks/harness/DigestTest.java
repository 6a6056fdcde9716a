package dev.splc.benchmarks.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DigestTest {
    @TempDir
    Path folder;

    @Test
    void theOrderOfLinesDoesNotCount() throws IOException {
        assertThat(digest("a,1\nb,2\n")).isEqualTo(digest("b,2\na,1\n"));
    }

    @Test
    void everythingElseDoes() throws IOException {
        assertThat(digest("a,1\nb,2\n"))
                .isNotIn(digest("a,2\nb,1\n"), digest("a,1\na,1\n"), digest("a,1\nb,2\nc"), digest("a,1\nb,2\n\n"));
    }

    private Digest digest(String text) throws IOException {
        return Digest.of(Files.writeString(folder.resolve("lines"), text));
    }
}
