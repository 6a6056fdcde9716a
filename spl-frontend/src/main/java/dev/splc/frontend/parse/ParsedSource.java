package dev.splc.frontend.parse;

import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.SourceFile;
import dev.splc.frontend.source.Span;
import dev.splc.grammar.SplLexer;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.CodePointBuffer;
import org.antlr.v4.runtime.CodePointCharStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.WritableToken;
import org.jspecify.annotations.Nullable;

/** What the steps of one parse share: the tokens, their places and the errors so far. */
final class ParsedSource {
    private static final int MAX_ERRORS = 50;
    private static final int MAX_QUOTED = 40;

    private final SourceFile file;
    private final boolean dialect2009;
    private final List<Token> tokens = new ArrayList<>();
    private final Map<Integer, Token> docsByTokenIndex = new HashMap<>();
    private final List<Diagnostic> errors = new ArrayList<>();

    /** Ends a parse whose error is already recorded. */
    static final class Abandoned extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private Abandoned() {
            super(null, null, false, false);
        }
    }

    ParsedSource(SourceFile file, boolean dialect2009) {
        this.file = file;
        this.dialect2009 = dialect2009;
        // A stream of chars rather than code points, so that token offsets are String offsets.
        CodePointBuffer chars =
                CodePointBuffer.withChars(CharBuffer.wrap(file.text().toCharArray()));
        SplLexer lexer = new SplLexer(CodePointCharStream.fromBuffer(chars));
        Token token;
        do {
            token = lexer.nextToken();
            if (token.getType() == SplLexer.DOC_COMMENT) {
                docsByTokenIndex.put(tokens.size(), token);
            } else {
                ((WritableToken) token).setTokenIndex(tokens.size());
                tokens.add(token);
            }
        } while (token.getType() != Token.EOF);
    }

    SourceFile file() {
        return file;
    }

    /** All tokens but comments; the last is the end of the file. */
    List<Token> tokens() {
        return tokens;
    }

    /** The token at a distance from another, or the end of the file if there is none. */
    Token near(Token token, int distance) {
        int index = token.getTokenIndex() + distance;
        return tokens.get(index >= 0 && index < tokens.size() ? index : tokens.size() - 1);
    }

    /** The end of the file is placed just after the last token, where there is something to show. */
    Span span(Token token) {
        if (token.getType() == Token.EOF) {
            return tokens.size() == 1 ? new Span(file, 0, 0) : after(near(token, -1));
        }
        return new Span(file, token.getStartIndex(), token.getStopIndex() + 1);
    }

    Span span(ParserRuleContext node) {
        return new Span(file, node.start.getStartIndex(), node.stop.getStopIndex() + 1);
    }

    Span after(Token token) {
        return new Span(file, token.getStopIndex() + 1, token.getStopIndex() + 1);
    }

    boolean startsLine(Token token) {
        return token.getTokenIndex() == 0 || file.line(near(token, -1).getStopIndex()) < token.getLine();
    }

    static boolean touch(Token first, Token second) {
        return first.getStopIndex() + 1 == second.getStartIndex();
    }

    /** Source text for a message: in backticks, on one line, and short. */
    static String quoted(String text) {
        String line = text.lines().findFirst().orElse("");
        String shown = line.substring(0, Math.min(line.length(), MAX_QUOTED));
        return "`" + shown + (shown.length() < text.length() ? "...`" : "`");
    }

    /** The text of the SPLDOC comment before a node, without the stars that frame it. */
    @Nullable
    String doc(ParserRuleContext node) {
        Token comment = docsByTokenIndex.get(node.start.getTokenIndex());
        if (comment == null) {
            return null;
        }
        String text = comment.getText();
        return text.substring(3, text.length() - 2)
                .lines()
                .map(line -> line.replaceFirst("^\\s*\\*+ ?", "").stripTrailing())
                .collect(Collectors.joining("\n"))
                .strip();
    }

    void report(Diagnostic error) {
        errors.add(error);
        if (errors.size() == MAX_ERRORS) {
            throw new Abandoned();
        }
    }

    void report(SyntaxCode code, Span span, String message, @Nullable String hint) {
        report(Diagnostic.of(code, span, message).withHint(hint));
    }

    /** Records an error after which nothing can be trusted; the caller throws the result. */
    Abandoned abandon(Diagnostic error) {
        errors.add(error);
        return new Abandoned();
    }

    /** The errors in source order. */
    List<Diagnostic> errors() {
        return errors.stream()
                .sorted(Comparator.comparingInt(
                        error -> Objects.requireNonNull(error.span()).start()))
                .toList();
    }

    boolean dialect2009() {
        return dialect2009;
    }
}
