package dev.splc.e2e.vail;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Variables, flow control, iteration, RETURN, errors and logging. */
class StatementsTest {
    @TestFactory
    Stream<DynamicTest> statements() {
        Checks checks = new Checks();
        variablesAndChoices(checks);
        loops(checks);
        sequences(checks);
        returns(checks);
        errors(checks);
        return checks.run();
    }

    private static void variablesAndChoices(Checks checks) {
        checks.gives("if (true) { var inner = 1 } else { var other = 2 }\n[inner, other]", "[1,null]")
                .gives("var a = 1\nvar a = a + 1\nvar b = a\nvar a\n[a, b]", "[null,2]")
                .gives(
                        "var n = 5\nif (n < 3) { 'low' } else if (n < 9) { 'mid' } else if (n < 99) { 'high' } else { 'top' }",
                        "'mid'")
                .gives("1\nif (false) { 2 }", "null")
                .gives("1\nPUBLISH 2 TO TOPIC '/elsewhere'", "null")
                .gives("var sent = PUBLISH 2 TO TOPIC '/elsewhere'\n[sent]", "[null]");
    }

    private static void loops(Checks checks) {
        checks.gives("var sum = 0\nfor (i in range(2, 50, 2) until sum > 10) { sum += i }\n[sum, i]", "[12,6]")
                .gives("var runs = 0\nfor (i in [1, 2] until true) { runs++ }\nruns", "1")
                .gives("var seen = []\nfor (p in {a: 1, b: 2}) { seen.push(p.key + p.value) }\nseen", "['a1','b2']")
                .gives("var a = [1, 2]\nfor (v in a) { a.push(v) }\na", "[1,2,1,2]")
                .fails("for (v in 5) { }", "Integer");
    }

    private static void sequences(Checks checks) {
        checks.gives("toArray(map (v in filter (v in range(0, 7)) { v % 2 == 0 }) { return v * v })", "[0,4,16,36]")
                .gives(
                        "toArray(FILTER (v in [1, 5, 2, 9, 3] until v > 8) { if (v > 1) { return true } else { return false } })",
                        "[5,2,9]")
                .gives("toArray(MAP (v in [1, 2, 3] UNTIL twice >= 4) { var twice = v * 2 })", "[2,4]")
                .gives("toArray(map (p in {a: 1}) { p.key })", "['a']")
                .gives("""
                        var made = 0
                        var endless = map (v in range(0, 9223372036854775807)) { made++ return v }
                        var early = made
                        for (v in endless until v == 2) { }
                        [early, made]""", "[0,3]");
    }

    private static void returns(Checks checks) {
        checks.gives("var steps = []\nif (true) { return 'early' }\nsteps.push(1)\nreturn steps", "[1]")
                .gives("if (false) { return 1 } else { try { return 2 } catch (e) { return 3 } }", "2")
                .gives("var runs = 0\nfor (i in range(0, 3)) { runs++ return i }\nruns", "3")
                .gives("5\nreturn", "null")
                .gives("var f = () => { for (i in [4, 5] until false) { return i } 0 }\nf()", "4")
                .gives("var f = () => { try { return 1 } catch (e) { return 2 } finally { return 3 } 4 }\nf()", "3");
    }

    private static void errors(Checks checks) {
        checks.fails("exception('shop.shut', \"it''s shut, isn't it\")", "it's shut, isn't it")
                .gives(
                        "try { exception('shop.empty', 'no {0} left', ['tea']) } catch (e) { e }",
                        "{'code':'shop.empty','message':'no tea left','params':['tea'],'isFormatted':true}")
                .gives("""
                        var trail = []
                        try {
                          try { 1 / 0 trail.push('skipped') } catch (e) { trail.push('inner') rethrow(e) } finally { trail.push('last') }
                        } catch (e) { trail.push('outer') }
                        try { } catch (e) { } finally { trail.push('always') }
                        trail""", "['inner','last','outer','always']")
                .gives("var e = 1\ntry { 1 / 0 } catch (e) { }\ne", "1")
                .fails("rethrow({code: 'by.hand', message: 'got {0}', params: [7]})", "got 7");
    }

    @Test
    void anErrorIsLoggedWithItsLineAndStopsOnlyItsRule() {
        Vail.Run run = Vail.statements("""
                        PUBLISH 1 TO TOPIC "/early"
                        try {
                          divide(0)
                        } catch (e) {
                          rethrow(e)
                        } finally {
                          log.debug("hidden")
                        }
                        PUBLISH 2 TO TOPIC "/late"
                        PROCEDURE divide(by)
                        if (by > 0) { 0 }
                        else if (1 / by > 0) { 1 }
                        RULE other WHEN EVENT OCCURS ON "/topics/start"
                        log.info("{} and {}", ["this", 2])
                        PUBLISH 3 TO TOPIC "/other" divide(0)
                        RULE watcher WHEN EVENT OCCURS ON "/types/ArsRuleSnapshot/insert" WHERE name == "main"
                        PUBLISH event.value.location TO TOPIC "/errors"
                        """).run();
        assertThat(run.eventsDespiteErrors()).containsExactly("/early 1", "/other 3", "/errors \"main.vail:5\"");
        assertThat(run.log())
                .contains("main.vail:12", "main.vail:5", "main.vail:14: this and 2")
                .doesNotContain("hidden");
        run.outcome().assertNoStackTrace();
    }

    @Test
    void theLogLevelFlagReplacesInfo() {
        String program = "log.trace('t!') log.debug('d!') log.info('i!') log.warn('w!') log.error('e!')";
        assertThat(Vail.statements(program)
                        .spl()
                        .arguments("--log-level", "debug")
                        .run()
                        .stderr())
                .contains("d!", "i!", "w!", "e!")
                .doesNotContain("t!");
        assertThat(Vail.statements(program)
                        .spl()
                        .arguments("--log-level", "warn")
                        .run()
                        .stderr())
                .contains("w!", "e!")
                .doesNotContain("i!");
    }
}
