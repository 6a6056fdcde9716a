package dev.splc.eventscript.parse;

import dev.splc.eventscript.ast.Program;
import dev.splc.eventscript.grammar.EventScriptLexer;
import dev.splc.eventscript.grammar.EventScriptParser;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.parse.GuestParser;
import dev.splc.frontend.source.SourceFile;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Makes the syntax tree of a script. */
public final class ScriptParser {
    private static final Map<String, String> WORDS = Map.ofEntries(
            Map.entry("declaration", "a declaration"),
            Map.entry("pattern", "a regular expression"),
            Map.entry("product", "a regular expression"),
            Map.entry("sequence", "a regular expression"),
            Map.entry("atom", "an event marker"),
            Map.entry("repetition", "a repetition"),
            Map.entry("action", "an action"),
            Map.entry("simpleAction", "an action"),
            Map.entry("expression", "an expression"),
            Map.entry("operation", "an expression"),
            Map.entry("type", "a type"),
            Map.entry("name", "a name"),
            Map.entry("place", "a variable"),
            Map.entry("arrival", "a date or a time"),
            Map.entry("ID", "a name"),
            Map.entry("DECIMAL", "a number"),
            Map.entry("INTEGER", "a whole number"));

    private ScriptParser() {}

    /** Nothing if a mistake was reported. */
    public static Optional<Program> parse(SourceFile file, Consumer<Diagnostic> report) {
        GuestParser source = new GuestParser(file, report);
        return source.parse(EventScriptLexer::new, EventScriptParser::new, EventScriptParser::script, WORDS)
                .flatMap(script -> Rejected.attempt(() -> {
                    ExpressionBuilder expressions = new ExpressionBuilder(source, new Literals(report));
                    return new Program(
                            file,
                            new DeclarationBuilder(source, expressions).declarations(script.declaration()),
                            new RegexBuilder(source, expressions).pattern(script.pattern()));
                }));
    }
}
