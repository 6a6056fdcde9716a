package dev.splc.e2e.recovery;

import static dev.splc.e2e.recovery.Programs.DRIVEN;
import static dev.splc.e2e.recovery.Programs.PERIODIC;
import static dev.splc.e2e.recovery.Programs.crash;
import static dev.splc.e2e.recovery.Programs.lines;
import static dev.splc.e2e.recovery.Programs.numbers;
import static dev.splc.e2e.recovery.Programs.print;
import static dev.splc.e2e.recovery.Programs.runningSum;
import static dev.splc.e2e.recovery.Programs.sums;
import static dev.splc.e2e.recovery.Programs.write;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Spl;
import dev.splc.frontend.Options;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Failures inside one run, without a checkpoint folder. */
class RegionTest {
    private static final String ONCE_AT_7 = "n == 7 && getRelaunchCount() == 0u";

    @ParameterizedTest
    @CsvSource({"ALL, simulated", "NONE, simulated", "ALL, real", "NONE, real"})
    void abortGoesBackToTheLatestCheckpoint(Options.Fusion fusion, String clock) {
        Outcome outcome = Spl.graph("() as Plane = JobControlPlane() {}" + DRIVEN
                        + numbers("A", "iterations: 5000; triggerCount: 300u;")
                        + crash("B", "A", "n == 700 * ((int32)getRelaunchCount() + 1)") + runningSum("C", "B")
                        + write("C", "out"))
                .fusion(fusion)
                .arguments("--clock", clock)
                .run()
                .assertSuccess();
        assertThat(outcome.text("out")).isEqualTo(sums(5000));
        assertThat(outcome.stderr().lines().filter(line -> line.contains("restarting")))
                .hasSize(7)
                .startsWith("warning: restarting consistent region 0 from checkpoint 2");
        assertThat(outcome.stderr()).contains("Main.spl:2: error: abort() was called");
    }

    @ParameterizedTest
    @CsvSource({"ALL, simulated", "NONE, simulated", "ALL, real", "NONE, real"})
    void cutsAreConsistentAcrossChannelsQueuesAndLoops(Options.Fusion fusion, String clock) {
        Outcome outcome = Spl.graph("@consistent(trigger = periodic, period = 0.002)"
                        + numbers("A", "iterations: 3000; period: 0.00002;")
                        + "@parallel(width = 3)" + crash("B", "A", "n == 1000 * ((int32)getRelaunchCount() + 1)") + """
                        stream<int32 n, int32 left> C = Functor(B) { output C: left = n % 4; config threadedPort: queue(B, Sys.Wait, 8); }
                        (stream<C> Again; stream<int32 n> Done) = Custom(C, Back as I) {
                          logic onTuple I: if (left > 0) submit({n = n, left = left - 1}, Again); else submit({n = n}, Done); }
                        stream<C> Back = Functor(Again) {}
                        stream<int32 n> Late = Delay(Done) { param delay: 0.003; }
                        """
                        + write("Late", "out"))
                .fusion(fusion)
                .arguments("--clock", clock)
                .run()
                .assertSuccess();
        assertThat(lines(outcome.text("out").lines().mapToInt(Integer::parseInt).sorted()))
                .isEqualTo(lines(IntStream.range(0, 3000)));
        assertThat(outcome.stderr()).contains("restarting");
    }

    @Test
    void anAutonomousOperatorSeesTheReplayAndOneEnd() {
        Outcome outcome = Spl.graph(DRIVEN + numbers("A", "iterations: 9; triggerCount: 5u;") + "@autonomous"
                        + print("A") + crash("B", "A", ONCE_AT_7) + write("B", "out"))
                .run();
        assertThat(outcome.lines()).containsExactly("0", "1", "2", "3", "4", "5", "6", "7", "5", "6", "7", "8");
        assertThat(outcome.text("out")).isEqualTo(lines(IntStream.range(0, 9)));
    }

    @ParameterizedTest
    @CsvSource({"7, simulated", "9, simulated", "9, real"})
    void replayableStartRepeatsItsInputWhileItsSourceGoesOn(int failing, String clock) {
        Outcome outcome = Spl.graph(numbers("A", "iterations: 10; period: 0.01;") + print("A")
                        + "@consistent(trigger = periodic, period = 0.035) stream<A> R = ReplayableStart(A) {}"
                        + crash("B", "R", "n == " + failing + " && getRelaunchCount() < 2u") + runningSum("C", "B")
                        + write("C", "out"))
                .arguments("--clock", clock)
                .run();
        assertThat(outcome.assertSuccess().stdout()).isEqualTo(lines(IntStream.range(0, 10)));
        assertThat(outcome.text("out")).isEqualTo(sums(10));
    }

    @Test
    void aFailureThatAlwaysReturnsEndsTheRun() {
        Outcome outcome = Spl.graph("@consistent(trigger = periodic, period = 0.3, maxConsecutiveResetAttempts = 2)"
                        + numbers("A", "period: 1.0;") + crash("B", "A", "[1][n / 3] == 0"))
                .run()
                .assertFailure("in operator B", "consistent region 0 was restarted 2 times without getting further");
        assertThat(outcome.stderr().lines().filter(line -> line.contains("restarting")))
                .hasSize(2);
    }

    @Test
    void aDrainThatTakesTooLongResetsTheRegion() {
        Outcome outcome = Spl.graph("@consistent(trigger = periodic, period = 1.0, drainTimeout = 5.0)"
                        + numbers("A", "iterations: 3;") + """
                        stream<A> B = Custom(A) { logic onTuple A: { if (getRelaunchCount() == 0u) block(60.0); submit(A, B); } }
                        """ + write("B", "out"))
                .run()
                .assertSuccess();
        assertThat(outcome.stderr()).contains("did not drain within 5.0 seconds; still busy: A");
        assertThat(outcome.text("out")).isEqualTo("0\n1\n2\n");
    }

    @Test
    void aResetThatTakesTooLongCountsAsAFailure() {
        Spl.program("""
                        stateful int32 slowStart() { if (getRelaunchCount() > 0u) block(9.0); return 0; }
                        composite Main { graph
                          @consistent(trigger = periodic, period = 1.0, resetTimeout = 2.0)
                          stream<int32 n> A = Custom() { logic state: int32 x = slowStart(); onProcess: abort(); } }
                        """)
                .run()
                .assertFailure("restoring took longer than the reset time-out of 2.0 seconds", "restarted 5 times");
    }

    @Test
    void aFailureOutsideTheRegionEndsTheRun() {
        Spl.graph(PERIODIC + numbers("A", "iterations: 9;") + "@autonomous " + crash("B", "A", ONCE_AT_7))
                .run()
                .assertFailure("abort() was called");
    }

    @Test
    void checkpointsGetPastOperatorsThatWaitForAnotherSource() {
        Outcome outcome = Spl.graph(PERIODIC + numbers("Fast", "iterations: 30;")
                        + PERIODIC + numbers("Slow", "iterations: 30; period: 1.0;") + """
                        stream<int32 n> Paired = Barrier(Fast; Slow) { param bufferSize: 2u; output Paired: n = Fast.n; }
                        """ + PERIODIC
                        + numbers("Control", "iterations: 9; period: 1.0;") + """
                        stream<int32 n> Let = Switch(Paired; Control) { param status: Control.n == 8; }
                        """
                        + crash("B", "Let", "n == 25 && getRelaunchCount() == 0u") + write("B", "out"))
                .run()
                .assertSuccess();
        assertThat(outcome.stderr()).contains("from checkpoint").doesNotContain("drain");
        assertThat(outcome.text("out")).isEqualTo(lines(IntStream.range(0, 30)));
    }

    @Test
    void functionsTellAnOperatorsPlace() {
        String tell = """
                printStringLn((rstring)[isInConsistentRegion(), isStartOfConsistentRegion(), isEndOfConsistentRegion(),
                  isTriggerOfConsistentRegion(), isConsistentInputPort(0u)] + " " + (rstring)getConsistentRegionIndex() + " "
                  + (rstring)getSequenceId() + " " + (rstring)getResetAttempt() + " " + (rstring)getDrainTimeout() + " "
                  + (rstring)getResetTimeout());""";
        Outcome outcome = Spl.program("""
                        composite Pair(input I; output O) { graph
                          stream<I> First = Custom(I) { logic onTuple I: { %1$s submit(I, First); } }
                          stream<I> O = Custom(First) { logic onTuple First: { %1$s submit(First, O); } } }
                        composite Main { graph %2$s %3$s
                          @consistent(trigger = periodic, period = 9.0, drainTimeout = getSubmissionTimeValue("drain"))
                          stream<A> B = Pair(A) {}
                          @autonomous () as C = Custom(B) { logic onTuple B: { %1$s } } }
                        """.formatted(
                                tell, PERIODIC + numbers("Other", "iterations: 1;"), numbers("A", "iterations: 1;")))
                .arguments("drain=7")
                .run();
        assertThat(outcome.lines())
                .containsExactly(
                        "[true,true,false,false,false] 1 1 -1 7 180",
                        "[true,false,true,false,true] 1 1 -1 7 180",
                        "[false,false,false,false,false] -1 -1 -1 -1 -1");
    }

    @Test
    void aRequestedResetIsNoRelaunch() {
        Outcome outcome = Spl.graph(DRIVEN + numbers("A", "iterations: 4; triggerCount: 2u;") + """
                        () as B = Custom(A) { logic onTuple A: { println([n, getResetAttempt(), (int32)getRelaunchCount()]);
                          if (n == 2 && getResetAttempt() < 0) resetConsistentRegion(); } }
                        """)
                .run();
        assertThat(outcome.lines()).containsExactly("[0,-1,0]", "[1,-1,0]", "[2,-1,0]", "[2,0,0]", "[3,0,0]");
    }

    @Test
    void fileSinkCanKeepWhatWasWrittenAndNoteTheCallbacks() {
        Outcome outcome = Spl.graph(DRIVEN
                        + numbers("A", "iterations: 5; triggerCount: 3u;")
                        + crash("B", "A", "n == 4 && getRelaunchCount() == 0u")
                        + write("B", "out", "truncateOnReset: false; writeStateHandlerCallbacks: true;"))
                .run();
        assertThat(outcome.assertSuccess().text("out").lines())
                .containsExactly(
                        "0",
                        "1",
                        "2",
                        "#drain(). Sequence Id: 1",
                        "#checkpoint(). Sequence Id: 1",
                        "3",
                        "#reset(). Sequence Id: 1 Reset attempt: 0",
                        "3",
                        "4");
    }

    @Test
    void filesThatWereMovedOrAreToBeDeletedSurviveAReset() {
        Outcome outcome = Spl.graph(PERIODIC + """
                        stream<int32 n> A = FileSource() { param file: "in"; deleteFile: true; }
                        stream<A> Slow = Throttle(A) { param rate: 1.0; }
                        stream<A> B = Custom(Slow) { logic onTuple Slow: submit(Slow, B);
                          onPunct Slow: if (getRelaunchCount() == 0u) abort(); }
                        """
                        + write("B", "out{id}", "closeMode: count; tuplesPerFile: 5u; moveFileToDirectory: \"done\";"))
                .data("in", lines(IntStream.range(0, 6)))
                .data("done/.keep", "")
                .run()
                .assertSuccess();
        assertThat(outcome.stderr()).contains("from checkpoint 1");
        assertThat(outcome.data()).containsOnlyKeys("done/.keep", "done/out0", "done/out1");
        assertThat(outcome.text("done/out0") + outcome.text("done/out1")).isEqualTo(lines(IntStream.range(0, 6)));
    }

    @ParameterizedTest
    @CsvSource({"'', 0 1 2 3 4 5 0 1", "checkpoint: periodic(4.5);, 0 1 2 3 4 5 5 6"})
    void aRestartableOperatorLosesTheTupleAndGoesOn(String checkpoint, String counts) {
        Outcome outcome = Spl.graph(numbers("A", "iterations: 9; period: 1.0;")
                        + """
                        stream<A> B = Custom(A) { logic state: mutable int32 seen = 0;
                          onTuple A: { if (n == 6) abort(); submit({n = seen++}, B); }
                          config restartable: true; %s }
                        """.formatted(checkpoint)
                        + write("B", "out", "writePunctuations: false;"))
                .run()
                .assertSuccess();
        assertThat(outcome.text("out").lines()).containsExactly(counts.split(" "));
        assertThat(outcome.stderr()).contains("restarting operator B");
    }

    @Test
    void aSharedVariableGoesBackWithItsRegion() {
        Outcome outcome = Spl.program("composite Main { var mutable int32 s_total = 0; graph "
                        + "() as First = Custom() { logic onProcess: s_total = 100; }" + DRIVEN
                        + numbers("A", "iterations: 9; triggerCount: 5u; initDelay: 1.0;")
                        + "stream<A> B = Custom(A) { logic onTuple A: { s_total += n; submit({n = s_total - 100}, B); } }"
                        + crash("C", "B", "n == 28 && getRelaunchCount() == 0u") + write("C", "out") + "}")
                .run();
        assertThat(outcome.assertSuccess().text("out")).isEqualTo(sums(9));
        assertThat(outcome.stderr()).contains("from checkpoint 1");
    }

    @Test
    void aRestartedFileSinkKeepsWhatItWrote() {
        Outcome outcome = Spl.graph(numbers("A", "iterations: 20;") + """
                        () as Sink = FileSink(A) { logic onTuple A: if (n % 2 == 1) abort();
                          param file: "out"; config restartable: true; }
                        """).run();
        assertThat(outcome.assertSuccess().text("out"))
                .isEqualTo(lines(IntStream.range(0, 10).map(n -> 2 * n)));
    }
}
