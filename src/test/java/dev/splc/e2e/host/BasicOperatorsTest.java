package dev.splc.e2e.host;

import static dev.splc.e2e.host.Programs.numbers;
import static dev.splc.e2e.host.Programs.show;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Spl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BasicOperatorsTest {
    @Test
    void beaconWaitsBetweenTuplesButNotAfterTheLast() {
        Spl program = Spl.graph(numbers("A", "iterations: 3u; initDelay: 10.0; period: 3600.0;") + """
                () as Times = Custom(A) { logic
                  state: int64 start = getSeconds(getTimestamp());
                  onTuple A: println(getSeconds(getTimestamp()) - start);
                  onPunct A: println(getSeconds(getTimestamp()) - start); }
                """);
        assertThat(program.run().lines()).containsExactly("10", "3610", "7210", "7210", "7210");
    }

    @Test
    void beaconWithoutIterationsToDoSendsOnlyPunctuation() {
        assertThat(Spl.graph(numbers("A", "iterations: 0;") + show("A")).run().lines())
                .containsExactly("W", "F");
    }

    @Test
    void beaconAssignsInAttributeOrderAndLeavesDefaults() {
        Spl program = Spl.graph("""
                stream<int32 a, int32 b, uint64 c, list<int32> d, rstring e> A = Beacon() {
                  logic state: mutable int32 next = 0;
                  param iterations: 2;
                  output A: b = next++, a = next++, c = AsIs(IterationCount() * 2ul), d = [7, 8];
                }
                () as Out = Custom(A) { logic onTuple A: println(A); }
                """);
        assertThat(program.run().lines())
                .containsExactly("{a=0,b=1,c=0,d=[7,8],e=\"\"}", "{a=2,b=3,c=2,d=[7,8],e=\"\"}");
    }

    @Test
    void beaconRefusesATriggerCount() {
        assertThat(Spl.graph(numbers("A", "triggerCount: 3u;")).check()).contains("Main.spl:1", "consistent region");
    }

    @ParameterizedTest
    @CsvSource({"Even, 0 2 W F", "Odd, 1 3 W F"})
    void filterDividesTuplesAndPassesMarkersToBoth(String stream, String expected) {
        Spl program = Spl.graph(numbers("A", "iterations: 4;")
                + "(stream<A> Even; stream<A> Odd) = Filter(A) { param filter: n % 2 == 0; }" + show(stream));
        assertThat(program.run().lines()).containsExactly(expected.split(" "));
    }

    @Test
    void functorFeedsItsOutputsInOrderAndReadsHistory() {
        Spl program = Spl.graph(numbers("A", "iterations: 5;") + """
                (stream<A> Same; stream<A> Earlier) = Functor(A) { param filter: n != 3; output Earlier: n = 10 * A[2].n; }
                """ + show("Same, Earlier"));
        assertThat(String.join(" ", program.run().lines())).isEqualTo("0 0 1 0 2 0 4 20 W W F");
    }

    @ParameterizedTest
    @CsvSource({"before, 0 W 1 2 F", "after, 0 1 W 2 F"})
    void punctorReplacesMarkers(String position, String expected) {
        Spl program = Spl.graph(numbers("A", "iterations: 3;")
                + "stream<A> B = Punctor(A) { param punctuate: n == 1; position: " + position + "; }" + show("B"));
        assertThat(program.run().lines()).containsExactly(expected.split(" "));
    }

    @Test
    void unionDropsOtherAttributesAndMarkersAndEndsWithItsLastInput() {
        Spl program = Spl.graph(numbers("A", "iterations: 2; period: 2.0;") + """
                stream<rstring s, int32 n> B = Beacon() { param iterations: 2; initDelay: 1.0; period: 9.0; output B: n = 7; }
                stream<A> Both = Union(A; B) {}
                """ + show("Both"));
        assertThat(program.run().lines()).containsExactly("0", "7", "1", "7", "F");
    }

    @Test
    void unionNamesTheInputThatDoesNotFit() {
        Spl program = Spl.graph("""
                stream<int32 n> A = Beacon() {}
                stream<int32 m> B = Beacon() {}
                stream<int64 n> C = Beacon() {}
                stream<A> All = Union(A; B; C) {}
                """);
        assertThat(program.check()).contains("Main.spl:4", "`B` has no attribute `n`", "`n` is int64 in `C`");
    }

    @Test
    void customMaySubmitOnFinalPunctuationAndForwardsNoWindowMarker() {
        Spl program = Spl.graph(numbers("A", "iterations: 4;") + """
                stream<A> Sum = Custom(A) { logic
                  state: mutable int32 total = 0;
                  onTuple A: total += n;
                  onPunct A: if (currentPunct() == Sys.FinalMarker) submit({n = total}, Sum); }
                """ + show("Sum"));
        assertThat(program.run().lines()).containsExactly("6", "F");
    }

    @Test
    void aClosedPortDropsWhatFollows() {
        Spl program = Spl.graph("""
                stream<int32 n> A = Custom() { logic onProcess: {
                  submit({n = 1}, A); submit(Sys.FinalMarker, A);
                  submit({n = 2}, A); submit(Sys.WindowMarker, A); submit(Sys.FinalMarker, A); } }
                """ + show("A"));
        assertThat(program.run().lines()).containsExactly("1", "F");
    }

    @Test
    void aSourceWithNothingToDoEndsAtOnce() {
        assertThat(Spl.graph("stream<int32 n> A = Custom() {}" + show("A"))
                        .run()
                        .lines())
                .containsExactly("F");
    }

    @Test
    void aReceiverThatChangesItsTupleDoesNotDisturbTheNext() {
        Spl program = Spl.graph(numbers("A", "iterations: 1;") + """
                stream<A> B = Custom(A) { logic onTuple A: { n += 5; submit(A, B); } }
                """ + show("B, A"));
        assertThat(program.run().lines()).containsExactly("5", "0", "W", "F");
    }
}
