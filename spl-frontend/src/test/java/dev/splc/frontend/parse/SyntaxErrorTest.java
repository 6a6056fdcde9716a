package dev.splc.frontend.parse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.frontend.diagnostic.Diagnostic;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Snapshots of what a user sees. A file holds cases of the form {@code === title}, source, {@code ---}, messages. Run
 * with {@code -Dsnapshots.update=true} to rewrite the messages, then review the difference.
 */
class SyntaxErrorTest {
    private static final Path SNAPSHOTS = Path.of("src/test/resources/syntax-errors");

    static List<Path> snapshots() throws IOException {
        try (Stream<Path> files = Files.list(SNAPSHOTS)) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("snapshots")
    void messagesMatchTheSnapshot(Path snapshot) throws IOException {
        List<String> cases = new ArrayList<>();
        for (String example : Files.readString(snapshot).split("(?m)^(?==== )", -1)) {
            String titleAndSource = example.substring(0, example.indexOf("\n---\n") + 1);
            List<Diagnostic> errors = Parsing.errors(titleAndSource.substring(titleAndSource.indexOf('\n') + 1));
            assertThat(errors).as(titleAndSource).isNotEmpty();
            cases.add(titleAndSource + "---\n" + Parsing.rendered(errors));
        }
        String actual = String.join("\n", cases);
        if (Boolean.getBoolean("snapshots.update")) {
            Files.writeString(snapshot, actual);
        }
        assertThat(snapshot).content(StandardCharsets.UTF_8).isEqualTo(actual);
    }

    @Test
    void everyCodeHasASnapshot() throws IOException {
        StringBuilder all = new StringBuilder();
        for (Path snapshot : snapshots()) {
            all.append(Files.readString(snapshot));
        }
        // These three need bytes or bulk; SourceDecoderTest and LimitsTest hold their messages.
        Set<SyntaxCode> codes =
                EnumSet.complementOf(EnumSet.of(SyntaxCode.BAD_ENCODING, SyntaxCode.TOO_LARGE, SyntaxCode.TOO_DEEP));
        assertThat(codes).allMatch(code -> all.indexOf("[" + code.id() + "]") >= 0);
    }
}
