package dev.splc.cli;

import dev.splc.codegen.Compilation;
import dev.splc.codegen.CompileRequest;
import dev.splc.codegen.CompiledApplication;
import dev.splc.codegen.Compiler;
import dev.splc.codegen.spi.GuestLanguage;
import dev.splc.frontend.Options;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.parse.Parser;
import dev.splc.frontend.parse.SyntaxCode;
import dev.splc.frontend.source.SourceFile;
import dev.splc.runtime.host.Launcher;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code splc eval} */
@Command(name = "eval", description = "Print the value of each expression.", abbreviateSynopsis = true)
final class EvalCommand implements Callable<Integer> {
    /** Diagnostics show the expressions as the lines of a file with this name. */
    private static final String FILE = "<expression>";

    private static final String OPENING = "composite Main { graph () as Eval = Custom() { logic onProcess: {";

    private final Terminal terminal;

    @Spec
    CommandSpec command = CommandSpec.create();

    @Mixin
    LanguageOptions language = new LanguageOptions();

    @Parameters(paramLabel = "EXPR", arity = "1..*", description = "An expression, such as 'upper(\"spl\")'.")
    List<String> expressions = new ArrayList<>();

    @Option(names = "--verbose", description = "Show Java stack traces with errors.")
    boolean verbose;

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    boolean help;

    EvalCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Options options = language.options(command).build();
        List<Diagnostic> malformed = new ArrayList<>();
        SourceFile program =
                GuestOptions.evaluated(command).map(this::guestProgram).orElseGet(() -> program(malformed));
        if (!malformed.isEmpty()) {
            terminal.show(malformed);
            return Launcher.FAILURE;
        }
        Path here = terminal.directory().normalize();
        Path file = here.resolve(".splc-eval.spl");
        Compilation compilation = new Compiler()
                .compile(CompileRequest.builder(here.relativize(file))
                        .workingDirectory(here)
                        .options(options)
                        .toolkitPath(language.toolkitPath(System.getenv()))
                        .buffers(Map.of(file, program))
                        .build());
        terminal.show(compilation.diagnostics());
        CompiledApplication application = compilation.application();
        if (application == null) {
            return Launcher.FAILURE;
        }
        return RunCommand.launch(
                application, verbose ? List.of("--verbose") : List.of(), terminal.environment(here, here));
    }

    private SourceFile guestProgram(GuestLanguage.Evaluable guest) {
        return new SourceFile(FILE, String.join("\n", expressions))
                .expandedTo(guest.evalComposite(expressions), new TreeMap<>(Map.of(0, new SourceFile.Piece(0, false))));
    }

    /** A program that prints the values, all of whose places map back into the expressions. */
    private SourceFile program(List<Diagnostic> malformed) {
        SourceFile written = new SourceFile(FILE, String.join("\n", expressions));
        StringBuilder text = new StringBuilder(OPENING);
        NavigableMap<Integer, SourceFile.Piece> pieces = new TreeMap<>(Map.of(0, new SourceFile.Piece(0, false)));
        int start = 0;
        for (String expression : expressions) {
            requireOneExpression(written, start, expression, malformed);
            pieces.put(text.length(), new SourceFile.Piece(start, false));
            text.append("println(");
            pieces.put(text.length(), new SourceFile.Piece(start, true));
            // The line break ends a comment.
            text.append(expression).append('\n');
            pieces.put(text.length(), new SourceFile.Piece(start, false));
            text.append(");");
            start += expression.length() + 1;
        }
        return written.expandedTo(text + "} } }", pieces);
    }

    /** Parses the expression alone, so that it cannot close the brackets around it. */
    private static void requireOneExpression(
            SourceFile written, int start, String expression, List<Diagnostic> malformed) {
        SourceFile alone = written.expandedTo(expression, new TreeMap<>(Map.of(0, new SourceFile.Piece(start, true))));
        Parser.parseExpressions(alone, problem -> malformed.add(problem.written()))
                .filter(parsed -> parsed.size() > 1)
                .ifPresent(parsed -> malformed.add(Diagnostic.of(
                                SyntaxCode.UNEXPECTED,
                                parsed.get(1).span().written(),
                                "expected one expression, found a second")
                        .withHint("give each as an argument of its own")));
    }
}
