package dev.splc.cli;

import dev.splc.codegen.Analyzer;
import dev.splc.codegen.FileProblems;
import dev.splc.doc.Catalog;
import dev.splc.doc.DocSite;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.runtime.host.Launcher;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code splc doc} */
@Command(name = "doc", description = "Write HTML pages from SPLDOC comments.", abbreviateSynopsis = true)
final class DocCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    CommandSpec command = CommandSpec.create();

    @Mixin
    SourceOptions sources = new SourceOptions();

    @Option(
            names = {"-o", "--output-directory"},
            paramLabel = "DIR",
            description = "Default: output/doc.")
    Path output = Path.of("output", "doc");

    DocCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Catalog catalog = new Catalog();
        List<Diagnostic> diagnostics =
                new Analyzer().check(sources.request(command, terminal.directory(), true, null), catalog);
        terminal.show(diagnostics);
        if (diagnostics.stream().anyMatch(Diagnostic::isError)) {
            return Launcher.FAILURE;
        }
        try {
            DocSite.write(catalog, terminal.directory().resolve(output));
        } catch (IOException e) {
            terminal.error("cannot write " + FileProblems.describe(e));
            return Launcher.FAILURE;
        }
        terminal.out().println(output.resolve(DocSite.INDEX));
        return Launcher.SUCCESS;
    }
}
