package dev.splc.frontend.check.config;

import dev.splc.frontend.ast.Annotation;
import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.ast.Invocation;
import dev.splc.frontend.ast.Name;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.Reporter;
import dev.splc.frontend.check.expression.Constants;
import dev.splc.frontend.check.expression.ExpressionChecker;
import dev.splc.frontend.check.expression.Inputs;
import dev.splc.frontend.check.expression.Site;
import dev.splc.frontend.check.scope.Scope;
import dev.splc.frontend.check.scope.StreamNode;
import dev.splc.frontend.graph.Execution;
import dev.splc.frontend.graph.Setting;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** Checks one {@code @view}, in two steps: the type of its stream is not known when it is met. */
public final class ViewAnnotation {

    private final Scope scope;
    private final Annotation annotation;
    private final AnnotationValues values;
    private final ExpressionChecker checker;
    private final Map<String, Expression> elements;

    private ViewAnnotation(Annotation annotation, Scope scope) {
        this.scope = scope;
        this.annotation = annotation;
        this.values = new AnnotationValues(scope);
        this.checker = new ExpressionChecker(scope, Site.plain("an annotation"));
        this.elements = values.elements(
                annotation,
                List.of("name", "port", "sampleSize"),
                List.of("bufferSize", "bufferTime", "description", "attributes", "filter", "activateOption"));
    }

    /** Hands each view of an invocation to the output stream that it names. */
    public static void attach(Invocation invocation, List<StreamNode> outputs, Scope scope) {
        List<List<Name>> names = invocation.outputs().stream()
                .map(output -> Stream.concat(Stream.ofNullable(output.alias()), Stream.of(output.stream()))
                        .toList())
                .toList();
        for (Annotation annotation : invocation.annotations()) {
            if (annotation.name().text().equals("view")) {
                Rejected.survives(() -> {
                    ViewAnnotation view = new ViewAnnotation(annotation, scope);
                    outputs.get(view.values.port(view.required("port"), names, "output"))
                            .addView(view::check);
                });
            }
        }
    }

    /** The views of a primitive operator's output streams. */
    public static List<Execution.View> collect(
            List<StreamNode> outputs, List<TupleType> types, Map<String, Setting> settings, Reporter reporter) {
        List<Execution.View> views = new ArrayList<>();
        Set<Object> names = new HashSet<>();
        for (int port = 0; port < outputs.size(); port++) {
            int index = port;
            for (BiFunction<Integer, TupleType, Execution.View> check :
                    outputs.get(port).views()) {
                Rejected.attempt(() -> check.apply(index, types.get(index))).ifPresent(views::add);
            }
        }
        Setting viewability = settings.get("streamViewability");
        for (Execution.View view : views) {
            if (view.name() instanceof Expr.Constant name && !names.add(name.value())) {
                reporter.report(
                        CheckCode.INVALID_ANNOTATION, name.span(), "this operator already has a view of that name");
            }
            for (Setting.Term term : viewability == null ? List.<Setting.Term>of() : viewability.terms()) {
                List<Object> given = term.arguments().stream()
                        .map(each -> ((Expr.Constant) each).value())
                        .toList();
                if (given.equals(List.of(view.port(), false))) {
                    reporter.report(
                            CheckCode.INVALID_CONFIG, term.span(), "this forbids views of a port that has a `@view`");
                }
            }
        }
        return List.copyOf(views);
    }

    private Execution.View check(int port, TupleType type) {
        Expression size = elements.get("bufferSize");
        Expression time = elements.get("bufferTime");
        Expression description = elements.get("description");
        Expression activation = elements.get("activateOption");
        Expression filter = elements.get("filter");
        if (size == null && time == null) {
            throw values.invalid(annotation.span(), "`@view` needs `bufferSize` or `bufferTime`", null);
        }
        return new Execution.View(
                name(),
                port,
                description == null ? "" : checker.constantString(description, "`description`"),
                attributes(type),
                values.count(required("sampleSize"), "sampleSize"),
                size == null ? 0 : values.count(size, "bufferSize"),
                time == null ? 0 : seconds(time),
                filter == null ? null : filter(filter, type),
                activation != null
                        && values.word(activation, "automatic", "firstAccess").equals("automatic"));
    }

    private Expression required(String key) {
        return Objects.requireNonNull(elements.get(key));
    }

    private Expr name() {
        return checker.valueOf(required("name"), Primitive.RSTRING, "`name`");
    }

    /** A list of attributes, or one string of their names with commas between. */
    private List<String> attributes(TupleType type) {
        Expression given = elements.get("attributes");
        if (given == null) {
            return type.names();
        }
        List<Name> names = given instanceof Expression.StringLiteral text
                ? Stream.of(text.value().split(",", -1))
                        .map(each -> new Name(each.strip(), text.span()))
                        .toList()
                : values.attributeNames(given);
        return names.stream().map(name -> values.attribute(name, type)).toList();
    }

    private double seconds(Expression syntax) {
        Expr value = checker.requireConstant(checker.value(syntax, Primitive.FLOAT64), "`bufferTime`");
        if (value instanceof Expr.Constant constant
                && (constant.type().isIntegral()
                        || constant.value() instanceof Double
                        || constant.value() instanceof Float)
                && Double.parseDouble(Constants.toText(constant)) > 0) {
            return Double.parseDouble(Constants.toText(constant));
        }
        throw values.invalid(syntax.span(), "`bufferTime` must be a positive number of seconds", null);
    }

    private Execution.Filter filter(Expression syntax, TupleType type) {
        Map<String, Expression> parts = values.parts(syntax, "attr", "expr");
        Name written = Inputs.lastName(Objects.requireNonNull(parts.get("attr")), scope);
        String attribute = values.attribute(written, type);
        if (type.attribute(type.indexOf(attribute)).type() != Primitive.RSTRING) {
            throw values.invalid(written.span(), "a view can only be filtered by an `rstring` attribute", null);
        }
        Expression pattern = Objects.requireNonNull(parts.get("expr"));
        try {
            return new Execution.Filter(
                    attribute,
                    Pattern.compile(checker.constantString(pattern, "`expr`")).pattern());
        } catch (PatternSyntaxException e) {
            throw values.invalid(pattern.span(), "this is no regular expression: " + e.getDescription(), null);
        }
    }
}
