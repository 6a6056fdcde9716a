package dev.splc.e2e.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Spl;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Jars that are started separately and exchange a stream. */
class SeparateJobsTest {
    @TempDir
    Path folder;

    private Path exporter;
    private Path importer;

    @BeforeEach
    void build() {
        exporter = Spl.graph("""
                stream<int32 n, list<rstring> words> Numbers = Beacon() {
                  param iterations: (uint32)getSubmissionTimeValue("count");
                        period: (float64)getSubmissionTimeValue("period", "0");
                  output Numbers: n = (int32)IterationCount(), words = ["a", "b"];
                }
                () as Out = Export(Numbers) { param properties: {kind = "numbers"}; }
                () as Show = Custom(Numbers) { logic onTuple Numbers: if (n == 0) println("exporting"); }
                """).build(folder.resolve("exporter.jar"));
        importer = Spl.graph("""
                stream<int32 n, list<rstring> words> In = Import() { param subscription: kind == "numbers"; }
                () as Hello = Custom() { logic onProcess: println("listening"); }
                () as Count = Custom(In) {
                  logic state: { mutable int32 seen = 0; mutable int64 total = 0; }
                  onTuple In: {
                    total += (int64)(n + size(words));
                    if (++seen == 1) println("importing");
                    if (seen == (int32)getSubmissionTimeValue("count")) { println(total); shutdownPE(); }
                  }
                }
                """).build(folder.resolve("importer.jar"));
    }

    @Test
    void aRunningImporterGetsEveryTupleOfEachLaterExporterInItsScope() throws Exception {
        try (Job in = new Job(importer, "count=200000")) {
            in.awaitLine("listening");
            for (String scope : List.of("Default", "Other", "Default")) {
                try (Job out =
                        new Job(exporter, scope.equals("Other") ? "count=7" : "count=100000", "--scope", scope)) {
                    assertThat(out.awaitSuccess()).containsExactly("\"exporting\"");
                }
            }
            assertThat(in.awaitSuccess()).containsExactly("\"listening\"", "\"importing\"", "10000300000");
        }
        assertThat(Files.getPosixFilePermissions(folder.resolve("instance")))
                .isEqualTo(PosixFilePermissions.fromString("rwx------"));
        assertThat(folder.resolve("instance/streams")).isEmptyDirectory();
    }

    @Test
    void importersJoinARunningExporterAndEitherSideMayBeKilled() throws Exception {
        try (Job out = new Job(exporter, "count=1000000", "period=0.01")) {
            out.awaitLine("exporting");
            try (Job first = new Job(importer, "count=-1")) {
                first.awaitLine("importing");
            }
            Job.await(() -> folder.resolve("instance/streams").toFile().list().length == 0);
            try (Job second = new Job(importer, "count=-1")) {
                second.awaitLine("importing");
                out.kill();
                second.awaitLine("warning: In: the connection to Out of Main broke");
            }
        }
    }
}
