package dev.splc.frontend.parse;

import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.Span;
import dev.splc.grammar.SplLexer;
import dev.splc.grammar.SplParser;
import java.util.Map;
import java.util.Optional;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/** Recognises habits from C and Java, and says how SPL puts the same thing. */
final class ForeignSyntax {
    private static final Map<String, String> STATEMENTS = Map.of(
            "switch", "use `if` and `else if`",
            "do", "use `while`",
            "try", "annotate the invocation with `@catch`");

    private ForeignSyntax() {}

    static Optional<Diagnostic> recognize(ParsedSource source, ParserRuleContext node, Token found) {
        Token previous = source.near(found, -1);
        ParserRuleContext statement = node;
        while (statement != null && statement.getRuleIndex() != SplParser.RULE_statement) {
            statement = statement.getParent();
        }
        if (statement != null) {
            Token first = statement.start;
            if (first.getType() == SplLexer.FOR && isThreePart(source, first)) {
                return error(
                        source.span(first),
                        "SPL has no three-part `for`",
                        "loop over a collection, as in `for (int32 i in range(10))`, or use `while`");
            }
            if (first.getType() == SplLexer.FOR && found.getType() == SplLexer.COLON) {
                return error(source.span(found), "a `for` loop takes `in`, not `:`", "write `for (T item in items)`");
            }
            if (first.getType() == SplLexer.FOR && found.getType() == SplLexer.IN) {
                return error(
                        source.span(previous),
                        "the variable of a `for` loop needs a type",
                        "write `for (T item in items)`");
            }
            String instead = STATEMENTS.get(first.getText());
            if (instead != null && found.getType() == SplLexer.LEFT_BRACE) {
                return error(source.span(first), "SPL has no `" + first.getText() + "` statement", instead);
            }
        }
        if (found.getType() == SplLexer.VAR && source.near(found, 2).getType() == SplLexer.ASSIGN) {
            return error(source.span(found), "a variable needs a type, not `var`", "write `mutable int32 name = 0;`");
        }
        if (found.getText().equals("%") && previous.getType() == SplLexer.LESS
                || found.getType() == SplLexer.LESS
                        && source.near(found, 1).getText().equals("%")) {
            return error(
                    source.span(found),
                    "Perl between `<%` and `%>` is not supported",
                    "compile the .spl file that it generates");
        }
        if (previous.getType() == SplLexer.DOT && ParsedSource.touch(source.near(found, -2), previous)
                || found.getType() == SplLexer.DOT) {
            Token operator = found.getType() == SplLexer.DOT ? previous : source.near(found, -2);
            if (operator.getType() == SplLexer.BINARY
                    || operator.getType() == SplLexer.STAR
                    || operator.getType() == SplLexer.MINUS) {
                return error(
                        source.span(operator),
                        "the dot of an element-wise operator comes first",
                        "write `." + operator.getText() + "`");
            }
        }
        return Optional.empty();
    }

    private static boolean isThreePart(ParsedSource source, Token keyword) {
        int depth = 0;
        Token token = keyword;
        do {
            token = source.near(token, 1);
            depth += token.getType() == SplLexer.LEFT_PAREN ? 1 : token.getType() == SplLexer.RIGHT_PAREN ? -1 : 0;
            if (token.getType() == SplLexer.SEMICOLON) {
                return true;
            }
        } while (depth > 0 && token.getType() != Token.EOF && token.getType() != SplLexer.IN);
        return false;
    }

    private static Optional<Diagnostic> error(Span span, String message, String hint) {
        return Optional.of(
                Diagnostic.of(SyntaxCode.FOREIGN_SYNTAX, span, message).withHint(hint));
    }
}
