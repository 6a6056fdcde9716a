package dev.splc.e2e.parallel;

import static dev.splc.e2e.parallel.Programs.numbers;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Spl;
import dev.splc.frontend.Options.Fusion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QueueTest {
    private static final String METRIC = """
            stateful list<int64> metrics(list<Sys.OperatorInputPortMetricName> names) {
              mutable list<int64> values = [];
              mutable int64 value = 0l;
              for (Sys.OperatorInputPortMetricName name in names) {
                getInputPortMetricValue(0u, name, value);
                appendM(values, value);
              }
              return values;
            }
            """;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Wait      | [0,1,2,3,4,5,6,7] | 0",
                "DropLast  | [0,1,2]           | 5",
                "DropFirst | [5,6,7]           | 5"
            })
    void aFullThreadedPortFollowsItsPolicy(String policy, String received, int dropped) {
        Spl program = Spl.program(METRIC + """
                composite Main { graph %s
                  () as Out = Custom(A) { logic state: mutable list<int32> all = [];
                    onTuple A: appendM(all, n);
                    onPunct A: if (currentPunct() == Sys.FinalMarker) {
                      println(all); println(metrics([Sys.nTuplesDropped, Sys.queueSize, Sys.maxItemsQueued])); }
                    config threadedPort: queue(A, Sys.%s, 3); } }
                """.formatted(numbers(8), policy));
        assertThat(program.run().lines()).containsExactly(received, "[" + dropped + ",3,3]");
    }

    @Test
    void theGaugesCountWhatIsStillWaiting() {
        Spl program = Spl.program(METRIC + """
                composite Main { graph %s
                  () as Out = Custom(A) { logic
                    onTuple A: println(metrics([Sys.nTuplesQueued, Sys.nFinalPunctsQueued, Sys.nEnqueueWaits]));
                    config placement: partitionIsolation; } }
                """.formatted(numbers(3)));
        assertThat(program.run().lines()).containsExactly("[2,1,0]", "[1,1,0]", "[0,1,0]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Sys.Wait, 1", "Sys.Wait, 5000", "Sys.DropFirst, 7", "Sys.DropLast, 40"})
    void racingThreadsNeitherTearNorReorderNorLoseCount(String queue) {
        Spl program = Spl.program(METRIC + """
                composite Main { graph
                  stream<int32 n, list<int32> twin> A = Beacon() {
                    param iterations: %2$d; output A: n = (int32)IterationCount(), twin = [(int32)IterationCount()]; }
                  () as Out = Custom(A) { logic state: mutable int32 last = -1;
                    onTuple A: { assert(n > last && twin == [n]); last = n; }
                    onPunct A: if (currentPunct() == Sys.FinalMarker) println(sum(metrics([Sys.nTuplesDropped, Sys.nTuplesProcessed])) == %2$dl);
                    config threadedPort: queue(A, %1$s); } }
                """.formatted(queue, queue.endsWith(" 1") ? 2000 : 500000));
        assertThat(program.realClock().run().lines()).containsExactly("true");
    }

    @Test
    void aLoneTupleIsNotHeldBack() {
        Spl program = Spl.graph("""
                stream<int32 n> A = Custom() { logic onProcess: { submit({n = 1}, A); block(600.0); } }
                () as Out = Custom(A) { logic onTuple A: { println(n); shutdownPE(); } }
                """);
        assertThat(program.fusion(Fusion.NONE)
                        .realClock()
                        .arguments("-k", "30")
                        .run()
                        .lines())
                .containsExactly("1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"real", "simulated"})
    void aLoopAcrossPesSurvivesMoreThanItsQueuesHold(String clock) {
        Spl program = Spl.graph(numbers(1) + """
                stream<A> Twice = Custom(A, Again as In) { logic onTuple In: for (int32 i in range(100)) submit({n = n + 1}, Twice);
                  config placement: partitionIsolation; }
                (stream<A> Again; stream<A> Done) = Filter(Twice) { param filter: n < 3; }
                () as Out = Custom(Done) { logic state: mutable int32 seen = 0; onTuple Done: if (++seen == 1000000) println(seen); }
                """);
        assertThat(program.arguments("--clock", clock).run().lines()).containsExactly("1000000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"real", "simulated"})
    void shutdownDrainsTheQueues(String clock) {
        Spl program = Spl.graph(numbers(100000) + """
                stream<A> B = Functor(A) { logic onTuple A: if (n == 5000) shutdownPE(); }
                () as Out = FileSink(B) { param file: "out.csv"; }
                () as Direct = FileSink(A) { param file: "all.csv"; }
                """);
        Outcome outcome =
                program.fusion(Fusion.NONE).arguments("--clock", clock).run().assertSuccess();
        assertThat(outcome.text("out.csv"))
                .isEqualTo(outcome.text("all.csv"))
                .contains("\n5000\n")
                .doesNotContain("99999");
    }
}
