package dev.splc.e2e.eventscript;

import static dev.splc.e2e.eventscript.Trace.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The forms of regular expression, and which actions run in what order. */
class MatchingTest {
    @Test
    void aMinusSignThatTouchesAnEventMeansAnyOtherEvent() {
        assertThat(Trace.run("""
                in {} A, {} B, {} C
                out {} Z
                ( A() -B()* B() -A() - A() B() C() ) { !>Z(); } .*
                """, "A", "C", "A", "B", "00:00:01 C", "00:00:02 C"))
                .containsExactly("00:00:01 Z");
    }

    @Test
    void variablesKeepTheLatestValueOfEachEvent() {
        assertThat(run("""
                in double Left, double Right
                out double Mean
                { l = 0.0; r = 0.0; } ( (Left(l) | Right(r)) { !>Mean((l + r) / 2.0); } )*
                """, "Left 4", "Right 1.0", "Left 0")).containsExactly("Mean 2.0", "Mean 2.5", "Mean 0.5");
    }

    @Test
    void caseClausesRenameOrDiscardAndAMinusSignMatchesTheOthers() {
        assertThat(run(
                        """
                in long Level case { Level < 0 ? Broken : Level < 10 ? Low : Level < 90 ? Fair : Level <= 100 ? High }
                out {} Fill, {} Stop
                { !>Stop({}); }
                ( (-Low())* Low() { !>Fill(); } (-(High() | Broken()))* (High() | Broken()) { !>Stop({}); } )*
                """,
                        "Level 50",
                        "Level 5",
                        "Level 20",
                        "Level 101",
                        "Level 3",
                        "Level 95",
                        "Level 9",
                        "Level -1"))
                .containsExactly("Stop", "Fill", "Stop", "Fill", "Stop");
    }

    @Test
    void anUnexpectedEventIsReportedAndDiscarded() {
        assertThat(run("in long A, {} B out long X  A(x) B() { !>X(x); }", "B", "A 1", "A 2", "B", "B"))
                .containsExactly(
                        "$error 'x.es: unexpected event B; expected A'",
                        "$error 'x.es: unexpected event A; expected B'",
                        "X 1",
                        "$error 'x.es: unexpected event B; no more events are expected'");
    }

    @Test
    void allFeasiblePathsRunTheirActionsAtOnceInTextualOrder() {
        assertThat(run("""
                in {} Go, {} P, {} Q
                out long N
                ( Go() { n = 10; } | Go() { n = 20; } ) { !>N(n); }
                ( Go() { !>N(1); } P() | Go() { !>N(1); } Q() | Go() P() )
                ( { !>N(2); } P() )* { !>N(3); } Q()
                """, "Go", "Go", "Q", "P", "Q"))
                .containsExactly("N 20", "N 1", "N 1", "N 2", "N 3", "N 2", "N 3");
    }

    @Test
    void theEndOfARoundRunsBeforeTheStartOfTheNext() {
        assertThat(run("""
                in {} Tick, {} Report
                out long N
                ( { n = 0; } (Tick() { n++; })* Report() { !>N(n); } )* | ( .  { !>N(-1); } )*
                """, "Tick", "Tick", "Report", "Report"))
                .containsExactly("N -1", "N -1", "N 2", "N -1", "N 0", "N -1");
    }

    @Test
    void aLeadingWildcardFindsASequenceAnywhere() {
        assertThat(run(
                        """
                in string Knock case { Knock == "short" ? S : Knock == "long" ? L : Noise }
                out long Open
                { n = 0; } ( ( .* S() S() L() { !>Open(n); } )* & ( . { n++; } )* )
                """,
                        "Knock 'short'",
                        "Knock 'short'",
                        "Knock 'short'",
                        "Knock 'long'",
                        "Knock 'x'",
                        "Knock 'short'",
                        "Knock 'long'"))
                .containsExactly("Open 3");
    }

    @Test
    void actionsRunOnTheSideThatADifferenceExcludes() {
        assertThat(run("""
                in {} Login, {} Denied, {} Logout
                out {} Clean, {} Twice
                ( Login() .* Logout() - .* Denied(){2} { !>Twice({}); } .* ) { !>Clean({}); }
                """, "Login", "Denied", "Logout", "Denied", "Denied", "Denied", "Logout"))
                .containsExactly("Clean", "Twice", "Twice");
    }

    @Test
    void countsAreExactBoundedOrOpen() {
        assertThat(run("""
                in {} A, {} B
                out long N
                A(){2} { !>N(1); } B(){1,2} { !>N(2); } A(){2, } { !>N(3); } B(){0} B()? { !>N(4); }
                """, "A", "A", "B", "B", "A", "A", "A", "B"))
                .containsExactly("N 1", "N 2", "N 2", "N 3", "N 4", "N 3", "N 4", "N 4");
    }

    @Test
    void groupsHaveTheirOwnVariablesAndBroadcastsReachTheActiveOnesInOrder() {
        assertThat(run(
                        """
                type Sale = {string shop; long till; long cents;}
                in Sale Sold case { Sold.cents > 0 ? Paid } group(Sold.shop, Sold.till / 10),
                   {string shop; long floor;} Closed group(Closed.shop, Closed.floor),
                   {} Audit
                out {string shop; long floor; long sum;} Total
                { sum = 0; }
                ( Paid(sale) { sum += sale.cents; } | Audit() { !>Total({sum: sum, shop: group[0], floor: group[1]}); } )* Closed()
                """,
                        "Audit",
                        "Sold {'shop': 'z', 'till': 11, 'cents': 5}",
                        "Sold {'shop': 'a', 'till': 11, 'cents': 7}",
                        "Sold {'shop': 'z', 'till': 19, 'cents': 1}",
                        "Sold {'shop': 'z', 'till': 20, 'cents': 2}",
                        "Sold {'shop': 'never', 'till': 0, 'cents': 0}",
                        "Closed {'shop': 'a', 'floor': 1}",
                        "Audit",
                        "Closed {'shop': 'a', 'floor': 1}"))
                .containsExactly(
                        "Total {'shop':'z','floor':1,'sum':6}",
                        "Total {'shop':'z','floor':2,'sum':2}",
                        "$error 'x.es: unexpected event Closed in group \\'a\\', 1; no more events are expected'");
    }

    @Test
    void tensOfThousandsOfStatesCompileAndTheFallbackAgrees() {
        String script = "in {} A, {} B out long Hit  ( .* A() .{14} { !>Hit(n); } ) & ( . { n = n + 1; } )*";
        Random random = new Random(9);
        String[] events = Stream.generate(() -> random.nextBoolean() ? "A" : "B")
                .limit(300)
                .toArray(String[]::new);
        List<String> expected = IntStream.range(0, events.length - 14)
                .filter(i -> events[i].equals("A"))
                .mapToObj(i -> "Hit " + (i + 14))
                .toList();

        Outcome table = Trace.alone(script, events).run();
        assertThat(Trace.emitted(table)).isEqualTo(expected);
        assertThat(table.stderr()).doesNotContain("W2021");
        Outcome fallback =
                Trace.alone(script, events).guestFlag("--max-states", "1000").run();
        assertThat(Trace.emitted(fallback)).isEqualTo(expected);
        assertThat(fallback.stderr()).contains("outgrows the limit of 1000 states");
    }

    @Test
    void deeplyNestedCountsSoonGoToTheFallback() {
        assertThat(Trace.alone("in {} A " + "(".repeat(14) + "A()?" + "){2,3}".repeat(14))
                        .check())
                .contains("[W2021]");
    }

    @Test
    void theFallbackDoesNotGrowWithACount() {
        assertThat(sizeOfJava("(A(){1000000000} - .* B()){2,1000000}"))
                .isLessThan(sizeOfJava("(A(){2} - .* B()){2,3}") + 50);
    }

    private static int sizeOfJava(String pattern) {
        return String.join(
                        "",
                        Trace.alone("in {} A, {} B " + pattern)
                                .guestFlag("--no-dfa", "true")
                                .java()
                                .values())
                .length();
    }
}
