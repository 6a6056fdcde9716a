package dev.splc.cli;

import dev.splc.codegen.Compilation;
import dev.splc.codegen.CompileRequest;
import dev.splc.codegen.CompiledApplication;
import dev.splc.codegen.Compiler;
import dev.splc.codegen.FileProblems;
import dev.splc.codegen.Target;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.runtime.host.Environment;
import dev.splc.runtime.host.Launcher;
import dev.splc.runtime.host.RunOptions;
import dev.splc.runtime.host.UsageException;
import dev.splc.runtime.pe.Application;
import dev.splc.runtime.pe.Flag;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code splc run} */
@Command(name = "run", description = "Compile in memory, then run.", abbreviateSynopsis = true)
final class RunCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    CommandSpec command = CommandSpec.create();

    @Mixin
    SourceOptions sources = new SourceOptions();

    @Mixin
    CodeOptions code = new CodeOptions();

    @Option(names = "-P", paramLabel = "name=value", description = "A submission-time value. Repeatable.")
    List<String> submissionValues = new ArrayList<>();

    @Option(
            names = {"-d", "--data-directory"},
            paramLabel = "DIR",
            description = "Where relative file names start. Default: the application's data folder, or else here.")
    @Nullable
    String dataDirectory;

    @Option(
            names = {"-k", "--kill-after"},
            paramLabel = "SECONDS",
            description = "Shut down in order after this long.")
    @Nullable
    String killAfter;

    @Option(
            names = "--clock",
            paramLabel = "real|simulated",
            description = "A simulated clock never waits, and repeats exactly.")
    @Nullable
    String clock;

    @Option(
            names = {"-l", "--log-level"},
            paramLabel = "LEVEL",
            description = "How much to log: off, error, warn, info, debug or trace.")
    @Nullable
    String logLevel;

    @Option(names = "--trace-level", paramLabel = "LEVEL", description = "The same, for appTrc.")
    @Nullable
    String traceLevel;

    @Option(
            names = "--instance",
            paramLabel = "DIR",
            description = "Where jobs find each other. Default: ~/.splc/instance.")
    @Nullable
    String instance;

    @Option(names = "--scope", paramLabel = "NAME", description = "The application scope, instead of the program's.")
    @Nullable
    String scope;

    @Option(
            names = "--state-keeper",
            paramLabel = "URL",
            description = "A PostgreSQL database for shared variables, instead of the instance folder.")
    @Nullable
    String stateKeeper;

    @Option(names = "--resilient", description = "Log and skip a tuple on which an operator fails.")
    boolean resilient;

    @Option(
            names = "--checkpoint-dir",
            paramLabel = "DIR",
            description = "Keep checkpoints there, and resume from the latest.")
    @Nullable
    String checkpointFolder;

    @Mixin
    MonitorOptions monitor = new MonitorOptions();

    @Mixin
    TargetOption host = new TargetOption();

    @Mixin
    FlinkOptions flink = new FlinkOptions();

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        List<String> runArguments = runArguments();
        CompileRequest request =
                host.applyTo(sources.request(command, terminal.directory(), !code.withoutAssertions, null), command);
        GuestOptions.given(command, GuestOptions.RUN, request.resolve(request.path()))
                .forEach((flag, value) ->
                        runArguments.add(flag.kind() == Flag.Kind.SWITCH ? flag.name() : flag.name() + "=" + value));
        Compiler compiler = new Compiler();
        Compilation compilation = compiler.compile(request);
        terminal.show(compilation.diagnostics());
        CompiledApplication application = compilation.application();
        if (!code.emitJava(compilation, terminal) || application == null) {
            return Launcher.FAILURE;
        }
        Path here = terminal.directory();
        Path ownData = application.directory().resolve("data");
        Environment environment =
                terminal.environment(application.directory(), Files.isDirectory(ownData) ? ownData : here);
        Target target = request.target();
        if (target == null) {
            return launch(application, runArguments, environment);
        }
        try (TemporaryJar jar = new TemporaryJar()) {
            Compilation written = compiler.writeJar(compilation, jar.path());
            if (written.application() == null) {
                terminal.show(written.diagnostics().stream()
                        .filter(Diagnostic::isError)
                        .toList());
                return Launcher.FAILURE;
            }
            return target.run(jar.path(), runArguments, environment);
        } catch (IOException e) {
            terminal.error("cannot use a temporary file: " + FileProblems.describe(e));
            return Launcher.FAILURE;
        }
    }

    private record TemporaryJar(Path path) implements Closeable {
        TemporaryJar() throws IOException {
            this(Files.createTempFile("splc-job-", ".jar"));
        }

        @Override
        public void close() throws IOException {
            Files.deleteIfExists(path);
        }
    }

    /** Runs the application in this JVM, and returns its exit status. */
    static int launch(CompiledApplication application, List<String> runArguments, Environment environment) {
        Application loaded = application.load();
        // A toolkit's libraries look for their services there, as they would in the jar.
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(loaded.getClass().getClassLoader());
        try {
            return Launcher.run(loaded, runArguments, environment);
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    /** The command line that the application's jar would get, checked before any time goes into compiling. */
    private List<String> runArguments() {
        List<String> arguments = new ArrayList<>();
        submissionValues.forEach(value -> add(arguments, "-P", value));
        add(arguments, "--data-directory", dataDirectory);
        add(arguments, "--kill-after", killAfter);
        add(arguments, "--clock", clock);
        add(arguments, "--log-level", logLevel);
        add(arguments, "--trace-level", traceLevel);
        add(arguments, "--instance", instance);
        add(arguments, "--scope", scope);
        add(arguments, "--checkpoint-dir", checkpointFolder);
        add(arguments, "--state-keeper", stateKeeper);
        arguments.addAll(monitor.runArguments());
        if (resilient) {
            arguments.add("--resilient");
        }
        if (sources.verbose) {
            arguments.add("--verbose");
        }
        try {
            RunOptions.parse(arguments);
        } catch (UsageException e) {
            throw new ParameterException(command.commandLine(), String.valueOf(e.getMessage()), e);
        }
        List<String> forFlink = flink.runArguments();
        if (host.isEmbedded() && !forFlink.isEmpty()) {
            String flag = forFlink.get(0);
            throw new ParameterException(
                    command.commandLine(), flag.substring(0, flag.indexOf('=')) + " needs --target flink");
        }
        arguments.addAll(forFlink);
        return arguments;
    }

    private static void add(List<String> arguments, String flag, @Nullable String value) {
        if (value != null) {
            arguments.add(flag);
            arguments.add(value);
        }
    }
}
