package dev.splc.vail.resource.declare;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.frontend.diagnostic.Code;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.diagnostic.DiagnosticText;
import dev.splc.frontend.source.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class DeclarationsTest {
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    /** Names and texts alternate; the texts have single quotes. */
    private Declarations read(String... files) {
        List<SourceFile> sources = new ArrayList<>();
        for (int i = 0; i < files.length; i += 2) {
            sources.add(new SourceFile(files[i], files[i + 1].replace('\'', '"')));
        }
        return Declarations.read(sources, diagnostics::add);
    }

    private String messages(String... files) {
        diagnostics.clear();
        read(files);
        return diagnostics.stream().map(DiagnosticText::render).collect(Collectors.joining());
    }

    @Test
    void anyLayoutServes() {
        Declarations declarations = read(
                "app.json",
                "{'types': [{'name': 'A', 'properties': {'x': 'String'}}], 'topics': ['/t'], // comment\n"
                        + " 'nodes': {'west': {'uri': 'http://127.0.0.1:1'}},}",
                "types/B.json",
                "{'properties': [{'name': 'x', 'type': 'A'}]}",
                "types.json",
                "{'C': {}, 'D': {'role': 'schema'}}",
                "S.service.json",
                "{'globalType': 'A', 'partitionedState': {'seen': 'Map'}, 'eventTypes': {'in': 'inbound'}}",
                "more.json",
                "[{'name': 'feed', 'type': 'mqtt', 'config': {}}, {'kind': 'type', 'name': 'E'}, {'name': '/u'}]",
                "people.json",
                "[{'name': 'not a declaration', 'age': 3}]",
                "events.json",
                "{'at': '2026-01-01T00:00:00Z'}\n{'event': '/topics/t', 'value': {}}\n",
                "empty.json",
                "");

        assertThat(diagnostics).isEmpty();
        assertThat(declarations.all())
                .extracting(declaration -> declaration.kind() + " " + declaration.name())
                .containsExactly(
                        "TYPE A",
                        "TOPIC /t",
                        "NODE west",
                        "TYPE B",
                        "TYPE C",
                        "TYPE D",
                        "SERVICE S",
                        "SOURCE feed",
                        "TYPE E",
                        "TOPIC /u");
        assertThat(declarations.globalState("S")).containsExactly("x");
        assertThat(declarations.partitionedState("S")).containsExactly("seen");
        assertThat(declarations.eventDirection("S", "in")).isEqualTo("INBOUND");
        assertThat(declarations.sourceKinds()).containsExactly("MQTT");
    }

    @Test
    void eachFaultIsLocated() throws IOException {
        String all = messages("types.json", "{'A': {}\n 'B': {}}")
                + messages("types.json", "[{'name': 'A'\n")
                + messages("types.json", "{'A': {}, 'A': {}}")
                + messages("a.json", "{'name': 'A', 'properties': {'x': 'String'},\n 'naturalKey': ['y']}")
                + messages("a.json", "{'name': 'A', 'properties': {'x': {'type': 'Integer', 'default': 'many'}}}")
                + messages("a.json", "{'name': 'A', 'properties': {'x': {'type': 'Real', 'required': 'yes'}}}")
                + messages("a.json", "{'types': [{'name': 'two words'}, {'name': 'nodes'}, 3, {}]}")
                + messages("a.json", "{'services': {'S': {'eventTypes': {'e': {'direction': 'up'}}}}}")
                + messages("a.json", "{'types': ['A']}", "b.json", "{'name': 'A', 'properties': {}}")
                + messages("a.json", "{'name': 'A', 'properties': {'x': 'string'}}")
                + messages("a.json", "{'name': 'A', 'properties': {}, 'naturalkey': 'x'}")
                + messages("a.json", "{'Name': 'A', 'properties': {}}");
        Path snapshot = Path.of("src/test/resources/declarations.txt");
        if (Boolean.getBoolean("snapshots.update")) {
            Files.writeString(snapshot, all);
        }

        assertThat(all).isEqualTo(Files.readString(snapshot));
        assertThat(all)
                .contains(Arrays.stream(DeclarationCode.values()).map(Code::id).toList());
    }

    @Test
    void deepNestingIsAnError() {
        assertThat(messages("types.json", "[".repeat(5000))).contains("nested more than 100 deep");
    }

    @Test
    void aFaultyDeclarationCausesNoSecondError() {
        read("a.json", "{'types': {'A': {'role': 'odd'}}, 'topics': {'/t': {'messageType': 'A'}}}");

        assertThat(diagnostics).extracting(Diagnostic::code).containsExactly(DeclarationCode.INVALID);
    }
}
