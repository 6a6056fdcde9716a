package dev.splc.e2e.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.cli.Main;
import dev.splc.frontend.Options;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An application with its expected results, laid out as {@code src/test/cases/README.md} describes. */
public record CaseFolder(Path folder) {
    private static final String EXPECTED = "expected";
    private static final String UNORDERED = ".unordered";
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

    public static List<CaseFolder> under(Path root) throws IOException {
        try (Stream<Path> walk = Files.walk(root)) {
            return walk.filter(path -> Files.isDirectory(path.resolve(EXPECTED)))
                    .sorted()
                    .map(CaseFolder::new)
                    .toList();
        }
    }

    /** Runs the case in a scratch copy and compares the results. */
    public void verify(Options.Fusion fusion) throws IOException {
        Spl program = new Spl().fusion(fusion);
        program.files.putAll(Scratch.read(folder));
        program.files.keySet().removeIf(path -> path.startsWith(EXPECTED + "/"));
        Outcome outcome = run(program, fusion).assertNoStackTrace();
        Map<String, byte[]> expected = Scratch.read(folder.resolve(EXPECTED));
        assertThat(expected).as("expectations").isNotEmpty();
        byte[] exit = expected.remove("exit");
        assertThat(outcome.status())
                .as("exit status; standard error:%n%s", outcome.stderr())
                .isEqualTo(
                        exit == null ? 0 : Integer.parseInt(lines(exit).get(0).strip()));
        expected.forEach((name, bytes) -> compare(name, lines(bytes), outcome));
    }

    private static Outcome run(Spl program, Options.Fusion fusion) {
        byte[] command = program.files.get("command");
        if (command == null) {
            return program.run();
        }
        List<String> words = WORD.matcher(new String(command, StandardCharsets.UTF_8))
                .results()
                .map(word -> Objects.requireNonNullElse(word.group(1), word.group()))
                .toList();
        List<String> arguments = new ArrayList<>(words);
        if (words.get(0).equals("run") && !words.contains("--fusion")) {
            arguments.addAll(1, List.of("--fusion", fusion.name().toLowerCase(Locale.ROOT)));
        }
        return program.inScratch(scratch -> {
            Capture capture = new Capture(scratch);
            return capture.of(() -> Main.run(arguments, scratch.root, capture.out, capture.err));
        });
    }

    private static void compare(String name, List<String> expected, Outcome outcome) {
        if (name.equals("stdout")) {
            assertThat(outcome.stdout().lines().toList()).as(name).isEqualTo(expected);
        } else if (name.equals("stderr-has")) {
            assertThat(outcome.stderr()).contains(expected);
        } else if (name.endsWith(UNORDERED)) {
            String file = name.substring(0, name.length() - UNORDERED.length());
            assertThat(lines(outcome.bytes(file))).as(file).containsExactlyInAnyOrderElementsOf(expected);
        } else {
            assertThat(lines(outcome.bytes(name))).as(name).isEqualTo(expected);
        }
    }

    private static List<String> lines(byte[] text) {
        return new String(text, StandardCharsets.UTF_8).lines().toList();
    }
}
