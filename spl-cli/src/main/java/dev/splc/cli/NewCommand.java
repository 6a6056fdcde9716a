package dev.splc.cli;

import dev.splc.codegen.FileProblems;
import dev.splc.runtime.host.Launcher;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code splc new} */
@Command(name = "new", description = "Write a small application, with a test and a pom.", abbreviateSynopsis = true)
final class NewCommand implements Callable<Integer> {
    /** From each file to its template. Jars leave out files that are called .gitignore. */
    private static final Map<String, String> FILES = Map.of(
            "pom.xml", "pom.xml",
            ".gitignore", "gitignore",
            "src/main/spl/Main.spl", "Main.spl",
            "src/main/spl/data/readings.csv", "readings.csv",
            "src/test/spl/AlertsTest.spl", "AlertsTest.spl");

    private final Terminal terminal;

    @Spec
    CommandSpec command = CommandSpec.create();

    @Parameters(paramLabel = "NAME", description = "A new or empty folder. Its name becomes the Maven artifactId.")
    Path folder = Path.of("");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    NewCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Path root = terminal.directory().resolve(folder).normalize();
        String name = String.valueOf(root.getFileName());
        if (!name.matches("\\w[\\w.-]*")) {
            throw new ParameterException(
                    command.commandLine(),
                    "'" + name + "' cannot name a Maven project; use ASCII letters, digits, '_', '.' and '-'");
        }
        try {
            if (Files.exists(root) && !isEmptyFolder(root)) {
                terminal.error(folder + " already exists, and is not an empty folder");
                return Launcher.FAILURE;
            }
            for (Map.Entry<String, String> each : FILES.entrySet()) {
                Path file = root.resolve(each.getKey());
                Files.createDirectories(Objects.requireNonNull(file.getParent()));
                Files.writeString(file, fill(each.getValue(), name), StandardOpenOption.CREATE_NEW);
            }
        } catch (IOException e) {
            terminal.error("cannot write " + FileProblems.describe(e));
            return Launcher.FAILURE;
        }
        terminal.out().println("Wrote " + folder + ". In it, try `splc run`, `splc test` or `mvn verify`.");
        return Launcher.SUCCESS;
    }

    /** A fresh Git repository counts as empty. */
    private static boolean isEmptyFolder(Path place) throws IOException {
        if (!Files.isDirectory(place)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(place)) {
            return entries.allMatch(entry -> entry.endsWith(".git"));
        }
    }

    private static String fill(String template, String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(NewCommand.class.getResourceAsStream("template/" + template))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .replace("{{name}}", name)
                    .replace("{{version}}", Main.Version.number());
        }
    }
}
