package dev.splc.e2e.host;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.codegen.Compilation;
import dev.splc.codegen.CompileRequest;
import dev.splc.codegen.Compiler;
import dev.splc.e2e.harness.Spl;
import dev.splc.frontend.diagnostic.DiagnosticText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The entry point's handling of files. */
class CompilerTest {
    private static final String CORRECT = "composite Main { graph stream<int32 n> A = Beacon() {} }";
    private static final Compiler COMPILER = new Compiler(List.of(new ProbeToolkit()));

    @TempDir
    Path folder;

    private void write(String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        Files.writeString(folder.resolve(path), text);
    }

    private Compilation build(String path, String jar) {
        return COMPILER.build(
                CompileRequest.builder(Path.of(path)).workingDirectory(folder).build(), Path.of(jar));
    }

    private static String messages(Compilation compilation) {
        return compilation.diagnostics().stream().map(DiagnosticText::render).collect(Collectors.joining());
    }

    @Test
    void dataOutputAndHiddenFoldersHoldNoSources() throws IOException {
        write("app/Main.spl", CORRECT);
        for (String ignored : List.of("data", "output", "target", ".git", "deep/.cache")) {
            write("app/" + ignored + "/Old.spl", "rubbish");
        }
        assertThat(messages(build("app", "out/app.jar"))).isEmpty();
        write("app/deep/data/More.spl", "rubbish");
        assertThat(messages(build("app", "out/app.jar"))).startsWith("app/deep/data/More.spl:1:");
        assertThat(messages(build("app/Main.spl", "out/app.jar"))).isEmpty();
    }

    @Test
    void aPathWithoutSourcesIsAnError() {
        assertThat(messages(build("absent", "app.jar"))).contains("there is no file or folder absent", "E0901");
        assertThat(messages(build(".", "app.jar"))).contains("there is no .spl file in", "E0901");
    }

    @Test
    void anErrorLeavesNoJarNotEvenAnEarlierOne() throws IOException {
        write("Main.spl", CORRECT);
        build(".", "out/app.jar");
        assertThat(folder.resolve("out/app.jar")).isNotEmptyFile();
        write("Main.spl", CORRECT.replace("Beacon", "Bacon"));
        assertThat(build(".", "out/app.jar").application()).isNull();
        assertThat(folder.resolve("out")).isEmptyDirectory();
    }

    @Test
    void aFileThatIsNoJarIsNeitherReplacedNorRemoved() throws IOException {
        write("Main.spl", CORRECT);
        assertThat(messages(build(".", "Main.spl"))).contains("is not a jar", "E0903");
        assertThat(build("absent", "Main.spl").application()).isNull();
        assertThat(folder.resolve("Main.spl")).hasContent(CORRECT);
    }

    @Test
    void javaThatDoesNotCompileIsReportedAsOurBug() throws IOException {
        write("Main.spl", "composite Main { graph stream<int32 n> A = Beacon() {} stream<A> B = probe::Broken(A) {} }");
        Compilation compilation = build(".", "app.jar");
        assertThat(messages(compilation)).contains("E0906", "bug of splc");
        assertThat(compilation.javaSources()).isNotEmpty();
        assertThat(folder.resolve("app.jar")).doesNotExist();
    }

    @Test
    void namesAndPathsThatAreAwkwardInJavaDoNoHarm() {
        Spl program = Spl.graph(
                        "stream<int32 n> Main = Odd() {}\n() as Operator = Custom(Main) { logic onTuple Main: println(1 / n); }")
                .file("a\\u000a $L */ b.spl", """
                        composite Odd(output Out) { graph
                          stream<int32 n> Partition0 = Beacon() { param iterations: 1; }
                          stream<int32 n> Out = Custom(Partition0) { logic
                            state: { mutable int32 context = 0; mutable int32 element = 0; mutable int32 e = 0; mutable int32 in0 = 0; }
                            onTuple Partition0: submit({n = 1 / (context++ + element++ + e++ + in0++)}, Out); }
                        }
                        """);
        program.run().assertFailure("$L */ b.spl:5: error", "division by zero");
    }
}
