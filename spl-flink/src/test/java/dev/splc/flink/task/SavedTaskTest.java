package dev.splc.flink.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.splc.runtime.recovery.ProgramIdentity;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SavedTaskTest {
    private static byte[] fixture() throws IOException {
        try (InputStream in = SavedTaskTest.class.getResourceAsStream("format-1.bin")) {
            return in.readAllBytes();
        }
    }

    @Test
    void versionOneIsReadAndWritten() throws IOException {
        SavedTask saved = SavedTask.read(fixture());
        assertThat(saved.shape()).isEqualTo(new ProgramIdentity("Main", Map.of("width of R", "2")));
        assertThat(List.of(
                        saved.jobId(),
                        saved.firstRelaunch(),
                        saved.attempt(),
                        saved.isFinal(),
                        saved.random(),
                        saved.appendFolder()))
                .isEqualTo(List.of("job", 3, 1, false, 42L, "/saved/appends/0-0"));
        assertThat(saved.operators().get("R[0]")).containsExactly(7, 8);
        assertThat(saved.toBytes()).isEqualTo(fixture());
    }

    @Test
    void aLaterVersionIsRefused() throws IOException {
        byte[] later = fixture();
        later[3] = 2;
        assertThatThrownBy(() -> SavedTask.read(later))
                .hasMessage("it has format version 2, but this application reads version 1");
    }
}
