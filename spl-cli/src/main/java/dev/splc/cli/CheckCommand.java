package dev.splc.cli;

import dev.splc.codegen.Compiler;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.diagnostic.DiagnosticJson;
import dev.splc.runtime.host.Launcher;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code splc check} */
@Command(
        name = "check",
        description = "Report errors and warnings only. Needs no main composite.",
        abbreviateSynopsis = true)
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    CommandSpec command = CommandSpec.create();

    @Mixin
    SourceOptions sources = new SourceOptions();

    @Option(
            names = "--format",
            paramLabel = "text|json",
            description = "Text goes to standard error (the default); JSON is one array on standard output.")
    Format format = Format.TEXT;

    enum Format {
        TEXT,
        JSON
    }

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        List<Diagnostic> diagnostics = new Compiler().check(sources.request(command, terminal.directory(), true, null));
        if (format == Format.JSON) {
            terminal.out().print(DiagnosticJson.render(diagnostics));
        } else {
            terminal.show(diagnostics);
        }
        return diagnostics.stream().anyMatch(Diagnostic::isError) ? Launcher.FAILURE : Launcher.SUCCESS;
    }
}
