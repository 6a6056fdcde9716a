package dev.splc.frontend.ir;

import dev.splc.runtime.PublicApi;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Questions about checked expressions. */
@PublicApi
public final class Exprs {
    private Exprs() {}

    /** The direct operands, in the order in which they are written. */
    public static List<Expr> operands(Expr expr) {
        if (expr instanceof Expr.Binary e) {
            return List.of(e.left(), e.right());
        } else if (expr instanceof Expr.Attribute e) {
            return List.of(e.tuple());
        } else if (expr instanceof Expr.CollectionLiteral e) {
            return e.elements();
        } else if (expr instanceof Expr.MapLiteral e) {
            return IntStream.range(0, e.keys().size())
                    .boxed()
                    .flatMap(i -> Stream.of(e.keys().get(i), e.values().get(i)))
                    .toList();
        } else if (expr instanceof Expr.TupleLiteral e) {
            return e.values();
        } else if (expr instanceof Expr.Index e) {
            return List.of(e.target(), e.index());
        } else if (expr instanceof Expr.Slice e) {
            return Stream.of(e.target(), e.from(), e.to())
                    .filter(Objects::nonNull)
                    .toList();
        } else if (expr instanceof Expr.Unary e) {
            return List.of(e.operand());
        } else if (expr instanceof Expr.Mapped e) {
            return List.of(e.left(), e.right());
        } else if (expr instanceof Expr.HasIndex e) {
            return List.of(e.index(), e.list());
        } else if (expr instanceof Expr.Conditional e) {
            return List.of(e.condition(), e.whenTrue(), e.whenFalse());
        } else if (expr instanceof Expr.Cast e) {
            return List.of(e.operand());
        } else if (expr instanceof Expr.Unwrap e) {
            return List.of(e.operand());
        } else if (expr instanceof Expr.IsPresent e) {
            return List.of(e.operand());
        } else if (expr instanceof Expr.OrElse e) {
            return List.of(e.operand(), e.fallback());
        } else if (expr instanceof Expr.Assign e) {
            return List.of(e.target(), e.value());
        } else if (expr instanceof Expr.Update e) {
            return List.of(e.operation());
        } else if (expr instanceof Expr.Step e) {
            return List.of(e.target());
        } else if (expr instanceof Expr.Call e) {
            return e.arguments();
        } else if (expr instanceof Expr.NativeCall e) {
            return e.arguments();
        } else if (expr instanceof Expr.Temporary e) {
            return List.of(e.value());
        } else if (expr instanceof Expr.OutputCall e) {
            return e.arguments();
        } else if (expr instanceof Expr.Submit e) {
            return List.of(e.value(), e.port());
        }
        return List.of();
    }

    /** Visits the expression and everything inside it, outermost first. */
    public static void forEach(Expr expr, Consumer<Expr> visitor) {
        visitor.accept(expr);
        operands(expr).forEach(operand -> forEach(operand, visitor));
    }

    /** Whether the expression or anything inside it passes the test. */
    public static boolean contains(Expr expr, Predicate<Expr> test) {
        if (test.test(expr)) {
            return true;
        }
        for (Expr operand : operands(expr)) {
            if (contains(operand, test)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the expression is a constant, a default, or a literal made of those. */
    public static boolean isConstant(Expr expr) {
        return !contains(
                expr,
                part -> !(part instanceof Expr.Constant
                        || part instanceof Expr.Default
                        || part instanceof Expr.CollectionLiteral
                        || part instanceof Expr.MapLiteral
                        || part instanceof Expr.TupleLiteral));
    }

    /** The input ports whose tuples the expression reads. */
    public static Set<Integer> inputPorts(Expr expr) {
        Set<Integer> ports = new TreeSet<>();
        forEach(expr, part -> {
            if (part instanceof Expr.InputTuple input) {
                ports.add(input.port());
            }
        });
        return ports;
    }

    /** Whether evaluating the expression changes anything, or calls a stateful function. */
    public static boolean hasEffects(Expr expr) {
        return contains(
                expr, part -> isStatefulCall(part) || !changedPlaces(part).isEmpty());
    }

    /** Whether the same tuples always give the same value: no effects, no mutable variables, no history. */
    public static boolean isRepeatable(Expr expr) {
        return !hasEffects(expr)
                && !contains(
                        expr,
                        part -> (part instanceof Expr.Read read
                                        && read.variable().mutable())
                                || (part instanceof Expr.InputTuple input && input.age() > 0));
    }

    /** Whether this node itself calls a stateful function. */
    public static boolean isStatefulCall(Expr expr) {
        return (expr instanceof Expr.Call call && call.function().stateful())
                || (expr instanceof Expr.NativeCall nativeCall
                        && nativeCall.function().stateful());
    }

    /** The places that this node itself changes: its target, or its arguments for mutable parameters. */
    public static List<Expr> changedPlaces(Expr expr) {
        if (expr instanceof Expr.Assign e) {
            return List.of(e.target());
        } else if (expr instanceof Expr.Update e) {
            return List.of(e.target());
        } else if (expr instanceof Expr.Step e) {
            return List.of(e.target());
        } else if (expr instanceof Expr.Call e) {
            return places(
                    e.arguments(),
                    e.function().parameters().stream().map(Variable::mutable).toList());
        } else if (expr instanceof Expr.NativeCall e) {
            return places(e.arguments(), e.function().mutableParameters());
        }
        return List.of();
    }

    private static List<Expr> places(List<Expr> arguments, List<Boolean> mutable) {
        return IntStream.range(0, arguments.size())
                .filter(mutable::get)
                .mapToObj(arguments::get)
                .filter(argument -> !(argument instanceof Expr.Temporary))
                .toList();
    }

    /** What is left of an expression without its trailing attribute, index and unwrap steps. */
    public static Expr root(Expr place) {
        if (place instanceof Expr.Attribute e) {
            return root(e.tuple());
        } else if (place instanceof Expr.Index e) {
            return root(e.target());
        } else if (place instanceof Expr.Unwrap e) {
            return root(e.operand());
        }
        return place;
    }
}
