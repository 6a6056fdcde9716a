package dev.splc.e2e.host;

import static dev.splc.e2e.host.Programs.numbers;
import static dev.splc.e2e.host.Programs.show;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Spl;
import dev.splc.frontend.Options;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How a run starts, stops and fails. */
class RunTest {
    @Test
    void killAfterCountsOnTheSimulatedClockAndSendsNoFinalPunctuation() {
        Outcome outcome = Spl.graph(numbers("A", "period: 3600.0;") + show("A"))
                .arguments("-k", "9000")
                .run();
        assertThat(outcome.lines()).containsExactly("0", "1", "2");
        assertThat(outcome.stderr()).isEmpty();
    }

    @Test
    void killAfterDoesNotProlongARun() {
        Spl program = Spl.graph(numbers("A", "iterations: 1;") + show("A"));
        assertThat(program.realClock().arguments("-k", "9000").run().lines()).containsExactly("0", "W", "F");
    }

    @Test
    void killAfterStopsASimulationWhoseTimeStandsStill() {
        Outcome outcome = Spl.graph("stream<int32 n> A = Beacon() {}")
                .arguments("-k", "0.2")
                .run();
        assertThat(outcome.assertSuccess().stderr()).contains("simulated time stood still");
    }

    @Test
    void theRealClockReallyWaits() {
        Spl program = Spl.statements("""
                float64 before = getTimestampInSecs();
                block(0.2);
                println(getTimestampInSecs() - before > 0.19);
                """);
        assertThat(program.realClock().run().lines()).containsExactly("true");
    }

    @Test
    void aSimulationStartsAtAFixedTimeAndRepeats() {
        Spl program = Spl.statements("println(getSeconds(getTimestamp())); println(random());");
        List<String> first = program.run().lines();
        assertThat(first).startsWith("1767225600").isEqualTo(program.run().lines());
    }

    @ParameterizedTest
    @ValueSource(strings = {"submit({n = 1}, A);", "block(1000.0);", "submit(Sys.WindowMarker, A);"})
    void aSourceThatNeverAsksAboutShutdownStops(String body) {
        Spl program = Spl.graph("stream<int32 n> A = Custom() { logic onProcess: while (true) { " + body + " } }");
        assertThat(program.realClock()
                        .arguments("-k", "0.1")
                        .run()
                        .assertSuccess()
                        .stderr())
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Options.Fusion.class)
    void aFailureNamesItsOperatorAndLineAndKeepsEarlierOutput(Options.Fusion fusion) {
        Spl program =
                Spl.graph(numbers("A", "iterations: 5;") + numbers("Endless", "period: 1.0;") + """
                stream<A> Picked = Functor(A) {
                  logic state: list<int32> table = [7, 8];
                  output Picked: n = table[n];
                }
                """ + show("Picked"));
        Outcome outcome = program.fusion(fusion).realClock().run();
        outcome.assertFailure("Main.spl:5: error: index 2", "in operator Picked (Main.spl:3)");
        assertThat(outcome.stdout()).isEqualTo("7\n8\n");
    }

    @Test
    void aFailureWhileOpeningNamesTheStateVariable() {
        Spl program = Spl.graph("""
                () as Early = Custom() { logic
                  state: int32 limit = (int32)getSubmissionTimeValue("limit");
                  onProcess: println(limit); }
                """);
        assertThat(program.arguments("limit=many")
                        .run()
                        .assertFailure("Main.spl:2: error", "many", "Early")
                        .stdout())
                .isEmpty();
    }

    @Test
    void endlessRecursionNamesTheFunctionsLine() {
        Spl program = Spl.statements("println(deeper(0));").file("lib/Deep.spl", """
                int32 deeper(int32 n) {
                  return deeper(n + 1) + 1;
                }
                """);
        program.run().assertFailure("lib/Deep.spl:2: error", "endless recursion", "in operator Run (Main.spl:1)");
    }

    @Test
    void verboseAddsTheJavaStack() {
        Outcome outcome = Spl.statements("mutable list<int32> none = []; println(none[0]);")
                .arguments("--verbose")
                .run();
        assertThat(outcome.stderr()).contains("Main.spl:1: error", "at spl.application.");
    }

    @Test
    void helpListsSubmissionValuesAndAMissingOneIsWrongUsage() {
        Spl program = Spl.statements("""
                println(getSubmissionTimeValue("who"));
                println(getSubmissionTimeListValue("tags", ["a$L", "b\\"\\n"]));
                """);
        Outcome missing = program.run();
        assertThat(missing.status()).isEqualTo(2);
        assertThat(missing.stderr()).contains("-P Main.who=VALUE");
        assertThat(program.arguments("-P", "who=me").run().lines()).containsExactly("\"me\"", "[\"a$L\",\"b\\\"\\n\"]");
        assertThat(program.arguments("--help").run().stdout())
                .contains("Main.who=VALUE  required", "Main.tags=A,B,...");
    }

    @Test
    void aMissingDataDirectoryIsWrongUsage() {
        Outcome outcome =
                Spl.statements("println(1);").arguments("-d", "nowhere").run();
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.stderr()).contains("nowhere does not exist");
    }

    @Test
    void levelsComeFromConfigAndThenFromTheCommandLine() {
        Spl program = Spl.graph("""
                () as Quiet = Custom() { logic onProcess: { appTrc(Trace.info, "a"); appLog(Log.warn, "b"); appLog(Log.info, "c"); } }
                () as Loud = Custom() { logic onProcess: appTrc(Trace.info, "d"); config tracing: info; }
                """);
        assertThat(program.run().stderr().lines())
                .containsExactly("2026-01-01T00:00:00Z WARN Quiet: b", "2026-01-01T00:00:00Z INFO Loud: d");
        assertThat(program.arguments("--log-level", "info").run().stderr()).hasLineCount(4);
    }

    @Test
    void aChainOfTwoThousandOperatorsRunsAndLocatesItsErrors() {
        StringBuilder graph = new StringBuilder(numbers("S0", "iterations: 3;"));
        for (int i = 1; i <= 2000; i++) {
            graph.append("stream<int32 n> S%d = Functor(S%d) { output S%1$d: n = n + 1; }\n".formatted(i, i - 1));
        }
        graph.append(
                "() as Last = Custom(S2000) { logic onTuple S2000: {\n println(n);\n println(1 / (2001 - n)); } }");
        Outcome outcome =
                Spl.graph(graph.toString()).run().assertFailure("Main.spl:2004: error", "Last (Main.spl:2002)");
        assertThat(outcome.stdout()).isEqualTo("2000\n1\n2001\n");
    }
}
