package dev.splc.e2e.utility;

import static dev.splc.e2e.utility.Programs.numbers;
import static dev.splc.e2e.utility.Programs.printed;
import static dev.splc.e2e.utility.Programs.resumed;
import static dev.splc.e2e.utility.Programs.showTimed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Spl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DelayAndThrottleTest {
    private static String through(String operator, String parameters) {
        return "stream<In> Out = " + operator + "(In) { param " + parameters + " }\n" + showTimed("Out", "n");
    }

    @Test
    void delayKeepsGapsAndResumes() {
        assertThat(resumed(numbers("In", "period: 1.0;", 1, 2, 3, 4) + through("Delay", "delay: 1.5;")))
                .isEqualTo("1@1.5 2@2.5 3@3.5 4@4.5 W@4.5 F@4.5");
    }

    @Test
    void aFullDelayMakesItsSenderWait() {
        assertThat(printed(numbers("In", "", 1, 2, 3) + through("Delay", "delay: 10.0; bufferSize: 0u;")))
                .isEqualTo("1@10 2@10 3@20 W@20 F@30");
    }

    @Test
    void delayCarriesALoop() {
        assertThat(printed(numbers("In", "", 1) + """
                stream<In> Out = Delay(Once, Back) { param delay: 1.0; bufferSize: 1u; }
                stream<In> Once = Custom(In) { logic onTuple In: submit(In, Once); }
                stream<In> Back = Functor(Out) { param filter: n < 3; output Back: n = n + 1; }
                """ + showTimed("Out", "n"))).isEqualTo("1@1 2@2 3@3");
    }

    @Test
    void delayCountsWhatShutdownCutsOff() {
        Outcome outcome = Spl.graph(numbers("In", "period: 1.0;", 1, 2, 3) + through("Delay", "delay: 5.0;"))
                .arguments("-k", "5.5")
                .run();
        assertThat(printed(outcome)).isEqualTo("1@5");
        assertThat(outcome.stderr()).contains("Out: the run was stopped with 2 tuples still waiting");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Delay(In) { param delay: 0.25; }", "ThreadedSplit(In) { param bufferSize: 1u; }"})
    void watermarksKeepTheirPlaceInTheQueue(String invocation) {
        assertThat(printed("""
                @eventTime(eventTimeAttribute = at, lag = 0.0, minimumGap = 0.0)
                stream<timestamp at> In = Beacon() {
                  param iterations: 5; period: 1.0;
                  output In: at = (timestamp) (100.0 + (float64) IterationCount());
                }
                stream<In> Queued = %s
                stream<int32 n> Out = Aggregate(Queued) { window Queued: timeInterval, intervalDuration(2.0); output Out: n = Count(); }
                """.formatted(invocation) + showTimed("Out", "n")).replace(".25", ""))
                .isEqualTo("2@2 W@2 2@4 W@4 1@4 W@4 F@4");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rate: 2.0;| 1@0 2@0.5 3@1 W@1 F@1",
                "rate: 2.0; precise: true;| 1@0 2@0.5 3@1 W@1 F@1",
                "rate: 2.0; includePunctuations: true;| 1@0 2@0.5 3@1 W@1.5 F@1.5"
            })
    void throttlePacesAndResumes(String parameters, String expected) {
        assertThat(resumed(numbers("In", "", 1, 2, 3) + through("Throttle", parameters)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "period: 2.0;| 2@50 3@50 4@51 5@52",
                "period: 0.0;| 2@50 3@51 4@52 5@53",
                "precise: false;| 2@50 3@50 4@50 5@50"
            })
    void thePeriodBoundsABurst(String period, String expected) {
        assertThat(printed(numbers("A", "", 1) + numbers("B", "initDelay: 50.0;", 2, 3, 4, 5)
                        + "stream<A> In = Union(A; B) {}" + through("Throttle", "rate: 1.0; " + period)))
                .startsWith("1@0 " + expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Delay(In) { param delay: 0.1; }",
                "Throttle(In) { param rate: 20.0; }",
                "Throttle(In) { param rate: 20.0; precise: true; }"
            })
    void realTimePasses(String invocation) {
        assertThat(Spl.graph("""
                stream<float64 start> In = Beacon() {
                  logic state: float64 opened = getTimestampInSecs();
                  param iterations: 3;
                  output In: start = opened;
                }
                stream<In> Out = %s
                () as Last = Custom(Out) { logic state: mutable int32 seen = 0; onTuple Out: if (++seen == 3) println(getTimestampInSecs() - start >= 0.099); }
                """.formatted(invocation)).realClock().run().lines())
                .containsExactly("true");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Delay| delay: -0.5;| delay is -0.5, but must be zero or more",
                "Throttle| rate: 0.0;| rate is 0, but must be above zero",
                "Throttle| rate: 1.0; period: -1.0;| period is -1, but must be zero or more"
            })
    void refuseUnusableValues(String operator, String parameters, String message) {
        Spl.graph(numbers("In", "", 1) + through(operator, parameters)).run().assertFailure(message, "Main.spl:");
    }
}
