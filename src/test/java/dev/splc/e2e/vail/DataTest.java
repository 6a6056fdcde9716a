package dev.splc.e2e.vail;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DataTest {
    private static final String TYPES = """
            {"Book": {"naturalKey": ["title"], "properties": {
              "title": {"type": "String", "required": true}, "shelf": "String", "pages": "Integer",
              "price": "Decimal(2)", "tags": "String Array", "bought": "DateTime", "from": "ResourceReference"}},
             "Quiet": {"rulesSuppressed": true, "properties": {"n": "Integer"}}}
            """;

    private static final String SHOW = """

            PROCEDURE show(value)
            PUBLISH value TO TOPIC "/out"
            """;

    private static List<String> shown(String statements) {
        return Vail.statements(statements + SHOW).file("types.json", TYPES).run().events().stream()
                .map(event -> event.replace("/out ", "").replace('"', '\''))
                .toList();
    }

    @Test
    void selectWithEveryClause() {
        assertThat(shown("""
                        var books = [
                          { title: "Ash", shelf: "a", pages: 300, price: 9.5, tags: ["old", "thick"], bought: 1000 },
                          { title: "Elm", shelf: "b", pages: "100", price: "10.004", from: "/shops/corner" },
                          { title: "Oak", shelf: "a", pages: 200, price: 2 }]
                        INSERT Book(books)
                        show(SELECT title, double = pages * 2 FROM Book WHERE price > "9.495" ORDER BY pages)
                        show(SELECT shelf, n = count(), tagged = count(tags), sum = sum(price), avg = avg(pages),
                               low = min(pages), high = max(title), a = first(title), z = last(title)
                             FROM Book GROUP BY shelf ORDER BY shelf DESC, pages)
                        show(SELECT ONE n = count() FROM Book WHERE NOT (tags == "old") AND title regex "^[A-E]")
                        show(SELECT shelf, n = count() FROM Book WITH LIMIT = 1 GROUP BY shelf ORDER BY n)
                        show(SELECT title FROM Book WITH LIMIT = 1, SKIP = 1 ORDER BY title DESC)
                        show(SELECT title FROM Book WHERE from.resourceId == "corner" OR bought < "1970-01-02T00:00:00Z")
                        show(SELECT ONE title FROM Book WHERE title in ["Fir"])
                        var name = "Book"
                        SELECT title FROM @name AS b WHERE pages != 100 UNTIL true { show(b.title) }
                        try { SELECT ONE FROM Book } catch (e) { show(e.code) }
                        try { SELECT EXACTLY ONE FROM Book WHERE pages > 999 } catch (e) { show(e.code) }
                        try { SELECT n = sum(bought) FROM Book } catch (e) { show(e.code) }
                        try { SELECT FROM @name ORDER BY price } catch (e) { show(e.code) }
                        name = "Book WHERE 1 = 1"
                        try { SELECT FROM @name } catch (e) { show(e.code) }
                        """))
                .containsExactly(
                        "[{'title':'Elm','double':200},{'title':'Ash','double':600}]",
                        "[{'shelf':'b','n':1,'tagged':0,'sum':'10.00','avg':100.0,'low':100,'high':'Elm','a':'Elm','z':'Elm'},"
                                + "{'shelf':'a','n':2,'tagged':1,'sum':'11.50','avg':250.0,'low':200,'high':'Oak','a':'Oak','z':'Ash'}]",
                        "{'n':1}",
                        "[{'shelf':'b','n':1}]",
                        "[{'title':'Elm'}]",
                        "[{'title':'Ash'},{'title':'Elm'}]",
                        "null",
                        "'Ash'",
                        "'io.vantiq.query.multiple.results'",
                        "'io.vantiq.resource.not.found'",
                        "'io.vantiq.operand.invalid'",
                        "'io.vantiq.query.invalid'",
                        "'io.vantiq.resource.name.invalid'");
    }

    @Test
    void changesAndTheirEvents() {
        assertThat(shown("""
                        var ash = INSERT INTO Book(title = "Ash", pages = 1)
                        var more = [{ title: "Ash", pages: 2 }, { title: "Elm" }, { pages: 3 }, { title: "Oak" }]
                        try { UPSERT Book(more) } catch (e) { show(e.message) }
                        try { INSERT Book(title: "Elm") } catch (e) { show(e.code) }
                        var odd = { title: "Fir", colour: "red" }
                        try { INSERT Book(odd) } catch (e) { show(e.message) }
                        UPDATE Book(ash) WHERE _id == ash._id ON ERROR (e) { show(e.code) }
                        UPDATE Book(shelf: "z") WHERE title != null
                        UPDATE Book(shelf: "y") WHERE title == "Fir"
                        show(DELETE Book WHERE pages == 2)
                        try { DELETE Book WHERE _id == ash._id } catch (e) { show(e.code) }
                        INSERT Quiet(n: 1)

                        RULE changes WHEN EVENT OCCURS ON "/types/Book/insert" OR EVENT OCCURS ON "/types/Book/update"
                          OR EVENT OCCURS ON "/types/Book/delete"
                        var it = event.value
                        show(it.ars_bulkOperation == true ? it : [event.path, it.title, it.ars_version])

                        RULE unheard WHEN EVENT OCCURS ON "/types/Quiet/insert"
                        show("suppressed")
                        """))
                .containsExactly(
                        "'UPSERT of Book needs a value for title'",
                        "'io.vantiq.resource.duplicate.key'",
                        "'the type Book has no property colour'",
                        "'io.vantiq.update.authorization.or.version.conflict'",
                        "1",
                        "'io.vantiq.resource.not.found'",
                        "['/types/Book/insert','Ash',1]",
                        "['/types/Book/update','Ash',2]",
                        "['/types/Book/insert','Elm',1]",
                        "{'ars_bulkOperation':true,'count':2,'qual':{'title':{'$ne':null}}}",
                        "['/types/Book/delete','Ash',3]");
    }

    @Test
    void beforeRulesAlterAndCancel() {
        assertThat(shown("""
                        for (title in ["Ash", "Elm", "Weed"]) { INSERT Book(title: title, pages: 1) }
                        UPDATE Book(pages: 5) WHERE pages == 1 ON ERROR (e) { show(e.message) }
                        show(SELECT title, shelf, pages FROM Book)
                        DELETE Book WHERE pages > 0
                        show(SELECT title FROM Book)

                        RULE shelve BEFORE INSERT ON Book
                        Book.shelf = "new"
                        if (Book.title == "Weed") { Book = null }

                        RULE guard BEFORE UPDATE ON Book
                        if (Book.title == "Ash") { exception("fixed", "Ash stays") }
                        Book.shelf = null

                        RULE keep BEFORE DELETE ON Book
                        return Book.pages == 5 ? null : Book
                        """))
                .containsExactly(
                        "'Ash stays'",
                        "[{'title':'Ash','shelf':'new','pages':1},{'title':'Elm','pages':5}]",
                        "[{'title':'Elm'}]");
    }

    @Test
    void resourcesAreCreatedAlteredAndDropped() {
        assertThat(shown("""
                        CREATE TYPE ({ name: "Note", properties: { text: { type: "String" } } })
                        INSERT Note(text: "seven")
                        try { ALTER TYPE ({ name: "Note", properties: { text: "Integer" } }) } catch (e) { show(e.code) }
                        ALTER TYPE ({ name: "Note", properties: { text: "String", stars: { type: "Integer", default: 3 } } })
                        show(SELECT text, stars FROM Note)
                        CREATE TOPIC ({ name: "/notes", messageType: "Note" })
                        try { PUBLISH { stars: "many" } TO TOPIC "/notes" } catch (e) { show(e.code) }
                        try { DROP TYPE Note } catch (e) { show(e.message) }
                        DROP TOPIC "/notes"
                        DROP TYPE Note
                        show(SELECT name FROM system.types)
                        show(SELECT name FROM procedures)
                        CREATE NODE ({ name: "far", uri: "http://127.0.0.1:1", accessToken: "hidden" })
                        show(SELECT FROM system.nodes)

                        PROCEDURE onNotes() WITH ars_dependentResource = "/types/Note"
                        return 1
                        """))
                .containsExactly(
                        "'io.vantiq.type.change.incompatible'",
                        "[{'text':'seven','stars':3}]",
                        "'io.vantiq.type.conversion.failed'",
                        "'the type Note is in use by the topic /notes'",
                        "[{'name':'Book'},{'name':'Quiet'}]",
                        "[{'name':'show'}]",
                        "[{'name':'far','uri':'http://127.0.0.1:1'}]");
    }
}
