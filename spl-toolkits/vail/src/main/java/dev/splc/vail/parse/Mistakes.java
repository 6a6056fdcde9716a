package dev.splc.vail.parse;

import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.parse.GuestParser;
import dev.splc.frontend.source.Span;
import dev.splc.vail.ast.VailCode;
import dev.splc.vail.grammar.VailLexer;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Collects what is wrong with a text that the grammar lets through, so that the message can name the fix. */
final class Mistakes {
    private final GuestParser source;
    private final List<Diagnostic> found = new ArrayList<>();

    Mistakes(GuestParser source) {
        this.source = source;
    }

    List<Diagnostic> all() {
        return found.stream().distinct().toList();
    }

    Span span(ParserRuleContext context) {
        return source.span(context);
    }

    Span span(Token token) {
        return source.span(token);
    }

    void report(VailCode code, Span span, String message, @Nullable String hint) {
        found.add(Diagnostic.of(code, span, message).withHint(hint));
    }

    void misplaced(Span span, String message) {
        report(VailCode.MISPLACED_CLAUSE, span, message, null);
    }

    /** Returns the type of the token that was meant. */
    int identity(Token token) {
        String meant = token.getText().substring(0, 2);
        report(VailCode.IDENTITY_OPERATOR, span(token), "VAIL has no `" + meant + "=`", "write `" + meant + "`");
        return meant.equals("==") ? VailLexer.EQUAL : VailLexer.NOT_EQUAL;
    }

    /** Returns the type of a token that lets the parser go on. */
    int prefixStep(Token token) {
        report(
                VailCode.MISPLACED_CLAUSE,
                span(token),
                "`" + token.getText() + "` cannot come first",
                "put it after the variable");
        return VailLexer.NOT;
    }

    /** Returns the type of a token that lets the parser go on. */
    int whileLoop(Token token) {
        report(
                VailCode.MISPLACED_CLAUSE,
                span(token),
                "VAIL has no `while`",
                "write `for (i in range(0, limit) until condition)`");
        return VailLexer.IF;
    }

    void badNumber(Token token) {
        report(
                VailCode.BAD_LITERAL,
                span(token),
                "`" + token.getText() + "` is neither a number nor a name",
                "a name starts with a letter or `_`, and an interval has a space before its unit");
    }

    void reservedWord(Token token) {
        report(
                VailCode.RESERVED_WORD,
                span(token),
                "`" + token.getText() + "` is a reserved word, in any case of letters",
                "choose another name");
    }
}
