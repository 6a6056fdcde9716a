package dev.splc.frontend.parse;

import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.Span;
import dev.splc.grammar.SplLexer;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.Token;

/** Finds the mistakes that need no parse tree. */
final class LexicalChecks {
    private static final Set<String> NEVER_AFTER_STRING = Set.of(".", "./", "/", "%", "(", "{");

    private LexicalChecks() {}

    /** Abandons the parse at an unclosed string or comment, which makes the later tokens meaningless. */
    static void run(ParsedSource source) {
        // Strings may span lines, so a forgotten quote shows only later, when strings and code have changed places.
        Token firstMultiLine = null;
        for (Token token : source.tokens()) {
            switch (token.getType()) {
                case SplLexer.STRING -> {
                    if (token.getText().indexOf('\n') >= 0) {
                        if (runsIntoText(token, source.near(token, 1))) {
                            throw source.abandon(unclosedString(source, token));
                        }
                        firstMultiLine = firstMultiLine == null ? token : firstMultiLine;
                    }
                }
                case SplLexer.UNCLOSED_STRING ->
                    throw source.abandon(unclosedString(source, firstMultiLine == null ? token : firstMultiLine));
                case SplLexer.UNCLOSED_COMMENT ->
                    throw source.abandon(Diagnostic.of(
                                    SyntaxCode.UNCLOSED_COMMENT,
                                    opening(source, token, 2),
                                    "this comment is never closed")
                            .withHint("end it with `*/`"));
                default -> {}
            }
        }
    }

    /** Shows the malformed literals of a file that has no tree. Beside a syntax error they may be its effect. */
    static void literalsOnSoundLines(ParsedSource source) {
        Set<Integer> faultyLines = source.errors().stream()
                .map(error -> Objects.requireNonNull(error.span()).line())
                .collect(Collectors.toSet());
        for (Token token : source.tokens()) {
            if (faultyLines.contains(token.getLine())) {
                continue;
            }
            if (token.getType() == SplLexer.NUMBER) {
                new NumberLiterals(source).read(source.span(token));
            } else if (token.getType() == SplLexer.STRING) {
                new StringLiterals(source).read(source.span(token));
            }
        }
    }

    private static boolean runsIntoText(Token string, Token next) {
        return switch (next.getType()) {
            case SplLexer.ID, SplLexer.NUMBER, SplLexer.STRAY, SplLexer.STRING ->
                next.getLine() == string.getLine() + string.getText().lines().count() - 1;
            default -> NEVER_AFTER_STRING.contains(next.getText());
        };
    }

    private static Diagnostic unclosedString(ParsedSource source, Token string) {
        String quote = string.getText().substring(0, 1);
        String firstLine = string.getText().lines().findFirst().orElse("");
        String hint = firstLine.contains("\\" + quote)
                ? "`\\" + quote + "` does not end a string; a backslash is written `\\\\`"
                : "end it with `" + quote + "`";
        return Diagnostic.of(SyntaxCode.UNCLOSED_STRING, opening(source, string, 1), "this string is never closed")
                .withHint(hint);
    }

    private static Span opening(ParsedSource source, Token token, int length) {
        return new Span(source.file(), token.getStartIndex(), token.getStartIndex() + length);
    }
}
