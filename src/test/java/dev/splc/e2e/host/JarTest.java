package dev.splc.e2e.host;

import static dev.splc.e2e.host.Programs.numbers;
import static dev.splc.e2e.host.Programs.show;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.codegen.CompileRequest;
import dev.splc.codegen.Compiler;
import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Spl;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Builds jars, and runs them in a JVM of their own. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class JarTest {
    private static final Spl COUNTING =
            Spl.graph(numbers("A", "iterations: (int32)getSubmissionTimeValue(\"count\");") + show("A"));

    @TempDir
    Path folder;

    private Process start(Spl program, String... arguments) throws IOException {
        Path jar = program.build(folder.resolve("app.jar"));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "-Xmx48m", "-jar", jar.toString()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command)
                .redirectError(folder.resolve("stderr").toFile())
                .start();
    }

    private Outcome finish(Process process) throws IOException, InterruptedException {
        try {
            String out = process.inputReader(StandardCharsets.UTF_8).lines().collect(Collectors.joining(" "));
            return new Outcome(process.waitFor(), out, Files.readString(folder.resolve("stderr")), Map.of());
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void aJarRunsAlone() throws Exception {
        assertThat(finish(start(COUNTING, "count=2")).assertSuccess().stdout()).isEqualTo("0 1 W F");
    }

    @Test
    void aLibraryThatLoadsByNameIsCarriedWhole() throws Exception {
        Spl program = Spl.statements("xml page = \"<a><b>7</b></a>\"x; println(xquery(page, \"/a/b/text()\"));");
        assertThat(finish(start(program)).assertSuccess().stdout()).isEqualTo("[\"7\"]");
    }

    @Test
    void theApplicationDirectoryIsTheJarsFolder() throws Exception {
        Outcome outcome = finish(start(Spl.statements("printStringLn(getApplicationDir());")));
        assertThat(Path.of(outcome.stdout())).isEqualTo(folder.toRealPath());
    }

    @Test
    void aFullHeapIsReportedInSplTerms() throws Exception {
        Spl program = Spl.graph("""
                () as Hoard = Custom() { logic state: mutable list<list<int32>> all = []; onProcess: {
                  printStringLn("before");
                  while (true) appendM(all, [size(all)]);
                } }
                """);
        Outcome outcome = finish(start(program)).assertFailure("error: out of memory", "-Xmx", "in operator Hoard");
        assertThat(outcome.stdout()).isEqualTo("before");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no SIGTERM")
    void outputAppearsBeforeAWaitAndSigtermShutsDownInOrder() throws Exception {
        Process process = start(Spl.statements("printStringLn(\"up\"); block(600.0); printStringLn(\"down\");"));
        assertThat(process.inputReader(StandardCharsets.UTF_8).readLine()).isEqualTo("up");
        process.toHandle().destroy();
        assertThat(finish(process).assertSuccess().stdout()).isEqualTo("down");
    }

    @Test
    void outputAppearsWhileASourceSpinsAndTheSourceIsGivenUpOn() throws Exception {
        Process process = start(Spl.statements("printStringLn(\"up\"); while (true) {}"), "-k", "0.5");
        assertThat(process.inputReader(StandardCharsets.UTF_8).readLine()).isEqualTo("up");
        assertThat(Files.readString(folder.resolve("stderr"))).isEmpty();
        assertThat(finish(process).stderr()).contains("gave up waiting for Run");
    }

    @Test
    void aClosedStandardOutputEndsTheRun() throws Exception {
        Process process = start(COUNTING, "count=2000000000");
        try (BufferedReader out = process.inputReader(StandardCharsets.UTF_8)) {
            assertThat(out.readLine()).isEqualTo("0");
        }
        assertThat(process.waitFor()).isEqualTo(1);
        assertThat(Files.readString(folder.resolve("stderr"))).contains("cannot write to standard output");
    }

    @Test
    void theSameSourcesGiveTheSameBytesWhereverTheyLie() throws IOException {
        Path source = Files.createDirectories(folder.resolve("elsewhere"));
        Files.writeString(
                source.resolve("Main.spl"),
                "composite Main { graph " + numbers("A", "iterations: 1;") + show("A") + "}");
        new Compiler().build(CompileRequest.builder(source).build(), folder.resolve("first.jar"));
        Path second = Spl.program(Files.readString(source.resolve("Main.spl"))).build(folder.resolve("second.jar"));
        assertThat(second).hasSameBinaryContentAs(folder.resolve("first.jar"));
    }

    @Test
    void aJarHoldsNeitherTheCompilerNorUnusedLibraries() throws IOException {
        try (ZipFile jar = new ZipFile(COUNTING.build(folder.resolve("app.jar")).toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName))
                    .contains("spl/application/Main.class", "dev/splc/runtime/host/Launcher.class")
                    .noneMatch(
                            name -> name.matches("dev/splc/(frontend|codegen|grammar|cli|runtime/(window|number))/.*"))
                    .noneMatch(name -> name.matches("(com|org|net)/.*") || name.endsWith("/Beacon.class"));
        }
    }
}
