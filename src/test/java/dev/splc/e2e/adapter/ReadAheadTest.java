package dev.splc.e2e.adapter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.SaveAndRestore;
import dev.splc.e2e.harness.Spl;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

/** Files of more than a megabyte are parsed ahead, which nothing but the time may show. */
class ReadAheadTest {
    private static final int ROWS = 60_000;

    private static String rows(IntFunction<String> row) {
        return IntStream.rangeClosed(1, ROWS).mapToObj(row).collect(Collectors.joining());
    }

    private static String tidy(int id) {
        return id + ",\"name number " + id % 700 + "\",[" + id + ",2]\n";
    }

    private static Spl copy(String parameters) {
        return Spl.graph("""
                stream<int32 id, rstring name, list<int32> parts> In = FileSource() { param file: "in"; %s }
                () as Out = FileSink(In) { param file: "out"; }
                """.formatted(parameters));
    }

    @Test
    void keepsOrderAmongUntidyLines() {
        // A quoted field has lines that look like records, and some fields are longer than a chunk.
        IntFunction<String> name = id -> id % 9001 == 0
                ? "7,inner,[]\n".repeat(9000)
                : id % 53 == 0 ? "a\n7,inner,[]\nb" : "name number " + id % 700;
        String in = "1,title,[]\n2,title,[]\n"
                + rows(id -> (id % 97 == 0 ? "# 5,note,[]\n\n " : "") + id + ",\"" + name.apply(id) + "\",[" + id + "]"
                        + (id == ROWS ? "" : id % 5 == 0 ? "\r\n" : "\n"));

        Outcome outcome = copy("hasHeaderLine: 2u;").data("in", in).run().assertSuccess();

        assertThat(outcome.text("out"))
                .isEqualTo(rows(id -> id + ",\"" + name.apply(id).replace("\n", "\\n") + "\",[" + id + "]\n"));
    }

    @Test
    void failsAtTheBadLineAfterAllBeforeIt() {
        Outcome outcome = copy("").data("in", rows(id -> id == 51_234 ? "x,y,[]\n" : tidy(id)))
                .run()
                .assertFailure("in:51234: attribute id");

        assertThat(outcome.text("out")).isEqualTo(rows(id -> id < 51_234 ? tidy(id) : ""));
    }

    @Test
    void skipsEachBadLineOnce() {
        Outcome outcome = copy("parsing: permissive;")
                .data("in", rows(id -> id % 1000 == 0 ? "1,y,[z]\n" : tidy(id)))
                .run()
                .assertSuccess();

        assertThat(outcome.text("out")).isEqualTo(rows(id -> id % 1000 == 0 ? "" : tidy(id)));
        assertThat(outcome.stderr()).contains("in:9000:", "60 malformed records");
    }

    @Test
    void deliversWhatPrecedesAFailedRead() throws IOException {
        Random random = new Random(1);
        String text = rows(id -> id + ",\"" + random.nextLong() + random.nextLong() + "\",[]\n");
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(text.getBytes(UTF_8));
        }
        assertThat(packed.size()).isGreaterThan(1_100_000);

        Outcome outcome = copy("compression: gzip;")
                .data("in", Arrays.copyOf(packed.toByteArray(), packed.size() - 1000))
                .run();

        long copied = outcome.text("out").lines().count();
        outcome.assertFailure("in:" + (copied + 1) + ": cannot read");
        assertThat(copied).isGreaterThan(ROWS - 100);
        assertThat(text).startsWith(outcome.text("out"));
    }

    @Test
    void resumesAtTheFirstLineNotSubmitted() {
        Spl program = Spl.graph("""
                stream<rstring line, int64 number> In = FileSource() {
                  param file: "in"; format: line;
                  output In: number = TupleNumber();
                }
                () as Out = Custom(In) { logic onTuple In: if (number % 1000l == 0l || line == "") println(In); }
                """).data("in", rows(id -> id == 30_001 ? "\n" : "this is the line " + id + "\n"));

        assertThat(SaveAndRestore.assertResumes(program).lines())
                .hasSize(61)
                .contains("{line=\"\",number=30001}")
                .endsWith("{line=\"this is the line 60000\",number=60000}");
    }
}
