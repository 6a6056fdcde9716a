package dev.splc.eventscript.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.runtime.clock.Clock;
import java.time.Instant;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;

class TimesTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
    private static final long ANY = Times.ANY;

    private static String next(String after, long... parts) {
        long due = Times.next(BERLIN, Instant.parse(after).getEpochSecond() * 1_000_000_000, 0, parts);
        return due == Clock.NEVER ? "never" : Instant.ofEpochSecond(0, due).toString();
    }

    @Test
    void aRepeatedHourArrivesTwiceAndASkippedOneNotAtAll() {
        assertThat(next("2026-10-25T00:00:00Z", ANY, ANY, ANY, ANY, 0, 0)).isEqualTo("2026-10-25T01:00:00Z");
        assertThat(next("2026-10-25T00:30:00Z", ANY, ANY, ANY, 2, 30, 0)).isEqualTo("2026-10-25T01:30:00Z");
        assertThat(next("2026-03-28T01:30:00Z", ANY, ANY, ANY, 2, 30, 0)).isEqualTo("2026-03-30T00:30:00Z");
    }

    @Test
    void aPastImpossibleOrRemoteDateNeverArrives() {
        assertThat(next("2026-01-01T00:00:00Z", 2025, 1, 1, 0, 0, 0)).isEqualTo("never");
        assertThat(next("2026-01-01T00:00:00Z", ANY, 2, 30, 0, 0, 0)).isEqualTo("never");
        assertThat(next("2026-01-01T00:00:00Z", 9999, 1, 1, 0, 0, 0)).isEqualTo("never");
    }

    @Test
    void elapseSaturates() {
        assertThat(Times.elapse(5, Long.MAX_VALUE, 1000)).isEqualTo(Clock.NEVER);
        assertThat(Times.elapse(5, Double.POSITIVE_INFINITY, 1000)).isEqualTo(Clock.NEVER);
        assertThat(Times.elapse(5, -3, 1000)).isEqualTo(5);
    }
}
