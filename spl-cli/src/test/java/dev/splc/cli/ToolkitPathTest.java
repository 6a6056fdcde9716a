package dev.splc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class ToolkitPathTest {
    private static List<String> path(Map<String, String> environment, String... words) {
        return CommandLine.populateCommand(new LanguageOptions(), words).toolkitPath(environment).stream()
                .map(Path::toString)
                .toList();
    }

    @Test
    void flagsAccumulateAndHideTheEnvironment() {
        assertThat(path(Map.of("SPLPATH", "x"), "-t", String.join(File.pathSeparator, "a", "", "b"), "--spl-path=c"))
                .containsExactly("a", "b", "c");
    }

    @Test
    void splpathPrecedesStreamsSplpath() {
        assertThat(path(Map.of("SPLPATH", "x", "STREAMS_SPLPATH", "y"))).containsExactly("x");
        assertThat(path(Map.of("STREAMS_SPLPATH", "y"))).containsExactly("y");
        assertThat(path(Map.of())).isEmpty();
    }
}
