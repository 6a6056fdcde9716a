package dev.splc.e2e.vail;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CorrelationTest {
    @Test
    void temporalOperatorsAndTheirWindows() {
        List<String> events = Vail.program("""
                        RULE shipped
                        WHEN EVENT OCCURS ON "/topics/pack" AS Pack WHERE Pack.value.weight > 0
                          BEFORE EVENT OCCURS ON "/topics/load" AS Load WITHIN 10 seconds
                            CONSTRAIN TO Load.value.box == Pack.value.box AND Load.value.limit >= Pack.value.weight
                          BEFORE EVENT OCCURS ON "/topics/drop" AS Gone WITHIN 1 minute
                            CONSTRAIN TO Gone.value.box == Pack.value.box
                        PUBLISH Gone.value.box TO TOPIC "/done"
                        TIMEOUT
                        PUBLISH [Pack.value.box, Load != null] TO TOPIC "/stuck"
                        """)
                .file("after.vail", """
                        RULE echoed
                        WHEN EVENT OCCURS ON "/topics/echo" AS Echo AFTER EVENT OCCURS ON "/topics/call" AS Call
                          WITHIN 5 seconds CONSTRAIN TO Call.value == Echo.value
                        PUBLISH Echo.value TO TOPIC "/heard"
                        """)
                .file("and.vail", """
                        RULE both
                        WHEN EVENT OCCURS ON "/topics/left" AS L AND EVENT OCCURS ON "/topics/right" AS R WITHIN 5 seconds
                        PUBLISH [L.value, R.value] TO TOPIC "/pair"
                        TIMEOUT
                        PUBLISH (L == null ? R.value : L.value) TO TOPIC "/odd"
                        """)
                .event(0, "/pack", "{\"box\": 1, \"weight\": 5}")
                .event(0, "/pack", "{\"box\": 2, \"weight\": 5}")
                .event(0, "/pack", "{\"box\": 3, \"weight\": 5}")
                .event(0, "/pack", "{\"box\": 4}")
                .event(2, "/load", "{\"box\": 2, \"limit\": 4}")
                .event(3, "/load", "{\"box\": 3, \"limit\": 9}")
                .event(10, "/load", "{\"box\": 1, \"limit\": 5}")
                .event(20, "/drop", "{\"box\": 1}")
                .event(100, "/echo", "1")
                .event(101, "/call", "1")
                .event(102, "/call", "2")
                .event(103, "/echo", "2")
                .event(200, "/right", "1")
                .event(201, "/left", "2")
                .event(202, "/right", "3")
                .until(207)
                .run()
                .timedEvents();

        assertThat(events)
                .containsExactly(
                        "10 /stuck [2,false]",
                        "20 /done 1",
                        "63 /stuck [3,true]",
                        "103 /heard 2",
                        "201 /pair [2,1]",
                        "207 /odd 3");
    }

    @Test
    void mergesAndExpectations() {
        List<String> events = Vail.program("""
                        RULE pulse
                        WHEN EVENT OCCURS ON "/topics/east" OR EVENT OCCURS ON "/topics/west/" EXPECT EVERY 10 seconds
                        PUBLISH event.path TO TOPIC "/beat"
                        TIMEOUT
                        PUBLISH "again" TO TOPIC "/quiet"
                        """)
                .file("once.vail", """
                        RULE once
                        WHEN EVENT OCCURS ON "/topics/east" EXPECT WITHIN 4 seconds
                        event.value.seen = true
                        TIMEOUT
                        PUBLISH event.value TO TOPIC "/quiet"
                        """)
                .until(0)
                .event(12, "/east", "{}")
                .event(15, "/west", "{}")
                .until(40)
                .run()
                .timedEvents();

        assertThat(events)
                .containsExactly(
                        "10 /quiet \"again\"",
                        "12 /beat \"/topics/east\"",
                        "15 /beat \"/topics/west\"",
                        "16 /quiet {}",
                        "25 /quiet \"again\"",
                        "35 /quiet \"again\"");
    }

    @Test
    void theYoungestActiveVersionThatAcceptsRuns() {
        String rule = "RULE grade:%s WHEN EVENT OCCURS ON \"/topics/in\" %s\nPUBLISH %s TO TOPIC \"/by\"";
        List<String> events = Vail.program(rule.formatted("a1", "", 1))
                .file("2.vail", rule.formatted("B2 WHERE event.value < 100", "", 2))
                .file("3.vail", rule.formatted("c3", "WHERE event.value in [7, 700]", 3))
                .file("4.vail", rule.formatted("d4 ACTIVATIONCONSTRAINT {\"ars_properties.site\": \"lab\"}", "", 4))
                .file("here.vail", """
                        RULE here ACTIVATIONCONSTRAINT {"ars_properties.site": "plant"}
                        WHEN EVENT OCCURS ON "/topics/probe"
                        PUBLISH true TO TOPIC "/active"
                        """)
                .file("nodes.json", "{\"self\": {\"ars_properties\": {\"site\": \"plant\"}}}")
                .event(0, "/in", "500")
                .event(0, "/in", "50")
                .event(0, "/in", "7")
                .event(0, "/probe", "null")
                .run()
                .events();

        assertThat(events).containsExactly("/by 1", "/by 2", "/by 3", "/active true");
    }
}
