package dev.splc.e2e.vail;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LimitsTest {
    @Test
    void whatRunsAwayIsStoppedAndTheRestGoesOn() {
        Vail.Run run = Vail.program("""
                        PROCEDURE descend(n Integer): Integer
                        return n == 0 ? 0 : 1 + descend(n - 1)

                        RULE deep WHEN EVENT OCCURS ON "/topics/deep"
                        PUBLISH descend(event.value) TO TOPIC "/depth"

                        PROCEDURE chain()
                        EXECUTE ASYNC chain()

                        PROCEDURE fork()
                        EXECUTE ASYNC fork()
                        EXECUTE ASYNC fork()

                        PROCEDURE stubborn()
                        try { stubborn() } catch (e) { stubborn() }

                        RULE away WHEN EVENT OCCURS ON "/topics/away"
                        EXECUTE * () WHERE name == event.value

                        RULE loop WHEN EVENT OCCURS ON "/topics/loop"
                        PUBLISH 0 TO TOPIC "/loop"

                        RULE inward WHEN EVENT OCCURS ON "/topics/inward"
                        var box = Concurrent.Value()
                        var again = null
                        again = held => box.updateAndGet(again)
                        box.updateAndGet(again)
                        """)
                .event(0, "/deep", "-1")
                .event(0, "/away", "\"chain\"")
                .event(0, "/away", "\"fork\"")
                .event(0, "/away", "\"stubborn\"")
                .event(0, "/loop", "0")
                .event(0, "/inward", "0")
                .event(0, "/deep", "999")
                .run();

        assertThat(run.eventsDespiteErrors()).hasSize(1001).endsWith("/depth 999");
        assertThat(run.log().lines())
                .zipSatisfy(
                        List.of(
                                "main.vail:2: rule deep failed: the call of descend exceeds the recursion limit of 1000",
                                "main.vail:8: procedure chain failed: the asynchronous call of chain exceeds the cascade",
                                "100000 events that follow from one",
                                "main.vail:15: rule away failed: the call of stubborn exceeds the recursion limit",
                                "main.vail:21: rule loop failed: the event on /topics/loop exceeds the cascade limit",
                                "rule inward failed: calls or values are nested beyond the recursion limit"),
                        (line, expected) -> assertThat(line).contains(expected));
    }

    @Test
    void anErrorStopsOneRuleAndBecomesAnEvent() {
        Vail.Run run = Vail.program("""
                        PROCEDURE refuse(n)
                        exception("my.code", "no {0}", [n])

                        RULE first WHEN EVENT OCCURS ON "/topics/in"
                        event.value.n = 2
                        refuse(event.value.n)

                        RULE second WHEN EVENT OCCURS ON "/topics/in"
                        PUBLISH event.value.n TO TOPIC "/out"

                        RULE watch WHEN EVENT OCCURS ON "/types/ArsRuleSnapshot/insert"
                        PUBLISH [event.value.entryType, event.value.name, event.value.error.code] TO TOPIC "/seen"
                        refuse(0)
                        """).event(0, "/in", "{\"n\": 1}").run();

        assertThat(run.eventsDespiteErrors())
                .containsExactly(
                        "/out 1",
                        "/seen [\"error\",\"refuse\",\"my.code\"]",
                        "/seen [\"error\",\"first\",\"my.code\"]");
        assertThat(run.log()).contains("main.vail:2: rule first failed: no 2 [my.code]");
    }
}
