package dev.splc.e2e.eventscript;

import static dev.splc.e2e.eventscript.Trace.run;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ActionsTest {
    @Test
    void operatorsAndBuiltInsWorkAsInJava() {
        assertThat(run("""
                in time A
                out long[] L, double[] D, string[] S, boolean[] B
                A(t) {
                  !>L({-7 / 2, -7 % 2, 1 + 2 * 3, 1 << 40, -1 >>> 60, ~5 & 0xff | 1 ^ 2, -9223372036854775808, - -3, 2147483647 + 1,
                       (long) 2.9, (long) "12", round(2.5), abs(-2), min(1, 2), length("a€😀"), indexOf("€ab", "b"), (t + 2500) - t});
                  !>D([7 / 2.0, 1.0 / 0, max(1, 2.5), sqrt(9), pow(2, 10), floor(-0.5), (double) "1e3", true ? 1 : .5]);
                  !>S({"a" + 1 + 2.5 + true, substring("a€cd", 1, 3), concat("$L */", "\\\\u0022\\n\\u0041"), (string) (t - 1000), "" + (time) 0});
                  !>B({1 < 1.5, "a" < "b", t >= t, {x: 1, y: "s"} == {y: "s", x: 1.0}, [1] != [1, 2], !(false || true && false)});
                }
                """, "A '2026-03-01T10:00:00+01:00'"))
                .containsExactly(
                        "L [-3,-1,7,1099511627776,15,251,-9223372036854775808,3,2147483648,2,12,3,2,1,3,2,2500]",
                        "D [3.5,'Infinity',2.5,3.0,1024.0,-1.0,1000.0,1.0]",
                        "S ['a12.5true','€c','$L */\\\\u0022\\nA','2026-03-01T08:59:59Z','1970-01-01T00:00:00Z']",
                        "B [true,true,true,true,true,true]");
    }

    @Test
    void spellingsFromJavaAreRead() {
        assertThat(run("""
                in string A
                out double[] D, boolean B, {} Done
                A(s) { ; !>D([Math.max(1_000, 2), 1_0.2_5, s.substring(1).length()]);; !>B(!s.equals("abc")); !>Done; };
                """, "A 'abc'")).containsExactly("D [1000.0,10.25,2.0]", "B false", "Done");
    }

    @Test
    void structuresAndEmptyArraysTakeTheirTypesFromTheirUse() {
        assertThat(run("""
                in long A
                out {double x; string[] tags;} P, long[] L
                { seen = []; }
                ( A(p.x) { !>L(seen); seen = [1]; copy = p; p.x += 0.5; p.tags = ["a"];
                           !>P(copy); !>P(p); p.tags = []; !>P(p); !>P({x: 0, tags: {}}); } )*
                """, "A 2"))
                .containsExactly(
                        "L []",
                        "P {'x':2.0,'tags':[]}",
                        "P {'x':2.5,'tags':['a']}",
                        "P {'x':2.5,'tags':[]}",
                        "P {'x':0.0,'tags':[]}");
    }

    @Test
    void aLoopOrDeclarationFromJavaGetsAHint() {
        assertThat(Trace.alone("in long A  A() { for (i = 0; i < 2; i++) n++; }")
                        .check())
                .contains("hint: a repeated action is");
        assertThat(Trace.alone("in long A  A() { long n = 0; }").check()).contains("variables are not declared");
    }

    @Test
    void actionsBranchRepeatAndNest() {
        assertThat(run("""
                in long A
                out long N, double Sum
                { sum = 0; }
                ( { seen ? !>N(last); } A(n)
                  { seen = true; last = n;
                    n > 1 ? !>N(1); : !>N(0);
                    n > 1 ? !>N(2) : { { !>N(3); } }
                    if (n == 1) !>N(4); else { n *= 2; }
                    for (i: 1, n) { n = 0; for (j: i, 3) sum = sum + j; }
                    for (each : [0.25, 0.25]) sum += each;
                  } { !>Sum(sum) }
                )*
                """, "A 1", "A 2"))
                .containsExactly("N 0", "N 3", "N 4", "Sum 6.5", "N 1", "N 1", "N 2", "Sum 21.0", "N 2");
    }

    @Test
    void arraysAndStructuresAreValues() {
        assertThat(run(
                        """
                type Point = {double x; double y;}
                type Route = {string type; Point[] points;}
                in Route In, Point P
                out Route Out, long[][] Grid
                In(first) { second = first; second.points[0].x = 9; third = second; second.points[0].y = 8; }
                P(second.points[1]) { kept = {points: second.points, type: "k"}; second.points[1].x = 0; }
                { !>Out(first); !>Out(third); !>Out(kept);
                  grid = new long[2][2]; row = [1, 2]; grid[0] = row; grid[0][0] = 5; grid[1][1] = row[0];
                  for (each : grid) grid[1][0] += each[0] + grid.length;
                  !>Grid(grid); !>Grid(new long[1][]); !>Grid(new long[][] {}); }
                """,
                        "In {'type': 't', 'points': [{'x': 1, 'y': 2}, {'y': 4, 'x': 3, 'z': [0]}]}",
                        "P {'x': 5, 'y': 6}"))
                .containsExactly(
                        "Out {'type':'t','points':[{'x':1.0,'y':2.0},{'x':3.0,'y':4.0}]}",
                        "Out {'type':'t','points':[{'x':9.0,'y':2.0},{'x':3.0,'y':4.0}]}",
                        "Out {'type':'k','points':[{'x':9.0,'y':8.0},{'x':5.0,'y':6.0}]}",
                        "Grid [[5,2],[9,1]]",
                        "Grid [[]]",
                        "Grid []");
    }

    @Test
    void storedEventsAndArraysOfNumbersAreValuesToo() {
        assertThat(run("""
                in {long n;} A
                out long[] L
                { window = new long[2]; }
                ( A(latest) {
                    before = window; window[0] = window[1]; window[1] = latest.n;
                    for (each : window) { window[1] = 0; sum += each; }
                    window[1] = latest.n;
                    !>L(before); !>L([previous.n, sum, length(window)]); previous = latest;
                } )*
                """, "A {'n': 3}", "A {'n': 4}"))
                .containsExactly("L [0,0]", "L [0,3,2]", "L [0,3]", "L [3,10,2]");
    }

    @Test
    void aProblemGivesAnErrorEventAndADefaultValue() {
        assertThat(run("""
                function long exact(long, long) = Math.addExact
                in long A case { 1 / A >= 0 ? B }
                out long N, string S
                B(zero) { !>N(5 / zero + 1);
                  a = new string[2]; a[2] = "lost"; !>S(a[-1]);
                  !>N(length(new double[zero - 1]));
                  !>N(exact(9223372036854775807, 1) + (long) "x");
                  b = [1]; b[1] = 2; for (i: 0, 1 << 31) !>N(b[i]); }
                """, "A 0"))
                .containsExactly(
                        "$error 'x.es:2:18: division of 1 by zero'",
                        "$error 'x.es:4:15: division of 5 by zero'",
                        "N 1",
                        "$error 'x.es:5:22: index 2 is outside an array of length 2'",
                        "$error 'x.es:5:41: index -1 is outside an array of length 2'",
                        "S ''",
                        "$error 'x.es:6:14: the length of an array must be from 0 to 67108864, but is -1'",
                        "N 0",
                        "$error 'x.es:7:7: the function exact failed: long overflow'",
                        "$error 'x.es:7:39: \\'x\\' is not a long'",
                        "N 0",
                        "$error 'x.es:8:12: index 1 is outside an array of length 1'",
                        "$error 'x.es:8:27: from 0 to 2147483648 are more than 2147483647 rounds'");
    }

    @Test
    void anObjectPassesThroughUntouched() {
        assertThat(run(
                        "in {object o;} A out object O  (A(a) { !>O(before); before = a.o; })*",
                        "A {'o': {'k': [1.10, 123456789012345678901234567890, null, '€']}}",
                        "A {'o': 'text'}",
                        "A {'o': null}"))
                .containsExactly("O null", "O {'k':[1.10,123456789012345678901234567890,null,'€']}", "O 'text'");
    }

    @Test
    void aLongScriptStaysWithinTheLimitsOfAMethod() {
        String script = "in {} A out long N  { n = 0; } A() { for (i: 1, 2) {" + "n = n / 1 + i;".repeat(3000) + "} }"
                + " { n++; }".repeat(500) + " { !>N(n); }";
        assertThat(run(script, "A")).containsExactly("N 9500");
    }
}
