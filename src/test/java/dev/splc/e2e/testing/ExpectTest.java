package dev.splc.e2e.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.SaveAndRestore;
import dev.splc.e2e.harness.Spl;
import org.junit.jupiter.api.Test;

class ExpectTest {
    /** Tuples 0, 1 and 2, ten seconds apart, and then a window marker. */
    private static Spl threeTuples(String parameters) {
        return Spl.graph("""
                stream<int32 n> S = Beacon() { param iterations: 3u; period: 10.0; output S: n = (int32)IterationCount(); }
                () as Check = Expect(S) { %s }""".formatted(parameters));
    }

    @Test
    void passesAStreamThatIsAsDescribed() {
        Spl program = threeTuples("param tuples: {n=0}, {n=1}, {n=2}; windowMarkers: [3]; times: [0.0, 10.0, 20.0];");
        assertThat(program.run().assertSuccess().stderr()).isEmpty();
    }

    @Test
    void remembersWhatArrivedBeforeASnapshot() {
        Spl program = Spl.graph("""
                stream<int32 n> Early = Custom() {
                  logic onProcess: { submit({n = 7}, Early); submit(Sys.WindowMarker, Early); }
                }
                stream<int32 n> Ticks = Beacon() { param iterations: 3u; initDelay: 1.0; }
                stream<int32 n> Silent = Custom(Ticks) {}
                () as Check = Expect(Early, Silent) { param tuples: {n = 7}; windowMarkers: [1]; finalMarker: false; }""");
        assertThat(SaveAndRestore.assertResumes(program).stderr()).isEmpty();
    }

    @Test
    void showsMissingTuplesMarkersAndTimes() {
        threeTuples("param tuples: {n=0}, {n=2}; windowMarkers: []; times: [0.0, 21.0];")
                .run()
                .assertFailure("""
                Main.spl:2: error: the stream S differs (- expected, + actual):
                @@ line 2
                  {n=0} at 0.0 s
                - {n=2} at 21.0 s
                + {n=1} at 10.0 s
                + {n=2} at 20.0 s
                + window marker
                  final marker
                """);
    }

    @Test
    void orderIsFreeOnlyBetweenMarkers() {
        assertThat(threeTuples("param tuples: {n=2}, {n=0}, {n=1}; ordered: false;")
                        .run()
                        .lines())
                .isEmpty();
        threeTuples("param tuples: {n=2}, {n=0}, {n=1}; ordered: false; windowMarkers: [2];")
                .run()
                .assertFailure("+ window marker");
    }

    @Test
    void toleranceReachesIntoLists() {
        String graph = """
                stream<list<float64> xs> S = Beacon() { param iterations: 1u; output S: xs = [0.1 + 0.2]; }
                () as Check = Expect(S) { param tuples: {xs = [0.31]}; tolerance: %s; }""";
        assertThat(Spl.graph(graph.formatted("0.02")).run().lines()).isEmpty();
        Spl.graph(graph.formatted("0.001")).run().assertFailure("- {xs=[0.31]}");
    }

    @Test
    void anEndlessStreamFailsAtOnce() {
        Spl.graph("stream<int32 n> S = Beacon() {} () as Check = Expect(S) {}")
                .run()
                .assertFailure("- final marker", "+ {n=0}");
    }

    @Test
    void aStreamMustEndUnlessExcused() {
        String graph = """
                stream<int32 n> S = Beacon() { param period: 10.0; }
                () as Check = Expect(S) { param tuples: {n = 0}; finalMarker: %s; }""";
        assertThat(Spl.graph(graph.formatted(false)).arguments("-k", "5").run().lines())
                .isEmpty();
        Spl.graph(graph.formatted(true)).arguments("-k", "5").run().assertFailure("- final marker");
    }

    @Test
    void refusesWhatCannotBeMet() {
        assertThat(threeTuples("param tuples: {m=0};").check()).contains("Main.spl:2:", "error");
        threeTuples("param windowMarkers: [1];")
                .run()
                .assertFailure("Main.spl:2", "`windowMarkers` must count upwards");
        threeTuples("param times: [1.0];").run().assertFailure("`times` needs one time");
    }

    @Test
    void theAnnotationBelongsOnACompositeThatCanRun() {
        assertThat(Spl.program("@test composite T(input In) { graph () as S = Custom(In) {} }")
                        .check())
                .contains("a test cannot have ports");
        assertThat(Spl.graph("@test () as S = Custom() { logic onProcess: {} }").check())
                .contains("`@test` belongs on the definition");
    }
}
