package dev.splc.frontend.check.config;

import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.expression.Constants;
import dev.splc.frontend.check.expression.ExpressionChecker;
import dev.splc.frontend.check.expression.Site;
import dev.splc.frontend.check.scope.Scope;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.value.RString;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Checks the declarations of host pools. */
final class HostPools {

    static final Type.ListType HOSTS = new Type.ListType(Primitive.RSTRING);

    private static final int LARGEST = 10_000;

    private HostPools() {}

    /** The hosts of a pool. Those that {@code createPool} leaves open are named {@code Pool[0]} and so on, if it has a size. */
    static Expr hosts(String pool, Expression syntax, Scope scope) {
        ExpressionChecker checker = new ExpressionChecker(scope, Site.plain("a config clause"));
        if (!(syntax instanceof Expression.Call call && call.callee().toString().equals("createPool"))) {
            return checker.valueOf(syntax, HOSTS, "a host pool");
        }
        List<Expression> arguments = call.arguments();
        if (arguments.isEmpty() || arguments.size() > 2) {
            throw invalid(
                    scope, syntax, "`createPool` takes a size and tags, which may be left out, and a sharing mode");
        }
        checker.valueOf(
                arguments.get(arguments.size() - 1),
                new Type.EnumType(List.of("Shared", "Exclusive")),
                "the sharing mode");
        int size = arguments.size() == 2 ? size(arguments.get(0), checker) : 0;
        if (size == 0) {
            return new Expr.Default(HOSTS, syntax.span());
        }
        return new Expr.CollectionLiteral(
                HOSTS,
                IntStream.range(0, size)
                        .<Expr>mapToObj(i ->
                                new Expr.Constant(Primitive.RSTRING, RString.of(pool + "[" + i + "]"), syntax.span()))
                        .toList(),
                syntax.span());
    }

    /** Zero if the tuple has none, or one that is not known yet. */
    private static int size(Expression syntax, ExpressionChecker checker) {
        Expr value = checker.value(syntax, null);
        if (!(value.type() instanceof TupleType shape && Set.of("size", "tags").containsAll(shape.names()))) {
            throw invalid(checker.scope(), syntax, "expected a tuple with `size`, `tags` or both");
        }
        int tags = shape.indexOf("tags");
        int size = shape.indexOf("size");
        if (tags >= 0 && !shape.attribute(tags).type().equals(HOSTS)) {
            throw invalid(checker.scope(), syntax, "`tags` must be a list of `rstring`");
        } else if (size >= 0 && !shape.attribute(size).type().isIntegral()) {
            throw invalid(checker.scope(), syntax, "`size` must be an integer");
        }
        if (size < 0
                || !(value instanceof Expr.TupleLiteral tuple
                        && tuple.values().get(size) instanceof Expr.Constant constant)) {
            return 0;
        }
        double count = Double.parseDouble(Constants.toText(constant));
        if (count < 1 || count > LARGEST) {
            throw invalid(checker.scope(), syntax, "`size` must be between 1 and " + LARGEST);
        }
        return (int) count;
    }

    private static Rejected invalid(Scope scope, Expression syntax, String message) {
        return scope.reporter().reject(CheckCode.INVALID_CONFIG, syntax.span(), message);
    }
}
