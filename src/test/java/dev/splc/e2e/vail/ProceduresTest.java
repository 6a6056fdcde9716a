package dev.splc.e2e.vail;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Declarations of procedures, the ways to call them, and the names of packages. */
class ProceduresTest {
    private static final String PROCEDURES = """
            // Gives back
            // what it gets.
            PROCEDURE echo(a, b DEFAULT 2 minutes, c DESCRIPTION "the third") [a, b, c]
            PROCEDURE typed(n Integer REQUIRED, price Decimal(2), at DateTime, all Real ARRAY) [n, price, at, all]
            PROCEDURE asText(value): String  value
            PROCEDURE evens(below Integer): Integer Sequence
              filter (n in range(0, below)) { n % 2 == 0 }
            PROCEDURE trim(text) "mine"
            PROCEDURE twice(n) n * 2
            PROCEDURE Shop.touch(o) o.touched = true
            PRIVATE PROCEDURE Shop.mark(o) o.marked = true
            PROCEDURE Shop.both()
              var o = {}
              Shop.touch(o)
              mark(o)
              return o
            PROCEDURE north(n) WITH properties = {side: "up"}  n + 1
            PROCEDURE south(n) WITH properties = {side: "up"}, ars_group = "staff"  n - 1
            PRIVATE PROCEDURE Shop.hidden(n) WITH properties = {side: "up"}  0

            PROCEDURE Till.add(lane String, amount Integer) takings += amount
            MULTI PARTITION PROCEDURE Till.all() takings
            GLOBAL PROCEDURE Till.open() opened++
            GLOBAL PROCEDURE Till.openings() opened
            PRIVATE PROCEDURE Till.peek() takings
            STATELESS PROCEDURE Till.of(which) EXECUTE peek() WITH partitionKey = which
            """;
    private static final String SERVICES = """
            {"services": [{"name": "Till",
              "globalType": {"opened": {"type": "Integer", "default": 0}},
              "partitionedType": {"takings": {"type": "Integer", "default": 0}}}],
             "types": [{"name": "org.farm.Animal", "properties": {"name": "String"}},
                       {"name": "org.zoo.Animal", "properties": {"name": "String"}}]}""";
    private static final String FARM = """
            package org.farm
            PROCEDURE sound() "moo"
            PROCEDURE Barn.sound() sound() + "!"
            PROCEDURE stock() INSERT Animal(name: "cow")
            """;
    private static final String ZOO = """
            /* Comments may come first. */
            package org.zoo
            import service org.farm.Barn as Shed
            import procedure org.farm.sound as farmSound
            import procedure twice
            import type org.farm.Animal as Livestock
            import service io.vantiq.text.Template
            PROCEDURE sound() "roar"
            PROCEDURE chorus() [sound(), farmSound(), Shed.sound(), org.farm.Barn.sound(), twice(2)]
            PROCEDURE greet() Template.format("hi ${who}", {who: "you"})
            PROCEDURE census()
              org.farm.stock()
              INSERT Animal(name: "lion")
              var kind = "Animal"
              [SELECT ONE name FROM Animal, SELECT ONE name FROM Livestock, SELECT ONE name FROM @kind]
            """;

    @TestFactory
    Stream<DynamicTest> procedures() {
        Checks checks = new Checks();
        parameters(checks);
        calls(checks);
        execute(checks);
        checks.gives("org.zoo.chorus()", "['roar','moo','moo!','moo!',4]")
                .gives("org.zoo.greet()", "'hi you'")
                .gives("toArray(map (a in org.zoo.census()) { a.name })", "['lion','cow','lion']")
                .gives("bare(1)", "2");
        return checks.run(
                "procedures.vail", PROCEDURES,
                "resources.json", SERVICES,
                "farm/all.vail", FARM,
                "zoo/all.vail", ZOO,
                "bare.vail", "bare(n Integer): Integer\nreturn n + 1");
    }

    private static void parameters(Checks checks) {
        checks.gives("[echo(), echo(1, null), echo(c: 3, a: 1)]", "[[null,120000,null],[1,null,null],[1,120000,3]]")
                .gives(
                        "typed('12', 3.5, '2026-03-01T10:00:00Z', [1, '2.5'])",
                        "[12,'3.50','2026-03-01T10:00:00Z',[1.0,2.5]]")
                .gives("typed(null)", "[null,null,null,null]")
                .gives("asText(5)", "'5'")
                .fails("typed('many')", "many")
                .fails("typed(1, 1, 86400000)", "toDate")
                .fails("typed(1, 1, null, 4)", "Array")
                .fails("try { typed() } catch (e) { rethrow(e) }", "n")
                .gives("Shop.both()", "{'marked':true}")
                .fails("try { Shop.mark({}) } catch (e) { rethrow(e) }", "private")
                .gives(
                        "(SELECT ONE description FROM procedures WHERE name == 'echo').description",
                        "'Gives back\\nwhat it gets.'");
    }

    private static void calls(Checks checks) {
        checks.gives("[length('abc'), 'abc'.length(), substr(str: 'abcdef', length: 2, begin: 1)]", "[3,3,'bc']")
                .gives("[trim(' a '), system.trim(' a '), ' a '.trim()]", "['mine','a','a']")
                .gives("var n = 4\nn.twice().twice()", "16")
                .gives("var log = []\nlog.push(1)\nlog", "[1]")
                .gives("var length = 2\nlength('abc') + length", "5")
                .gives("Till.add('a', 5) Till.add('b', 7) Till.add('a', 1)\n[Till.all(), Till.of('b')]", "[[6,7],7]");
    }

    private static void execute(Checks checks) {
        checks.gives("[EXECUTE twice(n: 3), EXECUTE length('ab')]", "[6,2]")
                .gives("var wanted = 'south'\nEXECUTE * (5) WHERE name == wanted", "[4]")
                .gives("EXECUTE * (5) WHERE ars_properties.side == 'up'", "[6,4]")
                .gives("EXECUTE * () WHERE name == 'nobody'", "[]")
                .gives("var which = 'north'\nEXECUTE @which(1)", "2")
                .gives("var seen = []\nEXECUTE evens(99) AS n UNTIL n >= 4 { seen.push(n) }\nseen", "[0,2,4]")
                .gives("EXECUTE twice(4) AS answer\nanswer", "8")
                .gives("Till.open()\nEXECUTE ASYNC Till.open()\nTill.openings()", "1");
    }
}
