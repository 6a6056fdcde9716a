package dev.splc.e2e.host;

import static dev.splc.e2e.host.Programs.numbers;
import static dev.splc.e2e.host.Programs.show;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.SaveAndRestore;
import dev.splc.e2e.harness.Spl;
import dev.splc.frontend.Options.Fusion;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConcurrencyTest {
    private static final Pattern LOCKING =
            Pattern.compile("super\\(element, \\d+, \"(\\w+)\".*\\s+declare(Lock|Cycle)");

    private static Spl probing(String graph) {
        return Spl.program("use probe::*; composite Main { graph " + graph + "}")
                .toolkit(new ProbeToolkit());
    }

    private static List<String> locks(Spl program) {
        return LOCKING.matcher(String.join("\n", program.java().values()))
                .results()
                .map(match -> match.group(1) + " " + match.group(2))
                .toList();
    }

    private static String total(String streams) {
        return """
                () as Total = Custom(%s as In) { logic
                  state: mutable int64 sum = 0l;
                  onTuple In: sum += (int64)n;
                  onPunct In: if (currentPunct() == Sys.FinalMarker) println(sum); }
                """.formatted(streams);
    }

    @Test
    void oneThreadNeedsNoLockEvenWhereItsPathsMeet() {
        Spl diamond = Spl.graph(numbers("A", "iterations: 1;") + """
                stream<A> Left = Filter(A) {}
                stream<A> Right = Filter(A) {}
                """ + total("Left, Right"));
        assertThat(locks(diamond)).isEmpty();
        assertThat(locks(diamond.fusion(Fusion.NONE))).isEmpty();
    }

    @Test
    void aLockStandsWhereThreadsFirstMeetAndCoversWhatFollows() {
        Spl program = Spl.graph(numbers("A", "iterations: 1;") + numbers("B", "iterations: 1;") + """
                stream<A> Met = Filter(A, B) {}
                stream<A> Covered = Filter(Met) {}
                stream<A> Again = Filter(Covered, B) {}
                """ + total("Again"));
        assertThat(locks(program)).containsExactly("Met Lock", "Again Lock");
    }

    @Test
    void timersAndQueuesBringThreadsOfTheirOwn() {
        Spl program = probing(numbers("A", "iterations: 1;") + """
                stream<A> Timed = Ticker(A) {}
                stream<A> Queued = Handoff(Timed) {}
                stream<A> Alone = Filter(Queued) {}
                stream<A> Both = Filter(Timed, Queued) {}
                """);
        assertThat(locks(program)).containsExactly("Timed Lock", "Queued Lock", "Both Lock");
    }

    @Test
    void theOperatorsOfACycleShareALock() {
        Spl program = Spl.graph(numbers("A", "iterations: 1;") + """
                stream<A> Round = Filter(A, Back) {}
                stream<A> Back = Filter(Round) { param filter: false; }
                """ + show("Round"));
        assertThat(locks(program)).containsExactly("Round Cycle", "Back Cycle");
    }

    @ParameterizedTest
    @CsvSource({"ALL, real", "NONE, real", "ALL, simulated", "NONE, simulated"})
    void noUpdateIsLostBetweenThreads(Fusion fusion, String clock) {
        Spl program = Spl.graph(numbers("A", "iterations: 200000;") + numbers("B", "iterations: 200000;")
                + "stream<A> Both = Union(A; B) {}" + total("Both"));
        assertThat(program.fusion(fusion).arguments("--clock", clock).run().lines())
                .containsExactly("39999800000");
    }

    @ParameterizedTest
    @CsvSource({"ALL, real", "NONE, real", "ALL, simulated", "NONE, simulated"})
    void streamsKeepTheirOrderAndConvertAttributeOrder(Fusion fusion, String clock) {
        Spl program = Spl.graph("""
                stream<int32 n, list<int32> all> A = Beacon() { param iterations: 0; }
                stream<list<int32> all, int32 n> B = Custom() { logic onProcess: {
                  mutable B next = {};
                  for (int32 i in [1, 2]) { next.n = i; appendM(next.all, i); submit(next, B); } } }
                () as Out = Custom(A, B as In) { logic onTuple In: println(In); }
                """);
        assertThat(program.fusion(fusion).arguments("--clock", clock).run().lines())
                .containsExactly("{n=1,all=[1]}", "{n=2,all=[1,2]}");
    }

    @ParameterizedTest
    @CsvSource({"ALL, real, 3000000", "ALL, simulated, 3000000", "NONE, real, 2000", "NONE, simulated, 2000"})
    void feedbackNeitherOverflowsTheStackNorOutlivesItsWork(Fusion fusion, String clock, int rounds) {
        Spl program = Spl.graph(numbers("A", "iterations: 1;") + """
                stream<A> Next = Functor(A, Again) { output Next: n = n + 1; }
                (stream<A> Again; stream<A> Done) = Custom(Next) { logic onTuple Next: submit(Next, n < %d ? 0u : 1u); }
                () as Out = Custom(Done) { logic onTuple Done: println(n); }
                """.formatted(rounds));
        assertThat(program.fusion(fusion).arguments("--clock", clock).run().lines())
                .containsExactly("" + rounds);
    }

    @ParameterizedTest
    @CsvSource({
        "ALL, real, Filter",
        "ALL, real, Handoff",
        "ALL, simulated, Handoff",
        "NONE, real, Handoff",
        "NONE, simulated, Filter"
    })
    void anOperatorMayWaitForItsOwnFeedback(Fusion fusion, String clock, String between) {
        Spl program = probing(numbers("A", "iterations: 500;") + """
                stream<A> Passed = Turnstile(A; Tickets) {}
                stream<A> Tickets = %s(Passed) {}
                () as Out = Custom(Tickets) { logic onTuple Tickets: println(n); }
                """.formatted(between));
        assertThat(program.fusion(fusion).arguments("--clock", clock).run().lines())
                .isEqualTo(IntStream.range(0, 500).mapToObj(Integer::toString).toList());
    }

    @Test
    void logicThatBlocksHoldsOtherSendersBack() {
        Spl program = Spl.graph(numbers("A", "iterations: 1;") + numbers("B", "iterations: 1; initDelay: 1.0;") + """
                () as Slow = Custom(A; B) { logic
                  onTuple A: { block(60.0); printStringLn("A"); }
                  onTuple B: printStringLn("B"); }
                """);
        assertThat(program.run().lines()).containsExactly("A", "B");
    }

    @Test
    void aDeadlockOnTheSimulatedClockIsReported() {
        Spl program = probing(numbers("A", "iterations: 2;") + numbers("None", "iterations: 0;")
                + "stream<A> Passed = Turnstile(A; None) {}" + show("Passed"));
        assertThat(program.run()
                        .assertFailure("can never finish", "threads of A ")
                        .stdout())
                .isEqualTo("0\n");
    }

    @Test
    void stateHistoryTimersAndEndedStreamsSurviveASnapshot() {
        Spl program = probing(numbers("A", "iterations: 6; period: 1.0;")
                + numbers("B", "iterations: 2; initDelay: 0.7; period: 2.0;") + """
                stream<A> Sums = Functor(A, B as In) {
                  logic state: mutable map<int32, list<int32>> seen = {0: [9]};
                  onTuple In: appendM(seen[0], n);
                  output Sums: n = 100 * size(seen[0]) + In[2].n;
                }
                stream<A> Timed = Ticker(Sums) {}
                """ + show("Timed"));
        assertThat(String.join(" ", SaveAndRestore.assertResumes(program).lines()))
                .isEqualTo("200 300 400 500 W 601 W 702 801 903 W F");
    }
}
