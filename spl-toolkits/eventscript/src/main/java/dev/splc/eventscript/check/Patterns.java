package dev.splc.eventscript.check;

import dev.splc.eventscript.ast.Expression;
import dev.splc.eventscript.ast.Name;
import dev.splc.eventscript.ast.Regex;
import dev.splc.eventscript.diagnostic.EventScriptCode;
import dev.splc.eventscript.model.Effect;
import dev.splc.eventscript.model.Pattern;
import dev.splc.eventscript.model.Script;
import dev.splc.eventscript.model.Value;
import dev.splc.eventscript.paths.Node;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.Wording;
import dev.splc.frontend.source.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** One pass over the regular expression. It numbers the effects in textual order. */
final class Patterns {
    private final Declarations declarations;
    private final Actions actions;
    private final TimeMarkers timeMarkers;
    private final Reporter reporter;
    private final List<Effect> effects = new ArrayList<>();

    Patterns(Declarations declarations, Actions actions, TimeMarkers timeMarkers, Reporter reporter) {
        this.declarations = declarations;
        this.actions = actions;
        this.timeMarkers = timeMarkers;
        this.reporter = reporter;
    }

    List<Effect> effects() {
        return List.copyOf(effects);
    }

    Pattern check(Regex regex) {
        if (regex instanceof Regex.Event event) {
            return event(event);
        }
        if (regex instanceof Regex.Wildcard) {
            return new Pattern.Event(allSymbols(), Node.NONE, regex.span());
        }
        if (regex instanceof Regex.Time time) {
            int store = store(
                    time.store(),
                    () -> Methods.BUILT_INS.call("now", List.of(), time.span()).orElseThrow());
            return new Pattern.Time(timeMarkers.number(time), store, time.span());
        }
        if (regex instanceof Regex.Actions block) {
            return block.block().actions().isEmpty()
                    ? new Pattern.Sequence(List.of())
                    : new Pattern.Actions(add(actions.check(block.block())), block.span());
        }
        if (regex instanceof Regex.Sequence sequence) {
            return new Pattern.Sequence(Rejected.each(sequence.parts(), this::check));
        }
        if (regex instanceof Regex.Choice choice) {
            return new Pattern.Choice(Rejected.each(choice.alternatives(), this::check));
        }
        if (regex instanceof Regex.Repeat repeat) {
            return new Pattern.Repeat(
                    check(repeat.body()), repeat.min(), repeat.max().orElse(Node.NONE), repeat.span());
        }
        return regex instanceof Regex.Other other ? other(other) : product((Regex.Product) regex);
    }

    private Pattern event(Regex.Event event) {
        int symbol = declarations.symbols.indexOf(event.name().text());
        int store = store(event.store(), () -> {
            if (symbol < 0) {
                throw unknownEvent(event.name());
            }
            return new Value.Payload(declarations.symbolTypes.get(symbol));
        });
        if (symbol < 0) {
            throw unknownEvent(event.name());
        }
        BitSet symbols = new BitSet();
        symbols.set(symbol);
        return new Pattern.Event(symbols, store, event.span());
    }

    private Rejected unknownEvent(Name name) {
        for (Script.Input input : declarations.inputs) {
            if (input.name().equals(name.text())) {
                List<String> names = input.cases().stream()
                        .map(each -> declarations.symbols.get(each.symbol()))
                        .distinct()
                        .toList();
                return reporter.reject(EventScriptCode.UNKNOWN_NAME
                        .at(name.span(), "the case clause of `" + name.text() + "` renames its events")
                        .withHint("match " + Wording.list(names, "or")));
            }
        }
        return reporter.unknown("input event", name, declarations.symbols);
    }

    private Pattern other(Regex.Other other) {
        Pattern excluded = check(other.excluded());
        BitSet rest = allSymbols();
        if (removePlainMarkers(excluded, rest)) {
            return new Pattern.Event(rest, Node.NONE, other.span());
        }
        Span sign =
                new Span(other.span().file(), other.span().start(), other.span().start() + 1);
        return new Pattern.Product(true, new Pattern.Event(allSymbols(), Node.NONE, sign), excluded, other.span());
    }

    /** Whether the pattern is no more than a choice of markers without stores. */
    private static boolean removePlainMarkers(Pattern pattern, BitSet symbols) {
        if (pattern instanceof Pattern.Event event) {
            symbols.andNot(event.symbols());
            return event.store() == Node.NONE;
        }
        return pattern instanceof Pattern.Choice choice
                && choice.alternatives().stream().allMatch(each -> removePlainMarkers(each, symbols));
    }

    private Pattern product(Regex.Product product) {
        boolean isDifference = product.operator().text().equals("-");
        Span sign = product.operator().span();
        if (isDifference
                && !Character.isWhitespace(sign.file().text().charAt(sign.end()))
                && Character.isWhitespace(sign.file().text().charAt(sign.start() - 1))) {
            reporter.report(
                    EventScriptCode.DIFFERENCE
                            .at(sign, "this `-` takes all that follows it away from all that precedes it")
                            .withHint(
                                    "for any event but these, write `(-(...))`; for the difference, put a space after the sign"));
        }
        List<Pattern> sides = Rejected.each(List.of(product.left(), product.right()), this::check);
        return new Pattern.Product(isDifference, sides.get(0), sides.get(1), product.span());
    }

    private int store(Optional<Expression> place, Supplier<Value> value) {
        return place.isEmpty()
                ? Node.NONE
                : add(actions.assign(place.get(), value, place.get().span()));
    }

    private int add(Effect effect) {
        effects.add(effect);
        return effects.size() - 1;
    }

    private BitSet allSymbols() {
        BitSet all = new BitSet();
        all.set(0, declarations.symbols.size());
        return all;
    }
}
