package dev.splc.uel.check;

import dev.splc.frontend.check.Wording;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.type.TupleType;
import dev.splc.uel.model.AggregateRule;
import dev.splc.uel.model.Term;
import dev.splc.uel.model.UelType;
import dev.splc.uel.runtime.state.Grain;
import dev.splc.uel.syntax.Phrase;
import dev.splc.uel.syntax.RulesFile;
import dev.splc.uel.syntax.UelCode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Checks the declarations of aggregates and their uses, and learns from the uses which buckets to keep. */
final class AggregateChecker implements PhraseChecker.AggregateReader {
    private static final Map<String, AggregateRule.Statistic> STATISTICS = Map.of(
            "count", AggregateRule.Statistic.COUNT,
            "sum", AggregateRule.Statistic.SUM,
            "average", AggregateRule.Statistic.AVERAGE,
            "avg", AggregateRule.Statistic.AVERAGE,
            "minimum", AggregateRule.Statistic.MINIMUM,
            "min", AggregateRule.Statistic.MINIMUM,
            "maximum", AggregateRule.Statistic.MAXIMUM,
            "max", AggregateRule.Statistic.MAXIMUM);

    private final Consumer<Diagnostic> report;
    /** Empty for a declaration with errors. */
    private final Map<String, Optional<AggregateRule>> declared = new LinkedHashMap<>();

    private final Map<String, Map<Grain, Integer>> needed = new HashMap<>();

    AggregateChecker(Consumer<Diagnostic> report) {
        this.report = report;
    }

    void declare(RulesFile.Aggregate syntax, TupleType event, @Nullable TupleType profile) {
        PhraseChecker checker = new PhraseChecker(event, profile, (use, keys) -> {
            throw new Refusal(UelCode.BAD_AGGREGATE, use.span(), "an aggregate cannot be made of another");
        });
        declared.putIfAbsent(syntax.name().text(), Refusal.attempt(() -> check(syntax, checker), report));
    }

    private static AggregateRule check(RulesFile.Aggregate syntax, PhraseChecker checker) {
        List<Term> keys = new ArrayList<>();
        for (Typed key : checker.check(syntax.keys())) {
            if (key.notNull("a key").type().isList()) {
                throw key.mismatch("a key", "of a primitive type");
            }
            keys.add(key.convertedTo(keyType(key.type())));
        }
        String function = syntax.function().text();
        AggregateRule.Statistic statistic = STATISTICS.get(function.toLowerCase(Locale.ROOT));
        if (statistic == null) {
            throw new Refusal(
                    UelCode.UNKNOWN_NAME,
                    syntax.function(),
                    "unknown statistic `" + function + "`",
                    Wording.suggest(function, List.of("count", "sum", "average", "minimum", "maximum"), "there are"));
        }
        Phrase condition = syntax.condition();
        Term always = new Term.Constant(UelType.BOOL, true);
        Phrase value = syntax.value();
        if (value == null && statistic != AggregateRule.Statistic.COUNT) {
            throw new Refusal(
                    UelCode.BAD_AGGREGATE,
                    syntax.function(),
                    "`" + function + "` needs a value, as in `" + function + "(cost)`");
        }
        return new AggregateRule(
                syntax.name(),
                keys,
                statistic,
                value == null ? always : value(checker.check(value), statistic),
                condition == null ? always : checker.check(condition).as(UelType.BOOL, "the condition"),
                syntax.tokens(),
                Map.of());
    }

    private static Term value(Typed value, AggregateRule.Statistic statistic) {
        UelType type = value.notNull("what is aggregated").type();
        if (statistic == AggregateRule.Statistic.COUNT) {
            return value.term();
        } else if (!type.isNumber()) {
            throw value.mismatch("what is aggregated", "a number");
        }
        return value.convertedTo(UelType.DOUBLE);
    }

    /** Integers of all widths find the same keys. */
    static UelType keyType(UelType type) {
        return type.isInteger() ? UelType.INT64 : type;
    }

    @Override
    public Term read(Phrase.AggregateUse use, List<Typed> keys) {
        String name = use.name().text();
        Optional<AggregateRule> found = declared.get(name);
        if (found == null) {
            throw new Refusal(
                    UelCode.UNKNOWN_NAME,
                    use.name(),
                    "unknown aggregate `" + name + "`",
                    Objects.requireNonNullElse(
                            Wording.didYouMean(name, declared.keySet()),
                            "a rules file declares it, as in `aggregate " + name + "[key] = count()`"));
        }
        List<Term> wanted = found.orElseThrow(Refusal::silent).keys();
        if (keys.size() != wanted.size()) {
            throw new Refusal(
                    UelCode.BAD_AGGREGATE,
                    use.name(),
                    "`" + name + "` has " + Wording.count(wanted.size(), "key") + ", but this gives " + keys.size());
        }
        List<Term> values = new ArrayList<>();
        for (int i = 0; i < keys.size(); i++) {
            values.add(keys.get(i).as(wanted.get(i).type(), "key " + (i + 1) + " of `" + name + "`"));
        }
        Windows.Buckets window = Windows.of(use, report);
        needed.computeIfAbsent(name, key -> new EnumMap<>(Grain.class))
                .merge(window.grain(), window.last() + 1, Math::max);
        return new Term.AggregateRead(name, values, window.grain(), window.last());
    }

    /** Those that are read, with a warning for each of the others. Call it only if there were no errors. */
    List<AggregateRule> finish() {
        List<AggregateRule> used = new ArrayList<>();
        declared.forEach((name, rule) -> {
            Map<Grain, Integer> buckets = needed.get(name);
            if (buckets == null) {
                report.accept(Diagnostic.of(
                        UelCode.NO_EFFECT,
                        rule.orElseThrow().name(),
                        "no trigger reads `" + name + "`, so it is not kept"));
            } else {
                used.add(rule.orElseThrow().keeping(buckets));
            }
        });
        return used;
    }
}
