package dev.splc.uel.parse;

import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.parse.GuestParser;
import dev.splc.frontend.source.SourceFile;
import dev.splc.frontend.source.Span;
import dev.splc.uel.grammar.UelLexer;
import dev.splc.uel.grammar.UelParser;
import dev.splc.uel.syntax.Phrase;
import dev.splc.uel.syntax.RulesFile;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Parses UEL. Each result is empty after reporting an error. */
public final class UelReader {
    private static final Map<String, String> WORDS = Map.of(
            "expression", "an expression",
            "name", "a name",
            "condition", "`WHEN`",
            "aggregate", "`aggregate`",
            "trigger", "`trigger`",
            "ID", "a name",
            "INTEGER", "a whole number");

    /** For what people bring from other languages, by the word at which the parser stops. */
    private static final Map<String, String> HINTS = Map.of(
            "=", "to compare, write `==`",
            "and", "write `&&`",
            "or", "write `||`",
            "'", "a string stands in double quotes",
            "when", "a rule starts with `trigger` and a name");

    private final GuestParser source;

    private UelReader(SourceFile file, Consumer<Diagnostic> report) {
        source = new GuestParser(file, mistake -> {
            String word = Objects.requireNonNull(mistake.span()).text().toLowerCase(Locale.ROOT);
            report.accept(mistake.withHint(HINTS.getOrDefault(word, mistake.hint())));
        });
    }

    public static Optional<RulesFile> rules(SourceFile file, Consumer<Diagnostic> report) {
        UelReader reader = new UelReader(file, report);
        return reader.source
                .parse(UelLexer::new, UelParser::new, UelParser::rules, WORDS)
                .map(tree -> new RulesFile(
                        file,
                        tree.aggregate().stream().map(reader::aggregate).toList(),
                        tree.trigger().stream().map(reader::trigger).toList()));
    }

    public static Optional<Phrase> expression(SourceFile file, Consumer<Diagnostic> report) {
        UelReader reader = new UelReader(file, report);
        return reader.source
                .parse(UelLexer::new, UelParser::new, UelParser::lone, WORDS)
                .map(tree -> reader.phrase(tree.expression()));
    }

    private RulesFile.Aggregate aggregate(UelParser.AggregateContext tree) {
        return new RulesFile.Aggregate(
                source.span(tree.title),
                keys(tree.keys()),
                source.span(tree.function),
                optional(tree.value),
                tree.condition() == null ? null : phrase(tree.condition().expression()),
                tree.getText());
    }

    private RulesFile.Trigger trigger(UelParser.TriggerContext tree) {
        return new RulesFile.Trigger(
                source.span(tree.name()),
                phrase(tree.condition().expression()),
                tree.assignment().stream()
                        .map(each -> new RulesFile.Assignment(source.span(each.name()), phrase(each.expression())))
                        .toList());
    }

    private Phrase phrase(UelParser.ExpressionContext tree) {
        Span span = source.span(tree);
        if (tree instanceof UelParser.PlainContext plain) {
            return primary(plain.primary(), span);
        } else if (tree instanceof UelParser.SubscriptContext subscript) {
            return subscript.index != null
                    ? new Phrase.Index(phrase(subscript.target), phrase(subscript.index), span)
                    : new Phrase.Slice(
                            phrase(subscript.target), optional(subscript.from), optional(subscript.to), span);
        } else if (tree instanceof UelParser.UnaryContext unary) {
            return unary(unary, span);
        } else if (tree instanceof UelParser.BinaryContext binary) {
            String operator = binary.negated == null ? binary.op.getText() : "not in";
            return new Phrase.Binary(operator, phrase(binary.expression(0)), phrase(binary.expression(1)), span);
        }
        List<UelParser.ExpressionContext> parts = ((UelParser.ConditionalContext) tree).expression();
        return new Phrase.Conditional(phrase(parts.get(0)), phrase(parts.get(1)), phrase(parts.get(2)), span);
    }

    /** The minus belongs to a number that follows it, or the least integers could not be written. */
    private Phrase unary(UelParser.UnaryContext tree, Span span) {
        Token first = tree.expression().getStart();
        boolean isNumber = first.equals(tree.getStop())
                && (first.getType() == UelLexer.INTEGER || first.getType() == UelLexer.DECIMAL);
        return isNumber && tree.op.getText().equals("-")
                ? new Phrase.Literal(source.span(first), true, span)
                : new Phrase.Unary(tree.op.getText(), phrase(tree.expression()), span);
    }

    private Phrase primary(UelParser.PrimaryContext tree, Span span) {
        if (tree instanceof UelParser.ParenthesizedContext parenthesized) {
            return phrase(parenthesized.expression());
        } else if (tree instanceof UelParser.ListContext list) {
            return new Phrase.ListOf(arguments(list.arguments()), span);
        } else if (tree instanceof UelParser.AggregateUseContext use) {
            return new Phrase.AggregateUse(
                    source.span(use.name()),
                    keys(use.keys()),
                    source.span(use.period),
                    optional(use.length),
                    optional(use.unit),
                    span);
        } else if (tree instanceof UelParser.ListCastContext cast) {
            return new Phrase.ListCast(source.span(cast.ID()), phrase(cast.expression()), span);
        } else if (tree instanceof UelParser.CallContext call) {
            Span first = source.span(call.ID());
            return call.name() == null
                    ? new Phrase.Call(first.text(), first, arguments(call.arguments()), span)
                    : new Phrase.Call(
                            first.text() + "." + call.name().getText(),
                            first.to(source.span(call.name())),
                            arguments(call.arguments()),
                            span);
        } else if (tree instanceof UelParser.MemberContext member) {
            return new Phrase.Attribute(source.span(member.ID()), source.span(member.name()), span);
        }
        return tree instanceof UelParser.AttributeContext
                ? new Phrase.Attribute(null, span, span)
                : new Phrase.Literal(span, false, span);
    }

    private List<Phrase> keys(UelParser.@Nullable KeysContext tree) {
        return arguments(tree == null ? null : tree.arguments());
    }

    private List<Phrase> arguments(UelParser.@Nullable ArgumentsContext tree) {
        return tree == null
                ? List.of()
                : tree.expression().stream().map(this::phrase).toList();
    }

    private @Nullable Phrase optional(UelParser.@Nullable ExpressionContext tree) {
        return tree == null ? null : phrase(tree);
    }

    private @Nullable Span optional(@Nullable Token token) {
        return token == null ? null : source.span(token);
    }
}
