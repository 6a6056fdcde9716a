package dev.splc.frontend.check.operator;

import dev.splc.frontend.ast.Clause;
import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.Wording;
import dev.splc.frontend.check.expression.ExpressionChecker;
import dev.splc.frontend.check.expression.Site;
import dev.splc.frontend.check.scope.PortShape;
import dev.splc.frontend.check.scope.Scoped;
import dev.splc.frontend.graph.Window;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the comma-separated parts of one port's window. */
final class WindowParts {
    private static final List<String> KINDS = List.of("tumbling", "sliding", "timeInterval");
    private static final List<String> POLICIES = List.of("count", "time", "delta", "punct");
    private static final List<String> INTERVAL =
            List.of("intervalDuration", "creationPeriod", "discardAge", "intervalOffset");
    private static final List<String> FLAGS = List.of("partitioned", "perGroup");
    private static final List<String> PARTITION_EVICTIONS = List.of("partitionAge", "partitionCount", "tupleCount");

    /** In the order in which they are written. */
    private static final List<List<String>> GROUPS = List.of(KINDS, POLICIES, INTERVAL, FLAGS, PARTITION_EVICTIONS);

    private record Part(String word, List<Expression> operands, Scoped whole) {}

    private final InvocationScopes scopes;
    private final PortShape port;
    private final Clause clause;
    private final List<Part> parts;

    WindowParts(InvocationScopes scopes, PortShape port, Clause clause) {
        this.scopes = scopes;
        this.port = port;
        this.clause = clause;
        this.parts = Rejected.each(Scoped.all(clause.values(), scopes.seeing(List.of(port))), this::part);
        for (int i = 1; i < parts.size(); i++) {
            if (group(parts.get(i).word()) < group(parts.get(i - 1).word())) {
                scopes.reporter()
                        .report(
                                CheckCode.WINDOW_ORDER,
                                parts.get(i).whole().span(),
                                "`" + parts.get(i).word() + "` should come before `"
                                        + parts.get(i - 1).word() + "`");
            }
        }
    }

    static String spelling(Window.Kind kind) {
        return switch (kind) {
            case TUMBLING -> "tumbling";
            case SLIDING -> "sliding";
            case TIME_INTERVAL -> "timeInterval";
        };
    }

    private static int group(String word) {
        return IntStream.range(0, GROUPS.size())
                .filter(i -> GROUPS.get(i).contains(word))
                .findFirst()
                .orElse(-1);
    }

    private Part part(Scoped value) {
        Part part = value.expression() instanceof Expression.Call call
                ? new Part(call.callee().toString(), call.arguments(), value)
                : new Part(value.word().orElse(value.span().text()), List.of(), value);
        String word = part.word();
        if (group(word) < 0) {
            List<String> known = GROUPS.stream().flatMap(List::stream).toList();
            throw invalid(value.span(), "`" + word + "` is not a part of a window", Wording.didYouMean(word, known));
        }
        int operands =
                word.equals("delta") ? 2 : word.equals("punct") || KINDS.contains(word) || FLAGS.contains(word) ? 0 : 1;
        if (part.operands().size() != operands) {
            throw invalid(
                    value.span(),
                    "`" + word + "` takes " + Wording.count(operands, "value") + ", not "
                            + part.operands().size(),
                    null);
        }
        if (word.equals("perGroup")) {
            value.scope().compilation().note2009Spelling(value.span());
        }
        return part;
    }

    private List<Part> among(List<String> words) {
        return parts.stream().filter(part -> words.contains(part.word())).toList();
    }

    private Optional<Part> atMostOne(List<String> words) {
        List<Part> found = among(words);
        if (found.size() > 1) {
            throw invalid(
                    found.get(1).whole().span(),
                    "this window already has `" + found.get(0).word() + "`",
                    null);
        }
        return found.stream().findFirst();
    }

    Window.Kind kind() {
        String implied =
                among(POLICIES).size() > 1 ? "sliding" : among(INTERVAL).isEmpty() ? "tumbling" : "timeInterval";
        String word = atMostOne(KINDS).map(Part::word).orElse(implied);
        return Stream.of(Window.Kind.values())
                .filter(kind -> spelling(kind).equals(word))
                .findFirst()
                .orElseThrow();
    }

    Window.Policy eviction() {
        Window.Kind kind = kind();
        boolean interval = kind == Window.Kind.TIME_INTERVAL;
        List<Part> policies = among(POLICIES);
        int most = interval ? 0 : kind == Window.Kind.SLIDING ? 2 : 1;
        List<Part> surplus = policies.size() > most
                ? policies.subList(most, policies.size())
                : interval ? List.of() : among(INTERVAL);
        if (!surplus.isEmpty()) {
            throw invalid(
                    surplus.get(0).whole().span(),
                    "a `" + spelling(kind) + "` window has no place for this part",
                    kind == Window.Kind.TUMBLING && policies.size() == 2
                            ? "a window with a trigger is `sliding`"
                            : null);
        } else if (interval) {
            return interval();
        } else if (policies.isEmpty()) {
            throw invalid(
                    clause.span(),
                    "this window needs a size",
                    "add `count(n)`, `time(seconds)` or `delta(attribute, d)`");
        }
        return policy(policies.get(0));
    }

    Window.@Nullable Policy trigger() {
        if (kind() != Window.Kind.SLIDING) {
            return null;
        }
        List<Part> policies = among(POLICIES);
        return policies.size() > 1
                ? policy(policies.get(1))
                : new Window.Count(new Expr.Constant(Primitive.INT32, 1, clause.span()));
    }

    /** {@code partitioned}, {@code perGroup}, or empty. */
    String partitioning() {
        return atMostOne(FLAGS).map(Part::word).orElse("");
    }

    Window.@Nullable PartitionEviction partitionEviction() {
        Part part = atMostOne(PARTITION_EVICTIONS).orElse(null);
        if (part == null) {
            return null;
        } else if (partitioning().isEmpty()) {
            throw invalid(part.whole().span(), "`" + part.word() + "` is only for a `partitioned` window", null);
        }
        return switch (part.word()) {
            case "partitionAge" ->
                new Window.PartitionEviction(Window.Measure.PARTITION_AGE, size(part, Primitive.FLOAT64));
            case "partitionCount" ->
                new Window.PartitionEviction(Window.Measure.PARTITION_COUNT, size(part, Primitive.INT32));
            default -> new Window.PartitionEviction(Window.Measure.TUPLE_COUNT, size(part, Primitive.INT32));
        };
    }

    private Window.Policy policy(Part part) {
        return switch (part.word()) {
            case "count" -> new Window.Count(size(part, Primitive.INT32));
            case "time" -> new Window.Time(size(part, Primitive.FLOAT64));
            case "delta" -> delta(part);
            default -> {
                if (kind() == Window.Kind.SLIDING) {
                    throw invalid(part.whole().span(), "`punct()` is only for a `tumbling` window", null);
                }
                yield new Window.Punctuation();
            }
        };
    }

    private Window.Policy delta(Part part) {
        Expr attribute = scopes.checker(Site.Role.PLAIN, List.of(port), "this window")
                .in(part.whole().scope())
                .value(part.operands().get(0), null);
        Type type = attribute.type();
        if (!(Exprs.root(attribute) instanceof Expr.InputTuple input) || input.age() > 0) {
            throw invalid(attribute.span(), "`delta` compares an attribute of `" + port.name() + "`", null);
        } else if (type != Primitive.TIMESTAMP && !(type.isNumeric() && type.isOrdered())) {
            throw invalid(attribute.span(), "`delta` needs a number or a timestamp, but this is `" + type + "`", null);
        }
        Type limitType = type == Primitive.TIMESTAMP ? Primitive.FLOAT64 : type;
        return new Window.Delta(
                attribute, notNegative(sizes(part).valueOf(part.operands().get(1), limitType, "the limit of `delta`")));
    }

    private Window.Policy interval() {
        Expr duration = size(
                atMostOne(List.of("intervalDuration"))
                        .orElseThrow(() -> invalid(
                                clause.span(), "a `timeInterval` window needs `intervalDuration(seconds)`", null)),
                Primitive.FLOAT64);
        Expr zero = new Expr.Constant(Primitive.FLOAT64, 0.0, clause.span());
        return new Window.Interval(
                duration,
                seconds("creationPeriod", duration),
                seconds("discardAge", zero),
                seconds("intervalOffset", zero));
    }

    private Expr seconds(String word, Expr fallback) {
        return atMostOne(List.of(word))
                .map(part -> size(part, Primitive.FLOAT64))
                .orElse(fallback);
    }

    /** The operand of a part as an int32 or a float64. Either may be written as an int32 or a uint32. */
    private Expr size(Part part, Primitive type) {
        ExpressionChecker checker = sizes(part);
        Expr value = checker.value(part.operands().get(0), type);
        Expr size = value.type() == Primitive.INT32 || value.type() == Primitive.UINT32
                ? checker.conversions().cast(value, type, value.span())
                : checker.conversions().require(value, type, "the size in `" + part.word() + "`");
        return part.word().equals("intervalOffset") ? size : notNegative(size);
    }

    private ExpressionChecker sizes(Part part) {
        return scopes.checker(Site.Role.PLAIN, List.of(), "the size of a window")
                .in(part.whole().scope());
    }

    private Expr notNegative(Expr size) {
        boolean signed = size.type() instanceof Primitive type
                && (type.family() == Primitive.Family.SIGNED || type.family() == Primitive.Family.FLOAT);
        if (signed
                && size instanceof Expr.Constant constant
                && constant.value() instanceof Number number
                && number.doubleValue() < 0) {
            throw invalid(size.span(), "the size of a window cannot be negative", null);
        }
        return size;
    }

    private Rejected invalid(Span span, String message, @Nullable String hint) {
        return scopes.reporter().reject(CheckCode.INVALID_WINDOW, span, message, hint);
    }
}
