package dev.splc.e2e.vail;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** VAIL's files and flags on the command line. */
class CommandLineTest {
    @TempDir
    Path here;

    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

    private int splc(String command) {
        return Main.run(List.of(command.split(" ")), here, printed, printed);
    }

    @Test
    void namedFilesFindTheDeclarationsBesideThem() throws IOException {
        Files.writeString(
                here.resolve("rule.vail"), "RULE r WHEN EVENT OCCURS ON '/topics/in' PUBLISH keep() TO TOPIC '/out'");
        Files.writeString(
                here.resolve("keep.vail"),
                "\uFEFFPROCEDURE keep()\r\n(INSERT Mark(n: 4)).n\r\n",
                StandardCharsets.UTF_16LE);
        Files.writeString(here.resolve("types.json"), "[{\"name\": \"Mark\", \"properties\": {\"n\": \"Integer\"}}]");
        Files.writeString(here.resolve("in.jsonl"), "{\"at\": \"2026-01-01T00:00:00Z\", \"event\": \"/topics/in\"}\n");
        assertThat(splc("run rule.vail keep.vail --events in.jsonl --database marks.db"))
                .as("%s", printed)
                .isZero();
        assertThat(printed.toString(StandardCharsets.UTF_8)).contains("\"event\":\"/topics/out\",\"value\":4}");
        assertThat(here.resolve("marks.db")).exists();
        assertThat(here.resolve("vail.db")).doesNotExist();
    }

    @Test
    void anSplProgramRefusesTheFlagsOfVail() throws IOException {
        Files.writeString(
                here.resolve("Main.spl"), "composite Main { graph () as Run = Custom() { logic onProcess: {} } }");
        assertThat(splc("run Main.spl --database marks.db")).isEqualTo(2);
        assertThat(printed.toString(StandardCharsets.UTF_8)).contains("--database");
    }
}
