package dev.splc.cli;

import dev.splc.codegen.Analyzer;
import dev.splc.codegen.picture.Dot;
import dev.splc.codegen.picture.GraphJson;
import dev.splc.codegen.picture.ProgramDiagram;
import dev.splc.codegen.picture.Svg;
import dev.splc.frontend.graph.Program;
import dev.splc.runtime.host.Launcher;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code splc graph} */
@Command(name = "graph", description = "Draw or describe the expanded stream graph.", abbreviateSynopsis = true)
final class GraphCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    CommandSpec command = CommandSpec.create();

    @Mixin
    SourceOptions sources = new SourceOptions();

    @Option(
            names = "--format",
            paramLabel = "svg|dot|json",
            description = "Default: the extension of the output file, or else svg.")
    @Nullable
    Format format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Default: standard output.")
    @Nullable
    Path output;

    enum Format {
        SVG,
        DOT,
        JSON
    }

    GraphCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Format chosen = format != null ? format : formatOfOutput();
        Analyzer.Expanded expanded = new Analyzer().expand(sources.request(command, terminal.directory(), true, null));
        terminal.show(expanded.diagnostics());
        Program program = expanded.program();
        if (program == null) {
            return Launcher.FAILURE;
        }
        String text =
                switch (chosen) {
                    case SVG -> Svg.render(ProgramDiagram.of(program));
                    case DOT -> Dot.render(ProgramDiagram.of(program));
                    case JSON -> GraphJson.render(program);
                };
        if (output == null) {
            terminal.out().print(text);
            return Launcher.SUCCESS;
        }
        return terminal.write(output, text) ? Launcher.SUCCESS : Launcher.FAILURE;
    }

    private Format formatOfOutput() {
        if (output == null) {
            return Format.SVG;
        }
        String name = output.toString().toUpperCase(Locale.ROOT);
        return Stream.of(Format.values())
                .filter(each -> name.endsWith("." + each))
                .findFirst()
                .orElseThrow(() -> new ParameterException(
                        command.commandLine(),
                        "'" + output + "' ends in none of .svg, .dot and .json, so give --format"));
    }
}
