package dev.splc.e2e.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Spl;
import dev.splc.frontend.check.CheckCode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Snapshots of the checker's messages. A file holds cases of the form {@code === title}, source, {@code ---}, messages.
 * A line {@code // file NAME} starts another source file, and a title that ends in {@code (build)} compiles instead of
 * checking. Run with {@code -Dsnapshots.update=true} to rewrite the messages, then review the difference.
 */
class CheckerSnapshotTest {
    private static final Path SNAPSHOTS = Path.of("diagnostics");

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
            String messages = messagesFor(titleAndSource);
            assertThat(messages).as(titleAndSource).isNotEmpty();
            cases.add(titleAndSource + "---\n" + messages);
        }
        String actual = String.join("\n", cases);
        if (Boolean.getBoolean("snapshots.update")) {
            Files.writeString(snapshot, actual);
        }
        assertThat(snapshot).content(StandardCharsets.UTF_8).isEqualTo(actual);
    }

    private static String messagesFor(String example) {
        String[] titleAndSource = example.split("\n", 2);
        String[] files = titleAndSource[1].split("(?m)^// file ", -1);
        // A case that starts with another file is in a guest language alone.
        Spl program = files[0].isEmpty() ? Spl.alone(files[1].split("\n", 2)[0], "") : Spl.program(files[0]);
        for (int i = 1; i < files.length; i++) {
            String[] nameAndText = files[i].split("\n", 2);
            program.file(nameAndText[0], nameAndText[1]);
        }
        return titleAndSource[0].endsWith("(build)") ? program.run().stderr() : program.check();
    }

    @Test
    void everyCodeHasASnapshot() throws IOException {
        StringBuilder all = new StringBuilder();
        for (Path snapshot : snapshots()) {
            all.append(Files.readString(snapshot));
        }
        assertThat(CheckCode.values()).allMatch(code -> all.indexOf("[" + code.id() + "]") >= 0);
    }
}
