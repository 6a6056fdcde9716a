package dev.splc.e2e.toolkit;

import static dev.splc.e2e.toolkit.Fixtures.withJava;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.SaveAndRestore;
import dev.splc.e2e.harness.Spl;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class JavaOperatorsTest {
    private static final String NUMBERS =
            "stream<int32 n> In = Beacon() { param iterations: 6; output In: n = (int32)IterationCount(); }\n";
    private static final String SHOW =
            "\n() as Show = Custom(Out) { logic onTuple Out: println(Out); onPunct Out: println(currentPunct()); }";

    private static Spl program(String invocations, String annotation, String members) {
        return withJava(
                Spl.graph(invocations + SHOW),
                "Op",
                "@SplOperator(" + annotation + ") public class Op extends JavaOperator { " + members + " }");
    }

    @Test
    void aSourceThatReplaysStartsARegionAndHearsOfCheckpoints() {
        Spl program = program(
                "@consistent(trigger = periodic, period = 9.0) stream<int32 n> Out = t::Op() {}",
                "inputs = 0, replays = true",
                """
                @State int next;
                protected boolean produce() {
                  if (next == 2 && context().recovery().relaunchCount() == 0) throw new SplException("broken");
                  submit(0, newRow(0).set("n", next++));
                  if (next == 1) context().recovery().requestCheckpoint();
                  return next < 3;
                }
                protected void checkpointComplete() {
                  context().standardOutput().writeLine(dev.splc.runtime.value.RString.of("committed " + next));
                }""");
        assertThat(program.run().lines())
                .containsExactly(
                        "committed 0",
                        "{n=0}",
                        "committed 1",
                        "{n=1}",
                        "committed 1",
                        "{n=1}",
                        "{n=2}",
                        "FinalMarker",
                        "committed 3");
    }

    @Test
    void aSourceTakesParametersAndResumes() {
        Spl program = program("""
                stream<uint8 n, rstring word, list<float32> parts, optional<ustring> note> Out = t::Op() {
                  param limit: 2; words: "a", "b"u; mood: loud;
                }""", "inputs = 0", """
                enum Mood { calm, loud }
                @Parameter(required = true) long limit;
                @Parameter List<String> words;
                @Parameter Mood mood = Mood.calm;
                @Parameter double scale = 0.5;
                @State int next;
                protected boolean produce() {
                  if (next == limit) { submitWindowMarker(0); return false; }
                  submit(0, newRow(0).set("n", next).set("word", words.get(next) + mood)
                      .set("parts", List.of(scale, next)).set("note", next == 0 ? null : "x"));
                  next++;
                  return true;
                }""");
        assertThat(SaveAndRestore.assertResumes(program).lines())
                .containsExactly(
                        "{n=0,word=\"aloud\",parts=[0.5,0],note=null}",
                        "{n=1,word=\"bloud\",parts=[0.5,1],note=\"x\"}",
                        "WindowMarker",
                        "FinalMarker");
    }

    @Test
    void windowsStateAndMetricsSurviveSnapshots() {
        Spl program = program(NUMBERS + """
                stream<rstring text> Out = t::Op(In) {
                  window In: sliding, count(2), count(1), partitioned;
                  param partitionBy: n % 2; of: n * 10;
                }""", "windows = 0", """
                @Parameter Function<Row, Integer> of;
                @State final Map<Boolean, List<Row>> seen = new TreeMap<>();
                StringBuilder log = new StringBuilder();
                protected void onTuple(int port, Row row) {
                  seen.computeIfAbsent(row.getLong("n") < 4, key -> new ArrayList<>()).add(row);
                  context().metrics().counter("nSeen").increment();
                  row.set("n", -row.getInt("n"));
                }
                protected void onWindow(int port, List<Row> rows) { log.append(rows.stream().map(of).toList()); }
                protected void onPunctuation(int port, Punctuation marker) {
                  if (marker == Punctuation.FINAL_MARKER)
                    submit(0, newRow(0).set("text", log + " " + seen.get(false) + context().metrics().find("nSeen").get()));
                }
                protected void save(BinaryWriter out) { out.writeUString(log.toString()); }
                protected void restore(BinaryReader in) { log.append(in.readUString()); }""");
        assertThat(SaveAndRestore.assertResumes(program).lines())
                .containsExactly("{text=\"[0][10][0, 20][10, 30][20, 40][30, 50] [{n=-4}, {n=-5}]6\"}", "FinalMarker");
    }

    @Test
    void portsMayBeManyAndMarkersPass() {
        Spl program = program(
                NUMBERS + """
                stream<In> Cut = Punctor(In) { param punctuate: n == 4; position: after; }
                (stream<In> Rest; stream<In> Out) = t::Op(Cut; In) {}""",
                "inputs = SplOperator.MANY, outputs = SplOperator.MANY",
                "protected void onTuple(int port, Row row) { submit(port == 0 && row.getInt(\"n\") > 3 ? 1 : 0, row); }");
        assertThat(program.run().lines()).containsExactly("{n=4}", "WindowMarker", "{n=5}", "FinalMarker");
    }

    @Test
    void aClassMayBeNamedLikeAGeneratedOne() {
        for (String name : List.of("Driver", "Formula", "Types", "Operator")) {
            Spl program = withJava(
                    Spl.graph(NUMBERS + "stream<In> Out = t::Op(In) { param keep: n == 5; }" + SHOW),
                    name,
                    "@SplOperator(name = \"Op\") public class " + name + " extends JavaOperator {"
                            + " @Parameter Function<Row, Boolean> keep;"
                            + " protected void onTuple(int port, Row row) { if (keep.apply(row)) submit(0, row); } }");
            assertThat(program.run().lines()).containsExactly("{n=5}", "WindowMarker", "FinalMarker");
        }
    }

    @Test
    void eachPortMayHaveAWindow() {
        Spl program = program(NUMBERS + """
                stream<In> Out = t::Op(In as L; In as R) {
                  window L: tumbling, count(4); R: tumbling, count(2), partitioned;
                  param partitionBy1: n % 2; flushOnFinal: true;
                }""", "inputs = 2, windows = {0, 1}", """
                protected void onWindow(int port, List<Row> rows) {
                  submit(0, newRow(0).set("n", 100 * port + rows.stream().mapToInt(row -> row.getInt("n")).sum()));
                }""");
        assertThat(program.run().lines())
                .containsExactlyInAnyOrder("{n=6}", "{n=9}", "{n=102}", "{n=104}", "{n=104}", "{n=105}", "FinalMarker");
    }

    @Test
    void failuresNameTheOperatorAndTheLine() {
        Map.of(
                        "throw new java.io.IOException(\"jam\");",
                                "t.Op.onTuple (Op.java:1) threw java.io.IOException: jam",
                        "submit(0, row);", "but output port 0 has tuple<uint8 small>",
                        "newRow(0).set(\"small\", 256);", "cannot set `uint8 small`",
                        "row.getInt(\"m\");", "has no attribute m")
                .forEach((statement, message) -> program(
                                NUMBERS + "stream<uint8 small> Out = t::Op(In) {}",
                                "",
                                "protected void onTuple(int port, Row row) throws Exception { " + statement + " }")
                        .run()
                        .assertFailure("Main.spl:2: error:", message, "in operator Out"));
    }
}
