package dev.splc.e2e.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Spl;
import java.util.List;

/** Runs SPL in which each line to be printed follows an arrow in a comment, in the order of printing. */
final class Annotated {
    private static final String ARROW = "// => ";

    private Annotated() {}

    static void statements(String statements) {
        statements("", statements);
    }

    static void statements(String definitions, String statements) {
        program(definitions + "composite Main { graph () as Run = Custom() { logic onProcess: {\n" + statements
                + "} } }");
    }

    static void program(String source) {
        List<String> expected = source.lines()
                .filter(line -> line.contains(ARROW))
                .map(line -> line.substring(line.indexOf(ARROW) + ARROW.length()))
                .toList();
        assertThat(Spl.program(source).run().lines()).isNotEmpty().containsExactlyElementsOf(expected);
    }
}
