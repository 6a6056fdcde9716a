package dev.splc.e2e.vail;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The syntax, the literals and the operators. */
class ExpressionsTest {
    private static final String HELPERS = """
            PROCEDURE Tally.note(answer)
            calls += 1
            return answer
            PROCEDURE Tally.take()
            var seen = calls
            calls = 0
            return seen
            """;

    @TestFactory
    Stream<DynamicTest> expressions() {
        Checks checks = new Checks();
        syntax(checks);
        literals(checks);
        operators(checks);
        logic(checks);
        references(checks);
        functions(checks);
        return checks.run("tally.vail", HELPERS, "services.json", """
                {"services": [{"name": "Tally", "globalType": {"calls": {"type": "Integer", "default": 0}}}]}""");
    }

    private static void syntax(Checks checks) {
        checks.gives("VAR a = 2 Var b = a * 3 iF (b > a) { a = b } ReTuRn a", "6")
                .gives("var a = 4 +\n 5\n * 2\n - 1", "13")
                .gives("var a = 7\n(a + 1) * 2", "16")
                .gives("var a = [7]\n[a, 0]", "[[7],0]")
                .gives("var a = 1; var b = 2;; a + b;", "3")
                .gives("8 /* half\n of */ / 2 // it\n # is", "4")
                .gives(
                        "var o = {select: 1, if: 2, 'a b': 3, $gt: 4,}\no.timeout = o.select + o['if']\no",
                        "{'select':1,'if':2,'a b':3,'$gt':4,'timeout':3}")
                .gives(
                        "var order = 1 var from = 2 var source = 3 var where = 4 var context = 5\norder + from + source + where + context",
                        "15")
                .gives("var days = 2\nvar n = 3\ndays", "2")
                .gives(
                        "var x = 1 var X = 2 var Values = 3 var class = 4 var _ = 5 var given = 6 var dev = 7\n[x, X, Values, class, _, given, dev]",
                        "[1,2,3,4,5,6,7]")
                .gives("", "null");
    }

    private static void literals(Checks checks) {
        checks.gives("\"a\\sb\\t\\u00e9\\\\\\n\"", "'a b\\té\\\\\\n'")
                .gives("\"first\n  second\"", "'first\\n  second'")
                .gives("'$L $S \\\\u0022 */ ' + '\\\"'.length()", "'$L $S \\\\u0022 */ 1'")
                .gives("'%s'.length()".formatted("€".repeat(70_000)), "70000")
                .gives(
                        "[9223372036854775807, -9223372036854775808, 2.5, 3.0, 1e3]",
                        "[9223372036854775807,-9223372036854775808,2.5,3.0,1000.0]")
                .gives(
                        "[7 milliseconds, 1 second, 2 MINUTES, 1.5 hours, 1 day, 1 week]",
                        "[7,1000,120000,5400000,86400000,604800000]")
                .gives("[TRUE, false, Null, [], {}, [null]]", "[true,false,null,[],{},[null]]");
    }

    private static void operators(Checks checks) {
        checks.gives("[2 + 3 * 4, 20 - 5 - 3, 17 % 5, 2 ** 3 ** 2, -(-4), +4, 2 * 3 ** 2]", "[14,12,2,512,4,4,18]")
                .gives("var n = 10 n += 5 n -= 1 n *= 3 n /= 2 n %= 8", "5")
                .gives("var n = 1 var o = {k: [5]}\n[n++, n--, n, o.k[0]++, o.k[0]]", "[1,2,1,5,6]")
                .gives("var i = 0 var a = [1, 2]\na[i++] += 10\n[a, i]", "[[11,2],1]")
                .gives("[3 > 20, '3' > '20', 1 == 1.0, [1] != [1], 2 <= 2]", "[false,true,true,false,true]")
                .gives("[true ? 1 : 2.5, false ? 1 : false ? 2 : 3]", "[1,3]")
                .gives("toDecimal('1.25', 2) * 2 + 1", "'3.50'")
                .gives("toCurrency('EUR:4.50', 2) < 'EUR:5.00'", "true")
                .gives("1" + " + 1".repeat(200), "201")
                .fails("1 / 0", "zero")
                .fails("var s = 'a'\ns++", "String");
    }

    private static void logic(Checks checks) {
        checks.gives("[!true && false, true || false && false, NOT (1 > 2) and 2 in [1, 2]]", "[false,true,true]")
                .gives("[true || Tally.note(false), false && Tally.note(true), Tally.take()]", "[true,false,2]")
                .gives("[true ? 1 : Tally.note(2), Tally.take()]", "[1,0]")
                .gives("var a = []\n[false && a.push(1), a]", "[false,[1]]")
                .gives("var s\n[s != null && s.length() > 0, s == null || s.k > 1]", "[false,true]");
    }

    private static void references(Checks checks) {
        checks.gives("var a = []\na[2] = 'c'\n[a, a[9], a.size()]", "[[null,null,'c'],null,3]")
                .gives("var a = [4, 5, 6]\na[1 / 2] = 3\n[a[a.size() / 2], a[0]]", "[5,3]")
                .fails("[4, 5][0.0 / 0]", "by number")
                .gives("var o = {rows: [{cells: [1, {v: 2}]}]}\n[o.rows[0].cells[1].v, o.none]", "[2,null]")
                .gives("var m = Concurrent.Map()\nm.put('k', 1)\n[m['k'], m.k]", "[1,1]")
                .fails("var m = Concurrent.Map()\nm['k'] = 1", "put")
                .fails("var o\no.k", "null");
    }

    private static void functions(Checks checks) {
        checks.gives("""
                        var m = Concurrent.Map()
                        for (i in range(0, 3)) {
                          m.compute('k', (key, old) => { if (old == null) { return 10 } return old + 1 })
                        }
                        m.k""", "12")
                .gives("var sum = 0\nvar add = n => { sum += n }\nadd(2) add(3)\nsum", "5")
                .gives("var make = a => b => a + b\nvar five = make(5)\nmake(9)\nfive(1)", "6")
                .gives("var fact = n => n < 2 ? 1 : n * fact(n - 1)\nfact(5)", "120")
                .gives("var n = 1\nvar f = () => { var n = 2 }\n[f(), n]", "[2,1]")
                .gives("var f = (a, b) => {sum: a, more: b}\nf(1)", "{'sum':1,'more':null}")
                .fails("var f = 3\nf()", "Integer");
    }
}
