package dev.splc.frontend.recovery;

import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.Setting;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.source.Span;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An {@code @consistent} or {@code @autonomous}. It travels as a setting, so that the operators of an annotated composite
 * inherit it and the innermost wins.
 *
 * @param timings for {@code @consistent}, in the order of the accessors
 */
public record RegionMark(Kind kind, List<Expr> timings, boolean onComposite, Span span) {
    public static final String OPTION = "@region";

    /** {@code @autonomous}, or the trigger of {@code @consistent}. */
    public enum Kind {
        AUTONOMOUS,
        PERIODIC,
        OPERATOR_DRIVEN
    }

    public static Optional<RegionMark> of(OperatorInstance operator) {
        return Optional.ofNullable(operator.settings().get(OPTION)).map(setting -> {
            Setting.Term term = setting.terms().get(0);
            return new RegionMark(
                    Kind.valueOf(term.word()), term.arguments(), setting.terms().size() > 1, setting.span());
        });
    }

    public Map<String, Setting> asSetting() {
        Setting.Term term = new Setting.Term(kind.name(), timings, span);
        List<Setting.Term> terms =
                onComposite ? List.of(term, new Setting.Term("composite", List.of(), span)) : List.of(term);
        return Map.of(OPTION, new Setting(OPTION, terms, span));
    }

    public Expr drainTimeout() {
        return timings.get(0);
    }

    public Expr resetTimeout() {
        return timings.get(1);
    }

    public Expr resetAttempts() {
        return timings.get(2);
    }

    public Optional<Expr> period() {
        return kind == Kind.PERIODIC ? Optional.of(timings.get(3)) : Optional.empty();
    }
}
