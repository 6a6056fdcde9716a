package dev.splc.frontend.parse;

import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.SourceFile;
import dev.splc.frontend.source.Span;
import dev.splc.runtime.PublicApi;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.LexerNoViableAltException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Runs a toolkit's ANTLR grammar over one file, and words its first syntax error for the file's author. */
@PublicApi
public final class GuestParser {
    private final SourceFile file;
    private final Consumer<Diagnostic> report;
    /** ANTLR counts code points. These are the positions of those that take two chars. */
    private final int[] wideCharacters;

    public GuestParser(SourceFile file, Consumer<Diagnostic> report) {
        this.file = file;
        this.report = report;
        int[] points = file.text().codePoints().toArray();
        wideCharacters = IntStream.range(0, points.length)
                .filter(i -> Character.isSupplementaryCodePoint(points[i]))
                .toArray();
    }

    /**
     * The tree, which is at most 10,000 levels deep. Empty after reporting an error.
     *
     * @param startRule it must end in EOF
     * @param words what messages call rules and tokens, as in {@code expression} to "an expression"
     */
    public <P extends Parser, T extends ParserRuleContext> Optional<T> parse(
            Function<CharStream, Lexer> newLexer,
            Function<TokenStream, P> newParser,
            Function<P, T> startRule,
            Map<String, String> words) {
        try {
            CommonTokenStream tokens = tokenize(newLexer.apply(CharStreams.fromString(file.text())));
            GuestNesting nesting = new GuestNesting(this);
            nesting.checkBrackets(tokens.getTokens());
            P parser = newParser.apply(tokens);
            parser.removeErrorListeners();
            parser.setErrorHandler(new BailErrorStrategy());
            parser.addParseListener(nesting);
            T tree = parseFastThenFully(parser, startRule, words);
            nesting.checkTree(tree);
            return Optional.of(tree);
        } catch (Mistake mistake) {
            report.accept(mistake.diagnostic);
            return Optional.empty();
        }
    }

    public Span span(Token token) {
        int start = offset(token.getStartIndex());
        return new Span(file, start, token.getType() == Token.EOF ? start : offset(token.getStopIndex() + 1));
    }

    public Span span(TerminalNode node) {
        return span(node.getSymbol());
    }

    public Span span(ParserRuleContext rule) {
        Span first = span(rule.getStart());
        Token last = rule.getStop();
        boolean isEmpty = last == null || last.getTokenIndex() < rule.getStart().getTokenIndex();
        return isEmpty ? new Span(file, first.start(), first.start()) : first.to(span(last));
    }

    private int offset(int codePoint) {
        int found = Arrays.binarySearch(wideCharacters, codePoint);
        return Math.min(file.text().length(), codePoint + (found >= 0 ? found : -found - 1));
    }

    private CommonTokenStream tokenize(Lexer lexer) {
        lexer.removeErrorListeners();
        lexer.addErrorListener(new BaseErrorListener() {
            @Override
            public void syntaxError(
                    Recognizer<?, ?> source,
                    @Nullable Object symbol,
                    int line,
                    int column,
                    String message,
                    RecognitionException failure) {
                throw new Mistake(
                        GuestMistakes.atCharacter(file, offset(((LexerNoViableAltException) failure).getStartIndex())));
            }
        });
        CommonTokenStream tokens = new CommonTokenStream(lexer);
        tokens.fill();
        return tokens;
    }

    private <P extends Parser, T> T parseFastThenFully(P parser, Function<P, T> startRule, Map<String, String> words) {
        try {
            parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
            return startRule.apply(parser);
        } catch (ParseCancellationException needsContext) {
            parser.reset();
            parser.getInterpreter().setPredictionMode(PredictionMode.LL);
        }
        try {
            return startRule.apply(parser);
        } catch (ParseCancellationException e) {
            RecognitionException failure = (RecognitionException) Objects.requireNonNull(e.getCause());
            throw new Mistake(GuestMistakes.atToken(parser, failure, this, words));
        }
    }

    /** Abandons the parse. */
    static final class Mistake extends RuntimeException {
        private static final long serialVersionUID = 1;
        private final transient Diagnostic diagnostic;

        Mistake(Diagnostic diagnostic) {
            super(null, null, false, false);
            this.diagnostic = diagnostic;
        }
    }
}
