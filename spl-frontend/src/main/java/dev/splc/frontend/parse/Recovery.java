package dev.splc.frontend.parse;

import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.grammar.SplLexer;
import dev.splc.grammar.SplParser;
import java.util.HashSet;
import java.util.Set;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.InputMismatchException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;

/**
 * Reports a syntax error once, then skips the rest of the statement, clause entry, invocation or definition that holds
 * it, so that a further error has a cause of its own.
 */
final class Recovery extends DefaultErrorStrategy {
    /** An error this close after a supplied semicolon means that something else was missing. */
    private static final int QUIET_TOKENS = 2;

    private final ParsedSource source;
    private final Brackets brackets;
    private final Set<String> reportedOnce = new HashSet<>();
    private int quietUntil = -1;
    private boolean semicolonMissing;

    Recovery(ParsedSource source, Brackets brackets) {
        this.source = source;
        this.brackets = brackets;
    }

    @Override
    public void sync(Parser parser) {
        // Leaving a loop and failing at the next required token tells best what was expected.
    }

    @Override
    public Token recoverInline(Parser parser) {
        throw new InputMismatchException(parser);
    }

    @Override
    public void reportError(Parser parser, RecognitionException failure) {
        if (!parser.getContext().equals(failure.getCtx())) {
            return;
        }
        parser.notifyErrorListeners(failure.getOffendingToken(), "", failure);
        semicolonMissing = false;
        if (failure.getOffendingToken().getTokenIndex() <= quietUntil) {
            return;
        }
        Diagnostic error = new SyntaxMistakes(source, failure).explain();
        if (!brackets.balanced()) {
            throw source.abandon(error);
        }
        semicolonMissing = error.code() == SyntaxCode.MISSING_SEMICOLON;
        boolean recurs = error.code() == SyntaxCode.RESERVED_WORD || error.code() == SyntaxCode.STRAY_CHARACTER;
        if (!recurs || reportedOnce.add(error.message())) {
            source.report(error);
        }
    }

    @Override
    public void recover(Parser parser, RecognitionException failure) {
        ParserRuleContext unit = parser.getContext();
        if (!isUnit(unit)) {
            throw failure;
        }
        int failedAt = failure.getOffendingToken().getTokenIndex();
        int resumeAt = semicolonMissing ? failedAt : skip(unit, failedAt);
        if (resumeAt == unit.start.getTokenIndex()) {
            throw failure;
        }
        parser.getInputStream().seek(resumeAt);
        quietUntil = semicolonMissing ? failedAt + QUIET_TOKENS : Math.max(failedAt, resumeAt);
    }

    private static boolean isUnit(ParserRuleContext node) {
        return switch (node.getRuleIndex()) {
            case SplParser.RULE_item,
                    SplParser.RULE_invocation,
                    SplParser.RULE_statement,
                    SplParser.RULE_parameter,
                    SplParser.RULE_typeDefinition,
                    SplParser.RULE_setting,
                    SplParser.RULE_argument,
                    SplParser.RULE_assignments -> true;
            default -> false;
        };
    }

    /** The index of the first token after the unit, which ends with a semicolon or a block. */
    private int skip(ParserRuleContext unit, int failedAt) {
        Token token = unit.start;
        while (token.getType() != Token.EOF && token.getType() != SplLexer.RIGHT_BRACE) {
            Token end = brackets.end(token);
            token = source.near(end, 1);
            boolean mayEnd = end.getType() == SplLexer.SEMICOLON
                    || (end.getType() == SplLexer.RIGHT_BRACE && !continuesAfterBraces(token));
            boolean elseFollows = token.getType() == SplLexer.ELSE && unit.start.getType() == SplLexer.IF;
            if (mayEnd && !elseFollows && end.getTokenIndex() >= failedAt) {
                break;
            }
        }
        return token.getTokenIndex();
    }

    private boolean continuesAfterBraces(Token next) {
        return next.getType() == SplLexer.SEMICOLON || !source.startsLine(next);
    }
}
