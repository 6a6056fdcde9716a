package dev.splc.e2e.utility;

import static dev.splc.e2e.utility.Programs.numbers;
import static dev.splc.e2e.utility.Programs.printed;
import static dev.splc.e2e.utility.Programs.resumed;
import static dev.splc.e2e.utility.Programs.show;
import static dev.splc.e2e.utility.Programs.showTagged;
import static dev.splc.e2e.utility.Programs.showTimed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Spl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The operators that one stream controls for another: DynamicFilter, Gate and Switch. */
class ControlledStreamTest {
    private static final String SWITCH = "stream<In> Out = Switch(In; Control) { param status: n > 0; %s }\n";
    private static final String GATE = "stream<In> Out = Gate(In; Acks) { param maxUnackedTupleCount: %s }\n";

    @ParameterizedTest
    @ValueSource(strings = {"n", "n, (rstring) n", "[n]"})
    void dynamicFilterFollowsItsKeysAndResumes(String key) {
        assertThat(resumed(numbers("In", "period: 2.0;", 1, 1, 2, 1, 2)
                        + numbers("Add", "initDelay: 1.0;", 1, 2, 1)
                        + numbers("Remove", "initDelay: 5.0;", 1, 9)
                        + "(stream<In> Yes; stream<In> No) = DynamicFilter(In; Add; Remove) { param key: %1$s; addKey: %1$s; removeKey: %1$s; }"
                                .formatted(key)
                        + showTagged("n", "Yes", "No")))
                .isEqualTo("No1 Yes1 Yes2 No1 Yes2");
    }

    @Test
    void dynamicFilterAssignsAndPassesOnlyTheMarkersOfItsData() {
        assertThat(printed(numbers("Add", "", 1) + numbers("In", "", 1, 2) + """
                (stream<In> Yes; stream<In> No) = DynamicFilter(In; Add) {
                  param key: n; addKey: n;
                  output Yes: n = In.n * 10; No: n = -In.n;
                }""" + showTagged("n", "No")
                        + show("Yes", "n")))
                .isEqualTo("10 No-2 W F");
    }

    @Test
    void gateWaitsForAcknowledgementsAndResumes() {
        assertThat(resumed(numbers("In", "", 1, 2, 3, 4, 5)
                        + numbers("Acks", "initDelay: 1.0; period: 1.0;", 2, 1, 1, 0)
                        + GATE.formatted("2u; numTuplesToAck: n;")
                        + showTimed("Out", "n")))
                .isEqualTo("1@0 2@0 3@1 4@1 5@2 W@3 F@3");
    }

    @Test
    void excessAcknowledgementsEarnNoCredit() {
        Outcome outcome = Spl.graph(numbers("In", "", 1, 2, 3)
                        + numbers("Acks", "initDelay: 1.0; period: 1.0;", 9, 9, 9)
                        + GATE.formatted("0; numTuplesToAck: (int64) n;")
                        + showTimed("Out", "n"))
                .run();
        assertThat(printed(outcome)).isEqualTo("1@0 2@1 3@2 W@3 F@3");
        assertThat(outcome.stderr()).containsOnlyOnce("an acknowledgement of 9 tuples came with 1 outstanding");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "real| Filter(Out) {}",
                "simulated| Filter(Out) {}",
                "real| Delay(Out) { param delay: 0.001; }",
                "simulated| Delay(Out) { param delay: 0.001; }",
                "real| Filter(Out) { config placement: partitionIsolation; }",
                "simulated| Filter(Out) { config placement: partitionIsolation; }"
            })
    void gateWorksOnAFeedbackLoop(String clock, String acknowledger) {
        assertThat(printed(Spl.graph(numbers("In", "", 1, 2, 3, 4) + GATE.formatted("1u;") + "stream<In> Acks = "
                                + acknowledger + show("Out", "n"))
                        .arguments("--clock", clock)
                        .run()))
                .isEqualTo("1 2 3 4 W F");
    }

    @Test
    void switchHoldsItsSenderAndResumes() {
        assertThat(resumed(numbers("In", "period: 2.0;", 1, 2, 3)
                        + numbers("Control", "initDelay: 3.0; period: 3.0;", 1, 0, 1)
                        + SWITCH.formatted("")
                        + showTimed("Out", "n")))
                .isEqualTo("1@3 2@5 3@9 W@9 F@9");
    }

    @Test
    void switchMayStartOpen() {
        assertThat(printed(numbers("In", "", 1)
                        + numbers("Control", "initDelay: 3.0;", 0)
                        + SWITCH.formatted("initialStatus: true;")
                        + showTimed("Out", "n")))
                .isEqualTo("1@0 W@0 F@0");
    }

    @Test
    void switchHoldsFinalPunctuation() {
        String graph =
                "stream<int32 n> In = Custom() { logic onProcess: {} }" + SWITCH.formatted("") + showTimed("Out", "n");
        assertThat(resumed(graph + numbers("Control", "period: 3.0;", 0, 0, 1))).isEqualTo("F@6");
        Outcome never = Spl.graph(graph + numbers("Control", "", 0)).run();
        assertThat(never.lines()).isEmpty();
        assertThat(never.stderr()).contains("final punctuation was never passed on");
    }

    @ParameterizedTest
    @ValueSource(strings = {"real", "simulated"})
    void aSwitchThatCanNeverOpenSaysSo(String clock) {
        Outcome outcome = Spl.graph(
                        numbers("In", "", 1) + numbers("Control", "", 0) + SWITCH.formatted("") + show("Out", "n"))
                .arguments("--clock", clock)
                .run();
        outcome.assertFailure("Out: the control stream has ended", "can never finish", "1 tuple still waiting");
        assertThat(outcome.stdout()).isEmpty();
    }
}
