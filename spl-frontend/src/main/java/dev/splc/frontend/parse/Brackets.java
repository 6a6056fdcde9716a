package dev.splc.frontend.parse;

import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.grammar.SplLexer;
import java.util.ArrayDeque;
import java.util.Deque;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Pairs up brackets before parsing: to refuse deep nesting at once, to place a lost brace, and to guide recovery. */
final class Brackets {
    private static final int TAB_WIDTH = 4;

    private final ParsedSource source;
    private final int[] closers;
    private boolean balanced = true;

    private Brackets(ParsedSource source) {
        this.source = source;
        this.closers = new int[source.tokens().size()];
    }

    /** Abandons the parse if the nesting is too deep or the braces do not pair up. */
    static Brackets match(ParsedSource source) {
        Brackets brackets = new Brackets(source);
        brackets.pairAll();
        if (!brackets.balanced) {
            brackets.checkBraces();
        }
        return brackets;
    }

    boolean balanced() {
        return balanced;
    }

    /** The token that closes an opening bracket; any other token is its own end. */
    Token end(Token token) {
        return source.tokens().get(Math.max(token.getTokenIndex(), closers[token.getTokenIndex()]));
    }

    private void pairAll() {
        Deque<Token> open = new ArrayDeque<>();
        Nesting nesting = Nesting.ofBrackets(source);
        int typeArguments = 0;
        for (Token token : source.tokens()) {
            switch (token.getType()) {
                case SplLexer.LEFT_PAREN, SplLexer.LEFT_BRACKET, SplLexer.LEFT_BRACE -> {
                    nesting.enter(1, source.span(token));
                    open.push(token);
                }
                case SplLexer.RIGHT_PAREN, SplLexer.RIGHT_BRACKET, SplLexer.RIGHT_BRACE -> {
                    Token opener = open.poll();
                    // The lexer numbers each closing bracket right after its opening one.
                    balanced &= opener != null && opener.getType() + 1 == token.getType();
                    if (opener != null) {
                        nesting.leave(1);
                        closers[opener.getTokenIndex()] = token.getTokenIndex();
                    }
                }
                case SplLexer.LESS -> {
                    if (takesTypeArguments(source.near(token, -1))) {
                        nesting.enter(1, source.span(token));
                        typeArguments++;
                    }
                }
                case SplLexer.GREATER, SplLexer.SEMICOLON -> {
                    int closed = token.getType() == SplLexer.GREATER ? Math.min(1, typeArguments) : typeArguments;
                    nesting.leave(closed);
                    typeArguments -= closed;
                }
                default -> {}
            }
        }
        balanced &= open.isEmpty();
    }

    private static boolean takesTypeArguments(Token word) {
        return switch (word.getType()) {
            case SplLexer.LIST, SplLexer.SET, SplLexer.MAP, SplLexer.TUPLE, SplLexer.OPTIONAL -> true;
            default -> false;
        };
    }

    /** Counting finds that a brace is lost; indentation tells where. A lost parenthesis is left to the parser. */
    private void checkBraces() {
        long excess = source.tokens().stream()
                .mapToLong(token -> switch (token.getType()) {
                    case SplLexer.LEFT_BRACE, SplLexer.LEFT_PAREN, SplLexer.LEFT_BRACKET -> 1;
                    case SplLexer.RIGHT_BRACE, SplLexer.RIGHT_PAREN, SplLexer.RIGHT_BRACKET -> -1;
                    default -> 0;
                })
                .sum();
        if (excess == 0) {
            return;
        }
        Deque<Token> open = new ArrayDeque<>();
        Token closedFromOutside = null;
        Token closesOutside = null;
        for (Token token : source.tokens()) {
            if (token.getType() == SplLexer.LEFT_BRACE) {
                open.push(token);
            } else if (token.getType() == SplLexer.RIGHT_BRACE) {
                Token opener = open.poll();
                if (opener == null) {
                    throw source.abandon(unopened(token, closesOutside));
                }
                int shift = source.startsLine(token) ? indentation(token) - indentation(opener) : 0;
                closedFromOutside = closedFromOutside == null && shift < 0 ? opener : closedFromOutside;
                closesOutside = closesOutside == null && shift > 0 ? token : closesOutside;
            }
        }
        if (!open.isEmpty()) {
            Token suspect = closedFromOutside == null ? open.element() : closedFromOutside;
            throw source.abandon(
                    Diagnostic.of(SyntaxCode.UNBALANCED_BRACE, source.span(suspect), "this `{` is never closed")
                            .withHint(
                                    closedFromOutside == null
                                            ? "a `}` is missing here or in a block inside"
                                            : "a `}` is missing, and by the indentation it is this block's"));
        }
    }

    private Diagnostic unopened(Token closer, @Nullable Token suspect) {
        Diagnostic error = Diagnostic.of(SyntaxCode.UNBALANCED_BRACE, source.span(closer), "this `}` closes nothing");
        return suspect == null
                ? error
                : error.withNote(source.span(suspect), "by its indentation, this is the one that has no `{`");
    }

    private int indentation(Token token) {
        String text = source.file().text();
        int width = 0;
        for (int at = token.getStartIndex() - token.getCharPositionInLine();
                text.charAt(at) == ' ' || text.charAt(at) == '\t';
                at++) {
            width += text.charAt(at) == '\t' ? TAB_WIDTH : 1;
        }
        return width;
    }
}
