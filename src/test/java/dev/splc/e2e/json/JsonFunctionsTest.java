package dev.splc.e2e.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Spl;
import org.junit.jupiter.api.Test;

class JsonFunctionsTest {
    private static Outcome run(String statements) {
        return Spl.program(
                        "use com.ibm.streamsx.json::*; composite Main { graph () as Run = Custom() { logic onProcess: { "
                                + statements + "} } }")
                .run();
    }

    @Test
    void writesValues() {
        assertThat(run("""
                printStringLn(tupleToJSON({_a = 1.0, b = [{_c = "x"}], t = createTimestamp(0l, 0u)}, "_"));
                printStringLn(tupleToJSON({_a = 1e21, b = -1.5e-7, c = 0.1w, d = 1.5ld}));
                printStringLn(mapToJSON({"k\\"": [true]}));
                printStringLn(toJSON("n"u, 3u));
                printStringLn(toJSON("n", (optional<int32>) null, ""));
                """).lines())
                .containsExactly(
                        "{\"a\":1.0,\"b\":[{\"c\":\"x\"}],\"t\":\"Thu Jan  1 00:00:00 1970\"}",
                        "{\"_a\":1e21,\"b\":-1.5e-7,\"c\":0.1,\"d\":1.5}",
                        "{\"k\\\"\":[true]}",
                        "{\"n\":3}",
                        "{\"n\":null}");
    }

    @Test
    void extractsFromAnyDepthAndLeavesTheRest() {
        Outcome outcome = run("""
                mutable tuple<int32 id, rstring town, list<int32> xs, tuple<int32 a, int32 b> inner, int32 odd> t =
                    {id = 0, town = "", xs = [9], inner = {a = 1, b = 2}, odd = 5};
                tuple<int32 a, int32 b> before = t.inner;
                println(extractFromJSON('{"home":[{"id":7,"town":"Ys"}],"id":1,"id":2,"xs":[1,"x",3],"inner":{"a":4},"odd":"6"}', t));
                println(before);
                extractFromJSON('{"id":8,"town":', t);
                println(t.id);
                """);
        assertThat(outcome.lines())
                .containsExactly("{id=1,town=\"Ys\",xs=[1,3],inner={a=4,b=2},odd=5}", "{a=1,b=2}", "8");
        assertThat(outcome.stderr()).contains("passed over a value", "stopped early: attribute town");
    }

    @Test
    void mapsThatDifferOnlyInOptionalValuesKeepTheirOwnCode() {
        assertThat(run("""
                map<rstring, int32> plain = {"a": 1};
                map<rstring, optional<int32>> holes = {"a": null, "b": 2};
                printStringLn(mapToJSON(plain) + mapToJSON(holes) + toJSON("a", plain["a"]) + toJSON("a", holes["a"]));
                """).lines()).containsExactly("{\"a\":1}{\"a\":null,\"b\":2}{\"a\":1}{\"a\":null}");
    }

    @Test
    void queriesByPath() {
        Outcome outcome = run("""
                mutable JsonStatus.status status = JsonStatus.FOUND;
                println(parseJSON('{"a":[{"x":{}},{"b/~":5}],"s":"12","n":null,"l":[1,2],"é":true}', JsonIndex._1));
                println(parseJSON('[3]', JsonIndex._2));
                for (rstring path in ["/a/1/b~1~0", "/s", "/a", "/n", "/a/2", "/l/01", "a", "/~2", "#/%g", "#/ ", "#/%6c/1"]) {
                  int32 value = queryJSON(path, -1, status, JsonIndex._1);
                  printStringLn((rstring) value + " " + (rstring) status);
                }
                println(queryJSON("/l", (list<float64>) [], JsonIndex._1));
                println(queryJSON("/é", false, JsonIndex._1));
                println(queryJSON("/0", "", JsonIndex._2));
                mutable JsonParseStatus.status fault = JsonParseStatus.PARSED;
                mutable uint32 offset = 0u;
                println(parseJSON('{"a" 1}', fault, offset, JsonIndex._2));
                printStringLn((rstring) fault + " " + (rstring) offset + " " + getParseError(fault));
                println(queryJSON("/0", 0, JsonIndex._2));
                println(queryJSON("", 0, JsonIndex._3));
                """);
        outcome.assertFailure("Main.spl:16", "needs an earlier call of parseJSON");
        assertThat(outcome.stdout()).isEqualTo("""
                0
                0
                5 FOUND
                12 FOUND_CAST
                -1 FOUND_WRONG_TYPE
                -1 FOUND_NULL
                -1 NOT_FOUND
                -1 NOT_FOUND
                -1 PATH_MUST_BEGIN_WITH_SLASH
                -1 INVALID_ESCAPE
                -1 INVALID_PERCENT_ENCODING
                -1 CHAR_MUST_PERCENT_ENCODING
                2 FOUND
                [1,2]
                true
                "3"
                false
                COLON_MISSING 5 expected a colon after the name
                0
                """);
    }
}
