package dev.splc.e2e.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.SaveAndRestore;
import dev.splc.e2e.harness.Spl;
import org.junit.jupiter.api.Test;

class DirectoryScanTest {
    private static Spl withFiles(String graph) {
        return Spl.graph(graph)
                .data("in/a.txt", "1")
                .data("in/b.txt", "22")
                .data("in/.c.txt", "")
                .data("in/d.csv", "")
                .data("in/sub.txt/e.txt", "")
                .data("done/keep", "")
                .arguments("-k", "12");
    }

    @Test
    void reportsEachMatchingFileOnce() {
        Spl program = withFiles("""
                stream<rstring name, rstring path, uint64 size> Found = DirectoryScan() {
                  param directory: "in"; pattern: "\\\\.txt"; sortBy: name; order: descending; ignoreDotFiles: true;
                  output Found: name = FileName(), path = FilePath(), size = Size();
                }
                () as Out = FileSink(Found) { param file: "out"; quoteStrings: false; }
                """);
        assertThat(SaveAndRestore.assertResumes(program).text("out")).isEqualTo("b.txt,in/b.txt,2\na.txt,in/a.txt,1\n");
    }

    @Test
    void movesAFileBeforeReportingIt() {
        Outcome outcome = withFiles("""
                        stream<rstring path> Found = DirectoryScan() { param directory: "in"; pattern: "^b"; moveToDirectory: "done"; }
                        stream<int32 n> Rows = FileSource(Found) {}
                        () as Out = FileSink(Rows) { param file: "out"; }
                        """).run();
        assertThat(outcome.assertSuccess().text("out")).isEqualTo("22\n");
        assertThat(outcome.data()).containsKey("done/b.txt").doesNotContainKey("in/b.txt");
    }

    @Test
    void findsOnlyLaterFilesAtTheNextScan() {
        Outcome outcome = withFiles("""
                        stream<rstring name> Later = Beacon() { param iterations: 1u; initDelay: 3.0; output Later: name = "in/new"; }
                        () as Maker = FileSink(Later) { param file: name; }
                        stream<rstring name> Found = DirectoryScan() {
                          param directory: "in"; ignoreExistingFilesAtStartup: true; sleepTime: 2.0; initDelay: 0.5;
                          output Found: name = DestinationFilePath();
                        }
                        () as Out = FileSink(Found) { param file: "out"; hasDelayField: true; }
                        """).run();
        assertThat(outcome.assertSuccess().text("out")).isEqualTo("4.5,\"in/new\"\n");
    }

    @Test
    void aMissingDirectoryIsFatal() {
        Spl.graph("stream<rstring path> Found = DirectoryScan() { param directory: \"nowhere\"; }")
                .run()
                .assertFailure("nowhere, which is not a directory", "Main.spl:1");
    }
}
