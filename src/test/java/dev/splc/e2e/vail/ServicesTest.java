package dev.splc.e2e.vail;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ServicesTest {
    @Test
    void stateAndEventTypes() {
        Vail.Run run = Vail.statements("""
                        Meter.add("a", 2)
                        Meter.add("b", 5)
                        PUBLISH Meter.add("a", "3") TO TOPIC "/a"
                        PUBLISH Meter.sums() TO TOPIC "/sums"
                        Meter.notes().push("not in the state")
                        PUBLISH Meter.notes() TO TOPIC "/notes"
                        PUBLISH Meter.ask() TO TOPIC "/answer"
                        PUBLISH { name: "b" } TO SERVICE EVENT "Meter/reset"
                        for (target in ["Meter/cleared", "Meter/unknown", "Meter/reset"]) {
                          try { PUBLISH {} TO SERVICE EVENT @target } catch (e) { PUBLISH e.message TO TOPIC "/no" }
                        }
                        """)
                .file("meter.vail", """
                        PROCEDURE Meter.add(name String, amount Integer): Integer
                        total += amount
                        return total

                        MULTI PARTITION PROCEDURE Meter.sums()
                        return total

                        PRIVATE PROCEDURE Meter.clear()
                        var was = total
                        total = 0
                        return was

                        PRIVATE GLOBAL PROCEDURE Meter.initializeGlobalState()
                        remarks = ["first"]

                        GLOBAL PROCEDURE Meter.notes()
                        return remarks

                        STATELESS PROCEDURE Meter.ask()
                        return Event.request("Meter/reset", { name: "a" })

                        RULE onReset WHEN EVENT OCCURS ON "/services/Meter/reset"
                        var was = EXECUTE Meter.clear() WITH partitionKey = event.value.name
                        if (!Event.reply(was)) { PUBLISH was TO TOPIC "/inner" }

                        RULE onCleared WHEN EVENT OCCURS ON "/services/Meter/cleared"
                        PUBLISH [event.value, Meter.sums()] TO TOPIC "/after"
                        """)
                .file("app.json", """
                        {"types": {"Reset": {"role": "schema", "properties": {"name": {"type": "String", "required": true}}}},
                         "services": {"Meter": {
                           "globalState": {"remarks": "String Array"},
                           "partitionedState": {"total": {"type": "Integer", "default": 0}},
                           "eventTypes": {
                             "reset": {"direction": "INBOUND", "eventSchema": "Reset"},
                             "cleared": {"direction": "OUTBOUND", "implementingEventPath": "/topics/inner"}}}}}
                        """)
                .run();

        assertThat(run.events())
                .containsExactly(
                        "/a 5",
                        "/sums [5,5]",
                        "/notes [\"first\"]",
                        "/services/Meter/reset {\"name\":\"a\"}",
                        "/answer 5",
                        "/services/Meter/reset {\"name\":\"b\"}",
                        "/no \"Meter/cleared is outbound, so only the service itself can publish it\"",
                        "/no \"the service Meter has no event type unknown\"",
                        "/no \"property name of Reset is required\"",
                        "/inner 5",
                        "/after [5,[0,0]]");
        assertThat(run.outcome().data()).containsOnlyKeys("events.jsonl");
    }
}
