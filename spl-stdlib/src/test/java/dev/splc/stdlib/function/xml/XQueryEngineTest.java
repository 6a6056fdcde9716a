package dev.splc.stdlib.function.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.Xml;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XQueryEngineTest {
    private static final XQueryEngine ENGINE = new XQueryEngine();
    private static final Xml ORDER = xml("<order><item n='1'>tea</item><item n='5'>m&amp;m</item></order>");

    @Test
    void elementsComeAsMarkupAndTheRestAsText() {
        assertThat(ENGINE.run(
                        "declare variable $least external; for $i in //item[@n > number($least)] return ($i, $i/@n, $i/text(), 1 + 1)",
                        ORDER,
                        Map.of("least", "2")))
                .containsExactly("<item n=\"5\">m&amp;m</item>", "5", "m&m", "2");
    }

    @Test
    void failuresSayWhenTheyHappened() {
        assertThatThrownBy(() -> ENGINE.run("for $", ORDER, Map.of())).hasFieldOrPropertyWithValue("code", 2);
        assertThatThrownBy(() -> ENGINE.run("xs:integer(//item[1])", ORDER, Map.of()))
                .hasFieldOrPropertyWithValue("code", 3)
                .hasMessageContaining("tea");
    }

    @Test
    void nothingOutsideTheDocumentIsRead(@TempDir Path directory) throws IOException {
        String file = Files.writeString(directory.resolve("outside.xml"), "<a>outside</a>")
                .toUri()
                .toString();
        for (String query : List.of(
                "doc('" + file + "')",
                "unparsed-text('" + file + "')",
                "collection('" + directory.toUri() + "')",
                "import module namespace m = 'm' at '" + file + "'; 1")) {
            assertThatThrownBy(() -> ENGINE.run(query, ORDER, Map.of()))
                    .as(query)
                    .hasMessageContaining("a query cannot read");
        }
        String withEntity = "<!DOCTYPE a [<!ENTITY e SYSTEM '" + file + "'>]><a>&e;</a>";
        assertThat(ENGINE.run("string(.)", xml(withEntity), Map.of())).containsExactly("");
        assertThat(ENGINE.run(
                        "declare variable $text external; string(parse-xml($text))", ORDER, Map.of("text", withEntity)))
                .containsExactly("");
        assertThat(ENGINE.run("string(environment-variable('PATH'))", ORDER, Map.of()))
                .containsExactly("");
    }

    private static Xml xml(String text) {
        return Xml.parse(RString.of(text));
    }
}
