package dev.splc.frontend.parse;

import dev.splc.frontend.diagnostic.Diagnostic;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ErrorNode;
import org.antlr.v4.runtime.tree.ParseTreeListener;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Holds a guest language to the nesting limits of SPL, so that no later phase overflows its stack. */
final class GuestNesting implements ParseTreeListener {
    private static final Set<String> OPENING = Set.of("(", "[", "{");
    private static final Set<String> CLOSING = Set.of(")", "]", "}");

    private final GuestParser source;
    private int openRules;

    GuestNesting(GuestParser source) {
        this.source = source;
    }

    void checkBrackets(List<Token> tokens) {
        int depth = 0;
        for (Token token : tokens) {
            if (CLOSING.contains(token.getText())) {
                depth--;
            } else if (OPENING.contains(token.getText()) && ++depth > Nesting.MAX_BRACKETS) {
                throw tooDeep(token, Nesting.MAX_BRACKETS);
            }
        }
    }

    /** A chain of operators deepens the tree without deepening the parser's stack. */
    void checkTree(ParserRuleContext tree) {
        List<ParserRuleContext> level = List.of(tree);
        for (int depth = 1; !level.isEmpty(); depth++) {
            if (depth > Nesting.MAX_CHAIN) {
                throw tooDeep(level.get(0).getStart(), Nesting.MAX_CHAIN);
            }
            level = level.stream()
                    .flatMap(rule -> rule.getRuleContexts(ParserRuleContext.class).stream())
                    .toList();
        }
    }

    @Override
    public void enterEveryRule(ParserRuleContext rule) {
        if (++openRules > Nesting.MAX_CHAIN) {
            throw tooDeep(rule.getStart(), Nesting.MAX_CHAIN);
        }
    }

    @Override
    public void exitEveryRule(ParserRuleContext rule) {
        openRules--;
    }

    @Override
    public void visitTerminal(TerminalNode node) {}

    @Override
    public void visitErrorNode(ErrorNode node) {}

    private GuestParser.Mistake tooDeep(Token token, int limit) {
        return new GuestParser.Mistake(Diagnostic.of(
                        SyntaxCode.TOO_DEEP, source.span(token), "nesting deeper than " + limit)
                .withHint("each open bracket, and each operator of a chain, is a level; split this into parts"));
    }
}
