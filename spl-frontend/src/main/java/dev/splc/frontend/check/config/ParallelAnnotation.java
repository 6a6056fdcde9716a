package dev.splc.frontend.check.config;

import dev.splc.frontend.ast.Annotation;
import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.ast.Invocation;
import dev.splc.frontend.ast.Name;
import dev.splc.frontend.check.expression.Constants;
import dev.splc.frontend.check.expression.ExpressionChecker;
import dev.splc.frontend.check.expression.Inputs;
import dev.splc.frontend.check.expression.Site;
import dev.splc.frontend.check.scope.Scope;
import dev.splc.frontend.check.scope.Symbol;
import dev.splc.frontend.graph.Execution;
import dev.splc.frontend.graph.ParallelRegion;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.runtime.pe.Application;
import dev.splc.runtime.pe.Split;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks one {@code @parallel}. */
public final class ParallelAnnotation {

    private final AnnotationValues values;
    private final ExpressionChecker checker;
    private final Scope scope;
    private final Invocation invocation;
    private final ParallelRegion region;
    private final Map<Integer, ParallelRegion.Entry> entries = new HashMap<>();
    private final Map<Integer, List<Name>> keys = new TreeMap<>();

    /** The region gets the given index and name, and lies inside those of {@code outer}. */
    public ParallelAnnotation(
            Annotation annotation, Invocation invocation, Scope scope, int index, String name, Execution outer) {
        this.values = new AnnotationValues(scope);
        this.checker = new ExpressionChecker(scope, Site.plain("an annotation"));
        this.scope = scope;
        this.invocation = invocation;
        Map<String, Expression> elements =
                values.elements(annotation, List.of("width"), List.of("partitionBy", "broadcast", "replicateHostTags"));
        Expression widthSyntax = Objects.requireNonNull(elements.get("width"));
        Expr width = width(widthSyntax);
        region = new ParallelRegion(
                index,
                name,
                outer.region(),
                width instanceof Expr.Constant constant ? constantWidth(constant, outer, widthSyntax.span()) : 0,
                width instanceof Expr.SubmissionValue value ? value.qualifiedName() : null,
                values.items(elements.get("replicateHostTags")).stream()
                        .map(tag -> checker.constantString(tag, "a host tag"))
                        .toList(),
                annotation.span());
        values.items(elements.get("partitionBy")).forEach(this::partition);
        values.items(elements.get("broadcast")).forEach(port -> enter(port, Split.Kind.BROADCAST, List.of()));
    }

    public ParallelRegion region() {
        return region;
    }

    /** The streams of each input port, as the channels see them. */
    public List<List<Symbol.StreamName>> split(List<List<Symbol.StreamName>> inputs) {
        return IntStream.range(0, inputs.size())
                .mapToObj(port -> inputs.get(port).stream()
                        .map(stream -> entering(stream, port))
                        .toList())
                .toList();
    }

    /** Checks the partitioning attributes, once the types of the streams can be known. */
    public void checkKeys(List<List<Symbol.StreamName>> inputs) {
        keys.forEach((port, names) -> {
            TupleType type = inputs.get(port).get(0).type().get();
            names.forEach(name -> values.attribute(name, type));
        });
    }

    private Symbol.StreamName entering(Symbol.StreamName stream, int port) {
        ParallelRegion.Entry entry =
                entries.getOrDefault(port, new ParallelRegion.Entry(region.index(), Split.Kind.ROUND_ROBIN, List.of()));
        return new Symbol.StreamName(
                stream.type(),
                stream.streams().stream().map(node -> node.entering(entry)).toList());
    }

    /** An integer constant or a submission-time value. */
    private Expr width(Expression syntax) {
        Expr width = checker.value(syntax, Primitive.INT32);
        if (width instanceof Expr.Constant && width.type().isIntegral()) {
            return width;
        }
        while (width instanceof Expr.Cast cast && cast.type().isIntegral()) {
            width = cast.operand();
        }
        if (width instanceof Expr.SubmissionValue && width.type() == Primitive.RSTRING) {
            return width;
        }
        throw values.invalid(
                syntax.span(),
                "`width` must be an integer constant or a submission-time value",
                "write `width = 4` or `width = (int32)getSubmissionTimeValue(\"width\")`");
    }

    private int constantWidth(Expr.Constant constant, Execution outer, Span span) {
        BigInteger width = new BigInteger(Constants.toText(constant));
        BigInteger replicas = outer.regions().stream()
                .map(each -> BigInteger.valueOf(Math.max(1, each.width())))
                .reduce(width, BigInteger::multiply);
        if (width.signum() <= 0) {
            throw values.invalid(span, "`width` must be at least 1, not " + width, null);
        } else if (replicas.compareTo(BigInteger.valueOf(Application.MOST_CHANNELS)) > 0) {
            throw values.invalid(
                    span,
                    "this makes " + replicas + " channels in all, and the limit is " + Application.MOST_CHANNELS,
                    null);
        }
        return width.intValue();
    }

    private void partition(Expression syntax) {
        Map<String, Expression> parts = values.parts(syntax, "port", "attributes");
        Expression attributes = Objects.requireNonNull(parts.get("attributes"));
        List<Name> names = values.attributeNames(attributes);
        if (names.isEmpty()) {
            throw values.invalid(attributes.span(), "partitioning needs at least one attribute", null);
        }
        List<String> key =
                names.stream().map(name -> Inputs.attributeName(name, scope)).toList();
        keys.put(enter(Objects.requireNonNull(parts.get("port")), Split.Kind.BY_KEY, key), names);
    }

    private int enter(Expression portName, Split.Kind kind, List<String> attributes) {
        List<List<Name>> names = invocation.inputs().stream()
                .map(input -> Stream.concat(Stream.ofNullable(input.alias()), input.streams().stream())
                        .toList())
                .toList();
        int port = values.port(portName, names, "input");
        if (entries.put(port, new ParallelRegion.Entry(region.index(), kind, attributes)) != null) {
            throw values.invalid(portName.span(), "`@parallel` already says how to split this port", null);
        }
        return port;
    }
}
