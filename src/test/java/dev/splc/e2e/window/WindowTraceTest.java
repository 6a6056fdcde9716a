package dev.splc.e2e.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Spl;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** What each kind of window holds when it fires. Steps come each half second from 0.25 s on; W is a window marker. */
class WindowTraceTest {
    private static final String INCOMPLETE = "aggregateIncompleteWindows: true;";
    private static final String BY_KEY = "partitionBy: key;";

    private record Trace(String window, String parameters, String input, String output) {}

    private static final List<Trace> TRACES = List.of(
            new Trace("tumbling, count(2)", "", "9 8 7 6 5", "[9,8] W [7,6] W"),
            new Trace("tumbling, count(2)", "flushOnFinal: true;", "9 8 7", "[9,8] W [7] W"),
            new Trace("tumbling, count(2)", "flushOnFinal: true;", "9 8", "[9,8] W"),
            new Trace("tumbling, count(0)", "", "1 2", ""),
            new Trace("tumbling, delta(x, 5)", "", "10 15 16 3 90 91", "[10,15] W [16,3] W"),
            new Trace("tumbling, punct()", "", "W 4 5 6 W W 7", "W [4,5,6] W W"),
            new Trace("tumbling, time(1)", "", "1 2 . . 3 . 4", "[1,2] W W [3] W"),
            new Trace("sliding, count(4), count(3)", "", "1 2 3 4 5 6 7 8 9", "[3,4,5,6] W [6,7,8,9] W"),
            new Trace("sliding, count(4), count(3)", INCOMPLETE, "1 2 3 4 5 6", "[1,2,3] W [3,4,5,6] W"),
            new Trace("sliding, count(0)", INCOMPLETE, "1 2", "W W"),
            new Trace("sliding, delta(x, 10)", "", "0 10 11 25", "[10,11] W [25] W"),
            new Trace("sliding, delta(x, 10)", INCOMPLETE, "20 8 22 19", "[20] W [20,8] W [20,22] W [20,22,19] W"),
            new Trace("sliding, count(3), delta(x, 10)", "", "0 4 8 10 11 21 22", "[4,8,10] W [10,11,21] W"),
            new Trace("sliding, delta(x, 6), delta(x, 2)", "", "0 2 3 7 9 12", "[3,7,9] W"),
            new Trace("sliding, delta(x, 6), delta(x, 2)", INCOMPLETE, "0 2 3 7", "[0,2] W [0,2,3] W"),
            new Trace("sliding, time(1)", "", "1 2 3 . 4", "[1] W [1,2] W [1,2,3] W [3,4] W"),
            new Trace("sliding, time(1), count(2)", "", "1 . . . . 2", "[2] W"),
            new Trace("sliding, time(1), delta(x, 3)", "", "1 . . . 9 13", "W [9] W"),
            new Trace("sliding, count(3), time(1)", "", "1 2 3 4 5 . . . .", "[2,3,4] W [3,4,5] W [3,4,5] W"),
            new Trace("sliding, time(1), time(1)", "", ". . 1 2 . . .", "[1,2] W W"),
            new Trace("tumbling, time(1), partitioned", BY_KEY, "b1 a2 a3 b4 .", "[1] W [2] W [3] W [4] W"),
            new Trace("tumbling, count(2), partitioned, partitionCount(2)", BY_KEY, "p1 q2 r3 p4 r5 q6", "[3,5] W"),
            new Trace(
                    "tumbling, count(3), partitioned, tupleCount(3)",
                    BY_KEY + "aggregateEvictedPartitions: true;",
                    "p1 q2 p3 r4 r5",
                    "[2] W [1,3] W"),
            new Trace("sliding, count(2), partitioned, partitionAge(1.9)", BY_KEY, "p1 q2 q3 . q4 p5", "[2,3] W"),
            new Trace("sliding, count(2), perGroup", "groupBy: key;", "p1 q2 p3 q4", "[1,3] W [2,4] W"),
            new Trace("sliding, count(3)", "groupBy: key;", "p1 q2 p3 q4", "[1,3] [2] W [2,4] [3] W"));

    @TestFactory
    Stream<DynamicTest> traces() {
        StringBuilder source = new StringBuilder();
        StringBuilder main = new StringBuilder("composite Main { graph\n");
        for (int i = 0; i < TRACES.size(); i++) {
            Trace trace = TRACES.get(i);
            source.append("composite Trace%d() { graph %s %s }%n"
                    .formatted(i, Feed.words(trace.input()), collect("Out" + i, trace.window(), trace.parameters())));
            main.append("() as T%1$d = Trace%1$d() {}%n".formatted(i));
        }
        Outcome outcome = Spl.program(source + main.toString() + "}").run();
        return IntStream.range(0, TRACES.size())
                .mapToObj(i -> DynamicTest.dynamicTest(
                        TRACES.get(i).toString(), () -> assertThat(Feed.joined(outcome, "Out" + i))
                                .as(TRACES.get(i).toString())
                                .isEqualTo(TRACES.get(i).output())));
    }

    @Test
    void oneWarningCountsWhatTumblingWindowsStillHold() {
        Outcome outcome = Spl.graph(Feed.words("a1 b2 a3 a4 c5 b6")
                        + collect("Out", "tumbling, count(3), partitioned", BY_KEY)
                        + "stream<In> Sorted = Sort(In) { window In: tumbling, count(5); param sortBy: x; }"
                        + collect("Even", "tumbling, count(3)", ""))
                .run();
        assertThat(Feed.joined(outcome, "Out")).isEqualTo("[1,3,4] W");
        assertThat(outcome.stderr().lines().filter(line -> line.contains("flushOnFinal: true")))
                .satisfiesExactly(line -> assertThat(line).contains("Out", "3 tuples left"), line -> assertThat(line)
                        .contains("Sorted", "1 tuple left"));
    }

    @Test
    void sizesMayComeAtSubmissionAndAreCheckedThen() {
        String graph = Feed.words("1 2 3")
                + collect("Counted", "sliding, count((int32)getSubmissionTimeValue(\"n\", \"2\"))", "")
                + collect("Timed", "tumbling, time((float64)getSubmissionTimeValue(\"s\", \"1\"))", "")
                + collect("Spread", "tumbling, delta(x, (int32)getSubmissionTimeValue(\"d\", \"1\"))", "");
        Outcome outcome = Spl.graph(graph).arguments("n=3").run();
        assertThat(Feed.joined(outcome, "Counted")).isEqualTo("[1,2,3] W");
        assertThat(Feed.joined(outcome, "Timed")).isEqualTo("[1,2] W");
        assertThat(Feed.joined(outcome, "Spread")).isEqualTo("[1,2] W");
        Spl.graph(graph).arguments("n=-4").run().assertFailure("Counted", "Main.spl:", "count(-4)");
        Spl.graph(graph.replace("count((int32)", "count((uint32)"))
                .arguments("n=3000000000")
                .run()
                .assertFailure("Counted", "3000000000 is above");
        Spl.graph(graph).arguments("s=0").run().assertFailure("Timed", "time(0.0)", "at least a nanosecond");
        Spl.graph(graph).arguments("d=-1").run().assertFailure("Spread", "delta window is -1");
    }

    @Test
    void deltasAreExactInEveryKindOfType() {
        assertThat(tumbled("int8", "100b", "-100b", "-1b", "100b", "127b")).isEqualTo("2 W");
        assertThat(tumbled("uint64", "5ul", "7ul", "1ul", "12ul", "18446744073709551615ul"))
                .isEqualTo("3 W");
        assertThat(tumbled("decimal64", "0.3dl", "0.1dl", "0.4dl", "0.41dl")).isEqualTo("2 W");
        assertThat(tumbled(
                        "timestamp",
                        "0.1",
                        "createTimestamp(1800000000l, 950000000u)",
                        "createTimestamp(1800000001l, 50000000u)",
                        "createTimestamp(1800000001l, 50000001u)"))
                .isEqualTo("2 W");
    }

    @Test
    void aDeltaValueThatIsNotANumberIsAnError() {
        Spl.graph(Feed.values("float64", "1.0", "sqrt(-1.0)")
                        + "stream<In> Out = Aggregate(In) { window In: sliding, delta(x, 1.0); }")
                .run()
                .assertFailure("Out", "NaN");
    }

    @Test
    void metricsCountThePartitions() {
        Outcome outcome = Spl.graph(Feed.words("a1 b2 a3 c4 d5") + """
                        stream<int64 held> Out = Aggregate(In) {
                          window In: sliding, count(1), partitioned, partitionCount(3);
                          param partitionBy: key;
                          output Out: held = partitions();
                        }
                        """ + Feed.print("Out", "held"))
                .file("Metrics.spl", """
                        stateful int64 partitions() {
                          mutable int64 count = 0l;
                          getCustomMetricValue("nCurrentPartitions", count);
                          return count;
                        }
                        """)
                .run();
        assertThat(Feed.joined(outcome, "Out")).isEqualTo("1 W 2 W 2 W 3 W 3 W");
    }

    @Test
    void timersRunOnTheRealClock() {
        Outcome outcome = Spl.graph("""
                        stream<int32 x> In = Custom() { logic onProcess: { submit({x = 1}, In); block(0.5); } }
                        """ + collect("Out", "tumbling, time(0.02)", ""))
                .realClock()
                .run();
        assertThat(Feed.printed(outcome, "Out")).containsOnlyOnce("[1]").hasSizeGreaterThan(2);
    }

    private static String tumbled(String type, String limit, String... values) {
        return Feed.joined(
                Spl.graph(Feed.values(type, values)
                                + "stream<int32 n> Out = Aggregate(In) { window In: tumbling, delta(x, " + limit
                                + "); output Out: n = Count(); }" + Feed.print("Out", "n"))
                        .run(),
                "Out");
    }

    private static String collect(String name, String window, String parameters) {
        return "stream<list<int32> held> %1$s = Aggregate(In) { window In: %2$s; %3$s output %1$s: held = Collect(x); }%n"
                        .formatted(name, window, parameters.isEmpty() ? "" : "param " + parameters)
                + Feed.print(name, "held");
    }
}
