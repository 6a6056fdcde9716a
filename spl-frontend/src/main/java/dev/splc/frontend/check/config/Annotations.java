package dev.splc.frontend.check.config;

import dev.splc.frontend.ast.Annotation;
import dev.splc.frontend.ast.Binding;
import dev.splc.frontend.ast.Definition;
import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.ast.Name;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.Wording;
import dev.splc.frontend.check.composite.Expansion;
import dev.splc.frontend.check.expression.ExpressionChecker;
import dev.splc.frontend.check.expression.Inputs;
import dev.splc.frontend.check.expression.Site;
import dev.splc.frontend.check.scope.Scope;
import dev.splc.frontend.graph.EventTime;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks annotations. */
public final class Annotations {
    private static final String EVENT_TIME = "eventTime";

    /** Those that have classes of their own, as they are checked while composites are expanded. */
    private static final Set<String> OF_EXECUTION =
            Set.of("parallel", "catch", "view", "threading", "consistent", "autonomous");

    /** Annotations for tools, with their keys; all are required strings. */
    private static final Map<String, List<String>> DESCRIPTIVE =
            Map.of("spl_tag", List.of("name"), "spl_category", List.of("name"), "spl_note", List.of("id", "text"));

    private static final Type.EnumType RESOLUTION =
            new Type.EnumType(List.of("Milliseconds", "Microseconds", "Nanoseconds"));
    private static final List<Long> NANOS_PER_TICK = List.of(1_000_000L, 1_000L, 1L);

    private final Scope scope;
    private final ExpressionChecker checker;

    public Annotations(Scope scope) {
        this.scope = scope;
        this.checker = new ExpressionChecker(scope, Site.plain("an annotation"));
    }

    /** Checks the annotations on a composite's definition. */
    public void checkDefinition(Definition.Composite composite) {
        checkComposite(
                composite.annotations().stream().filter(each -> !each.isTest()).toList());
        for (Annotation test :
                composite.annotations().stream().filter(Annotation::isTest).toList()) {
            if (!test.elements().isEmpty()) {
                invalid(test.span(), "`@test` takes no elements", null);
            } else if (!Expansion.canBeMain(composite)) {
                invalid(test.span(), "a test cannot have ports, or parameters without defaults", null);
            }
        }
    }

    /** Checks the annotations on a composite's invocation. */
    public void checkComposite(List<Annotation> annotations) {
        for (Annotation annotation : annotations) {
            if (annotation.name().text().equals(EVENT_TIME)) {
                invalid(annotation.span(), "`@eventTime` belongs on the invocation of a primitive operator", null);
            } else {
                Rejected.survives(() -> checkOther(annotation));
            }
        }
    }

    /** Checks the annotations of a primitive operator, and returns its event time, if it declares one. */
    public Optional<EventTime> checkPrimitiveInvocation(List<Annotation> annotations, List<TupleType> outputs) {
        List<Annotation> eventTimes = annotations.stream()
                .filter(each -> each.name().text().equals(EVENT_TIME))
                .toList();
        checkComposite(
                annotations.stream().filter(each -> !eventTimes.contains(each)).toList());
        if (eventTimes.size() > 1) {
            throw invalid(eventTimes.get(1).span(), "`@eventTime` is given twice", null);
        }
        return eventTimes.stream().findFirst().map(annotation -> eventTime(annotation, outputs));
    }

    private void checkOther(Annotation annotation) {
        String name = annotation.name().text();
        List<String> keys = DESCRIPTIVE.get(name);
        if (keys != null) {
            elements(annotation, keys, List.of())
                    .forEach((key, value) -> checker.constantString(value, "`" + key + "`"));
        } else if (annotation.isTest()) {
            invalid(annotation.span(), "`@test` belongs on the definition of a composite", null);
        } else if (!name.startsWith("spl__") && !OF_EXECUTION.contains(name)) {
            List<String> known = new ArrayList<>(List.of(EVENT_TIME, "test"));
            known.addAll(DESCRIPTIVE.keySet());
            known.addAll(OF_EXECUTION);
            invalid(annotation.name().span(), "unknown annotation `@" + name + "`", Wording.didYouMean(name, known));
        }
    }

    Map<String, Expression> elements(Annotation annotation, List<String> required, List<String> optional) {
        String name = "`@" + annotation.name().text() + "`";
        List<String> keys = Stream.concat(required.stream(), optional.stream()).toList();
        Map<String, Expression> elements = new LinkedHashMap<>();
        for (Binding element : annotation.elements()) {
            Name key = element.name();
            if (!keys.contains(key.text())) {
                throw invalid(
                        key.span(),
                        name + " has no element `" + key.text() + "`",
                        Wording.suggest(key.text(), keys, "it takes"));
            } else if (elements.put(key.text(), element.value()) != null) {
                throw invalid(key.span(), "`" + key.text() + "` is given twice", null);
            }
        }
        for (String key : required) {
            if (!elements.containsKey(key)) {
                throw invalid(annotation.span(), name + " needs `" + key + "`", null);
            }
        }
        return elements;
    }

    private EventTime eventTime(Annotation annotation, List<TupleType> outputs) {
        Map<String, Expression> elements =
                elements(annotation, List.of("eventTimeAttribute"), List.of("resolution", "lag", "minimumGap"));
        Name written = Inputs.lastName(Objects.requireNonNull(elements.get("eventTimeAttribute")), scope);
        String attribute = Inputs.attributeName(written, scope);
        List<Type> types = outputs.stream()
                .filter(output -> output.indexOf(attribute) >= 0)
                .map(output -> output.attribute(output.indexOf(attribute)).type())
                .distinct()
                .toList();
        if (types.isEmpty()) {
            List<String> names =
                    outputs.stream().flatMap(output -> output.names().stream()).toList();
            throw invalid(
                    written.span(),
                    "no output of this operator has an attribute `" + attribute + "`",
                    Wording.didYouMean(attribute, names));
        } else if (types.size() > 1
                || !Set.<Type>of(Primitive.TIMESTAMP, Primitive.INT64, Primitive.UINT64)
                        .contains(types.get(0))) {
            throw invalid(
                    written.span(),
                    "event time must be a `timestamp`, `int64` or `uint64`, but this is " + Wording.list(types, "and"),
                    null);
        }
        boolean isTimestamp = types.get(0) == Primitive.TIMESTAMP;
        long nanosPerTick = isTimestamp ? 1 : NANOS_PER_TICK.get(0);
        Expression resolution = elements.get("resolution");
        if (resolution != null) {
            Expr chosen =
                    checker.requireConstant(checker.valueOf(resolution, RESOLUTION, "`resolution`"), "`resolution`");
            nanosPerTick = NANOS_PER_TICK.get((Integer) ((Expr.Constant) chosen).value());
            if (isTimestamp && nanosPerTick != 1) {
                throw invalid(resolution.span(), "the resolution of a `timestamp` is `Nanoseconds`", null);
            }
        }
        Span span = annotation.span();
        return new EventTime(
                attribute,
                nanosPerTick,
                seconds(elements, "lag", 0.0, span),
                seconds(elements, "minimumGap", 0.1, span),
                span);
    }

    private Expr seconds(Map<String, Expression> elements, String key, double fallback, Span span) {
        Expression given = elements.get(key);
        if (given == null) {
            return new Expr.Constant(Primitive.FLOAT64, fallback, span);
        }
        Expr value = checker.value(given, Primitive.FLOAT64);
        // A submission-time value stands here without a cast.
        return value.type() == Primitive.RSTRING
                ? checker.conversions().cast(value, Primitive.FLOAT64, value.span())
                : checker.conversions().require(value, Primitive.FLOAT64, "`" + key + "`");
    }

    Rejected invalid(Span span, String message, @Nullable String hint) {
        return scope.reporter().reject(CheckCode.INVALID_ANNOTATION, span, message, hint);
    }
}
