package dev.splc.e2e.eventscript;

import static dev.splc.e2e.eventscript.Trace.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Spl;
import org.junit.jupiter.api.Test;

class TimeTest {
    @Test
    void elapseTakesEveryUnitAndCountsFromThePreviousEvent() {
        assertThat(run("""
                in long A
                out time T
                elapse[1 second](t) { !>T(t); }
                A(n) elapse[n microseconds]() { !>T(now()); } elapse[n + 1 milliseconds](t) { !>T(t); }
                elapse[1.5 minutes]() elapse[2 hours]() elapse[1 days](t) { !>T(t); }
                """, "00:00:05 A 7", "2026-02-01T00:00:00"))
                .containsExactly(
                        "00:00:01 T '2026-01-01T00:00:01Z'",
                        "00:00:05.000007 T '2026-01-01T00:00:05.000007Z'",
                        "00:00:05.008007 T '2026-01-01T00:00:05.008007Z'",
                        "2026-01-02T02:01:35.008007 T '2026-01-02T02:01:35.008007Z'");
    }

    @Test
    void eachGroupHasItsOwnTimerWhichADiscardedEventDoesNotReset() {
        assertThat(run(
                        """
                in string Beat group(Beat), string Stray group(Stray)
                out string Silent
                ( Beat()+ elapse[10 seconds]() { !>Silent(group[0]); } )*
                """,
                        "Beat 'b'",
                        "00:00:01 Beat 'a'",
                        "00:00:02 Beat 'c'",
                        "00:00:05 Beat 'a'",
                        "Beat 'b'",
                        "00:00:06 Stray 'c'",
                        "00:00:15 Beat 'a'",
                        "00:00:24"))
                .containsExactly(
                        "00:00:06 $error 'x.es: unexpected event Stray in group \\'c\\'; expected Beat or a time'",
                        "00:00:12 Silent 'c'",
                        "00:00:15 Silent 'b'",
                        "00:00:15 Silent 'a'");
    }

    @Test
    void arriveTakesDatesWildcardsAndExpressions() {
        assertThat(run("""
                in time Due
                out long N
                { h = 7; }
                arrive[2026-01-01 00:00:30]() { !>N(1); } arrive[06:15]() { !>N(2); } arrive[.:20]() { !>N(3); }
                arrive[.:.:05.25]() { !>N(4); } arrive[.::00]() { !>N(5); } arrive[(h):(h + 1):09]() { !>N(6); }
                arrive[06:15]() { !>N(7); } arrive[.-.-31 12:00]() { !>N(8); } arrive[.-02-29]() { !>N(9); }
                Due(due) arrive[(due + 1500)]() { !>N(10); }
                ( arrive[(due)]() { !>N(-1); } | arrive[(h * 9):00]() | elapse[1 hours]() { !>N(11); } )
                """, "2029-01-01T00:00:00 Due '2029-01-02T00:00:00Z'", "2030-01-01T00:00:00"))
                .containsExactly(
                        "00:00:30 N 1",
                        "06:15:00 N 2",
                        "06:20:00 N 3",
                        "06:20:05.250 N 4",
                        "06:21:00 N 5",
                        "07:08:09 N 6",
                        "2026-01-02T06:15:00 N 7",
                        "2026-01-31T12:00:00 N 8",
                        "2028-02-29T00:00:00 N 9",
                        "2029-01-02T00:00:01.500 N 10",
                        "2029-01-02T00:00:01.500 $error 'x.es:8:34: the hour must be from 0 to 23, but is 63'",
                        "2029-01-02T01:00:01.500 N 11");
    }

    @Test
    void countsEventsPerMinuteInEachCell() {
        assertThat(run(
                        """
                in {long x; long y;} Step group(Step.x / 10, Step.y / 10)
                out long Busy
                { LIMIT = 2; }
                ( { steps = 0; } ( Step() { steps = steps + 1; } )* arrive[.:.:00]()
                  { steps >= LIMIT ? !>Busy(10 * group[0] + group[1]); } )*
                """,
                        "Step {'x': 31, 'y': 42}",
                        "00:00:20 Step {'x': 0, 'y': 0}",
                        "Step {'x': 39, 'y': 40}",
                        "00:01:00 Step {'x': 0, 'y': 0}",
                        "00:03:00"))
                .containsExactly("00:01:00 Busy 34");
    }

    @Test
    void theWildcardLetsTimeEventsPassAndStagesFeedEachOther() {
        String days = """
                in boolean Backup case { Backup ? Good : Failed }
                out {} GoodDay, {} BadDay
                ( Good()* ( arrive[00:00]() { !>GoodDay({}); } | Failed() { !>BadDay({}); } .* arrive[00:00]() ) )*
                """;
        String streaks = """
                in {} GoodDay, {} BadDay
                out {} Page
                ( (BadDay()? GoodDay())* BadDay(){2} { !>Page({}); } )*
                """;
        assertThat(Trace.emitted(Trace.withEvents(
                                Spl.alone("1-days.es", days).file("2-streaks.es", streaks),
                                "01:00:00 Backup false",
                                "02:00:00 Backup false",
                                "2026-01-03T01:00:00 Backup false",
                                "2026-01-04T01:00:00 Backup true",
                                "2026-01-04T02:00:00 Backup false")
                        .run()))
                .containsExactly("2026-01-04T02:00:00 Page");
    }

    @Test
    void markersThatAreDueTogetherAreOneEventAndAnEndlessLoopIsStopped() {
        assertThat(run("""
                out long N
                ( elapse[60 seconds]() { !>N(1); } | arrive[00:01]() { !>N(2); } | elapse[61 seconds]() { !>N(3); } )
                { !>N(4); } elapse[0 seconds]()*
                """, "00:05:00"))
                .containsExactly(
                        "00:01:00 N 1",
                        "00:01:00 N 2",
                        "00:01:00 N 4",
                        "00:01:00 $error 'x.es: an `elapse` of no length repeats without end'");
    }

    @Test
    void anIdleGroupStartsOver() {
        String script =
                "in string A group(A), {} All out long N  { n = 0; } ( A() { n++; !>N(n); } | All() { !>N(-n); } )*";
        assertThat(Trace.emitted(Trace.alone(
                                script,
                                "A 'x'",
                                "A 'y'",
                                "00:00:09 A 'x'",
                                "All",
                                "00:00:10 All",
                                "A 'y'",
                                "00:00:18 A 'x'")
                        .arguments("--idle-timeout", "10")
                        .run()))
                .containsExactly(
                        "N 1",
                        "N 1",
                        "00:00:09 N 2",
                        "00:00:09 N -2",
                        "00:00:09 N -1",
                        "00:00:10 N -2",
                        "00:00:10 N 1",
                        "00:00:18 N 3");
    }
}
