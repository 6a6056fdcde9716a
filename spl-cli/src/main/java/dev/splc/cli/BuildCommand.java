package dev.splc.cli;

import dev.splc.codegen.BuildPlan;
import dev.splc.codegen.Compilation;
import dev.splc.codegen.CompileRequest;
import dev.splc.codegen.Compiler;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.runtime.host.Launcher;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code splc build} */
@Command(
        name = "build",
        description = "Compile to a jar that runs with `java -jar`, or with `flink run`.",
        abbreviateSynopsis = true)
final class BuildCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    CommandSpec command = CommandSpec.create();

    @Mixin
    SourceOptions sources = new SourceOptions();

    @Mixin
    CodeOptions code = new CodeOptions();

    @Mixin
    TargetOption host = new TargetOption();

    @Option(names = "-o", paramLabel = "JAR", description = "The jar to write. Default: output/app.jar.")
    @Nullable
    Path jar;

    @Option(
            names = "--output-directory",
            paramLabel = "DIR",
            description = "The folder for app.jar, or the one from which a relative -o starts.")
    @Nullable
    Path outputDirectory;

    @Option(
            names = "--data-directory",
            paramLabel = "DIR",
            description = "The data directory to store in the jar as its default.")
    @Nullable
    Path dataDirectory;

    @Option(names = "--plan", description = "Also print the PEs, their threads and the resolved config options.")
    boolean showPlan;

    BuildCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Path target = target();
        CompileRequest request = sources.request(command, terminal.directory(), !code.withoutAssertions, dataDirectory);
        Compilation compilation = new Compiler().build(host.applyTo(request, command), target);
        terminal.show(compilation.diagnostics());
        if (!code.emitJava(compilation, terminal)
                || compilation.diagnostics().stream().anyMatch(Diagnostic::isError)) {
            return Launcher.FAILURE;
        }
        BuildPlan plan = compilation.plan();
        if (showPlan && plan != null) {
            terminal.out().print(plan.text());
            terminal.out().flush();
        }
        if (jar == null) {
            terminal.err().println("splc: wrote " + target);
        }
        return Launcher.SUCCESS;
    }

    private Path target() {
        if (outputDirectory != null) {
            return outputDirectory.resolve(jar == null ? Path.of("app.jar") : jar);
        }
        return jar == null ? Path.of("output", "app.jar") : jar;
    }
}
