package dev.splc.frontend.parse;

import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.Span;
import dev.splc.grammar.SplLexer;
import dev.splc.grammar.SplParser;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/** Recognises habits from C and Java, and says how SPL puts the same thing. */
final class ForeignSyntax {
    private static final Map<String, String> STATEMENTS = Map.of(
            "switch", "use `if` and `else if`",
            "do", "use `while`",
            "try", "annotate the invocation with `@catch`");

    private static final Set<String> DOTTABLE =
            Set.of("*", "/", "%", "+", "-", "<<", "<", "<=", ">=", "==", "!=", "&", "^", "|");

    private ForeignSyntax() {}

    static Optional<Diagnostic> recognize(ParsedSource source, ParserRuleContext node, Token found) {
        return statement(source, node, found)
                .or(() -> inferredType(source, found))
                .or(() -> perl(source, found))
                .or(() -> dotLast(source, found));
    }

    private static Optional<Diagnostic> statement(ParsedSource source, ParserRuleContext node, Token found) {
        ParserRuleContext statement = node;
        while (statement != null && statement.getRuleIndex() != SplParser.RULE_statement) {
            statement = statement.getParent();
        }
        if (statement == null) {
            return Optional.empty();
        }
        Token first = statement.start;
        if (first.getType() == SplLexer.FOR) {
            return loop(source, first, found);
        }
        String instead = STATEMENTS.get(first.getText());
        return instead != null && found.getType() == SplLexer.LEFT_BRACE
                ? error(source.span(first), "SPL has no `" + first.getText() + "` statement", instead)
                : Optional.empty();
    }

    private static Optional<Diagnostic> loop(ParsedSource source, Token keyword, Token found) {
        if (isThreePart(source, keyword)) {
            return error(
                    source.span(keyword),
                    "SPL has no three-part `for`",
                    "loop over a collection, as in `for (int32 i in range(10))`, or use `while`");
        }
        String form = "write `for (T item in items)`";
        return switch (found.getType()) {
            case SplLexer.COLON -> error(source.span(found), "a `for` loop takes `in`, not `:`", form);
            case SplLexer.IN ->
                error(source.span(source.near(found, -1)), "the variable of a `for` loop needs a type", form);
            default -> Optional.empty();
        };
    }

    private static Optional<Diagnostic> inferredType(ParsedSource source, Token found) {
        return found.getType() == SplLexer.VAR && source.near(found, 2).getType() == SplLexer.ASSIGN
                ? error(source.span(found), "a variable needs a type, not `var`", "write `mutable int32 name = 0;`")
                : Optional.empty();
    }

    private static Optional<Diagnostic> perl(ParsedSource source, Token found) {
        Token opener = found.getType() == SplLexer.LESS ? found : source.near(found, -1);
        return opener.getType() == SplLexer.LESS
                        && source.near(opener, 1).getText().startsWith("%")
                ? error(
                        source.span(opener),
                        "Perl between `<%` and `%>` is not supported",
                        "compile the .spl file that it generates")
                : Optional.empty();
    }

    /** The spelling of the specification's appendix, {@code a +. b}. */
    private static Optional<Diagnostic> dotLast(ParsedSource source, Token found) {
        Token operator = source.near(found, -1);
        return found.getType() == SplLexer.DOT
                        && ParsedSource.touch(operator, found)
                        && DOTTABLE.contains(operator.getText())
                ? error(
                        source.span(operator),
                        "the dot of an element-wise operator comes first",
                        "write `." + operator.getText() + "`")
                : Optional.empty();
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
