package dev.splc.e2e.utility;

import static dev.splc.e2e.utility.Programs.numbers;
import static dev.splc.e2e.utility.Programs.printed;
import static dev.splc.e2e.utility.Programs.resumed;
import static dev.splc.e2e.utility.Programs.show;
import static dev.splc.e2e.utility.Programs.showTimed;
import static dev.splc.e2e.utility.Programs.source;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.SaveAndRestore;
import dev.splc.e2e.harness.Spl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BarrierAndPairTest {
    private static final String ZIP =
            "stream<int32 l, int32 r> Out = Barrier(L; R) { %s output Out: l = L.n, r = R.n; }\n";
    private static final String BOTH = "(rstring) l + \"-\" + (rstring) r";

    @Test
    void barrierCombinesHeadsDropsMarkersAndResumes() {
        assertThat(resumed(numbers("L", "period: 1.0;", 1, 2, 3)
                        + numbers("R", "period: 2.5;", 7, 8, 9)
                        + ZIP.formatted("")
                        + show("Out", BOTH)))
                .isEqualTo("1-7 2-8 3-9 F");
    }

    @Test
    void barrierAssignsByNameFromAnyPort() {
        assertThat(printed(numbers("A", "", 1) + source("B", "rstring s", "", "{s=\"x\"}")
                        + source("C", "list<int32> c", "", "{c=[2]}") + "stream<A, B, C> Out = Barrier(A; B; C) {}"
                        + show("Out", "Out")))
                .isEqualTo("{n=1,s=\"x\",c=[2]} F");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "partitionBy0: L.n % 2, 1; partitionBy1: R.n % 2, 1;",
                "partitionByLHS: (rstring) (n % 2); partitionByRHS: (rstring) (n % 2);"
            })
    void matchesWithinPartitions(String keys) {
        assertThat(resumed(numbers("L", "", 1, 2, 3)
                        + numbers("R", "", 8, 7, 9)
                        + ZIP.formatted("param " + keys)
                        + show("Out", BOTH)))
                .isEqualTo("2-8 1-7 3-9 F");
    }

    @Test
    void aFullQueueMakesItsSenderWait() {
        assertThat(printed(numbers("L", "", 1, 2, 3)
                        + numbers("R", "initDelay: 5.0; period: 5.0;", 7, 8, 9)
                        + ZIP.formatted("param bufferSize: 0u;")
                        + showTimed("L", "n")))
                .isEqualTo("1@0 2@5 3@10 W@10 F@10");
    }

    @ParameterizedTest
    @ValueSource(strings = {"real", "simulated"})
    void countsWhatIsLeftEvenBeyondTheBuffer(String clock) {
        Outcome outcome = Spl.graph(numbers("L", "", 1, 2, 3, 4, 5)
                        + numbers("R", "", 7)
                        + ZIP.formatted("param bufferSize: 1u;")
                        + show("Out", BOTH))
                .arguments("--clock", clock)
                .run();
        assertThat(printed(outcome)).isEqualTo("1-7 F");
        assertThat(outcome.stderr())
                .containsOnlyOnce("warning")
                .contains("Out: 4 tuples had found no match by the end (4 from L)");
    }

    @Test
    void pairInterleavesAndCountsTheRest() {
        Outcome outcome = SaveAndRestore.assertResumes(Spl.graph(numbers("A", "", 1, 2, 3) + numbers("B", "", 4, 5)
                + numbers("C", "", 6, 7, 8) + "stream<A> Out = Pair(A; B; C) {}" + show("Out", "n")));
        assertThat(printed(outcome)).isEqualTo("1 4 6 W 2 5 7 W F");
        assertThat(outcome.stderr()).contains("2 tuples had found no match by the end (1 from A, 1 from C)");
    }

    @Test
    void pairTakesAttributesInAnyOrder() {
        assertThat(printed(source("A", "int32 x, rstring y", "", "{x=1,y=\"a\"}")
                        + source("B", "rstring y, int32 x", "", "{y=\"b\",x=2}") + "stream<A> Out = Pair(A; B) {}"
                        + show("Out", "Out")))
                .isEqualTo("{x=1,y=\"a\"} {x=2,y=\"b\"} W F");
    }
}
