package dev.splc.vail.parse;

import dev.splc.frontend.source.Span;
import dev.splc.vail.ast.Word;
import dev.splc.vail.grammar.VailParser;
import java.util.Locale;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Makes names of the parse tree's leaves. */
final class Words {
    private final Mistakes mistakes;
    private final Literals literals;

    Words(Mistakes mistakes) {
        this.mistakes = mistakes;
        this.literals = new Literals(mistakes);
    }

    /** A name with its dots, or a string's text. */
    Word of(ParserRuleContext context) {
        return context.getStart().getType() == VailParser.STRING
                ? of(context.getStart())
                : new Word(context.getText(), mistakes.span(context));
    }

    Word of(Token string) {
        Span span = mistakes.span(string);
        return new Word(literals.string(string), span);
    }

    @Nullable
    Word optional(@Nullable ParserRuleContext context) {
        return context == null ? null : of(context);
    }

    /** The constant that a keyword or a phrase spells. */
    static <E extends Enum<E>> E constant(Class<E> type, Token keyword) {
        return Enum.valueOf(type, nameOf(keyword.getType()));
    }

    private static String nameOf(int tokenType) {
        return VailParser.VOCABULARY.getSymbolicName(tokenType).toUpperCase(Locale.ROOT);
    }
}
