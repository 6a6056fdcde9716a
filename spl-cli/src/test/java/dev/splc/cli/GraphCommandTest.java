package dev.splc.cli;

import static dev.splc.cli.Outcome.splc;
import static dev.splc.cli.Outcome.splcIn;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class GraphCommandTest {
    static final Path FLEET = Path.of("src/test/resources/dev/splc/cli/fleet").toAbsolutePath();

    @TempDir
    Path here;

    @Test
    void thePictureInTheReadmeIsCurrent() throws IOException {
        assertThat(splc("graph", "../examples/vwap").out())
                .as("run: ./splc graph examples/vwap -o docs/vwap.svg")
                .isEqualTo(Files.readString(Path.of("../docs/vwap.svg")));
    }

    @Test
    void svgShowsCompositesRegionsPesTypesAndConfigsAsText() throws Exception {
        Document svg = parse(splc("graph", FLEET).out());

        assertThat(svg.getDocumentElement().getTextContent())
                .contains("fleet.alerts::Overheating, parallel × 4", "parallel × Main.writers", "Raw: split by truck")
                .contains("PE 1", "float64 celsius", "placement: partitionColocation(\"<out> & \\\"log\\\"\")");
        assertThat(svg.getElementsByTagName("out").getLength()).isZero();
    }

    @Test
    void jsonDescribesTheExpandedProgram() {
        JsonObject graph = JsonParser.parseString(
                        splcIn(FLEET, "graph", "--format", "json", "--config", "Hot.restartable=true")
                                .out())
                .getAsJsonObject();

        assertThat(graph.get("composites"))
                .isEqualTo(
                        JsonParser.parseString("[{name: Hot, composite: 'fleet.alerts::Overheating', parent: null}]"));
        assertThat(graph.get("regions"))
                .isEqualTo(
                        JsonParser.parseString(
                                "[{name: Hot, outer: null, width: 4}, {name: Lines, outer: null, widthParameter: 'Main.writers'}]"));
        assertThat(graph.getAsJsonArray("pes").get(0))
                .isEqualTo(JsonParser.parseString("{operators: [Readings], region: null, host: null}"));
        assertThat(graph.getAsJsonArray("operators").get(1)).isEqualTo(JsonParser.parseString("""
                {name: 'Hot.Mean', operator: 'spl.relational::Aggregate', parent: Hot, pe: 1, region: Hot,
                 file: 'fleet.alerts/Overheating.spl', line: 33, config: {restartable: ['true']},
                 inputs: [{name: Raw, sources: [{operator: Readings, port: 0, stream: Readings,
                   splits: [{region: Hot, kind: 'by key', attributes: [truck]}]}]}],
                 outputs: [{stream: 'Hot.Mean',
                   attributes: [{name: truck, type: rstring}, {name: celsius, type: float64}]}]}"""));
    }

    @Test
    void theOutputFileChoosesTheFormat() throws IOException {
        assertThat(splcIn(here, "graph", FLEET, "-o", "new/fleet.dot").status()).isZero();

        assertThat(Files.readString(here.resolve("new/fleet.dot")))
                .startsWith("digraph \"Main\" {")
                .contains("subgraph cluster_0", "n0 -> n1", "style=dashed", "(\\\"<out> &amp; \\\\\\\"log");
        assertThat(splcIn(here, "graph", FLEET, "-o", "fleet.png").status()).isEqualTo(2);
    }

    @Test
    void drawsLoopsThroughNestedComposites() throws Exception {
        Files.writeString(here.resolve("Main.spl"), """
                composite Pass(output Out; input In) { graph stream<In> Out = Functor(In) {} }
                composite Twice(output Out; input In) { graph stream<In> A = Pass(In) {} stream<In> Out = Pass(A) {} }
                composite Main { graph
                  stream<int32 n> Start = Beacon() {}
                  stream<int32 n> Head = Custom(Start; Back, Head) {}
                  stream<int32 n> Back = Twice(Head) {}
                }""");

        Outcome outcome = splcIn(here, "graph");

        assertThat(outcome.status()).as(outcome.err()).isZero();
        assertThat(outcome.out()).contains("data-from=\"3:0\" data-to=\"1:1\"", "data-from=\"1:0\" data-to=\"1:1\"");
    }

    @Test
    void aWrongProgramGivesItsErrorAndNoPicture() throws IOException {
        Files.writeString(here.resolve("Main.spl"), "composite Main { graph () as Sink = Custom(Missing) {} }");

        Outcome outcome = splcIn(here, "graph");

        assertThat(outcome.err()).startsWith("Main.spl:1:44: error: unknown stream `Missing`");
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.status()).isEqualTo(1);
    }

    private static Document parse(String xml) throws Exception {
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(xml)));
    }
}
