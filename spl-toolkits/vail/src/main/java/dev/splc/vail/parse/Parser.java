package dev.splc.vail.parse;

import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.parse.GuestParser;
import dev.splc.frontend.source.SourceFile;
import dev.splc.vail.ast.Unit;
import dev.splc.vail.grammar.VailParser;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Parses VAIL. */
public final class Parser {
    private static final Map<String, String> WORDING = Map.ofEntries(
            Map.entry("expression", "an expression"),
            Map.entry("unary", "an expression"),
            Map.entry("address", "an expression"),
            Map.entry("argument", "an expression"),
            Map.entry("statement", "a statement"),
            Map.entry("infix", "an operator"),
            Map.entry("suffix", "an operator"),
            Map.entry("name", "a name"),
            Map.entry("word", "a name"),
            Map.entry("key", "a name"),
            Map.entry("path", "a name"),
            Map.entry("qualifiedName", "a name"),
            Map.entry("target", "a name"),
            Map.entry("option", "an option"),
            Map.entry("laterOption", "an option"),
            Map.entry("typeName", "a type"),
            Map.entry("open", "`(`"),
            Map.entry("header", "`package` or `import`"),
            Map.entry("declaration", "a rule or a procedure"),
            Map.entry("bareProcedure", "a rule or a procedure"),
            Map.entry("STRING", "a string"),
            Map.entry("INTEGER", "a number"),
            Map.entry("VERSION", "a version"),
            Map.entry("UNIT", "a unit of time"),
            Map.entry("EVENT_OCCURS_ON", "`EVENT OCCURS ON`"),
            Map.entry("CONSTRAIN_TO", "`CONSTRAIN TO`"),
            Map.entry("EXPECT_EVERY", "`EXPECT`"),
            Map.entry("EXPECT_WITHIN", "`EXPECT`"),
            Map.entry("GROUP_BY", "`GROUP BY`"),
            Map.entry("ORDER_BY", "`ORDER BY`"),
            Map.entry("PROCESSED_BY", "`PROCESSED BY`"),
            Map.entry("CONTEXT_TO", "`CONTEXT TO`"),
            Map.entry("ON_ERROR", "`ON ERROR`"),
            Map.entry("EXACTLY_ONE", "`EXACTLY ONE`"),
            Map.entry("AT_LEAST_ONE", "`AT LEAST ONE`"),
            Map.entry("MODIFIER", "a modifier"));

    private Parser() {}

    /** Empty after any error. */
    public static Optional<Unit> parse(SourceFile file, Consumer<Diagnostic> report) {
        GuestParser source = new GuestParser(file, report);
        Mistakes mistakes = new Mistakes(source);
        Optional<Unit> unit = source.parse(
                        input -> new ContextualLexer(input, mistakes),
                        tokens -> FarthestFailure.in(new VailParser(tokens)),
                        VailParser::file,
                        WORDING)
                .map(new DeclarationBuilder(mistakes)::unit);
        mistakes.all().forEach(report);
        return unit.filter(parsed -> mistakes.all().isEmpty());
    }
}
