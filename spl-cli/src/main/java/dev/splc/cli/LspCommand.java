package dev.splc.cli;

import dev.splc.lsp.Settings;
import dev.splc.lsp.SplServer;
import dev.splc.runtime.host.Launcher;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code splc lsp} */
@Command(name = "lsp", description = "Serve an editor on standard input and output.", abbreviateSynopsis = true)
final class LspCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    CommandSpec command = CommandSpec.create();

    @Mixin
    LanguageOptions language = new LanguageOptions();

    @Parameters(paramLabel = "name=value", description = "Values for getCompileTimeValue.")
    Map<String, String> values = new LinkedHashMap<>();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    LspCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException {
        Settings settings = new Settings(
                terminal.directory(),
                language.options(command).compileTimeValues(values).build(),
                language.toolkitPath(System.getenv()));
        return SplServer.serve(settings, System.in, terminal.claimOutput()) ? Launcher.SUCCESS : Launcher.FAILURE;
    }
}
