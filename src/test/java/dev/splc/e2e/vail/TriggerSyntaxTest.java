package dev.splc.e2e.vail;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Spl;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The written forms of rules, and a run alone. */
class TriggerSyntaxTest {
    private static final String RULES = """
            RULE filtered WHEN EVENT OCCURS ON "/topics/f" WHERE event.value.deep.n > 1 AND NOT (kind in ["x"])
              PUBLISH event.newValue.deep.n TO TOPIC "/filtered"

            RULE converted WHEN EVENT OCCURS ON "/topics/v" WHERE event.value > "5" AND event.value <= "7.5"
              PUBLISH event.value TO TOPIC "/converted"

            rule priced:1.0-a when event occurs on "/topics/v" publish "old" to topic "/priced"
            RULE priced:1.0-B WHERE event.value < 5 WHEN EVENT OCCURS ON "/topics/v" PUBLISH "new" TO TOPIC "/priced"

            RULE merged WHEN EVENT OCCURS ON "/topics/m1" AS M WHERE M.value > 0 OR EVENT OCCURS ON "/topics/m2/" AS M
              var answer = "/merged"
              PUBLISH M.path TO TOPIC @answer

            RULE chained
            WHEN EVENT OCCURS ON "/topics/a" AS A WHERE A.value.id > 0
              AND EVENT OCCURS ON "/topics/b" AS B WITHIN 10 seconds CONSTRAIN TO A.id == B.id
              BEFORE EVENT OCCURS ON "/topics/c" AS C WITHIN 2 * 10 seconds CONSTRAIN TO C.value.id == B.value.id
            PUBLISH [A.value.id, C.value.id] TO TOPIC "/chained"
            TIMEOUT
            PUBLISH [A != null, B != null, C != null] TO TOPIC "/chained"

            RULE nested
            WHEN EVENT OCCURS ON "/topics/c" AS C AFTER (
                EVENT OCCURS ON "/topics/b" AS B BEFORE EVENT OCCURS ON "/topics/a" AS A WITHIN 5 seconds
              ) WITHIN 1 minute CONSTRAIN TO C.value.id == A.value.id
            PUBLISH C.value.id TO TOPIC "/nested"

            RULE quiet WHEN EVENT OCCURS ON "/topics/beat" EXPECT WITHIN 30 seconds
            TIMEOUT PUBLISH now() TO TOPIC "/quiet"

            RULE elsewhere ACTIVATIONCONSTRAINT "{\\"name\\": \\"other\\"}" WHEN EVENT OCCURS ON "/topics/beat"
              PUBLISH 1 TO TOPIC "/active"
            RULE here ACTIVATIONCONSTRAINT {name: "self"} WHEN EVENT OCCURS ON "/topics/beat"
              PUBLISH 2 TO TOPIC "/active"
            """;
    private static final String PACKAGED = """
            package org.plant
            import topic /beat
            import topic /org.office/news as /bulletin
            RULE relay WHEN EVENT OCCURS ON "/topics/beat"
              PUBLISH 1 TO TOPIC "/local"
            RULE local WHEN EVENT OCCURS ON "/topics/local"
              PUBLISH 2 TO TOPIC "/bulletin"
            """;

    private static List<String> events;

    @BeforeAll
    static void run() {
        events = Vail.program(RULES)
                .file("packaged.vail", PACKAGED)
                .event(0, "/f", "{\"deep\": {\"n\": 2}}")
                .event(0, "/f", "{\"deep\": {\"n\": 3}, \"kind\": \"x\"}")
                .event(0, "/f", "null")
                .event(1, "/v", "3")
                .event(1, "/v", "7")
                .event(2, "/m1", "0")
                .event(2, "/m1", "1")
                .event(2, "/m2", "0")
                .event(3, "/b", "{\"id\": 1}")
                .event(4, "/a", "{\"id\": 1}")
                .event(5, "/a", "{\"id\": 2}")
                .event(20, "/c", "{\"id\": 1}")
                .event(30, "/beat", "null")
                .until(60)
                .run()
                .timedEvents();
    }

    private static List<String> on(String topic) {
        return events.stream().filter(event -> event.contains(" " + topic)).toList();
    }

    @Test
    void aConditionMayNameMissingProperties() {
        assertThat(on("/filtered")).containsExactly("0 /filtered 2");
    }

    @Test
    void aConditionConvertsTextToTheNumberThatItIsComparedWith() {
        assertThat(on("/converted")).containsExactly("1 /converted 7");
    }

    @Test
    void theYoungestVersionThatAppliesRuns() {
        assertThat(on("/priced")).containsExactly("1 /priced \"new\"", "1 /priced \"old\"");
    }

    @Test
    void orMergesEvents() {
        assertThat(on("/merged")).containsExactly("2 /merged \"/topics/m1\"", "2 /merged \"/topics/m2\"");
    }

    @Test
    void correlationsChainAndNest() {
        assertThat(on("/chained")).containsExactly("15 /chained [true,false,false]", "20 /chained [1,1]");
        assertThat(on("/nested")).containsExactly("20 /nested 1");
    }

    @Test
    void aTimeoutAtTheLastLineFires() {
        assertThat(on("/quiet")).containsExactly("60 /quiet \"2026-01-01T00:01:00Z\"");
    }

    @Test
    void anActivationConstraintChoosesTheNodes() {
        assertThat(on("/active")).containsExactly("30 /active 2");
    }

    @Test
    void aPackageQualifiesTopicsUnlessTheyAreImported() {
        assertThat(on("/org.")).containsExactly("30 /org.plant/local 1", "30 /org.office/news 2");
    }

    @Test
    void anEventNeedsAPath() {
        Spl.alone("main.vail", "")
                .data("in.jsonl", "{\"at\": \"2026-01-01T00:00:00Z\", \"event\": \"order\"}\n")
                .arguments("--events", "data/in.jsonl")
                .run()
                .assertFailure("in.jsonl:1", "/topics/NAME");
    }

    @Test
    void aRunNeedsSomeSourceOfEvents() {
        Spl.alone("main.vail", "").run().assertFailure("--events", "--listen");
    }
}
