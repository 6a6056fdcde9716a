package dev.splc.stdlib.function.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalendarTest {
    private static final Zone UTC = zone("UTC");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        %c                     | Fri Jan  1 08:05:09 2027
        %A %B %-d %j %y %C     | Friday January 1 001 27 20
        %G-W%V-%u %U %W %w     | 2026-W53-5 00 00 5
        %r;%l;%k;%P            | 08:05:09 AM; 8; 8;am
        %z %Z %s               | +0100 CET 1798787109
        [%^a %_m %5d %10b]     | [FRI  1 00001        Jan]
        100%% %q %             | 100% %q %
        """)
    void strftimeFollowsTheCLibrary(String format, String expected) {
        assertThat(Strftime.format(CalendarTime.at(1_798_787_109L, zone("Europe/Paris")), format))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        20240229T1307 rest        | %Y%m%dT%H%M         | 13 | 2024-02-29 13:07:00 Thu 060 +0000
        4 july 99 12:01 am -05:30 | %e %B %y %I:%M %p %z | 25 | 1999-07-04 00:01:00 Sun 185 -0530
        2026 032                  | %Y %j               | 8  | 2026-02-01 00:00:00 Sun 032 +0000
        2026 02 Mon               | %Y %W %a            | 11 | 2026-01-12 00:00:00 Mon 012 +0000
        86400                     | %s                  | 5  | 1970-01-02 00:00:00 Fri 002 +0000
        """)
    void strptimeFillsInWhatFollows(String text, String format, int consumed, String expected) {
        Strptime parser = new Strptime(text, UTC);
        assertThat(Strftime.format(parser.parse(format), "%F %T %a %j %z")).isEqualTo(expected);
        assertThat(parser.consumed()).isEqualTo(consumed);
    }

    @ParameterizedTest
    @CsvSource({"2026-13-01, %F", "10h, %H:%M", "x, %q", "99999999999999999999, %s", "1, %d%"})
    void strptimeRefusesWhatDoesNotFit(String text, String format) {
        assertThat(new Strptime(text, UTC).parse(format)).isNull();
    }

    @Property(seed = "1", tries = 300)
    void posixRulesAgreeWithTheirRegions(@ForAll @LongRange(min = 1_300_000_000, max = 1_700_000_000) long second) {
        Map.of(
                        "CET-1CEST,M3.5.0,M10.5.0/3", "Europe/Paris",
                        "AEST-10AEDT,M10.1.0,M4.1.0/3", "Australia/Sydney",
                        "EST+5EDT", "America/New_York")
                .forEach((rule, region) -> assertThat(Strftime.format(CalendarTime.at(second, zone(rule)), "%c %z %Z"))
                        .isEqualTo(Strftime.format(CalendarTime.at(second, zone(region)), "%c %z %Z")));
    }

    @Test
    void posixOffsetsCountWestwards() {
        assertThat(List.of("UTC-7", "<+0545>-5:45", "EST", ":Asia/Tokyo"))
                .map(name -> zone(name).offsetAt(0) / 60)
                .containsExactly(420, 345, -300, 540);
        assertThatThrownBy(() -> zone("Mars/Olympus")).hasMessageStartingWith("\"Mars/Olympus\" is not a time zone");
    }

    @Test
    void clockChangesAreResolved() {
        Zone paris = zone("Europe/Paris");
        long repeated = CalendarTime.localSecond(2026, 9, 25, 9000);
        assertThat(repeated - paris.toEpochSecond(repeated, false)).isEqualTo(7200);
        assertThat(repeated - paris.toEpochSecond(repeated, true)).isEqualTo(3600);
        long skipped = CalendarTime.localSecond(2026, 2, 29, 9000);
        assertThat(skipped - paris.toEpochSecond(skipped, false)).isEqualTo(3600);
    }

    @Test
    void timesBeyondTheCalendarAreRefused() {
        assertThatThrownBy(() -> CalendarTime.at(Long.MAX_VALUE, UTC))
                .hasMessageContaining("outside the range of the calendar");
        assertThatThrownBy(() -> CalendarTime.localSecond(Integer.MAX_VALUE, 0, 1, 0))
                .hasMessageContaining("outside the range of the calendar");
    }

    private static Zone zone(String name) {
        return Zone.namedOrLocal(name, ZoneOffset.UTC);
    }
}
