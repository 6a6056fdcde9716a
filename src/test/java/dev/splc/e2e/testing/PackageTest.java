package dev.splc.e2e.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Uses the tar.gz far from the checkout, from a path with spaces and through a link. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It runs the package's POSIX launcher")
@Timeout(300)
class PackageTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void unpack() throws Exception {
        File archive = new File(System.getProperty("splc.package", ""));
        assumeTrue(archive.isFile(), "there is no package yet; `mvn verify` makes it before this test");
        Files.copy(archive.toPath(), folder.resolve("splc.tar.gz"));
        assertThat(
                        shell(
                                "mkdir 'my tools' && tar xzf splc.tar.gz -C 'my tools' && ln -s 'my tools'/*/bin/splc splc && ls 'my tools'"))
                .matches("splc-\\S+\n");
    }

    @Test
    void aNewProjectRunsAndPassesItsTest() throws Exception {
        assertThat(shell("./splc new demo && cd demo && ../splc run && ../splc test"))
                .containsOnlyOnce("recording a start-up archive")
                .contains("boiler is at 96")
                .endsWith("1 passed, 0 failed\n");
        assertThat(shell("find 'my tools' -name '*.jsa' -size +1")).hasLineCount(1);
    }

    @Test
    void aJreIsNotEnough() throws Exception {
        assertThat(
                        shell(
                                "mkdir -p jre/bin && ln -s \"$JAVA_HOME/bin/java\" jre/bin && JAVA_HOME=jre ./splc --version; echo $?"))
                .contains("splc needs a JDK")
                .endsWith("\n1\n");
    }

    @Test
    void bashCompletesCommandsAndOptions() throws Exception {
        assertThat(shell("""
                . 'my tools'/*/completion/splc.bash
                compopt() { :; } # The real one works only at a prompt.
                complete_line() { COMP_LINE="$*"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _complete_splc; echo "${COMPREPLY[@]}"; }
                complete_line splc te
                complete_line splc test --jun
                """)).isEqualTo("test\n--junit-xml\n");
    }

    @Test
    void theWindowsLauncherHasWindowsLineEnds() throws Exception {
        assertThat(shell("cat 'my tools'/*/bin/splc.cmd")).startsWith("@echo off\r\n");
    }

    private static String shell(String script) throws Exception {
        ProcessBuilder builder = new ProcessBuilder("bash", "-c", script)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return new String(builder.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
}
