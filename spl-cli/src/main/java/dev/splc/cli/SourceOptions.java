package dev.splc.cli;

import dev.splc.codegen.CompileRequest;
import dev.splc.codegen.spi.GuestLanguage;
import dev.splc.frontend.Options;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The arguments of every command that reads a program. */
final class SourceOptions {
    private static final Pattern COMPILE_TIME_VALUE = Pattern.compile("[^=/\\\\]+=.*", Pattern.DOTALL);
    private static final Pattern CONFIG_OVERRIDE = Pattern.compile("[^=]+\\.[^=.]+=.+", Pattern.DOTALL);

    @Parameters(
            paramLabel = "[PATH] [name=value...]",
            hideParamSyntax = true,
            description = "A source file or an application folder (default: .), and values for getCompileTimeValue.")
    List<String> words = new ArrayList<>();

    @Option(
            names = {"-M", "--main-composite"},
            paramLabel = "NAME",
            description = "The main composite, as namespace::Name. Default: Main, or else the only candidate.")
    @Nullable
    String mainComposite;

    @Mixin
    LanguageOptions language = new LanguageOptions();

    @Option(
            names = "--allow-perl",
            description = "Run the Perl in .splmm sources. It gets the words after PATH as its @ARGV.")
    boolean allowPerl;

    @Option(
            names = "--config",
            paramLabel = "Instance.option=value",
            description = "Override a config option of an operator instance. Repeatable.")
    List<String> configOverrides = new ArrayList<>();

    @Option(
            names = "--fusion",
            paramLabel = "all|auto|none",
            description = "One PE, as few as placement allows (the default), or one for each operator.")
    String fusion = "auto";

    @Option(
            names = {"-v", "--verbose"},
            description = "Show Java stack traces with errors.")
    boolean verbose;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    CompileRequest request(CommandSpec command, Path here, boolean assertions, @Nullable Path dataDirectory) {
        if (!List.of("all", "auto", "none").contains(fusion)) {
            throw wrong(command, "--fusion is all, auto or none, not '" + fusion + "'");
        }
        for (String override : configOverrides) {
            if (!CONFIG_OVERRIDE.matcher(override).matches()) {
                throw wrong(command, "--config takes Instance.option=value, not '" + override + "'");
            }
        }
        Map<String, String> values = new LinkedHashMap<>();
        List<String> perlArguments = new ArrayList<>();
        String path = null;
        List<Path> laterFiles = new ArrayList<>();
        for (String word : words) {
            if (COMPILE_TIME_VALUE.matcher(word).matches()) {
                // As with IBM's sc, the first value of a name wins.
                values.putIfAbsent(word.substring(0, word.indexOf('=')), word.substring(word.indexOf('=') + 1));
                perlArguments.add(word);
            } else if (path == null) {
                path = word;
            } else if (areOneProgram(here, path, word)) {
                laterFiles.add(Path.of(word));
            } else if (allowPerl && Files.exists(here.resolve(path))) {
                perlArguments.add(word);
            } else {
                throw wrong(command, secondPath(here, path, word));
            }
        }
        Options options = language.options(command)
                .mainComposite(mainComposite)
                .compileTimeValues(values)
                .assertions(assertions)
                .configOverrides(configOverrides)
                .fusion(Options.Fusion.valueOf(fusion.toUpperCase(Locale.ROOT)))
                .build();
        try {
            Path first = Path.of(path == null ? "." : path);
            Map<String, String> guestFlags = new LinkedHashMap<>();
            GuestOptions.given(command, GuestOptions.COMPILE, here.resolve(first))
                    .forEach((flag, value) -> guestFlags.put(flag.name(), value));
            CompileRequest.Builder request = CompileRequest.builder(first)
                    .laterFiles(laterFiles)
                    .guestFlags(guestFlags)
                    .workingDirectory(here)
                    .options(options)
                    .dataDirectory(dataDirectory)
                    .toolkitPath(language.toolkitPath(System.getenv()));
            return (allowPerl ? request.allowPerl(perlArguments) : request).build();
        } catch (InvalidPathException e) {
            throw wrong(command, "'" + e.getInput() + "' is not a path: " + e.getReason());
        }
    }

    /** Whether both are files of one language that runs alone. */
    private static boolean areOneProgram(Path here, String first, String second) {
        return GuestOptions.LANGUAGES.ofKind(GuestLanguage.Standalone.class).stream()
                        .anyMatch(language ->
                                first.endsWith(language.extension()) && second.endsWith(language.extension()))
                && !Files.isDirectory(here.resolve(first));
    }

    private static String secondPath(Path here, String first, String second) {
        return Files.exists(here.resolve(first))
                ? "expected one PATH, but found '" + first + "' and '" + second
                        + "'; to compile several files, name their folder"
                : "'" + first + "' is neither a command nor an existing PATH";
    }

    private static ParameterException wrong(CommandSpec command, String message) {
        return new ParameterException(command.commandLine(), message);
    }
}
