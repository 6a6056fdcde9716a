package dev.splc.e2e.vail.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.SaveAndRestore;
import dev.splc.e2e.vail.Vail;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built-ins that need an application around them. */
class ServicesTest {
    @Test
    void logsFillInTheirBraces() {
        String log = Vail.statements("""
                log.error("{} of {} \\\\{} {}", [1, {a: "b"}])
                log.warn("just {}", "one")
                log.info("plain {}")
                log.debug("hidden")
                log.trace("hidden")
                """).run().log();
        assertThat(log)
                .containsSubsequence(
                        "main.vail:1: 1 of {\"a\":\"b\"}", "main.vail:2: just one", "main.vail:3: plain {}")
                .doesNotContain("hidden");
    }

    @Test
    void aCacheExpiresOnTheApplicationsClockAcrossCheckpoints() {
        Vail program = Vail.program("""
                PROCEDURE Seen.note(key String)
                if (holder.getValue() == null) {
                  holder.setValue(Concurrent.Cache(-1, 10 seconds, 25 seconds)).notifyOnEviction("/gone")
                }
                holder.getValue().computeIfAbsent(key, k => now().getSeconds())

                RULE note WHEN EVENT OCCURS ON "/topics/in"
                Seen.note(event.value)
                """)
                .file("services.json", "{\"name\": \"Seen\", \"globalState\": {\"holder\": \"Value\"}}")
                .event(0, "/in", "\"busy\"")
                .event(1, "/in", "\"idle\"")
                .event(9, "/in", "\"busy\"")
                .event(18, "/in", "\"busy\"")
                .until(60);
        assertThat(program.run().timedEvents())
                .containsExactly("11 /gone {\"key\":\"idle\",\"value\":1}", "25 /gone {\"key\":\"busy\",\"value\":0}");
        assertThat(SaveAndRestore.assertResumes(program.spl()).lines()).hasSize(2);
    }

    @Test
    void servicesMocksAndReferences() {
        List<String> events = Vail.statements("""
                PUBLISH [Desk.ask("a"), Desk.owns("a")] TO TOPIC "/service"

                Test.startSourceMocking("Depot", "fakeQuery", "fakePublish")
                var stock = SELECT ONE FROM SOURCE Depot WITH path = "/stock"
                PUBLISH { body: stock } TO SOURCE Depot
                Test.sendMockSourceEvent("Depot", 5, "shelf")
                Test.stopSourceMocking("Depot")
                try { PUBLISH { verb: 1 } TO SOURCE Depot } catch (e) { PUBLISH e.code TO TOPIC "/real" }

                var bin = INSERT Bin(number: 4)
                var note = INSERT Note(text: "n")
                PUBLISH [Utils.buildResourceRef("Bin", bin), Utils.buildResourceRefMap("system.sources", { name: "Depot" }),
                    Utils.get("/Bin/4").number, Utils.get("/Bin/5"), Utils.get(Utils.buildResourceRefMap("Note", note)).text,
                    Utils.get("/sources/Depot").type] TO TOPIC "/references"

                PROCEDURE Desk.ask(key String)
                return Event.request("Desk/question", 20, 1 second)

                PROCEDURE Desk.owns(key String)
                return [Context.isPartitionKeyOwner(key), Context.isPartitionKeyOwner("other")]

                RULE answer WHEN EVENT OCCURS ON "/services/Desk/question"
                Event.reply(event.value + 1)

                PROCEDURE fakeQuery(options)
                return options.path

                PROCEDURE fakePublish(source, request)
                PUBLISH [source, request] TO TOPIC "/mock"

                RULE arrived WHEN EVENT OCCURS ON "/sources/Depot"
                PUBLISH [event.value, event.topic] TO TOPIC "/arrived"
                """).file("app.json", """
                        {"services": [{"name": "Desk", "partitionedState": {"n": "Integer"}, "eventTypes": {"question": {"direction": "INBOUND"}}}],
                         "sources": [{"name": "Depot", "type": "REMOTE", "config": {"uri": "http://127.0.0.1"}}],
                         "types": [{"name": "Bin", "properties": {"number": "Integer"}, "naturalKey": ["number"]},
                                   {"name": "Note", "properties": {"text": "String"}}]}
                        """).run().events();
        assertThat(events)
                .containsSubsequence(
                        "/service [21,[true,false]]",
                        "/mock [\"Depot\",{\"body\":\"/stock\"}]",
                        "/real \"io.vantiq.configuration.invalid\"",
                        "/references [\"/Bin/4\",{\"resource\":\"sources\",\"resourceId\":\"Depot\"},4,null,\"n\",\"REMOTE\"]",
                        "/arrived [5,\"shelf\"]");
    }

    @Test
    void aJarCarriesOnlyTheBuiltInsThatItCalls(@TempDir Path folder) throws IOException {
        try (ZipFile jar = new ZipFile(Vail.statements("PUBLISH Math.sqrt(4) TO TOPIC \"/out\"")
                .spl()
                .build(folder.resolve("app.jar"))
                .toFile())) {
            List<String> entries = jar.stream().map(ZipEntry::getName).toList();
            assertThat(entries)
                    .filteredOn(name -> name.matches(".*/builtin/.*Procedures.class"))
                    .containsExactly("dev/splc/vail/builtin/MathProcedures.class");
            assertThat(entries).noneMatch(name -> name.matches("(?i).*(bouncycastle|kafka|paho|sqlite|BuiltIns).*"));
        }
    }
}
