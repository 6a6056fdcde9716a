package dev.splc.e2e.vail;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The written forms of the data statements, the variables that they bind, and before rules. */
class RequestSyntaxTest {
    private static final String TYPES = """
            {"types": [
              {"name": "Order", "naturalKey": ["id"],
               "properties": {"id": "Integer", "group": "String", "units": "Integer", "paid": "Boolean", "to": "Object",
                              "spot": "GeoJSON"}},
              {"name": "Note", "properties": {"text": "String", "stamp": "Integer"}}]}""";
    private static final String BEFORE_RULES = """
            RULE vet BEFORE INSERT ON Note
            SELECT FROM Note
            if (Note.text == "spam") { return null }
            else if (Note.text == "junk") { Note = null }
            else { Note.stamp = 7 }
            PROCEDURE ids(rows) toArray(map (row in rows) { row.id })
            """;

    @TestFactory
    Stream<DynamicTest> requests() {
        Checks checks = new Checks().gives("""
                INSERT Order(id: 1, group: "a", units: 2, paid: true)
                insert into Order(id = 2, group = "a", units = 4)
                INSERT Order({id: 3, group: "b", units: 6, to: {city: "Oslo"}})
                var kind = "Order"
                var more = [{id: 4, group: "b", units: 8}, {id: 5}]
                UPSERT @kind(more)
                DELETE Order WHERE id == 5
                ids(SELECT FROM Order ORDER BY group DESC, id)""", "[3,4,1,2]");
        conditions(checks);
        results(checks);
        checks.gives("""
                        for (text in ["spam", "junk", "fine"]) { INSERT Note(text: text) }
                        toArray(map (note in SELECT FROM Note) { note.text + note.stamp })""", "['fine7']").gives("""
                        var failures = 0
                        UPDATE Order(id: 1) WHERE id == 2 ON ERROR (problem) { failures++ }
                        failures""", "1");
        return checks.run("types.json", TYPES, "before.vail", BEFORE_RULES);
    }

    private static void conditions(Checks checks) {
        checks.gives("var id = 2\nids(SELECT * FROM Order WHERE id == id)", "[2]")
                .gives("var least = 5\nids(SELECT FROM Order WHERE least < units AND 9 > units)", "[3,4]")
                .gives("ids(SELECT FROM Order WHERE NOT (id in [1, 2]) && to.city != null || paid)", "[1,3]")
                .gives("ids(SELECT FROM Order AS o WHERE o.group regex '^b' and units >= 3 + 4)", "[4]")
                .gives("""
                        UPDATE Order(spot: {type: "Point", coordinates: [1, 1]}) WHERE id == 4
                        var square = {type: "polygon", coordinates: [[[0, 0], [2, 0], [2, 2], [0, 2], [0, 0]]]}
                        ids(SELECT FROM Order WHERE spot geoWithin {"$geometry": square})""", "[4]")
                .gives("var query = {units: {$lt: 3}}\nids(SELECT FROM Order WHERE query)", "[1]")
                .gives("ids(SELECT FROM Order WITH LIMIT = 2, SKIP = 1 WHERE true ORDER BY id)", "[2,3]")
                .gives("ids(SELECT FROM Order ORDER BY id WITH limit 1 skip 3)", "[4]");
    }

    private static void results(Checks checks) {
        checks.gives("var found = SELECT * FROM Order WHERE id == 2\n[found.units, found.length]", "[4,1]")
                .gives("SELECT FROM Order WHERE id < 3\nids(Order)", "[1,2]")
                .gives("SELECT EXACTLY ONE FROM Order AS found WHERE id == 3\nfound.units", "6")
                .gives("var Order = 0\nvar one = SELECT ONE FROM Order WHERE id == 3\nOrder", "0")
                .gives(
                        "var seen = []\nfor (id in [3, 9]) { for (o in SELECT ONE FROM Order WHERE id == id) { seen.push(o.units) } }\nseen",
                        "[6]")
                .gives("var sum = 0\nSELECT FROM Order ORDER BY id UNTIL sum > 5 { sum += Order.units }\nsum", "6")
                .gives(
                        "var sum = 0\nfor (o in SELECT FROM Order ORDER BY id until sum > 5) { sum += o.units }\nsum",
                        "6")
                .gives(
                        "var units = 100\n(SELECT ONE worth = units * 3 + group.length() FROM Order WHERE id == 2).worth",
                        "13")
                .gives(
                        "SELECT group, count = count(), mean = sum(units * 2) / count(id) FROM Order GROUP BY group ORDER BY group",
                        "[{'group':'a','count':2,'mean':6},{'group':'b','count':2,'mean':14}]");
    }
}
