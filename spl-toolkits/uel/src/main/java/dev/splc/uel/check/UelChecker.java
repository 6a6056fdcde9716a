package dev.splc.uel.check;

import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.model.GuestContext;
import dev.splc.frontend.source.SourceFile;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.TupleType;
import dev.splc.runtime.SplException;
import dev.splc.runtime.value.RString;
import dev.splc.uel.model.Evaluation;
import dev.splc.uel.model.Filler;
import dev.splc.uel.model.RuleSet;
import dev.splc.uel.model.Term;
import dev.splc.uel.model.TriggerParameters;
import dev.splc.uel.model.TriggerRule;
import dev.splc.uel.model.UelType;
import dev.splc.uel.parse.UelReader;
import dev.splc.uel.runtime.state.Moment;
import dev.splc.uel.syntax.RulesFile;
import dev.splc.uel.syntax.UelCode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Reads and checks what an invocation names. Each result is empty after reporting an error. */
public final class UelChecker {
    public static final String EXTENSION = ".uel";

    private UelChecker() {}

    public static Optional<RuleSet> rules(OperatorInstance instance, GuestContext context) {
        Optional<List<Expr>> profileKeys = Refusal.attempt(() -> ProfileKeys.check(instance), context::report);
        checkZone(instance, context);
        List<SourceFile> sources = context.files(TriggerParameters.RULES, EXTENSION);
        List<RulesFile> files = sources.stream()
                .flatMap(file -> UelReader.rules(file, context::report).stream())
                .toList();
        if (files.size() < sources.size()) {
            return Optional.empty();
        }
        List<RulesFile.Aggregate> declarations =
                files.stream().flatMap(file -> file.aggregates().stream()).toList();
        List<RulesFile.Trigger> triggers =
                files.stream().flatMap(file -> file.triggers().stream()).toList();
        requireDistinct(declarations.stream().map(RulesFile.Aggregate::name).toList(), "aggregate", context);
        requireDistinct(triggers.stream().map(RulesFile.Trigger::name).toList(), "trigger", context);
        if (triggers.isEmpty()) {
            context.report(Diagnostic.of(
                    UelCode.NO_EFFECT, instance.spanOf(TriggerParameters.RULES), "these rules have no trigger"));
        }

        TupleType event = instance.inputs().get(0).type();
        TupleType profile =
                instance.inputs().size() > 1 ? instance.inputs().get(1).type() : null;
        AggregateChecker aggregates = new AggregateChecker(context::report);
        declarations.forEach(declaration -> aggregates.declare(declaration, event, profile));
        PhraseChecker checker = new PhraseChecker(event, profile, aggregates);
        OutputChecker output = new OutputChecker(event, instance.outputs().get(0), context::report);
        List<TriggerRule> checked = new ArrayList<>();
        for (RulesFile.Trigger trigger : triggers) {
            Optional<Term> condition = Refusal.attempt(
                    () -> checker.check(trigger.condition()).as(UelType.BOOL, "the condition"), context::report);
            List<Filler> fillers = output.ofTrigger(trigger, checker);
            condition.ifPresent(test -> checked.add(
                    new TriggerRule(trigger.name(), test, trigger.condition().span(), fillers)));
        }
        List<Filler> errors = instance.outputs().size() > 1
                ? new OutputChecker(event, instance.outputs().get(1), context::report).ofErrors()
                : List.of();
        return context.hasErrors()
                ? Optional.empty()
                : Optional.of(new RuleSet(aggregates.finish(), checked, errors, profileKeys.orElseThrow()));
    }

    /** Messages show the expressions as the lines of one file. */
    public static Optional<Evaluation> expressions(List<String> texts, GuestContext context) {
        SourceFile written = new SourceFile("<expression>", String.join("\n", texts));
        PhraseChecker checker =
                new PhraseChecker(new TupleType(List.of()), null, new AggregateChecker(context::report));
        List<Filler.Computed> checked = new ArrayList<>();
        int start = 0;
        for (String text : texts) {
            SourceFile alone = written.expandedTo(text, new TreeMap<>(Map.of(0, new SourceFile.Piece(start, true))));
            UelReader.expression(alone, context::report)
                    .flatMap(phrase -> Refusal.attempt(() -> checker.check(phrase), context::report))
                    .ifPresent(value -> checked.add(new Filler.Computed(value.term(), value.span())));
            start += text.length() + 1;
        }
        return context.hasErrors() ? Optional.empty() : Optional.of(new Evaluation(checked));
    }

    private static void checkZone(OperatorInstance instance, GuestContext context) {
        if (instance.value(TriggerParameters.TIME_ZONE).orElse(null) instanceof Expr.Constant zone) {
            try {
                Moment.zoneNamed((RString) zone.value());
            } catch (SplException e) {
                context.report(Diagnostic.of(UelCode.BAD_PARAMETER, zone.span(), String.valueOf(e.getMessage())));
            }
        }
    }

    private static void requireDistinct(List<Span> names, String what, GuestContext context) {
        Map<String, Span> seen = new HashMap<>();
        for (Span name : names) {
            Span first = seen.putIfAbsent(name.text(), name);
            if (first != null) {
                context.report(Diagnostic.of(
                                UelCode.DUPLICATE, name, "the " + what + " `" + name.text() + "` is declared twice")
                        .withNote(first, "the first declaration"));
            }
        }
    }
}
