package dev.splc.cli;

import static dev.splc.cli.Outcome.splc;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsTest {
    private static final String COPY_INPUT = """
            composite Main {
                graph
                    stream<rstring text> Lines = FileSource() { param file : "in.txt"; format : line; }
                    () as Show = Custom(Lines) { logic onTuple Lines : printStringLn(text); }
            }
            """;

    @TempDir
    Path folder;

    private static String composite(String name, String statements) {
        return "composite " + name + " { graph () as Once = Custom() { logic onProcess : { " + statements + " } } }\n";
    }

    private Path program(String statements) throws IOException {
        return write("Main.spl", composite("Main", statements));
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private static Outcome runJar(Path jar) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return Outcome.of(new ProcessBuilder(java, "-jar", jar.toString()).start());
    }

    @Test
    void runTakesBothKindsOfValueAndLeavesNoFile() throws IOException {
        Path source = program("printStringLn(getCompileTimeValue(\"a\") + getSubmissionTimeValue(\"b\"));");
        assertThat(splc("run", folder, "a=x=y/", "a=late", "-P", "b=é")).isEqualTo(new Outcome(0, "x=y/é\n", ""));
        assertThat(folder.toFile().list()).containsExactly(source.getFileName().toString());
    }

    @Test
    void runReadsTheApplicationsDataUnlessToldOtherwise() throws IOException {
        write("Main.spl", COPY_INPUT);
        write("data/in.txt", "own\n");
        write("other/in.txt", "other\n");
        assertThat(splc("run", folder).out()).isEqualTo("own\n");
        assertThat(splc("run", folder, "-d", folder.resolve("other")).out()).isEqualTo("other\n");
    }

    @Test
    void runPassesTheClockOn() throws IOException {
        Path source = program("block(3600.0); println(getSeconds(getTimestamp()));");
        assertThat(splc("run", source, "--clock", "simulated").out()).isEqualTo("1767229200\n");
    }

    @Test
    void assertionsAreOnUnlessLeftOut() throws IOException {
        Path source = program("assert(getSubmissionTimeValue(\"a\", \"x\") == \"y\");");
        Outcome failed = splc("run", source);
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.err()).contains("Main.spl:1").doesNotContain("\tat ");
        assertThat(splc("run", source, "--verbose").err()).contains("\tat ");
        assertThat(splc("run", source, "-a").status()).isZero();
    }

    @Test
    void choosesTheMainCompositeAndTheDialect() throws IOException {
        write("Main.spl", composite("Main", "") + composite("Other", "println(0 in [5]);"));
        assertThat(splc("run", folder, "-M", "Other").out()).isEqualTo("false\n");
        assertThat(splc("run", folder, "-M", "Other", "--dialect", "2009").out())
                .isEqualTo("true\n");
    }

    @Test
    void passesConfigOverridesOn() throws IOException {
        Path source = program("");
        assertThat(splc("check", source, "--config", "Once.restartable=true").status())
                .isZero();
        assertThat(splc("run", source, "--config", "Absent.restartable=true").err())
                .contains("Absent");
    }

    @Test
    void buildsByDefaultAndStoresTheDataDirectory() throws Exception {
        Path source = write("Main.spl", COPY_INPUT);
        write("stored/in.txt", "stored\n");
        Path jar = folder.resolve("out/app.jar");
        Outcome built = splc(source, "--output-dir", jar.getParent(), "--data-directory", folder.resolve("stored"));
        assertThat(built).isEqualTo(new Outcome(0, "", "splc: wrote " + jar + System.lineSeparator()));
        assertThat(runJar(jar)).isEqualTo(new Outcome(0, "stored\n", ""));
    }

    @Test
    void buildsTheCurrentFolderWithNoArguments() throws IOException {
        program("");
        assertThat(Outcome.splcIn(folder).status()).isZero();
        assertThat(folder.resolve("output/app.jar")).isNotEmptyFile();
    }

    @Test
    void emitsJavaBesideTheJar() throws IOException {
        Path java = folder.resolve("java");
        assertThat(splc("build", program("println(1);"), "-o", folder.resolve("a.jar"), "--emit-java", java))
                .isEqualTo(new Outcome(0, "", ""));
        assertThat(folder.resolve("a.jar")).isNotEmptyFile();
        assertThat(java).isDirectoryRecursivelyContaining("glob:**.java");
    }

    @Test
    void saysWhenJavaCannotBeWritten() throws IOException {
        Path source = program("");
        Outcome outcome = splc("run", source, "--emit-java", source);
        assertThat(outcome.err()).startsWith("splc: error: cannot write the generated Java to " + source);
        assertThat(outcome.status()).isEqualTo(1);
    }

    @Test
    void aMistakeGivesADiagnosticAndNoJar() throws IOException {
        Outcome outcome = splc("build", program("println(007);"), "-o", folder.resolve("a.jar"));
        assertThat(outcome.err()).contains("Main.spl:1:76: error: a number cannot start with a zero [E0107]");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(folder.resolve("a.jar")).doesNotExist();
    }

    @Test
    void checkNeedsNoMainCompositeAndWritesJson() throws IOException {
        write("Library.spl", "int32 one() { return 1; }");
        assertThat(splc("check", folder)).isEqualTo(new Outcome(0, "", ""));
        assertThat(splc("check", folder, "--format", "json")).isEqualTo(new Outcome(0, "[]\n", ""));
        program("println(007);");
        Outcome outcome = splc("check", folder, "--format", "json");
        assertThat(outcome.out()).startsWith("[{\"severity\":\"error\",\"code\":\"E0107\"");
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.status()).isEqualTo(1);
    }

    @Test
    void namesAMissingPath() {
        Outcome outcome = splc("check", folder.resolve("absent.spl"));
        assertThat(outcome.err()).contains("absent.spl");
        assertThat(outcome.status()).isEqualTo(1);
    }
}
