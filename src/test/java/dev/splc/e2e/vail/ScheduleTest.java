package dev.splc.e2e.vail;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ScheduleTest {
    @Test
    void oneTimeAndPeriodicEvents() {
        List<String> events =
                Vail.statements("""
                        PUBLISH 1 TO TOPIC "/once" SCHEDULE { interval: 25 seconds }
                        PUBLISH 2 TO TOPIC "/once" SCHEDULE { occursAt: toDate("2026-01-01T00:00:05Z"), isTransient: true }
                        PUBLISH 3 TO TOPIC "/once" SCHEDULE { occursAt: toDate("2020-01-01T00:00:00Z") }
                        PUBLISH "old" TO TOPIC "/tick" SCHEDULE { name: "t", periodic: true, interval: 1 second }
                        PUBLISH "new" TO TOPIC "/tick"
                          SCHEDULE { name: "t", periodic: true, interval: 20 seconds, occursAt: toDate("2025-12-31T23:59:33Z") }
                        for (wrong in [{}, { interval: 1, occursAt: now() }, { periodic: true, interval: 5 },
                                       { interval: 6 minutes, isTransient: true }, { intervall: 1 }]) {
                          try { PUBLISH 0 TO TOPIC "/never" SCHEDULE wrong } catch (e) { PUBLISH e.message TO TOPIC "/no" }
                        }

                        RULE stop WHEN EVENT OCCURS ON "/topics/stop"
                        var left = SELECT name, occursAt FROM system.scheduledevents
                        PUBLISH left TO TOPIC "/left"
                        DELETE system.scheduledevents WHERE name == "t"
                        """).event(40, "/stop", "null").until(600).run().timedEvents();

        assertThat(events)
                .containsExactly(
                        "0 /once 3",
                        "0 /no \"a one-time schedule has either interval or occursAt\"",
                        "0 /no \"a one-time schedule has either interval or occursAt\"",
                        "0 /no \"a periodic schedule needs a name and an interval above 0\"",
                        "0 /no \"a transient event occurs once, and within 5 minutes\"",
                        "0 /no \"a schedule has no property intervall\"",
                        "0 /tick \"new\"",
                        "5 /once 2",
                        "13 /tick \"new\"",
                        "25 /once 1",
                        "33 /tick \"new\"",
                        "40 /left [{\"name\":\"t\",\"occursAt\":\"2026-01-01T00:00:53Z\"}]");
    }
}
