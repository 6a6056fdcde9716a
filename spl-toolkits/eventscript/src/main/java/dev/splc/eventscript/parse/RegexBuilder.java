package dev.splc.eventscript.parse;

import dev.splc.eventscript.ast.Expression;
import dev.splc.eventscript.ast.Name;
import dev.splc.eventscript.ast.Regex;
import dev.splc.eventscript.grammar.EventScriptParser.ArrivalContext;
import dev.splc.eventscript.grammar.EventScriptParser.ArriveContext;
import dev.splc.eventscript.grammar.EventScriptParser.AtomContext;
import dev.splc.eventscript.grammar.EventScriptParser.BlockContext;
import dev.splc.eventscript.grammar.EventScriptParser.ElapseContext;
import dev.splc.eventscript.grammar.EventScriptParser.EventContext;
import dev.splc.eventscript.grammar.EventScriptParser.NegatedContext;
import dev.splc.eventscript.grammar.EventScriptParser.NestedContext;
import dev.splc.eventscript.grammar.EventScriptParser.PatternContext;
import dev.splc.eventscript.grammar.EventScriptParser.ProductContext;
import dev.splc.eventscript.grammar.EventScriptParser.RepeatedContext;
import dev.splc.eventscript.grammar.EventScriptParser.RepetitionContext;
import dev.splc.eventscript.grammar.EventScriptParser.SecondsContext;
import dev.splc.eventscript.grammar.EventScriptParser.StoreContext;
import dev.splc.eventscript.grammar.EventScriptParser.TimeOfDayContext;
import dev.splc.eventscript.grammar.EventScriptParser.TimePartContext;
import dev.splc.frontend.parse.GuestParser;
import dev.splc.frontend.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.antlr.v4.runtime.tree.ParseTree;
import org.jspecify.annotations.Nullable;

/** Builds the regular expression from the parse tree. */
final class RegexBuilder {
    private static final long NANOS_PER_SECOND = 1_000_000_000;

    /** Each operator of a chain holds all before it, and is followed by recursion. */
    private static final int MAX_CHAIN = 200;

    private final GuestParser source;
    private final ExpressionBuilder expressions;
    private final ActionBuilder actions;
    private final Literals literals;

    RegexBuilder(GuestParser source, ExpressionBuilder expressions) {
        this.source = source;
        this.expressions = expressions;
        actions = new ActionBuilder(source, expressions);
        literals = expressions.literals;
    }

    Regex pattern(PatternContext pattern) {
        List<Regex> alternatives = pattern.product().stream().map(this::product).toList();
        return alternatives.size() == 1 ? alternatives.get(0) : new Regex.Choice(alternatives, source.span(pattern));
    }

    private Regex product(ProductContext product) {
        if (product.operators.size() > MAX_CHAIN) {
            throw literals.reject(
                    source.span(product.operators.get(MAX_CHAIN)),
                    "at most " + MAX_CHAIN + " of `&` and `-` may stand in a row");
        }
        List<Regex> operands = new ArrayList<>();
        List<Name> operators = new ArrayList<>();
        List<Regex> parts = new ArrayList<>(parts(product.sequence(0).children));
        for (int i = 0; i < product.operators.size(); i++) {
            Span sign = source.span(product.operators.get(i));
            List<ParseTree> following = product.sequence(i + 1).children;
            if (following.get(0) instanceof RepeatedContext first && isNegation(sign, first.atom())) {
                parts.add(negated(sign, first.atom(), first.repetition()));
                parts.addAll(parts(following.subList(1, following.size())));
            } else {
                operands.add(sequence(parts));
                operators.add(new Name(sign.text(), sign));
                parts = new ArrayList<>(parts(following));
            }
        }
        operands.add(sequence(parts));
        Regex result = operands.get(0);
        for (int i = 1; i < operands.size(); i++) {
            result = new Regex.Product(result, operators.get(i - 1), operands.get(i), source.span(product));
        }
        return result;
    }

    /** Whether a sign after a marker is spaced as in {@code A() -B()}, which nobody writes for a difference. */
    private boolean isNegation(Span sign, AtomContext next) {
        return sign.text().equals("-")
                && next instanceof EventContext
                && sign.end() == source.span(next).start()
                && Character.isWhitespace(sign.file().text().charAt(sign.start() - 1));
    }

    private List<Regex> parts(List<ParseTree> trees) {
        return trees.stream().map(this::part).toList();
    }

    private static Regex sequence(List<Regex> parts) {
        Span span = parts.get(0).span().to(parts.get(parts.size() - 1).span());
        return parts.size() == 1 ? parts.get(0) : new Regex.Sequence(List.copyOf(parts), span);
    }

    private Regex negated(Span sign, AtomContext atom, List<RepetitionContext> repetitions) {
        Span span = sign.to(source.span(atom));
        return repeat(new Regex.Other(atom(atom), span), span, repetitions);
    }

    private Regex part(ParseTree part) {
        if (part instanceof BlockContext block) {
            return new Regex.Actions(actions.block(block), source.span(block));
        }
        if (part instanceof NegatedContext negated) {
            return negated(source.span(negated.getStart()), negated.atom(), negated.repetition());
        }
        RepeatedContext repeated = (RepeatedContext) part;
        return repeat(atom(repeated.atom()), source.span(repeated), repeated.repetition());
    }

    private Regex repeat(Regex body, Span start, List<RepetitionContext> repetitions) {
        if (repetitions.size() > MAX_CHAIN) {
            throw literals.reject(
                    source.span(repetitions.get(MAX_CHAIN)),
                    "at most " + MAX_CHAIN + " repetitions may stand in a row");
        }
        Regex result = body;
        for (RepetitionContext repetition : repetitions) {
            Span span = start.to(source.span(repetition));
            result = switch (repetition.getText()) {
                case "*" -> new Regex.Repeat(result, 0, OptionalInt.empty(), span);
                case "+" -> new Regex.Repeat(result, 1, OptionalInt.empty(), span);
                case "?" -> new Regex.Repeat(result, 0, OptionalInt.of(1), span);
                default -> counted(result, repetition, span);
            };
        }
        return result;
    }

    private Regex counted(Regex body, RepetitionContext repetition, Span span) {
        int min = literals.count(source.span(repetition.min));
        if (repetition.comma != null && repetition.max == null) {
            return new Regex.Repeat(body, min, OptionalInt.empty(), span);
        }
        int max = repetition.max == null ? min : literals.count(source.span(repetition.max));
        if (max < min) {
            throw literals.reject(
                    source.span(repetition), "the lower count, " + min + ", is above the upper one, " + max);
        }
        return new Regex.Repeat(body, min, OptionalInt.of(max), span);
    }

    private Regex atom(AtomContext atom) {
        Span span = source.span(atom);
        if (atom instanceof EventContext event) {
            return new Regex.Event(expressions.name(event.name()), store(event.store()), span);
        }
        if (atom instanceof ElapseContext elapse) {
            Name unit = new Name(elapse.unit.getText(), source.span(elapse.unit));
            return new Regex.Time(
                    new Regex.Elapse(expressions.expression(elapse.expression()), unit),
                    "elapse " + elapse.expression().getText() + " " + unit.text(),
                    store(elapse.store()),
                    span);
        }
        if (atom instanceof ArriveContext arrive) {
            ArrivalContext arrival = arrive.arrival();
            String date = arrival.date() == null ? "" : arrival.date().getText();
            return new Regex.Time(
                    arrival(arrival), "arrive " + date + " " + arrival.getText(), store(arrive.store()), span);
        }
        return atom instanceof NestedContext nested ? pattern(nested.pattern()) : new Regex.Wildcard(span);
    }

    private Optional<Expression> store(StoreContext store) {
        return Optional.ofNullable(store.place()).map(expressions::place);
    }

    private Regex.When arrival(ArrivalContext arrival) {
        if (arrival.expression() != null) {
            return new Regex.ArriveAt(expressions.expression(arrival.expression()));
        }
        List<Optional<Expression>> parts = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            parts.add(timePart(arrival.date() == null ? null : arrival.date().timePart(i)));
        }
        Optional<Expression> zero = Optional.of(new Expression.Literal(0L, source.span(arrival)));
        TimeOfDayContext time = arrival.timeOfDay();
        parts.add(time == null ? zero : timePart(time.hour));
        parts.add(time == null ? zero : timePart(time.minute));
        SecondsContext seconds = time == null ? null : time.seconds();
        if (seconds != null && seconds.DECIMAL() != null) {
            long nanos = literals.nanos(source.span(seconds));
            parts.add(Optional.of(new Expression.Literal(nanos / NANOS_PER_SECOND, source.span(seconds))));
            return new Regex.ArriveMatching(parts, (int) (nanos % NANOS_PER_SECOND));
        }
        parts.add(seconds == null ? zero : timePart(seconds.timePart()));
        return new Regex.ArriveMatching(parts, 0);
    }

    private Optional<Expression> timePart(@Nullable TimePartContext part) {
        if (part != null && part.INTEGER() != null) {
            return Optional.of(new Expression.Literal(literals.integer(source.span(part), false), source.span(part)));
        }
        return Optional.ofNullable(part).map(TimePartContext::expression).map(expressions::expression);
    }
}
