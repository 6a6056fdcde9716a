package dev.splc.e2e.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Spl;
import org.junit.jupiter.api.Test;

class OperatorsTest {
    @Test
    void stepsWrapAndWorkOnEveryKindOfPlace() {
        Annotated.statements("""
                mutable uint8 small = 255ub; println(small++); // => 255
                println(small); // => 0
                mutable int16 half = -32768h; println(--half); // => 32767
                mutable list<int8> bytes = [127b]; println(++bytes[0]); // => -128
                mutable map<rstring, uint64> counts = {"a": 0ul}; counts["a"]--;
                println(counts); // => {"a":18446744073709551615}
                mutable tuple<decimal32 d, float32 f, uint128 u> t = {}; t.d++; t.f--; t.u--;
                println(t); // => {d=1,f=-1,u=340282366920938463463374607431768211455}
                mutable optional<int32> o = 1; (o!)++; println(o); // => 2
                println([small++ + 1ub, 0ub]); // => [1,0]
                """);
    }

    @Test
    void notANumberComparesFalseButIsAKey() {
        Annotated.statements("""
                mutable float64 zero = 0.0; mutable decimal64 none = 0d; mutable float128 wide = 0.0;
                float64 nan = zero / zero;
                println([nan == nan, nan != nan, nan < 1.0, nan >= 1.0]); // => [false,true,false,false]
                println([none / none > 1d, none / none <= 1d, wide / wide >= wide]); // => [false,false,false]
                println({x = nan} == {x = nan}); // => false
                println(size({{x = nan}, {x = nan}, {x = zero}, {x = -zero}})); // => 2
                println([1.0 / zero, -1.0 / 0.0]); // => [inf,-inf]
                println(1.50d + none in [1.5d]); // => true
                """);
    }

    @Test
    void orderOfOtherTypes() {
        Annotated.statements("type Level = enum {low, high};", """
                mutable rstring r = "é"; mutable ustring u = "b"u; mutable boolean yes = true; mutable Level l = low;
                println([r > "z", r == "é", u <= "a"u, yes > false, l < high]); // => [true,true,false,true,true]
                mutable blob b = (blob)"ff"; println([b > (blob)"0100", b == (blob)"ff"]); // => [true,true]
                mutable timestamp t = (timestamp)1.5;
                println(t + t); // => (3,0,0)
                println([t - t < t, t != t]); // => [true,false]
                mutable optional<list<int32>> o = [1];
                println([o == [1], o == null, yes & !yes, yes | false]); // => [true,false,false,true]
                """);
    }

    @Test
    void mappedOperators() {
        Annotated.statements("""
                mutable list<uint8> l = [1ub, 200ub];
                println(l + 100ub); // => [101,44]
                println(l << 1l); // => [2,144]
                println(1 << l); // => [2,256]
                l /= 3ub; println(l); // => [0,66]
                println(l == 66ub); // => [false,true]
                map<rstring, int32> m = {"a": 1, "b": 2};
                println(m .- {"b": 10, "a": 20}); // => {"a":-19,"b":-8}
                println(2 > m); // => {"a":true,"b":false}
                println("<" + ["x", "y"] + ">"); // => ["<x>","<y>"]
                println([[1], [2]] .== [[1], [3]]); // => [true,false]
                """);
    }

    @Test
    void subscriptsOfEveryIntegerType() {
        Annotated.statements("""
                mutable list<int32> l = [1, 2, 3];
                println([l[1ub], l[2u], l[0l], l[1ul]]); // => [2,3,1,2]
                println(l[1ul:18446744073709551615ul]); // => [2,3]
                println(l[:4000000000u]); // => [1,2,3]
                println(l[-5:1]); // => [1]
                mutable ustring u = "añb"u; println(u[1] + u[1:]); // => "ññb"
                mutable blob b = (blob)"0102"; b[0] = 255ub; b[1] += 1ub; println(b[:]); // => ff03
                mutable int32 total = 0; for (uint8 each in b) { total += (int32)each; } println(total); // => 258
                """);
    }

    @Test
    void boundedValues() {
        Annotated.statements("""
                mutable list<tuple<int32 n>>[3] l = []; l[1].n = 5; println(l); // => [{n=0},{n=5}]
                mutable list<rstring[3]> words = ["ab"]; mutable int32 i = 0;
                words[i++] += "cd"; println(words); // => ["abc"]
                println(i); // => 1
                mutable rstring[2] s = "a"; appendM(s, "bcd"); println(s); // => "ab"
                """);
    }

    @Test
    void optionals() {
        Annotated.statements("optional<int32> half(int32 n) { if (n % 2 == 0) { return n / 2; } return null; }", """
                println([half(2000) ?: -1, half(3) ?: -1]); // => [1000,-1]
                println([half(2000) == half(2000), half(3)??, null in [half(1)]]); // => [true,false,true]
                mutable map<optional<int32>, optional<list<int32>>> m = {};
                m[half(1)] = [1]; m[half(2)] = null; appendM(m[half(1)]!, 2);
                println(m); // => {null:[1,2],1:null}
                """);
    }

    @Test
    void evaluationGoesLeftToRightAndVisitsPlacesOnce() {
        Annotated.statements("""
                int32 say(int32 n) { println(n); return n; }
                int32 empty(mutable map<int32, int32> m) { m = {7: 7}; return 1; }
                int32 twice(mutable int32 n) { n *= 2; return n; }
                """, """
                mutable list<list<int32>> l = [[0, 0]];
                l[say(0)][say(1)] += say(2); // => 0
                // => 1
                // => 2
                println(say(3) in [say(4)]); // => 3
                // => 4
                // => false
                println((decimal64)say(5) > (decimal64)say(6)); // => 5
                // => 6
                // => false
                mutable int32 i = 0; l[0][i] = i++ + 5; println(l); // => [[5,2]]
                mutable map<int32, int32> m = {}; m[0] = empty(m); println(m); // => {7:7,0:1}
                i += twice(i); println(i); // => 3
                """);
    }

    @Test
    void loopsAndJumps() {
        Annotated.statements(
                "int32 first(set<int32> s) { while (true) { for (int32 n in s) { if (n > 1) { return n; } } } }", """
                println(first({1, 5, 3})); // => 5
                mutable rstring seen = "";
                for (rstring key in {"a": 1, "b": 2, "c": 3, "d": 4}) {
                  if (key == "b") { continue; } else if (key == "d") { break; }
                  seen += key;
                }
                while (true) { seen += "!"; break; }
                println(seen); // => "ac!"
                """);
    }

    @Test
    void failuresNameTheLineAndTheValues() {
        Spl.statements("mutable uint64 n = 0ul;\nprintln(18446744073709551615ul / n);")
                .run()
                .assertFailure("Main.spl:2", "18446744073709551615 / 0");
        Spl.statements("mutable map<rstring, int32> m = {};\nm[\"k\"] += 1;")
                .run()
                .assertFailure("Main.spl:2", "\"k\"");
        Spl.statements("list<int32> l = [1];\nprintln(l[4294967296l]);")
                .run()
                .assertFailure("Main.spl:2", "4294967296");
        Spl.statements("\nprintln([1] .+ [1, 2]);").run().assertFailure("Main.spl:2", "1 and 2 elements");
        Spl.statements("mutable optional<int32> o = null;\n(o!) = 1;").run().assertFailure("Main.spl:2", "null");
        Spl.statements("list<int32> l = [1];\nif (l[0] == 0) { println(0); }\nelse if (l[9] == 0) { println(1); }")
                .run()
                .assertFailure("Main.spl:3", "index 9");
    }

    @Test
    void the2009DialectTestsIndicesAndRefusesToDivideByZero() {
        assertThat(Spl.statements(
                                "mutable uint64 i = 1ul; println([i in [5, 6], 5 in [5, 6], -1 in [5], 1.0 / 4.0 < 1.0]);")
                        .dialect2009()
                        .run()
                        .lines())
                .containsExactly("[true,false,false,true]");
        Spl.statements("\nprintln(1.0 / 0.0);").dialect2009().run().assertFailure("Main.spl:2", "division by zero");
        Spl.statements("\nprintln(1d / [0d]);").dialect2009().run().assertFailure("Main.spl:2", "division by zero");
    }
}
