package dev.splc.e2e.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Reruns;
import dev.splc.e2e.harness.SaveAndRestore;
import dev.splc.e2e.harness.Spl;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class JsonOperatorsTest {
    private static final String TEXTS = """
            {"n":"1","at":1.5,"s":{"a":[1]}}
            {"n":[]}
            {"n":2.7,"kept":"own"}
            """;

    private static Spl program(String graph) {
        return Spl.program("""
                use com.ibm.streamsx.json::*; composite Main { graph
                stream<rstring jsonString, rstring kept> Texts = FileSource() { param file: "in"; format: line; output Texts: kept = "input"; }
                """ + graph + "}").data("in", TEXTS);
    }

    @Test
    void readsMembersOverInputAttributesAndDivertsTheRest() {
        Outcome outcome = SaveAndRestore.assertResumes(program("""
                (stream<int32 n, timestamp at, rstring s, rstring kept> Good; stream<Texts> Bad) = JSONToTuple(Texts) {}
                stream<ustring text, int32 n> Again = TupleToJSON(Good) { param jsonStringAttribute: "text"; }
                () as Show = Custom(Again; Bad) {
                  logic onTuple Again: printStringLn((rstring) n + " " + (rstring) text); onTuple Bad: printStringLn(jsonString);
                }
                """));
        assertThat(outcome.lines())
                .containsExactly(
                        "1 {\"n\":1,\"at\":1.5,\"s\":\"{\\\"a\\\":[1]}\",\"kept\":\"input\"}",
                        "{\"n\":[]}",
                        "2 {\"n\":2,\"at\":0.0,\"s\":\"\",\"kept\":\"own\"}");
        assertThat(outcome.stderr()).contains("has a fraction, which is dropped");
    }

    @Test
    void aMalformedTextEndsTheRunUnlessIgnored() throws IOException {
        try (Reruns program = new Reruns(program("""
                stream<int32 n> Read = JSONToTuple(Texts) { param ignoreParsingError: getSubmissionTimeValue("ignore") == "yes"; }
                () as Show = Custom(Read) { logic onTuple Read: println(n); }
                """))) {
            program.run("ignore=no").assertFailure("Read", "Main.spl:3", "attribute n: '[]'", "ignoreParsingError");
            Outcome outcome = program.run("ignore=yes");
            assertThat(outcome.lines()).containsExactly("1", "2");
            assertThat(outcome.stderr()).contains("attribute n: '[]'", "1 malformed tuple was skipped");
        }
    }

    @Test
    void anAttributeMayStandForTheWholeText() {
        assertThat(program("""
                stream<list<tuple<int32 _if>> rows> Rows = Beacon() { param iterations: 1; output Rows: rows = [{_if = 1}, {_if = 2}]; }
                stream<rstring text> Text = TupleToJSON(Rows) { param inputAttribute: rows; prefixToIgnore: "_"; }
                stream<Rows, tuple<ustring raw>> Back = JSONToTuple(Text) {
                  param inputAttribute: text; targetAttribute: "rows"; prefixToIgnore: "_"; jsonStringOutputAttribute: "raw";
                }
                () as Show = Custom(Back) { logic onTuple Back: { println(rows); printStringLn((rstring) raw); } }
                """).run().lines()).containsExactly("[{_if=1},{_if=2}]", "[{\"if\":1},{\"if\":2}]");
    }

    @Test
    void attributesThatParametersNameAreChecked() {
        assertThat(program("""
                stream<int32 n> A = JSONToTuple(Texts) { param jsonStringAttribute: "text"; targetAttribute: "n"; }
                stream<int32 n> B = TupleToJSON(Texts) {}
                stream<int32 n> C = JSONToTuple(Texts) { param inputAttribute: kept; jsonStringAttribute: "kept"; }
                """).check())
                .contains(
                        "no attribute `text`",
                        "`n` must be a tuple, list, set or map",
                        "`n` must be rstring or ustring",
                        "give either `inputAttribute`");
    }
}
