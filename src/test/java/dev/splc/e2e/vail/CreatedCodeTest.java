package dev.splc.e2e.vail;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rules and procedures that a program makes as it runs, and what that costs its jar. */
class CreatedCodeTest {
    @Test
    void codeIsCreatedAlteredAndDropped() {
        Vail.Run run = Vail.program("""
                        RULE make WHEN EVENT OCCURS ON "/topics/make"
                          CREATE PROCEDURE ("PROCEDURE Scale.by(n Integer) fixed(n) * 10")
                          CREATE RULE ("RULE made WHEN EVENT OCCURS ON '/topics/in' PUBLISH Scale.by(event.value) TO TOPIC '/out'")
                          CREATE RULE ("RULE idle WHEN EVENT OCCURS ON '/topics/in' PUBLISH 0 TO TOPIC '/out'") WITH active = false
                          PUBLISH Scale.by(1) TO TOPIC "/out"
                        RULE change WHEN EVENT OCCURS ON "/topics/change"
                          ALTER PROCEDURE ("PROCEDURE fixed(n) n + 2")
                          for (text in ["PROCEDURE broken()\\n  missing + 1", "PROCEDURE a() PROCEDURE b()"]) {
                            try { CREATE PROCEDURE (text) } catch (e) { PUBLISH e.message TO TOPIC "/refused" }
                          }
                        RULE remove WHEN EVENT OCCURS ON "/topics/remove"
                          DROP RULE made
                          DROP PROCEDURE Scale.by
                          try { Scale.by(1) } catch (e) { PUBLISH e.message TO TOPIC "/refused" }
                        PROCEDURE fixed(n) n
                        """)
                .event(0, "/make", "null")
                .event(1, "/in", "2")
                .event(2, "/change", "null")
                .event(3, "/in", "2")
                .event(4, "/remove", "null")
                .event(5, "/in", "2")
                .run();
        assertThat(run.events())
                .containsExactly(
                        "/out 10",
                        "/out 20",
                        "/refused \"<created procedure>:2:3: the variable `missing` is not declared\"",
                        "/refused \"the text must declare one procedure and nothing else\"",
                        "/out 40",
                        "/refused \"there is no procedure Scale.by\"");
    }

    @Test
    void aJarThatCreatesCodeCanCompile(@TempDir Path folder) throws IOException, InterruptedException {
        Path jar = Vail.statements("""
                        CREATE PROCEDURE ("PROCEDURE made() toArray(map (n in range(1, 3)) { Math.abs(-n) })")
                        PUBLISH made() TO TOPIC "/out"
                        """).spl().build(folder.resolve("app.jar"));
        Files.writeString(
                folder.resolve("in.jsonl"), "{\"at\": \"2026-01-01T00:00:00Z\", \"event\": \"/topics/start\"}");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, "-XX:TieredStopAtLevel=1", "-jar", jar.toString(), "--events", "in.jsonl")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("{\"at\":\"2026-01-01T00:00:00Z\",\"event\":\"/topics/out\",\"value\":[1,2]}");
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void anyOtherJarHasNoCompilerAndNoUnusedDriver(@TempDir Path folder) throws IOException {
        Path jar = Vail.statements("PUBLISH now() TO TOPIC '/out'").spl().build(folder.resolve("app.jar"));
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            List<String> entries = zip.stream().map(ZipEntry::getName).toList();
            assertThat(entries)
                    .contains("dev/splc/vail/engine/Engine.class")
                    .noneMatch(
                            name -> name.matches(
                                    ".*(antlr|javapoet|splc/frontend|splc/codegen|vail/(dynamic|check|parse)|org/sqlite|kafka).*"));
        }
    }
}
