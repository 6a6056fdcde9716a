package dev.splc.e2e.utility;

import static dev.splc.e2e.utility.Programs.numbers;
import static dev.splc.e2e.utility.Programs.printed;
import static dev.splc.e2e.utility.Programs.resumed;
import static dev.splc.e2e.utility.Programs.show;
import static dev.splc.e2e.utility.Programs.showTagged;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Spl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThreadedSplitTest {
    private static final String SPLIT = "(stream<In> A; stream<In> B) = ThreadedSplit(In) { param bufferSize: %d; }\n";

    @Test
    void dealsInTurnAndEndsWhenAllQueuesAreEmpty() {
        assertThat(printed(numbers("In", "", 1, 2, 3, 4, 5) + SPLIT.formatted(9) + show("A", "n") + show("B", "n")))
                .isEqualTo("1 3 5 W 2 4 W F F");
    }

    @Test
    void passesOverAFullQueue() {
        String slow = "stream<In> Slow = Throttle(A) { param rate: 0.01; }\n";
        assertThat(printed(numbers("In", "period: 1.0;", 1, 2, 3, 4, 5, 6, 7, 8)
                        + SPLIT.formatted(0)
                        + slow
                        + showTagged("n", "Slow", "B")))
                .isEqualTo("Slow1 B2 B4 B6 B7 B8 Slow3 Slow5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"real", "simulated"})
    void losesNothingThroughSmallQueues(String clock) {
        Spl program = Spl.graph(
                "stream<int64 n> In = Beacon() { param iterations: 5000; output In: n = (int64) IterationCount(); }"
                        + SPLIT.formatted(2) + """
                () as Sum = Custom(A, B as Both) {
                  logic state: mutable int64 sum = 0;
                  onTuple Both: sum += n;
                  onPunct Both: if (currentPunct() == Sys.FinalMarker) println(sum);
                }""");
        assertThat(program.arguments("--clock", clock).run().lines()).containsExactly("12497500");
    }

    @Test
    void keepsMetrics() {
        assertThat(printed(numbers("In", "", 1, 2, 3, 4, 5) + """
                (stream<In> A; stream<In> B) = ThreadedSplit(In) {
                  logic onPunct In: if (currentPunct() == Sys.WindowMarker) {
                    for (rstring name in ["queueSize", "nEnqueueWaits", "recentMaxItemsQueuedInterval", "nItemsQueued (port 0)",
                                          "maxItemsQueued (port 1)", "recentMaxItemsQueued (port 1)"]) {
                      mutable int64 value = -1;
                      getCustomMetricValue(name, value);
                      println(value);
                    }
                  }
                  param bufferSize: 2u;
                }""")).isEqualTo("2 1 0 1 2 2");
    }

    @Test
    void resumesWithItsQueues() {
        assertThat(resumed(numbers("In", "", 1, 2, 3, 4, 5) + SPLIT.formatted(9) + showTagged("n", "A", "B")))
                .isEqualTo("A1 A3 A5 B2 B4");
    }

    @Test
    void aLoopThroughItStopsAtShutdown() {
        Outcome outcome =
                Spl.graph(numbers("In", "", 1) + """
                stream<In> Out = ThreadedSplit(In, Back) { param bufferSize: 2u; }
                stream<In> Back = Custom(Out) { logic onTuple Out: { if (n == 100) shutdownPE(); submit({n = n + 1}, Back); } }
                """).realClock().run().assertSuccess();
        assertThat(outcome.stderr())
                .contains("stopped with 1 tuple still waiting")
                .doesNotContain("gave up");
    }

    @Test
    void whatIsStillOnItsWayAtShutdownPassesThrough() {
        Outcome outcome = Spl.graph(numbers("In", "", 1) + """
                stream<In> Late = Custom(In) {
                  logic onTuple In: { shutdownPE(); for (int32 i in range(5)) submit({n = i}, Late); }
                }
                stream<In> Out = ThreadedSplit(Late) { param bufferSize: 2u; }
                () as Show = Custom(Out) { logic onTuple Out: println(n); }
                """).run().assertSuccess();
        assertThat(outcome.lines()).containsExactly("0", "1", "2", "3", "4");
        assertThat(outcome.stderr()).isEmpty();
    }
}
