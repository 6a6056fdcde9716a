package dev.splc.frontend.check.config;

import dev.splc.frontend.ast.Annotation;
import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.expression.ExpressionChecker;
import dev.splc.frontend.check.expression.Site;
import dev.splc.frontend.check.scope.Scope;
import dev.splc.frontend.graph.Setting;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.recovery.RegionMark;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Primitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Checks {@code @consistent} and {@code @autonomous}. */
public final class RegionAnnotations {
    private static final Set<String> NAMES = Set.of("consistent", "autonomous");

    private static final double DEFAULT_TIMEOUT = 180;
    private static final int DEFAULT_ATTEMPTS = 5;

    private final AnnotationValues values;
    private final ExpressionChecker checker;

    public RegionAnnotations(Scope scope) {
        this.values = new AnnotationValues(scope);
        this.checker = new ExpressionChecker(scope, Site.plain("an annotation"));
    }

    public void refuseOnDefinition(List<Annotation> annotations) {
        for (Annotation annotation : own(annotations)) {
            values.invalid(
                    annotation.span(),
                    "`@" + annotation.name().text() + "` belongs on an invocation, not on a definition",
                    null);
        }
    }

    /** The invocation's {@link RegionMark} as a setting; empty if it has none, or a wrong one. */
    public Map<String, Setting> ofInvocation(List<Annotation> annotations, boolean ofComposite) {
        List<Annotation> given = own(annotations);
        if (given.size() > 1) {
            values.invalid(given.get(1).span(), "an invocation takes only one `@consistent` or `@autonomous`", null);
        }
        return given.stream()
                .findFirst()
                .flatMap(annotation -> Rejected.attempt(() -> mark(annotation, ofComposite)))
                .map(RegionMark::asSetting)
                .orElse(Map.of());
    }

    private RegionMark mark(Annotation annotation, boolean ofComposite) {
        Span span = annotation.span();
        if (annotation.name().text().equals("autonomous")) {
            if (!annotation.elements().isEmpty()) {
                throw values.invalid(span, "`@autonomous` takes no elements", null);
            }
            return new RegionMark(RegionMark.Kind.AUTONOMOUS, List.of(), ofComposite, span);
        }
        Map<String, Expression> elements = values.elements(
                annotation,
                List.of("trigger"),
                List.of("period", "drainTimeout", "resetTimeout", "maxConsecutiveResetAttempts"));
        boolean isPeriodic = values.word(Objects.requireNonNull(elements.get("trigger")), "periodic", "operatorDriven")
                .equals("periodic");
        Expression period = elements.get("period");
        if (isPeriodic && period == null) {
            throw values.invalid(span, "`trigger = periodic` needs a `period`", "add `period = 5.0`, in seconds");
        } else if (!isPeriodic && period != null) {
            throw values.invalid(period.span(), "`period` goes only with `trigger = periodic`", null);
        }
        Expr timeout = new Expr.Constant(Primitive.FLOAT64, DEFAULT_TIMEOUT, span);
        List<Expr> timings = new ArrayList<>(List.of(
                positive(elements, "drainTimeout", timeout),
                positive(elements, "resetTimeout", timeout),
                positive(
                        elements,
                        "maxConsecutiveResetAttempts",
                        new Expr.Constant(Primitive.INT32, DEFAULT_ATTEMPTS, span))));
        if (isPeriodic) {
            timings.add(positive(elements, "period", timeout));
        }
        RegionMark.Kind kind = isPeriodic ? RegionMark.Kind.PERIODIC : RegionMark.Kind.OPERATOR_DRIVEN;
        return new RegionMark(kind, List.copyOf(timings), ofComposite, span);
    }

    /** A value of the fallback's type. A submission-time value stands here without a cast, and is checked at run time. */
    private Expr positive(Map<String, Expression> elements, String key, Expr fallback) {
        Expression given = elements.get(key);
        if (given == null) {
            return fallback;
        }
        Expr written = checker.value(given, fallback.type());
        Expr value = written.type() == Primitive.RSTRING
                ? checker.conversions().cast(written, fallback.type(), written.span())
                : checker.conversions().require(written, fallback.type(), "`" + key + "`");
        if (value instanceof Expr.Constant constant && !(((Number) constant.value()).doubleValue() > 0)) {
            throw values.invalid(given.span(), "`" + key + "` must be above zero", null);
        }
        return value;
    }

    private static List<Annotation> own(List<Annotation> annotations) {
        return annotations.stream()
                .filter(each -> NAMES.contains(each.name().text()))
                .toList();
    }
}
