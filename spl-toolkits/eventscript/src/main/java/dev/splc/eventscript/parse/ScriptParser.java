package dev.splc.eventscript.parse;

import dev.splc.eventscript.ast.Program;
import dev.splc.eventscript.grammar.EventScriptLexer;
import dev.splc.eventscript.grammar.EventScriptParser;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.parse.GuestParser;
import dev.splc.frontend.source.SourceFile;
import dev.splc.frontend.source.Span;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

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

    /** For what people bring from Java, by the text that precedes the place where the parser stops. */
    private static final Map<String, String> HINTS = Map.of(
            "[{;]\\s*(boolean|double|int|long|string|time|var)(\\[])*\\s+\\z",
            "in an action, variables are not declared: write `x = 1;`",
            "\\b(for\\s*\\([\\w\\s]*|while\\s*\\(.*\\)\\s*)\\z",
            "a repeated action is `for (i: first, last) action`, or `for (x: array) action`");

    private static final int HINT_CONTEXT = 200;

    private ScriptParser() {}

    /** Nothing if a mistake was reported. */
    public static Optional<Program> parse(SourceFile file, Consumer<Diagnostic> report) {
        GuestParser source = new GuestParser(file, mistake -> report.accept(withHint(mistake)));
        return source.parse(EventScriptLexer::new, EventScriptParser::new, EventScriptParser::script, WORDS)
                .flatMap(script -> Rejected.attempt(() -> {
                    ExpressionBuilder expressions = new ExpressionBuilder(source, new Literals(report));
                    return new Program(
                            file,
                            new DeclarationBuilder(source, expressions).declarations(script.declaration()),
                            new RegexBuilder(source, expressions).pattern(script.pattern()));
                }));
    }

    private static Diagnostic withHint(Diagnostic mistake) {
        Span place = Objects.requireNonNull(mistake.span());
        String before = place.file().text().substring(Math.max(0, place.start() - HINT_CONTEXT), place.start());
        return HINTS.entrySet().stream()
                .filter(each -> Pattern.compile(each.getKey()).matcher(before).find())
                .findFirst()
                .map(each -> mistake.withHint(each.getValue()))
                .orElse(mistake);
    }
}
