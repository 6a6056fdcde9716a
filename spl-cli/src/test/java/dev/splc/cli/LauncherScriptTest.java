package dev.splc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code ./splc} in a toy checkout, with stand-ins for Maven and the JDK. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It runs a POSIX shell script")
@Timeout(60)
class LauncherScriptTest {
    private static final String BUILDING = "splc: building the compiler";

    @TempDir
    Path folder;

    private Path root;
    private Path source;

    @BeforeEach
    void layOutACheckout() throws IOException {
        root = Files.createDirectories(folder.resolve("my checkout"));
        Files.copy(Path.of("../splc"), root.resolve("splc"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.writeString(root.resolve("pom.xml"), "");
        Files.createDirectories(root.resolve("examples/vwap"));
        Path shared = Path.of("src/main/dist/launcher/launch.sh");
        Files.createDirectories(root.resolve("spl-cli").resolve(shared).getParent());
        Files.copy(shared, root.resolve("spl-cli").resolve(shared));
        source = Files.writeString(
                Files.createDirectories(root.resolve("spl-cli/src/main")).resolve("A.java"), "a");
        Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/splc"));
        tool("java", "printf '<%s>' \"$@\"");
        tool("javac", "echo javac 17.0.1");
        tool(
                "mvn",
                "echo built >>builds; sleep 0.3; mkdir -p spl-cli/target/launcher/lib spl-flink/target/launcher/flink;"
                        + " : >spl-cli/target/launcher/a.jar");
    }

    private void tool(String name, String script) throws IOException {
        Path file = Files.createDirectories(folder.resolve("jdk/bin")).resolve(name);
        assertThat(Files.writeString(file, "#!/bin/sh\n" + script + "\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
    }

    private Process start(String... arguments) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(Stream.of("./link"), Stream.of(arguments)).toList());
        builder.environment().put("JAVA_HOME", folder.resolve("jdk").toString());
        builder.environment().put("PATH", folder.resolve("jdk/bin") + ":" + System.getenv("PATH"));
        return builder.directory(folder.toFile()).start();
    }

    @Test
    void buildsOnlyWhenSourcesChange() throws Exception {
        assertThat(Outcome.of(start()).err()).startsWith(BUILDING);
        assertThat(Outcome.of(start()).err()).isEmpty();
        Files.writeString(source, "b");
        assertThat(Outcome.of(start()).err()).startsWith(BUILDING);
        Files.delete(source);
        assertThat(Outcome.of(start()).err()).startsWith(BUILDING);
    }

    @Test
    void passesArgumentsOnAndKeepsTheFullJitForRuns() throws Exception {
        assertThat(Outcome.of(start("check", "a b", "*")).out())
                .contains("quick.args")
                .endsWith("<check><a b><*>");
        assertThat(Outcome.of(start("run")).out()).doesNotContain("quick.args").endsWith("<run>");
    }

    @Test
    void twoAtOnceBuildOnce() throws Exception {
        Process first = start();
        Process second = start();
        assertThat(Outcome.of(first).status()).isZero();
        assertThat(Outcome.of(second).status()).isZero();
        assertThat(root.resolve("builds")).hasContent("built");
    }

    @Test
    void breaksTheLockOfADeadProcess() throws Exception {
        Process dead = new ProcessBuilder("true").start();
        dead.waitFor();
        Files.createSymbolicLink(
                Files.createDirectory(root.resolve("target")).resolve("splc.lock"), Path.of(Long.toString(dead.pid())));
        assertThat(Outcome.of(start()).status()).isZero();
    }

    @Test
    void showsAFailedBuild() throws Exception {
        tool("mvn", "echo no such plugin; exit 1");
        Outcome outcome = Outcome.of(start());
        assertThat(outcome.err()).contains("no such plugin", "splc: error: the build failed");
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.status()).isEqualTo(1);
    }

    @Test
    void asksForARecentJdk() throws Exception {
        tool("javac", "echo javac 11.0.2");
        assertThat(Outcome.of(start()).err()).contains("too old; splc needs JDK 17");
        Files.delete(folder.resolve("jdk/bin/javac"));
        assertThat(Outcome.of(start()).err()).contains("found no JDK in JAVA_HOME");
    }
}
