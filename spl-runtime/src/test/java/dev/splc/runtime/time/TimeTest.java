package dev.splc.runtime.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class TimeTest {
    @Property(seed = "1", tries = 200)
    void arithmeticAndOrderAgreeWithNanoseconds(@ForAll long first, @ForAll long second) {
        long a = first / 2;
        long b = second / 2;
        Timestamp x = Timestamp.of(0, a, 7);
        Timestamp y = Timestamp.of(0, b, 8);
        assertThat(x.plus(y)).isEqualTo(Timestamp.ofEpochNanos(a + b));
        assertThat(x.minus(y)).isEqualTo(Timestamp.ofEpochNanos(a - b));
        assertThat(x.minus(y).machineId()).isEqualTo(7);
        assertThat(x.compareTo(y)).isEqualTo(Long.compare(a, b));
    }

    @Example
    void secondsAreFlooredAndMustFit() {
        assertThat(Timestamp.ofSeconds(-1.25)).hasToString("(-2,750000000,0)");
        assertThat(Timestamp.ofSeconds(-1.25).toSeconds()).isEqualTo(-1.25);
        assertThatThrownBy(() -> Timestamp.ofSeconds(Double.NaN)).hasMessageContaining("outside the range");
    }

    @Property(seed = "2", tries = 200)
    void isoTextAgreesWithJavaTime(@ForAll long nanos, @ForAll @IntRange(min = -720, max = 840) int offsetMinutes) {
        Timestamp time = Timestamp.ofEpochNanos(nanos);
        String local = Instant.ofEpochSecond(0, nanos)
                .atOffset(ZoneOffset.ofTotalSeconds(offsetMinutes * 60))
                .format(DateTimeFormatter.ISO_OFFSET_DATE_TIME);
        assertThat(IsoTime.parse(local)).isEqualTo(time);
        assertThat(IsoTime.parse(IsoTime.format(time))).isEqualTo(time);
    }

    @Example
    void isoTextMayBeShortButNotWrong() {
        assertThat(List.of("1970-01-02", "1970-01-02 00:00", "1970-01-02T01:30+0130", "1970-01-01T22:00:00,0-02"))
                .map(IsoTime::parse)
                .containsOnly(Timestamp.of(86_400, 0, 0));
        assertThat(List.of("", "2026-02-30", "2026-1-2", "2026-01-02T", "2026-01-02T24:00", "2026-01-02T10:00:00."))
                .map(IsoTime::parse)
                .containsOnlyNulls();
    }

    @Example
    void taiStepsAtEachLeapSecond() {
        assertThat(List.of("1972-06-30T23:59:59", "1972-07-01", "1999-01-01", "2016-12-31T23:59:59", "2017-01-01"))
                .map(IsoTime::parse)
                .map(utc -> LeapSeconds.utcToTai(utc).minus(utc).seconds())
                .containsExactly(10L, 11L, 32L, 36L, 37L);
        assertThat(List.of("2017-01-01T00:00:35", "2017-01-01T00:00:36", "2017-01-01T00:00:37"))
                .map(tai -> IsoTime.format(LeapSeconds.taiToUtc(IsoTime.parse(tai))))
                .containsExactly("2016-12-31T23:59:59Z", "2016-12-31T23:59:59Z", "2017-01-01T00:00:00Z");
    }

    @Property(seed = "3", tries = 200)
    void utcSurvivesATripThroughTai(@ForAll int seconds) {
        Timestamp utc = Timestamp.of(seconds, 5, 0);
        assertThat(LeapSeconds.taiToUtc(LeapSeconds.utcToTai(utc))).isEqualTo(utc);
    }
}
