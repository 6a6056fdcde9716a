package dev.splc.e2e.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.cli.Main;
import dev.splc.testing.CommandWords;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Follows the guides as a reader would. An {@code spl} block is saved under the name in its first line, and the commands
 * of a {@code console} block must print what it shows.
 */
class GuidesTest {
    private static final Pattern BLOCK = Pattern.compile("(?s)```(spl|console)\n(.*?)```");
    private static final Pattern COMMAND = Pattern.compile("(?m)^\\$ (.*)\n((?:[^$].*\n)*)");

    @TempDir
    Path here;

    @Test
    void tutorial() throws Exception {
        follow("tutorial.md");
        Path test = here.resolve("src/test/spl/PeaksTest.spl");
        Files.writeString(test, Files.readString(test).replace("25.0}", "24.0}"));
        assertThat(run("splc test")).endsWith("2 passed, 0 failed\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../README.md", "language.md", "from-ibm-streams.md", "testing.md"})
    void page(String name) throws Exception {
        follow(name);
    }

    @Test
    void uel() throws Exception {
        follow("uel.md");
    }

    @Test
    void tools() throws Exception {
        follow("tools.md");
    }

    @Test
    void ciRecipe() throws Exception {
        run("splc new demo");
        run("cd demo");
        follow("maven.md");
        assertThat(here.resolve("output/tests.xml")).exists();
    }

    private void follow(String page) throws Exception {
        List<MatchResult> blocks = BLOCK.matcher(Files.readString(Path.of("../../docs", page)))
                .results()
                .toList();
        assertThat(blocks).isNotEmpty();
        for (MatchResult block : blocks) {
            String text = block.group(2);
            if (block.group(1).equals("spl")) {
                Path file = here.resolve(text.substring("// ".length(), text.indexOf('\n')));
                Files.createDirectories(file.getParent());
                Files.writeString(file, text);
            } else {
                for (MatchResult command : COMMAND.matcher(text).results().toList()) {
                    assertThat(run(command.group(1))).as(command.group(1)).isEqualTo(command.group(2));
                }
            }
        }
    }

    private String run(String command) throws Exception {
        List<String> words = new ArrayList<>(CommandWords.split(command));
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        switch (words.remove(0)) {
            case "cd" -> here = here.resolve(words.get(0));
            case "mkdir" -> Files.createDirectory(here.resolve(words.get(0)));
            case "splc" -> Main.run(words, here, printed, printed);
            case "java" -> {
                words.add(
                        0,
                        Path.of(System.getProperty("java.home"), "bin", "java").toString());
                new ProcessBuilder(words)
                        .directory(here.toFile())
                        .redirectError(ProcessBuilder.Redirect.INHERIT)
                        .start()
                        .getInputStream()
                        .transferTo(printed);
            }
            default -> throw new AssertionError("cannot run " + command);
        }
        return printed.toString(StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
}
