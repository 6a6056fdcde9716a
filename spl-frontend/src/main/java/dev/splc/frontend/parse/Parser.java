package dev.splc.frontend.parse;

import dev.splc.frontend.ast.CompilationUnit;
import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.ast.Prototype;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.diagnostic.DiagnosticText;
import dev.splc.frontend.source.SourceFile;
import dev.splc.grammar.SplParser;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.jspecify.annotations.Nullable;

/** Parses SPL. The depth of the resulting tree is bounded, so later phases may recurse over it. */
public final class Parser {
    /** Enough for the deepest tree that {@link Nesting} allows, whatever the caller's own stack. */
    private static final long STACK_BYTES = 128L << 20;

    private Parser() {}

    /** Empty after any error. */
    public static Optional<CompilationUnit> parseFile(SourceFile file, Consumer<Diagnostic> report) {
        return parseFile(file, false, report);
    }

    /** The dialects differ only in the precedence of {@code in}. Empty after any error. */
    public static Optional<CompilationUnit> parseFile(
            SourceFile file, boolean dialect2009, Consumer<Diagnostic> report) {
        return parseOnLargeStack(
                new ParsedSource(file, dialect2009), report, SplParser::file, (source, tree) -> new DefinitionBuilder(
                                source)
                        .unit(tree));
    }

    /** Parses expressions separated by commas. Empty after any error. */
    public static Optional<List<Expression>> parseExpressions(SourceFile file, Consumer<Diagnostic> report) {
        return parseOnLargeStack(
                new ParsedSource(file, false),
                report,
                SplParser::loneExpressions,
                (source, tree) -> new ExpressionBuilder(source).expressions(tree.expressions()));
    }

    /**
     * Parses the prototype of a native function.
     *
     * @throws IllegalArgumentException if it is malformed
     */
    public static Prototype parsePrototype(String text) {
        ParsedSource source = new ParsedSource(new SourceFile("prototype", text), false);
        return parse(source, SplParser::prototype, (parsed, tree) -> new DefinitionBuilder(parsed).prototype(tree))
                .orElseThrow(() -> new IllegalArgumentException(
                        DiagnosticText.render(source.errors().get(0))));
    }

    private static <C, T> Optional<T> parseOnLargeStack(
            ParsedSource source,
            Consumer<Diagnostic> report,
            Function<SplParser, C> rule,
            BiFunction<ParsedSource, C, T> builder) {
        Optional<T> result;
        try {
            result = CompletableFuture.supplyAsync(
                            () -> parse(source, rule, builder),
                            task -> new Thread(null, task, "splc-parser", STACK_BYTES).start())
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e;
        }
        source.errors().forEach(report);
        return result;
    }

    private static <C, T> Optional<T> parse(
            ParsedSource source, Function<SplParser, C> rule, BiFunction<ParsedSource, C, T> builder) {
        try {
            LexicalChecks.run(source);
            Brackets brackets = Brackets.match(source);
            SplParser parser = new DepthLimitedParser(source);
            parser.removeErrorListeners();
            parser.setErrorHandler(new Recovery(source, brackets));
            parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
            C tree = recognize(parser, rule);
            if (tree == null) {
                LexicalChecks.literalsOnSoundLines(source);
                return Optional.empty();
            }
            T result = builder.apply(source, tree);
            return source.errors().isEmpty() ? Optional.of(result) : Optional.empty();
        } catch (ParsedSource.Abandoned alreadyReported) {
            return Optional.empty();
        }
    }

    /** Null if there was a syntax error, whether or not the parser recovered from it. */
    private static <C> @Nullable C recognize(SplParser parser, Function<SplParser, C> rule) {
        try {
            C tree = rule.apply(parser);
            return parser.getNumberOfSyntaxErrors() == 0 ? tree : null;
        } catch (RecognitionException alreadyReported) {
            return null;
        }
    }

    /** Statements and the middle operands of conditionals nest without brackets. */
    private static final class DepthLimitedParser extends SplParser {
        private final ParsedSource source;
        private final Nesting statements;
        private final Nesting expressions;

        DepthLimitedParser(ParsedSource source) {
            super(new CommonTokenStream(new ListTokenSource(source.tokens())));
            this.source = source;
            this.statements = Nesting.ofStatements(source);
            this.expressions = Nesting.ofOperators(source);
        }

        @Override
        public void enterRule(ParserRuleContext context, int state, int rule) {
            if (rule == RULE_statement) {
                statements.enter(1, source.span(getCurrentToken()));
            } else if (rule == RULE_expression) {
                expressions.enter(1, source.span(getCurrentToken()));
            }
            super.enterRule(context, state, rule);
        }

        @Override
        public void exitRule() {
            if (getContext().getRuleIndex() == RULE_statement) {
                statements.leave(1);
            } else if (getContext().getRuleIndex() == RULE_expression) {
                expressions.leave(1);
            }
            super.exitRule();
        }
    }
}
