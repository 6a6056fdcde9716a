package dev.splc.cli;

import dev.splc.runtime.host.Launcher;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The entry point of {@code splc}. */
@Command(
        name = "splc",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        synopsisSubcommandLabel = "[COMMAND] [PATH] [OPTIONS]",
        description = "Compiles an SPL application to a runnable jar. Without a command, it builds.",
        footer = {"", "`splc COMMAND --help` lists a command's options."},
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:success", "1:an error in the program, its input or its run", "2:wrong usage"})
public final class Main {
    private static final Set<String> OWN_FLAGS = Set.of("-h", "--help", "-V", "--version");

    private Main() {}

    public static void main(String[] arguments) {
        Terminal terminal = new Terminal(
                new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err), Path.of(""), true);
        System.exit(execute(List.of(arguments), terminal));
    }

    /** Does what the command does, without ending the JVM or handling signals, and returns the exit status. */
    public static int run(List<String> arguments, Path workingDirectory, OutputStream out, OutputStream err) {
        return execute(arguments, new Terminal(out, err, workingDirectory, false));
    }

    static CommandLine commands(Terminal terminal) {
        CommandLine splc = new CommandLine(new Main())
                .addSubcommand(new BuildCommand(terminal))
                .addSubcommand(new RunCommand(terminal))
                .addSubcommand(new CheckCommand(terminal))
                .addSubcommand(new TestCommand(terminal))
                .addSubcommand(new NewCommand(terminal))
                .addSubcommand(new GraphCommand(terminal))
                .addSubcommand(new DocCommand(terminal))
                // An expression may start with a minus.
                .addSubcommand(new CommandLine(new EvalCommand(terminal)).setUnmatchedOptionsArePositionalParams(true))
                .addSubcommand(new LspCommand(terminal))
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setAbbreviatedOptionsAllowed(true)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((problem, words) -> wrongUsage(problem, terminal))
                .setExecutionExceptionHandler((failure, command, parsed) -> ownFault(failure, parsed, terminal));
        return GuestOptions.addTo(splc);
    }

    private static int execute(List<String> arguments, Terminal terminal) {
        CommandLine commands = commands(terminal);
        List<String> words = new ArrayList<>(arguments);
        if (words.isEmpty()
                || !(commands.getSubcommands().containsKey(words.get(0)) || OWN_FLAGS.contains(words.get(0)))) {
            words.add(0, "build");
        }
        int status;
        try {
            status = commands.execute(words.toArray(String[]::new));
        } catch (OutOfMemoryError e) {
            terminal.error("out of memory; give the JVM more, as in SPLC_JAVA_OPTS=-Xmx8g");
            status = Launcher.FAILURE;
        } catch (AssertionError | LinkageError | StackOverflowError e) {
            status = ownFault(e, commands.getParseResult(), terminal);
        }
        return terminal.finish() ? status : Launcher.FAILURE;
    }

    private static int wrongUsage(ParameterException problem, Terminal terminal) {
        terminal.error(String.valueOf(problem.getMessage()));
        CommandLine.UnmatchedArgumentException.printSuggestions(problem, terminal.err());
        terminal.err()
                .println("`" + problem.getCommandLine().getCommandSpec().qualifiedName()
                        + " --help` lists the options.");
        return Launcher.WRONG_USAGE;
    }

    private static int ownFault(Throwable failure, ParseResult parsed, Terminal terminal) {
        terminal.error("a bug in splc, not in your program: " + failure);
        if (parsed.hasSubcommand() && parsed.subcommand().hasMatchedOption("--verbose")) {
            failure.printStackTrace(terminal.err());
        } else {
            terminal.err().println("Please report it, with what --verbose prints.");
        }
        return Launcher.FAILURE;
    }

    /** Reads the version that the build wrote. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            return new String[] {"splc " + number()};
        }

        static String number() throws IOException {
            Properties build = new Properties();
            try (InputStream in = Objects.requireNonNull(Main.class.getResourceAsStream("build.properties"))) {
                build.load(in);
            }
            return Objects.requireNonNull(build.getProperty("version"));
        }
    }
}
