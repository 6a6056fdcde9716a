package dev.splc.e2e.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.SaveAndRestore;
import dev.splc.e2e.harness.Spl;
import dev.splc.frontend.Options;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Watermarks and timeInterval windows. Event times are written in seconds. */
class EventTimeTest {
    private static final String PANE =
            "(rstring)getSeconds(intervalStart()) + \"-\" + (rstring)getSeconds(intervalEnd()) + \"#\" + (rstring)paneIndex()";

    @Test
    void overlappingPanesFireInOrderAndLateTuplesAreDropped() {
        Outcome outcome =
                run(timed("Timed", "In", ""), "42 47 50 44 43 56", "intervalDuration(8.0), creationPeriod(4.0)");
        assertThat(Feed.joined(outcome, "Out"))
                .isEqualTo("36-44#0[42] W 40-48#0[42,47] W 44-52#0[47,50] W 48-56#0[50] W 52-60#0[56] W 56-64#0[56] W");
        assertThat(outcome.stderr()).contains("dropped a late tuple", "discardAge", "dropped 2 tuples");
    }

    @Test
    void aLateTupleFiresItsPaneAgainAtTheNextWatermark() {
        Outcome outcome = run(timed("Timed", "In", ""), "1 11 8 9 12 31 7", "intervalDuration(10.0), discardAge(5.0)");
        assertThat(Feed.joined(outcome, "Out")).isEqualTo("0-10#0[1] W 0-10#1[1,8,9] W 10-20#0[11,12] W 30-40#0[31] W");
    }

    @Test
    void lagAndMinimumGapHoldTheWatermarkBack() {
        assertThat(Feed.joined(
                        run(timed("Timed", "In", ", lag = 4.0"), "1 13 9 14 9", "intervalDuration(10.0)"), "Out"))
                .isEqualTo("0-10#0[1,9] W 10-20#0[13,14] W");
        assertThat(Feed.joined(
                        run(timed("Timed", "In", ", minimumGap = 20.0"), "1 20 2 21 3", "intervalDuration(10.0)"),
                        "Out"))
                .isEqualTo("0-10#0[1,2] W 20-30#0[20,21] W");
    }

    @Test
    void offsetsGapsAndTimesBeforeTheEpoch() {
        Outcome outcome = run(
                timed("Timed", "In", ""),
                "-7 -6 -1 3 5",
                "intervalDuration(2.0), creationPeriod(5.0), intervalOffset(3.0)");
        assertThat(Feed.joined(outcome, "Out")).isEqualTo("-7--5#0[-7,-6] W -2-0#0[-1] W 3-5#0[3] W");
    }

    @Test
    void anOperatorGoesByTheSlowestOfItsStreamsInAnyFusion() {
        String graph = Feed.words("a1 a25 b2 b12 b3 a26 b27")
                + "(stream<In> A; stream<In> B) = Filter(In) { param filter: key == \"a\"; }\n"
                + timed("TimedA", "A", "")
                + timed("TimedB", "B", "")
                + "stream<TimedA> Merged = Filter(TimedA, TimedB) {}\n"
                + "stream<TimedA> Timed = Custom(Merged) { logic onTuple Merged: submit(Merged, Timed); }\n"
                + panes("intervalDuration(10.0)");
        for (Options.Fusion fusion : List.of(Options.Fusion.ALL, Options.Fusion.NONE)) {
            assertThat(Feed.joined(Spl.graph(graph).fusion(fusion).run(), "Out"))
                    .isEqualTo("0-10#0[1,2] W 10-20#0[12] W 20-30#0[25,26,27] W");
        }
    }

    @Test
    void watermarksCrossAFeedbackLoop() {
        String loop = timed("Start", "In", "") + """
                (stream<Start> Timed; stream<Start> Again) = Filter(Start, Back) { param filter: key != "again"; }
                stream<Start> Back = Functor(Again) { output Back: key = ""; }
                """;
        assertThat(Feed.joined(run(loop, "1 2 11", "intervalDuration(10.0)"), "Out"))
                .isEqualTo("0-10#0[1,2] W");
    }

    @Test
    void onlyChangedPartitionsFireAgainAndSortTakesPanesToo() {
        Outcome outcome = SaveAndRestore.assertResumes(Spl.graph(Feed.words("b4 a3 b2 a10 a5 a11")
                + timed("Timed", "In", ", lag = 1.0")
                + """
                stream<rstring key, int32 n, Sys.PaneTiming timing> Counted = Aggregate(Timed) {
                  window Timed: timeInterval, intervalDuration(8.0), discardAge(30.0), partitioned;
                  param partitionBy: key;
                  output Counted: n = Count(), timing = paneTiming();
                }
                stream<Timed> Sorted = Sort(Timed) {
                  window Timed: timeInterval, intervalDuration(8.0), discardAge(30.0);
                  param sortBy: getEventTime(Timed);
                }
                """
                + Feed.print("Counted", "key + (rstring)n + (rstring)timing")
                + Feed.print("Sorted", "x")));
        assertThat(Feed.joined(outcome, "Counted"))
                .isEqualTo("b2paneOnComplete W a1paneOnComplete W a2paneLate W a2paneOnComplete W");
        assertThat(Feed.joined(outcome, "Sorted")).isEqualTo("2 3 4 W 2 3 4 5 W 10 11 W");
    }

    @Test
    void timestampsAndOtherResolutionsCarryEventTime() {
        String times = """
                @eventTime(eventTimeAttribute = at %s)
                stream<In, tuple<%s at>> Timed = Functor(In) { output Timed: at = %s; }
                """;
        for (String source : List.of(
                times.formatted("", "timestamp", "createTimestamp((int64)x, 0u)"),
                times.formatted(", resolution = Microseconds", "uint64", "(uint64)x * 1000000ul"))) {
            assertThat(Feed.joined(run(source, "9 10", "intervalDuration(10.0)"), "Out"))
                    .isEqualTo("0-10#0[9] W 10-20#0[10] W");
        }
    }

    @Test
    void ticksConvertBothWays() {
        assertThat(Spl.statements("""
                                timestamp early = toTimestamp(-1500l, Sys.Milliseconds);
                                println([getSeconds(early), (int64)getNanoseconds(early)]);
                                println(int64TicksFromTimestamp(early, Sys.Microseconds));
                                timestamp late = toTimestamp(18446744073709551615ul, Sys.Nanoseconds);
                                println(uint64TicksFromTimestamp(late, Sys.Nanoseconds));
                                """).run().lines())
                .containsExactly("[-2,500000000]", "-1500000", "18446744073709551615");
        Spl.statements("println(uint64TicksFromTimestamp(toTimestamp(-1l, Sys.Milliseconds), Sys.Milliseconds));")
                .run()
                .assertFailure("-1 ticks do not fit in a uint64");
    }

    @Test
    void mistakesAreClearErrors() {
        Spl.statements("println(intervalEnd());").run().assertFailure("intervalEnd()", "timeInterval");
        Spl.statements("println(getEventTime({at = 1l}));").run().assertFailure("needs @eventTime");
        Spl.graph(Feed.words("1")
                        + timed("Timed", "In", "").replace("1000l", "9000000000000000l")
                        + panes("intervalDuration(1.0)"))
                .run()
                .assertFailure("Out", "Main.spl:", "9000000000000000", "outside the years");
        assertThat(Spl.graph(Feed.words("1") + timed("Timed", "In", "") + panes("intervalDuration(0.0)"))
                        .check())
                .containsOnlyOnce("error: the size in intervalDuration(0.0)");
        assertThat(Spl.graph(Feed.words("1") + timed("A", "In", "") + timed("B", "In", ", resolution = Nanoseconds")
                                + "stream<A> Timed = Filter(A, B) {}" + panes("intervalDuration(1.0)"))
                        .check())
                .contains("differ in attribute or resolution");
    }

    @Test
    void aGraphWithoutEventTimeHasNoCodeForIt() {
        String graph = Feed.words("1") + "stream<In> Out = Aggregate(In) { window In: sliding, count(2); }";
        assertThat(String.join("", Spl.graph(graph).java().values())).doesNotContainIgnoringCase("watermark");
    }

    private static Outcome run(String source, String times, String window) {
        return SaveAndRestore.assertResumes(Spl.graph(Feed.words(times) + source + panes(window)));
    }

    private static String timed(String name, String input, String elements) {
        return """
                @eventTime(eventTimeAttribute = at %3$s)
                stream<%2$s, tuple<int64 at>> %1$s = Functor(%2$s) { output %1$s: at = (int64)x * 1000l; }
                """.formatted(name, input, elements);
    }

    private static String panes(String window) {
        return """
                stream<rstring pane, list<int32> held> Out = Aggregate(Timed) {
                  window Timed: timeInterval, %s;
                  output Out: pane = %s, held = Collect(x);
                }
                """.formatted(window, PANE) + Feed.print("Out", "pane + (rstring)held");
    }
}
