package dev.splc.frontend.parse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.frontend.ast.CompilationUnit;
import dev.splc.frontend.ast.Definition;
import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.ast.Statement;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.diagnostic.DiagnosticText;
import dev.splc.frontend.source.SourceFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Parses text for the tests. */
final class Parsing {
    private Parsing() {}

    static List<Diagnostic> errors(String text) {
        List<Diagnostic> errors = new ArrayList<>();
        Optional<CompilationUnit> unit = Parser.parseFile(new SourceFile("Main.spl", text), errors::add);
        assertThat(unit.isPresent()).as("a tree exactly when there is no error").isEqualTo(errors.isEmpty());
        return errors;
    }

    /** A file that uses the whole grammar. */
    static String tour() {
        try {
            return Files.readString(Path.of("src/test/resources/syntax-tour.spl"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String rendered(List<Diagnostic> diagnostics) {
        return diagnostics.stream().map(DiagnosticText::render).collect(Collectors.joining());
    }

    static CompilationUnit unit(String text) {
        return Parser.parseFile(new SourceFile("Main.spl", text), Parsing::fail).orElseThrow();
    }

    static Expression expression(String text) {
        return Parser.parseExpressions(new SourceFile("Main.spl", text), Parsing::fail)
                .orElseThrow()
                .get(0);
    }

    static List<Statement> statements(String text) {
        Definition function = unit("void f() {" + text + "}").definitions().get(0);
        return ((Definition.FunctionDefinition) function).body().statements();
    }

    private static void fail(Diagnostic error) {
        throw new AssertionError(DiagnosticText.render(error));
    }
}
