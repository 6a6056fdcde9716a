package dev.splc.e2e.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Spl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What the random joins and sorts do not reach. */
class JoinAndSortTest {
    private static final String SIDES = "(stream<In> L; stream<In> R) = Filter(In) { param filter: key == \"l\"; }\n";

    @Test
    void unmatchedTuplesArePairedWithTheDefaultTuples() {
        Outcome outcome = Spl.graph(Feed.words("l1 r2 l3 r3 l4") + SIDES + """
                        stream<list<int32> pair> Out = Join(L; R) {
                          window L: sliding, count(1); R: sliding, count(1);
                          param algorithm: outer; match: L.x == R.x;
                                defaultTupleLHS: {key = "", x = -1}; defaultTupleRHS: {key = "", x = -2};
                          output Out: pair = [L.x, R.x];
                        }
                        """ + Feed.print("Out", "pair"))
                .run();
        assertThat(Feed.joined(outcome, "Out")).isEqualTo("[1,-2] W [3,3] [-1,2] W");
    }

    @Test
    void perGroupKeepsAWindowForEachEqualityKey() {
        Outcome outcome = Spl.graph(Feed.words("l1 l2 l1 r1 r2") + SIDES + """
                        stream<int32 x> Out = Join(L; R) {
                          window L: sliding, count(1), perGroup; R: sliding, count(0);
                          param equalityLHS: L.x; equalityRHS: R.x;
                        }
                        """ + Feed.print("Out", "x"))
                .run();
        assertThat(Feed.joined(outcome, "Out")).isEqualTo("1 W 2 W");
    }

    @Test
    void indexedFloatsStillCompareAsNumbers() {
        Outcome outcome = Spl.graph(
                        Feed.values("float64", "sqrt(-1.0)", "0.0", "-0.0") + """
                        stream<In> Copy = Filter(In) {}
                        stream<int32 one> Out = Join(In; Copy) {
                          window In: sliding, count(9); Copy: sliding, count(9);
                          param equalityLHS: In.x; equalityRHS: Copy.x;
                          output Out: one = 1;
                        }
                        """ + Feed.print("Out", "one"))
                .run();
        assertThat(Feed.printed(outcome, "Out")).filteredOn("1"::equals).hasSize(4);
    }

    @Test
    void anErrorInAnIndexedEqualityIsStillRaised() {
        Spl.graph(Feed.words("l0 r1") + SIDES + """
                        stream<In> Out = Join(L; R) {
                          window L: sliding, count(1); R: sliding, count(1);
                          param match: 4 / L.x == R.x;
                        }
                        """).run().assertFailure("Out", "Main.spl:", "zero");
    }

    /** Work in proportion to the window's size for each tuple would take hours. */
    @Test
    @Timeout(120)
    void largeWindowsCostNoMorePerTuple() {
        Outcome outcome = Spl.graph("""
                        stream<int32 x, int32 late> In = Beacon() {
                          param iterations: 600000u;
                          output In: x = (int32)IterationCount(), late = (int32)IterationCount() - (int32)(IterationCount() % 7ul) * 2;
                        }
                        stream<int32 y> Shifted = Functor(In) { output Shifted: y = x - 250000; }
                        stream<int32 x> Joined = Join(In; Shifted) {
                          window In: sliding, count(300000); Shifted: sliding, count(300000);
                          param match: x >= 0 && y == x;
                        }
                        stream<int32 x, int32 n> Spread = Aggregate(In) {
                          window In: sliding, delta(late, 300000);
                          param groupBy: x % 2;
                          output Spread: x = Max(x), n = CountDistinct(x);
                        }
                        stream<In> Sorted = Sort(In) { window In: sliding, count(300000); param sortBy: late; }
                        """ + largest("Joined") + largest("Spread") + largest("Sorted"))
                .run();
        assertThat(outcome.lines()).containsExactlyInAnyOrder("Joined 349999", "Spread 599999", "Sorted 599999");
    }

    @Test
    void sortAppliesItsOutputClauseAndPutsNotANumberLast() {
        Outcome outcome = Spl.graph(Feed.values("float64", "2.0", "sqrt(-1.0)", "1.0")
                        + """
                        stream<In> Out = Sort(In) { window In: tumbling, count(3); param sortBy: x; output Out: x = x * 2.0; }
                        """
                        + Feed.print("Out", "x == x ? x : -1.0"))
                .run();
        assertThat(Feed.joined(outcome, "Out")).isEqualTo("2 4 -1 W");
    }

    private static String largest(String stream) {
        return """
                () as %1$sSink = Custom(%1$s) {
                  logic state: mutable int32 largest = 0;
                        onTuple %1$s: largest = x > largest ? x : largest;
                        onPunct %1$s: if (currentPunct() == Sys.FinalMarker) printStringLn("%1$s " + (rstring)largest);
                }
                """.formatted(stream);
    }
}
