package dev.splc.e2e.recovery;

import static dev.splc.e2e.recovery.Programs.PERIODIC;
import static dev.splc.e2e.recovery.Programs.numbers;
import static dev.splc.e2e.recovery.Programs.print;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Spl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the compiler says about programs that cannot be recovered as they ask. */
class RecoveryRulesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @consistent(trigger = periodic)               | Beacon() {}                                   | needs a `period`
            @consistent(trigger = periodic, period = 0.0) | Beacon() {}                                   | `period` must be above zero
            @consistent(trigger = often)                  | Beacon() {}                                   | operatorDriven
            @consistent(trigger = operatorDriven, period = 1.0) | Beacon() {}                             | goes only with
            @consistent(trigger = operatorDriven)         | Beacon() {}                                   | needs the parameter `triggerCount`
            @consistent(trigger = operatorDriven)         | Custom() {}                                   | never asks for a checkpoint
            @consistent(trigger = periodic, period = 1.0) | UDPSource() { param port: 1u; }               | ReplayableStart
            @consistent(trigger = periodic, period = 1.0) | Beacon() { config restartable: false; }       | `restartable: false`
            @autonomous @autonomous                       | Beacon() {}                                   | takes only one
            @autonomous(period = 1.0)                     | Beacon() {}                                   | takes no elements
            @autonomous                                   | Beacon() { config checkpoint: periodic(0.0); } | must be above zero
            @autonomous                                   | Custom() { config checkpoint: operatorDriven; } | warning
            """)
    void aMistakeIsLocated(String annotations, String invocation, String message) {
        assertThat(Spl.graph(annotations + " stream<int32 n> A = " + invocation).check())
                .contains("Main.spl:1", message);
    }

    @Test
    void aPortMayNotMergeARegionWithTheOutside() {
        String sources = PERIODIC + numbers("A", "iterations: 1;") + numbers("B", "iterations: 1;");
        assertThat(Spl.graph(sources + "stream<A> C = Functor(A, B) {}" + print("C"))
                        .check())
                .contains("Main.spl:3", "merges streams from inside and outside");
    }

    @Test
    void aDefinitionTakesNoRegion() {
        assertThat(Spl.program("@autonomous composite Main { graph " + numbers("A", "iterations: 1;") + "}")
                        .check())
                .contains("belongs on an invocation");
    }

    @Test
    void aSubmittedPeriodIsCheckedWhenTheRunStarts() {
        Spl.graph("@consistent(trigger = periodic, period = getSubmissionTimeValue(\"p\"))"
                        + numbers("A", "iterations: 1;"))
                .arguments("p=-1")
                .run()
                .assertFailure("Main.spl:1", "the period of checkpoints is -1.0");
    }
}
