package dev.splc.cli;

import dev.splc.frontend.Options;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The arguments that decide what SPL text means, wherever the text comes from. */
final class LanguageOptions {
    @Option(
            names = {"-t", "--spl-path"},
            paramLabel = "PATHS",
            description =
                    "Toolkits, as folders, jars or folders of them, joined by `${sys:path.separator}`. Repeatable."
                            + " Default: SPLPATH, or else STREAMS_SPLPATH.")
    List<String> toolkitPaths = new ArrayList<>();

    @Option(
            names = "--dialect",
            paramLabel = "2009",
            description = "Where the 2009 specification and IBM's product differ in meaning, follow the specification.")
    @Nullable
    String dialect;

    Options.Builder options(CommandSpec command) {
        if (dialect != null && !dialect.equals("2009")) {
            throw new ParameterException(
                    command.commandLine(),
                    "--dialect takes only 2009, not '" + dialect + "'; leave it out for the dialect that IBM shipped");
        }
        return Options.builder().dialect2009(dialect != null);
    }

    /** As with IBM's sc, the environment counts only without {@code -t}. */
    List<Path> toolkitPath(Map<String, String> environment) {
        List<String> lists = toolkitPaths.isEmpty()
                ? List.of(environment.getOrDefault("SPLPATH", environment.getOrDefault("STREAMS_SPLPATH", "")))
                : toolkitPaths;
        return lists.stream()
                .flatMap(list -> Stream.of(list.split(File.pathSeparator)))
                .filter(entry -> !entry.isEmpty())
                .map(Path::of)
                .toList();
    }
}
