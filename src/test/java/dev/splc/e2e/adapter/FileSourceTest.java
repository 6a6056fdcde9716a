package dev.splc.e2e.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.SaveAndRestore;
import dev.splc.e2e.harness.Spl;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class FileSourceTest {
    private static final String EACH_NAMED_FILE = """
            stream<rstring name> Names = FileSource() { param file: "names"; format: line; }
            (stream<rstring from, int64 number, int32 n, rstring fixed> Rows; stream<int32 errno, rstring path> Status)
                = FileSource(Names) {
              param hasHeaderLine: true; %s
              output Rows: from = FileName(), number = TupleNumber(), fixed = AsIs(name + "!");
            }
            () as Out = FileSink(Rows) { param file: "out"; writePunctuations: true; quoteStrings: false; }
            () as Log = FileSink(Status) { param file: "status"; suppress: path; }
            """;

    private static Spl eachNamedFile(String parameters) {
        return Spl.graph(EACH_NAMED_FILE.formatted(parameters))
                .data("names", "a\nmissing\nb\n")
                .data("a", "n\n10\n11\n")
                .data("b", "n\n20\n");
    }

    @Test
    void readsEachFileThatItsInputNames() {
        Outcome outcome =
                eachNamedFile("ignoreOpenErrors: true; deleteFile: true;").run().assertSuccess();
        assertThat(outcome.text("out")).isEqualTo("""
                        a,1,10,a!
                        a,2,11,a!
                        Punctuation received: WindowMarker
                        b,1,20,b!
                        Punctuation received: WindowMarker
                        Punctuation received: FinalMarker
                        """);
        assertThat(outcome.text("status")).isEqualTo("0\n2\n0\n");
        assertThat(outcome.stderr()).contains("missing: No such file or directory (file skipped)");
        assertThat(outcome.data()).doesNotContainKeys("a", "b");
    }

    @Test
    void aFileThatCannotBeOpenedIsFatalAfterItsStatus() {
        Outcome outcome = eachNamedFile("moveFileToDirectory: \"done\";")
                .data("done/keep", "")
                .run()
                .assertFailure("cannot open", "missing: No such file or directory");
        assertThat(outcome.text("status")).isEqualTo("0\n2\n");
        assertThat(outcome.data()).containsKeys("done/a", "b").doesNotContainKey("a");
    }

    @Test
    void aHotFileIsFollowedAndReadAgainWhenItShrinks() {
        Outcome outcome = Spl.graph("""
                        stream<rstring text> Parts = FileSource() { param file: "parts"; hasDelayField: true; }
                        stream<blob bytes, rstring name> Writes = Functor(Parts) {
                          output Writes: bytes = convertToBlob(text), name = text == "9\\n" ? "./hot" : "hot";
                        }
                        () as Hot = FileSink(Writes) {
                          param file: name; closeMode: dynamic; format: block; suppress: name; flush: 1u;
                        }
                        stream<int32 n> Followed = FileSource() { param file: "hot"; hotFile: true; }
                        () as Out = FileSink(Followed) { param file: "out"; }
                        """)
                .data("hot", "")
                .data("parts", "1,\"1\\n2\"\n1,\"3\\n\"\n1,\"9\\n\"\n")
                .arguments("-k", "10")
                .run();
        assertThat(outcome.assertSuccess().text("out")).isEqualTo("1\n23\n9\n");
    }

    @Test
    void readsTimestampsInIso8601AndCountsRejects() {
        Outcome outcome = Spl.graph("""
                        stream<timestamp at, uint32 n, int64 number> In = FileSource() {
                          param file: "in"; parsing: permissive; output In: number = TupleNumber();
                        }
                        () as Out = FileSink(In) { param file: "out"; }
                        """)
                .data("in", "1970-01-01T00:01:00.5Z,1\n01/02/2024,2\n(1,2),-3\n1970-01-01 02:00:00+01:00,4\n")
                .run()
                .assertSuccess();
        assertThat(outcome.text("out")).isEqualTo("(60,500000000,0),1,1\n(3600,0,0),4,4\n");
        assertThat(outcome.stderr())
                .contains("in:2: attribute at: '01/02/2024'", "in:3: attribute n: '-3'", "2 malformed records");
    }

    @Test
    void textThatMayBeMisreadGetsAWarning() {
        Outcome outcome = FileFormatsTest.copy("rstring tag, rstring[4] city", "", "")
                .data("in", "Tag,City\na,Oslo\n#b,Rome\nc,Paris\n")
                .run()
                .assertSuccess();
        assertThat(outcome.stderr())
                .contains(
                        "in:1: this line looks like a header",
                        "in:3: '#b,Rome'",
                        "in:4: attribute city: 'Paris' is cut");
    }

    @Test
    void resumesFromASnapshot() {
        Spl program = Spl.graph("""
                        stream<int64 number, int32 n, rstring s> In = FileSource() {
                          param file: "in"; hasHeaderLine: true; hasDelayField: true; output In: number = TupleNumber();
                        }
                        () as Out = FileSink(In) { param file: "out"; writePunctuations: true; }
                        () as Parts = FileSink(In) { param file: "part{id}"; closeMode: count; tuplesPerFile: 2u; }
                        """)
                .data("in", "n,s\r\n0,1,a\r\n\r\n1,2,\"b\r\nc\"\r\n0,3,é".getBytes(StandardCharsets.UTF_16));
        assertThat(SaveAndRestore.assertResumes(program).text("part1")).isEqualTo("3,3,\"é\"\n");
    }

    @Test
    void parseResumesInsideARecord() {
        Spl program = Spl.graph("""
                        stream<blob b> Bytes = FileSource() { param file: "in"; format: block; blockSize: 3u; }
                        stream<int32 n, rstring s> Rows = Parse(Bytes) { param hasHeaderLine: true; }
                        () as Out = FileSink(Rows) { param file: "out"; }
                        """).data("in", "n,s\r\n1,Zoë\r\n22,b".getBytes(StandardCharsets.UTF_16));
        assertThat(SaveAndRestore.assertResumes(program).text("out")).isEqualTo("1,\"Zoë\"\n22,\"b\"\n");
    }
}
