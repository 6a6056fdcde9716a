package dev.splc.e2e.toolkit;

import static dev.splc.e2e.toolkit.Fixtures.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.cli.Main;
import dev.splc.e2e.harness.Spl;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ToolkitJarsTest {
    @TempDir
    Path folder;

    private static List<String> runJar(Path jar, String... arguments) throws Exception {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-jar", jar.toString()));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        List<String> lines = process.inputReader(StandardCharsets.UTF_8).lines().toList();
        assertThat(process.waitFor()).as("%s", lines).isZero();
        return lines;
    }

    private byte[] compiled(String name, String declaration) throws IOException {
        Path source = Files.writeString(folder.resolve(name + ".java"), Fixtures.IMPORTS + declaration);
        String classPath = System.getProperty("java.class.path");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", classPath, source.toString()))
                .isZero();
        return Files.readAllBytes(folder.resolve(name + ".class"));
    }

    @Test
    void theExamplesJarRunsAloneAndHoldsNoCompiler() throws Exception {
        Path example = Path.of("../../examples/own-toolkit").toAbsolutePath();
        Path jar = folder.resolve("app.jar");
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        List<String> build = List.of("build", ".", "-t", "toolkits", "-o", jar.toString());
        assertThat(Main.run(build, example, OutputStream.nullOutputStream(), errors))
                .as("%s", errors)
                .isZero();
        assertThat(runJar(jar, "-d", example.resolve("data").toString()))
                .isEqualTo(Files.readAllLines(example.resolve("expected/stdout")));
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName))
                    .contains("example/weather/Median.class")
                    .noneMatch(name -> name.matches(".*(weather/Changes|codegen|frontend|javapoet|antlr).*"));
        }
    }

    @Test
    void jarsBringTheirDeclarationsAndWhatTheyLoadByName() throws Exception {
        byte[] functions = Fixtures.jar(Map.of("t/F.class", compiled("F", """
                @SplNamespace("t") public class F {
                  @SplFunction("int32 ask()")
                  public static int ask() { return ServiceLoader.load(IntSupplier.class).iterator().next().getAsInt(); }
                }""")));
        byte[] library = Fixtures.jar(Map.of(
                "t/Answer.class",
                compiled(
                        "Answer",
                        "public class Answer implements IntSupplier { public int getAsInt() { return 41; } }"),
                "META-INF/services/java.util.function.IntSupplier",
                utf8("t.Answer")));
        Spl inLibraries = Spl.statements("println(t::ask());")
                .file("kit/impl/lib/f.jar", functions)
                .file("kit/opt/more/answer.jar", library)
                .toolkitPath("kit");
        assertThat(runJar(inLibraries.build(folder.resolve("a.jar")))).containsExactly("41");

        Spl.statements("println(t::ask());")
                .file("f.jar", functions)
                .file("answer.jar", library)
                .toolkitPath("f.jar", "answer.jar")
                .build(folder.resolve("b.jar"));
        assertThat(runJar(folder.resolve("b.jar"))).containsExactly("41");

        Path application = Files.createDirectories(folder.resolve("app/lib")).getParent();
        Files.write(application.resolve("lib/f.jar"), functions);
        Files.write(application.resolve("lib/answer.jar"), library);
        Files.writeString(
                application.resolve("Main.spl"),
                "composite Main { graph () as Run = Custom() { logic onProcess: println(t::ask()); } }");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Main.run(List.of("run"), application, out, out);
        assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo("41\n");
    }

    @Test
    void aToolkitsFilesOutliveItsFolder() throws Exception {
        Spl program = Spl.graph("""
                        stream<rstring line> T = FileSource() {
                          param file: getToolkitDirectory("kit") + "/etc/table"; format: line;
                        }
                        () as Show = Custom(T) { logic onTuple T: printStringLn(line); }""").file("kit/etc/table", "north\n").toolkitPath("kit");
        assertThat(runJar(program.build(folder.resolve("app.jar")))).containsExactly("north");
    }

    @Test
    void aDamagedClassIsAnError() throws IOException {
        assertThat(Spl.statements("")
                        .file("lib/x.jar", Fixtures.jar(Map.of("X.class", utf8("no class"))))
                        .check())
                .contains("lib/x.jar!/X.class is damaged");
    }
}
