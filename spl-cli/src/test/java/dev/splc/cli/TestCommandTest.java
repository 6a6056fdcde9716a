package dev.splc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class TestCommandTest {
    @TempDir
    Path folder;

    private void write(String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        Files.writeString(folder.resolve(path), text);
    }

    private static String running(String name, String statements) {
        return "composite " + name + " { graph () as Run = Custom() { logic onProcess: { " + statements + " } } }\n";
    }

    private Outcome splc(Object... arguments) {
        return Outcome.splcIn(folder, arguments);
    }

    @Test
    void showsADiffAndThenUpdates() throws IOException {
        write("a/Main.spl", running("Main", "println(1); println(2); println(3);"));
        write("a/expected/stdout", "1\n2 \n3\n");
        assertThat(splc("test")).isEqualTo(new Outcome(1, """
                FAILED  a
                    expected/stdout differs (- expected, + actual):
                    @@ line 2
                      1
                    - 2 (ends in a space)
                    + 2
                      3
                0 passed, 1 failed
                """, ""));
        assertThat(splc("test", "--update").status()).isZero();
        assertThat(folder.resolve("a/expected/stdout")).hasContent("1\n2\n3\n");
    }

    @Test
    void aBrokenProgramUpdatesNothing() throws IOException {
        write("a/Main.spl", "composite {");
        write("a/expected/stdout", "precious\n");
        assertThat(splc("test", "--update").out()).contains("the exit status is 1, not 0", "Main.spl:1:11");
        assertThat(folder.resolve("a/expected/stdout")).hasContent("precious\n");
    }

    @Test
    void aCaseWithoutSourcesRunsTheApplicationAroundIt() throws IOException {
        write("Main.spl", """
                composite Main { graph
                  stream<int32 n> S = FileSource() { param file: "in"; }
                  () as Sink = FileSink(S) { param file: "out"; }
                }""");
        write("tests/shuffled/data/in", "2\n1\n");
        write("tests/shuffled/expected/out.unordered", "1\n2\n");
        write("tests/unwritten/data/in", "");
        write("tests/unwritten/expected/other", "");
        assertThat(splc("test").out()).contains("ok      tests/shuffled", "data/other was not written");
        assertThat(folder.resolve("tests/shuffled/data/out")).doesNotExist();
    }

    @Test
    void commandsAndTheirErrorsAreChecked() throws IOException {
        write("a/command", "run . --clock 'sun dial'");
        write("a/expected/exit", "2\n");
        write("a/expected/stderr-has", "sun dial\n");
        write("b/command", "run 'oops");
        write("b/expected/stdout", "");
        write("c/command", "--version");
        write("c/expected/stderr-has", "absent\n");
        assertThat(splc("test").out())
                .contains("ok      a", "command: the quote ' is not closed", "\"absent\", of expected/stderr-has");
    }

    @Test
    void eventsAreComparedByTheMembersNamed() throws IOException {
        write(
                "Main.spl",
                running("Main", "printStringLn(\"{\\\"at\\\": 1, \\\"v\\\": {\\\"b\\\": 2.0, \\\"a\\\": [1]}}\");"));
        write("same/expected/events", "{\"v\": {\"a\": [1], \"b\": 2}}\n");
        write("other/expected/events", "{\"at\": 2}\n");
        assertThat(splc("test").out()).contains("ok      same", "- {\"at\": 2}", "+ {\"at\": 1}");
    }

    @Test
    void aTestThatNeverEndsFailsAndTheNextRuns() throws IOException {
        write("T.spl", "@test composite Endless { graph stream<int32 n> S = Beacon() { param period: 1.0; } }\n");
        write("z/command", "--version");
        write("z/expected/exit", "0");
        assertThat(splc("test", "--time-limit", "2").out())
                .contains("did not end within the time limit of 2.0 s", "1 passed, 1 failed");
    }

    @Test
    void theReportIsXmlWhateverATestSays() throws Exception {
        write(
                "T.spl",
                "namespace a.b;\n@test " + running("Good", "assert(true);") + "@test "
                        + running("Bad", "assert(false, \"<&]]>\\u0001\");"));
        assertThat(splc("test", "--junit-xml", "out/r.xml").status()).isEqualTo(1);
        Document report = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("out/r.xml").toFile());
        assertThat(report.getDocumentElement().getAttribute("tests")).isEqualTo("2");
        assertThat(report.getElementsByTagName("failure").item(0).getTextContent())
                .contains("T.spl:3", "<&]]>");
    }

    @Test
    void aTestIsNeverTakenForTheMainComposite() throws IOException {
        write("App.spl", running("App", "println(1);") + "@test " + running("Check", "println(2);"));
        write("case/Main.spl", running("App", "println(3);"));
        write("case/expected/stdout", "3\n");
        assertThat(splc("run")).isEqualTo(new Outcome(0, "1\n", ""));
    }

    @Test
    void findingNothingIsAFailure() throws IOException {
        assertThat(splc("test").err()).contains("there is no test in");
        assertThat(splc("test", "absent").err()).contains("absent: no such file or folder");
        write("T.spl", "@test composite {");
        assertThat(splc("test").out()).contains("FAILED  T.spl", "T.spl:1:17");
        assertThat(splc("test", "--filter", "x"))
                .isEqualTo(new Outcome(1, "", "splc: error: none of the 1 tests has 'x' in its name\n"));
        assertThat(splc("test", "--time-limit", "0").status()).isEqualTo(2);
    }

    @Test
    void aNewProjectOverwritesNothingAndItsTestRunsAlone() throws IOException {
        assertThat(splc("new", "a<b").status()).isEqualTo(2);
        assertThat(splc("new", "demo").status()).isZero();
        assertThat(splc("test", "demo/src/test/spl/AlertsTest.spl").out()).endsWith("1 passed, 0 failed\n");
        write("demo/pom.xml", "mine");
        assertThat(splc("new", "demo").err()).contains("demo already exists");
        assertThat(folder.resolve("demo/pom.xml")).hasContent("mine");
    }
}
