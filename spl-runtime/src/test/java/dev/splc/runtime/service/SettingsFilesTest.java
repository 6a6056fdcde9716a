package dev.splc.runtime.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsFilesTest {
    @TempDir
    Path folder;

    @Test
    void readsAFileAsEditorsSaveIt() throws IOException {
        String text = "user = é \r\n# none\r\nport:1\r\n";
        for (byte[] bytes : List.of(
                text.getBytes(StandardCharsets.UTF_8),
                ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8),
                ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE),
                text.getBytes(StandardCharsets.UTF_16),
                text.getBytes(StandardCharsets.ISO_8859_1))) {
            assertThat(SettingsFiles.read(Files.write(folder.resolve("a.properties"), bytes)))
                    .isEqualTo(Map.of("user", "é", "port", "1"));
        }
    }

    @Test
    void aBadEscapeIsReportedWithoutItsLine() throws IOException {
        Path file = Files.writeString(folder.resolve("a.properties"), "password=hush\\users");
        assertThatThrownBy(() -> SettingsFiles.read(file))
                .hasMessageContaining("a.properties")
                .hasMessageNotContaining("hush");
    }
}
