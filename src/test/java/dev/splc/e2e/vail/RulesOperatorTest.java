package dev.splc.e2e.vail;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.SaveAndRestore;
import dev.splc.e2e.harness.Spl;
import org.junit.jupiter.api.Test;

/** VAIL inside an SPL graph. */
class RulesOperatorTest {
    @Test
    void pendingCorrelationsAndServiceStateAreRestored() {
        Spl program = Spl.graph("""
                        stream<int32 id, boolean closes> Steps = Beacon() {
                          param iterations: 12u; period: 1.0;
                          output Steps: id = (int32) IterationCount() % 5, closes = IterationCount() > 6ul;
                        }
                        (stream<Steps> Opened; stream<Steps> Closed) = Split(Steps) { param index: closes ? 1l : 0l; }
                        (stream<int32 id, int64 nth> Done; stream<int32 id> Late) = spl.vail::Rules(Opened; Closed) {
                          param program: "rules"; inputTopics: "/open", "/topics/close";
                        }
                        () as Out = Custom(Done; Late) { logic onTuple Done: println(Done); onTuple Late: println(Late); }
                        """).file("rules/pairs.vail", """
                        RULE pair WHEN EVENT OCCURS ON "/topics/open" AS O BEFORE EVENT OCCURS ON "/topics/close" AS C
                          WITHIN 5500 milliseconds CONSTRAIN TO O.value.id == C.value.id
                        PUBLISH {id: O.value.id, nth: Counter.next()} TO TOPIC "/Done"
                        TIMEOUT PUBLISH O.value.id TO TOPIC "/Late"
                        PROCEDURE Counter.next() count += 1
                        """).file("rules/services.json", """
                        {"services": [{"name": "Counter", "globalType": {"count": {"type": "Integer", "default": 0}}}]}""");
        assertThat(SaveAndRestore.assertResumes(program).lines())
                .containsExactly(
                        "{id=0}",
                        "{id=1}",
                        "{id=2,nth=1}",
                        "{id=3,nth=2}",
                        "{id=4,nth=3}",
                        "{id=0,nth=4}",
                        "{id=1,nth=5}");
    }

    @Test
    void valuesCrossThePortsAndMisfitsAreErrorsOfTheirRule() {
        Outcome outcome = Spl.program("""
                        type Colour = enum { red, green };
                        type All = tuple<int8 small, uint64 big, float32 ratio, decimal64 price, rstring name, ustring wide,
                            timestamp at, blob bytes, Colour colour, list<tuple<int32 n>> rows, set<rstring> tags,
                            map<int32, boolean> flags, optional<int32> maybe>;
                        composite Main { graph
                          stream<All> In = Beacon() {
                            param iterations: 1u;
                            output In: small = -3b, big = 18446744073709551615ul, ratio = 0.1w, price = 1.25dl, name = "é",
                              wide = "ü"u, at = createTimestamp(5l, 0u), bytes = (blob) [1ub, 2ub], colour = green,
                              rows = [{n = 1}], tags = {"t"}, flags = {7 : true};
                          }
                          (stream<All> Same; stream<rstring json> Text; stream<uint8 n> Small) = spl.vail::Rules(In) {
                            param program: "echo.vail"; outputTopics: "/same", "/text", "/small";
                          }
                          () as Out = Custom(In; Same; Text; Small) {
                            logic onTuple In: println(In); onTuple Same: println(Same);
                              onTuple Text: printStringLn(json); onTuple Small: println(n);
                          }
                        }
                        """).file("echo.vail", """
                        RULE echo WHEN EVENT OCCURS ON "/topics/In"
                          var v = event.value
                          PUBLISH v TO TOPIC "/same"
                          PUBLISH stringify([v.small, v.big, v.ratio, v.price, v.at, v.colour, v.rows, v.tags, v.flags, v.maybe], false) TO TOPIC "/text"
                          PUBLISH {n: 255.0, extra: 1} TO TOPIC "/small"
                          PUBLISH {n: 256} TO TOPIC "/small"
                        RULE lacking WHEN EVENT OCCURS ON "/topics/In"
                          PUBLISH {} TO TOPIC "/small"
                        RULE waiting WHEN EVENT OCCURS ON "/topics/In" AS A BEFORE EVENT OCCURS ON "/topics/never" AS B WITHIN 1 hour
                        """).run();
        assertThat(outcome.stderr())
                .contains("echo.vail:6", "256 is no uint8", "echo.vail:8", "null or missing", "never time out: 1");
        assertThat(outcome.lines())
                .contains(
                        "[-3,\"18446744073709551615\",0.1,\"1.25\",\"1970-01-01T00:00:05Z\",\"green\",[{\"n\":1}],[\"t\"],{\"7\":true},null]",
                        "255");
        assertThat(outcome.lines())
                .filteredOn(line -> line.startsWith("{small=-3,"))
                .hasSize(2)
                .containsOnly(outcome.lines().get(0));
    }
}
