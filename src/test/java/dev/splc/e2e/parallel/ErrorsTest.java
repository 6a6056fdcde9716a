package dev.splc.e2e.parallel;

import static dev.splc.e2e.parallel.Programs.numbers;
import static dev.splc.e2e.parallel.Programs.show;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Spl;
import dev.splc.frontend.Options.Fusion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorsTest {
    private static final String DIVIDE = "stream<A> B = Functor(A) { output B: n = 6 / (n - 1); }\n";

    @ParameterizedTest
    @ValueSource(strings = {"real", "simulated"})
    void tuplesQueuedBeforeAFailureReachTheSink(String clock) {
        Outcome outcome = Spl.graph(numbers(100000) + """
                stream<A> B = Functor(A) { logic onTuple A: assert(n < 3000); }
                () as Out = FileSink(B) { param file: "out.csv"; }
                """)
                .fusion(Fusion.NONE)
                .arguments("--clock", clock)
                .run();
        assertThat(outcome.assertFailure("Main.spl:2: error").text("out.csv").lines())
                .hasSize(3000);
    }

    @Test
    void catchLogsSkipsAndCounts() {
        Outcome outcome = Spl.graph(
                        numbers(3) + "@catch(exception = streams, tupleTrace = true)\n" + DIVIDE + show("B", "n"))
                .run();
        assertThat(outcome.assertNoStackTrace().lines()).containsExactly("-6", "6", "F");
        assertThat(outcome.stderr())
                .contains("Main.spl:3: warning: B skipped a tuple", "the tuple was {n=1}", "B skipped 1 tuple in all");
    }

    @Test
    void theCountIsAMetric() {
        Spl program = Spl.graph(numbers(3) + """
                @catch(exception = all, stackTrace = true) () as Out = Custom(A) { logic onTuple A: assert(n == 1);
                  onPunct A: { mutable int64 count = 0l; getCustomMetricValue("nExceptionsCaughtPort0", count); println(count); } }
                """);
        Outcome outcome = program.run();
        assertThat(outcome.lines()).containsExactly("2");
        assertThat(outcome.stderr()).contains("\tat ");
    }

    @Test
    void catchDoesNotCoverWhatHappensToBeFusedDownstream() {
        Spl.graph(numbers(3) + "@catch(exception = all) stream<A> Safe = Filter(A) {}"
                        + DIVIDE.replace("(A)", "(Safe)"))
                .run()
                .assertFailure("in operator B");
    }

    @Test
    void resilienceCoversEveryChannelButNeitherAbortNorCatchNone() {
        Outcome outcome = Spl.graph(numbers(3) + "@parallel(width = 2)" + DIVIDE + show("B", "n"))
                .arguments("--resilient")
                .run();
        assertThat(outcome.lines()).containsExactly("-6", "6", "F");
        assertThat(outcome.stderr()).contains("B[1] skipped a tuple");
        Spl.graph(numbers(3) + "() as Out = Custom(A) { logic onTuple A: abort(); }")
                .arguments("--resilient")
                .run()
                .assertFailure("abort() was called");
        Spl.graph(numbers(3) + "@catch(exception = none)" + DIVIDE)
                .arguments("--resilient")
                .run()
                .assertFailure("in operator B");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tumbling", "sliding"})
    void aSortKeyThatFailsCostsOnlyItsOwnTuple(String kind) {
        Outcome outcome = Spl.graph(numbers(4)
                        + "stream<A> B = Sort(A) { window A: %s, count(3); param sortBy: 6 / (n - 1); }\n"
                                .formatted(kind)
                        + show("B", "n"))
                .arguments("--resilient")
                .run();
        assertThat(outcome.assertSuccess().lines()).startsWith("0", "3", "2");
        assertThat(outcome.stderr()).contains("B skipped 1 tuple in all");
    }

    @Test
    void xmlParseGoesOnAfterASkippedDocument() {
        Outcome outcome = Spl.graph(numbers(3) + """
                stream<rstring s> T = Functor(A) { output T: s = ["<a>x</a>", "<a>y</b>", "<a>z</a>"][n]; }
                @catch(exception = streams) stream<rstring s> B = XMLParse(T) { param trigger: "/a"; output B: s = XPath("text()"); }
                """ + show("B", "s")).run();
        assertThat(outcome.assertSuccess().lines()).containsExactly("x", "W", "W", "z", "W", "F");
        assertThat(outcome.stderr())
                .startsWith("Main.spl:3: warning: B skipped a tuple")
                .contains("1 tuple in all");
    }
}
