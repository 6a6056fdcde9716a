package dev.splc.e2e.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Spl;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The invocations of Aggregate, Sort and Join that do not compile. */
class RelationalRulesTest {
    private static final String SOURCES = """
            stream<int32 x, rstring s, complex64 c> A = Beacon() {}
            stream<int32 y> B = Beacon() {}
            """;
    private static final String STATE = "logic state: mutable int32 n = 0; ";
    private static final String WINDOWS = "window A: sliding, count(1); B: sliding, count(1); ";

    @TestFactory
    Stream<DynamicTest> eachMistakeGivesOneLocatedError() {
        return Stream.of(
                aggregate("window A: tumbling, count(-1);", "cannot be negative"),
                aggregate("window A: tumbling, time(0.0);", "time(0.0) must be at least a nanosecond"),
                aggregate("window A: sliding, time(-2.0);", "cannot be negative"),
                aggregate("window A: sliding, delta(x, -3);", "cannot be negative"),
                aggregate(
                        "window A: sliding, count(1), partitioned, tupleCount(-1); param partitionBy: s;",
                        "cannot be negative"),
                aggregate("window A: sliding, count(2); param flushOnFinal: true;", "flushOnFinal needs a tumbling"),
                aggregate(
                        "window A: tumbling, count(2); param aggregateIncompleteWindows: true;",
                        "needs a sliding window"),
                aggregate(
                        "window A: tumbling, count(2); param aggregateEvictedPartitions: true;",
                        "needs a partitioned tumbling window"),
                aggregate(
                        STATE + "window A: tumbling, count(2), partitioned; param partitionBy: n++;",
                        "a partition key may not change a variable"),
                aggregate(
                        STATE + "window A: sliding, count(2); param groupBy: n++;",
                        "groupBy of a sliding window may not"),
                aggregate(
                        STATE + "window A: sliding, count(2); output Out: x = Sum(n++);", "may not change a variable"),
                aggregate(
                        "window A: sliding, count(2); output Out: x = Custom(true, true, x);",
                        "only the second argument of Custom"),
                aggregate("window A: sliding, count(2); output Out: c = SampleStdDev(c);", "takes real numbers"),
                aggregate("window A: timeInterval, intervalDuration(1.0);", "needs event time"),
                sort("window A: sliding, time(1.0); param sortBy: x;", "must be count(n), count(1)"),
                sort("window A: sliding, count(4), count(2); param sortBy: x;", "must be count(n), count(1)"),
                sort(
                        "window A: tumbling, count(4); param sortBy: x; order: ascending, descending;",
                        "order has 2 values"),
                sort("window A: tumbling, count(4); param sortBy: x; groupBy: s;", "needs a perGroup window"),
                join(
                        "",
                        "window A: sliding, count(2), count(2); B: sliding, count(1);",
                        "no trigger other than count(1)"),
                join("", WINDOWS + "param equalityLHS: x;", "need equally many values, but have 1 and 0"),
                join("", WINDOWS + "param equalityLHS: s; equalityRHS: y;", "has type int32, but its partner"),
                join("; stream<A> U", WINDOWS, "inner has 1 output port, not 2"),
                join("; stream<A> U", WINDOWS + "param algorithm: outer;", "has 1 or 3 output ports, not 2"),
                join("; stream<A> U", WINDOWS + "param algorithm: rightOuter;", "its type must be tuple<int32 y>"),
                join("", WINDOWS + "param defaultTupleRHS: {y = 1};", "needs the algorithm leftOuter or outer"),
                join("; stream<A> U", WINDOWS + "param algorithm: leftOuter; defaultTupleRHS: {y = 1};", "has no use"));
    }

    @Test
    void aWindowThatNeverFiresGetsAWarning() {
        assertThat(Spl.graph(SOURCES + "stream<A> Out = Aggregate(A) { window A: tumbling, count(0); }")
                        .check())
                .contains("warning: with count(0) this window never fires");
    }

    private static DynamicTest aggregate(String body, String message) {
        return rejected("stream<A> Out = Aggregate(A) { " + body + " }", message);
    }

    private static DynamicTest sort(String body, String message) {
        return rejected("stream<A> Out = Sort(A) { " + body + " }", message);
    }

    private static DynamicTest join(String morePorts, String body, String message) {
        return rejected("(stream<A, B> Out" + morePorts + ") = Join(A; B) { " + body + " }", message);
    }

    private static DynamicTest rejected(String invocation, String message) {
        return DynamicTest.dynamicTest(
                invocation, () -> assertThat(Spl.graph(SOURCES + invocation).check())
                        .containsOnlyOnce(": error: ")
                        .contains("Main.spl:3:", message));
    }
}
