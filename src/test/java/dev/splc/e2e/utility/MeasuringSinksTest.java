package dev.splc.e2e.utility;

import static dev.splc.e2e.utility.Programs.numbers;
import static dev.splc.e2e.utility.Programs.printed;
import static dev.splc.e2e.utility.Programs.resumed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Spl;
import org.junit.jupiter.api.Test;

/** MetricsSink and PerfSink. */
class MeasuringSinksTest {
    private static final String METRICS = """
            () as Sink = MetricsSink(In) {
              logic onTuple In: { mutable int64 value = -1; getCustomMetricValue(%s, value); println(value); }
              param metrics: (int64) n, (int64) n * 10l; %s
            }""";

    @Test
    void gaugesHoldTheLatestValuesAndResume() {
        String parameters = "names: \"a\", \"b\"; descriptions: \"x\", \"y\"; initialValues: 5l, 6l;";
        assertThat(resumed(numbers("In", "", 1, 2, 3) + METRICS.formatted("\"b\"", parameters)))
                .isEqualTo("6 10 20");
    }

    @Test
    void gaugesAreNamedAfterTheirExpressions() {
        assertThat(printed(numbers("In", "", 1, 2) + METRICS.formatted("\"(int64) n * 10l\"", "")))
                .isEqualTo("0 10");
    }

    @Test
    void twoGaugesCannotShareAName() {
        Spl.graph(numbers("In", "", 1) + METRICS.formatted("\"a\"", "names: \"a\", \"a\";"))
                .run()
                .assertFailure("two metrics have the name \"a\"");
    }

    @Test
    void perfSinkReportsOnceAndResumes() {
        assertThat(resumed(
                        numbers("In", "initDelay: 9.0; period: 0.5;", 1, 2, 3, 4, 5) + "() as Rate = PerfSink(In) {}"))
                .isEqualTo("Rate: 5 tuples in 2.000 seconds, 2.5 per second");
    }

    @Test
    void perfSinkReportsAtShutdownAndWithoutElapsedTime() {
        String sink = "() as Rate = PerfSink(In) {}";
        assertThat(printed(Spl.graph("stream<int32 n> In = Beacon() { param period: 1.0; }" + sink)
                        .arguments("-k", "2.5")
                        .run()))
                .isEqualTo("Rate: 3 tuples in 2.500 seconds, 1.2 per second");
        assertThat(printed(numbers("In", "", 1) + sink)).isEqualTo("Rate: 1 tuple");
    }
}
