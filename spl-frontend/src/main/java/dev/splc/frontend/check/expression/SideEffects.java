package dev.splc.frontend.check.expression;

import dev.splc.frontend.ast.BinaryOperator;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Reporter;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The rule that an expression's result must not depend on the order of its side effects. */
public final class SideEffects {
    /** One mention of a variable or a part of it. */
    private record Access(Expr place, boolean changes) {}

    /** What a part of an expression does. */
    private record Effects(List<Access> accesses, List<Expr> statefulCalls) {
        Effects() {
            this(new ArrayList<>(), new ArrayList<>());
        }

        void add(Effects more) {
            accesses.addAll(more.accesses);
            statefulCalls.addAll(more.statefulCalls);
        }
    }

    private final Reporter reporter;

    public SideEffects(Reporter reporter) {
        this.reporter = reporter;
    }

    void checkExpression(Expr expr) {
        if (Exprs.hasEffects(expr)) {
            effects(expr);
        }
    }

    /** The two sides of an assignment are separate expressions. */
    void checkStatement(Expr effect) {
        if (effect instanceof Expr.Assign || effect instanceof Expr.Submit) {
            Exprs.operands(effect).forEach(this::checkExpression);
        } else if (effect instanceof Expr.Update update) {
            Exprs.operands(update.operation()).forEach(this::checkExpression);
        } else {
            checkExpression(effect);
        }
    }

    /** Warns if one assignment of an output clause changes what another one uses. */
    public void checkOutputs(List<Expr> values) {
        if (values.stream().anyMatch(Exprs::hasEffects)) {
            Effects earlier = new Effects();
            for (Expr value : values) {
                Effects next = effects(value);
                accessClash(earlier, next, CheckCode.OUTPUT_SIDE_EFFECTS, "another assignment of this clause")
                        .ifPresent(clash -> reporter.report(clash.withHint("they run in the order written")));
                earlier.add(next);
            }
        }
    }

    private Effects effects(Expr expr) {
        Effects all = new Effects();
        if (isPlace(expr)) {
            all.accesses().add(new Access(expr, false));
            subscripts(expr).forEach(index -> all.add(effects(index)));
            return all;
        }
        boolean ordered = expr instanceof Expr.Conditional
                || expr instanceof Expr.OrElse
                || expr instanceof Expr.OutputCall
                || (expr instanceof Expr.Binary binary
                        && (binary.operator() == BinaryOperator.AND || binary.operator() == BinaryOperator.OR));
        for (Expr operand : Exprs.operands(expr)) {
            Effects next = effects(operand);
            if (!ordered) {
                requireIndependent(all, next);
            }
            all.add(next);
        }
        // A call makes its own changes after all its arguments are known, so they do not clash with those.
        Exprs.changedPlaces(expr).forEach(place -> all.accesses().add(new Access(place, true)));
        if (Exprs.isStatefulCall(expr)) {
            all.statefulCalls().add(expr);
        }
        return all;
    }

    private void requireIndependent(Effects first, Effects second) {
        Optional<Diagnostic> clash =
                accessClash(first, second, CheckCode.SIDE_EFFECT_CLASH, "another part of the expression");
        if (clash.isEmpty()
                && !first.statefulCalls().isEmpty()
                && !second.statefulCalls().isEmpty()) {
            clash = Optional.of(Diagnostic.of(
                            CheckCode.SIDE_EFFECT_CLASH,
                            second.statefulCalls().get(0).span(),
                            "this expression calls two stateful functions, whose order would matter")
                    .withNote(first.statefulCalls().get(0).span(), "the other call"));
        }
        if (clash.isPresent()) {
            throw reporter.reject(clash.get().withHint("move one of them into a statement of its own"));
        }
    }

    private static Optional<Diagnostic> accessClash(Effects first, Effects second, CheckCode code, String elsewhere) {
        for (Access a : first.accesses()) {
            for (Access b : second.accesses()) {
                if ((a.changes() || b.changes()) && overlap(a.place(), b.place())) {
                    Span changed = (a.changes() ? a : b).place().span();
                    return Optional.of(Diagnostic.of(
                                    code, changed, "`" + changed.text() + "` is changed here and used in " + elsewhere)
                            .withNote((a.changes() ? b : a).place().span(), "the other use"));
                }
            }
        }
        return Optional.empty();
    }

    /** Whether the expression is a variable, an input tuple, or a part of one. */
    public static boolean isPlace(Expr expr) {
        Expr root = Exprs.root(expr);
        return root instanceof Expr.Read || root instanceof Expr.InputTuple;
    }

    /** Whether two places may share a part. Different attributes do not; any two subscripts may. */
    public static boolean overlap(Expr a, Expr b) {
        List<Expr> first = path(a);
        List<Expr> second = path(b);
        boolean sameRoot = first.get(0) instanceof Expr.Read x
                ? second.get(0) instanceof Expr.Read y
                        && x.variable().id() == y.variable().id()
                : first.get(0) instanceof Expr.InputTuple p
                        && second.get(0) instanceof Expr.InputTuple q
                        && p.port() == q.port()
                        && p.age() == q.age();
        return sameRoot
                && IntStream.range(1, Math.min(first.size(), second.size()))
                        .noneMatch(i -> first.get(i) instanceof Expr.Attribute x
                                && second.get(i) instanceof Expr.Attribute y
                                && x.index() != y.index());
    }

    /** The steps of a place, from its root outwards. */
    private static List<Expr> path(Expr place) {
        List<Expr> steps = new ArrayList<>(List.of(place));
        while (steps.get(0) instanceof Expr.Attribute
                || steps.get(0) instanceof Expr.Index
                || steps.get(0) instanceof Expr.Unwrap) {
            steps.add(0, Exprs.operands(steps.get(0)).get(0));
        }
        return steps;
    }

    private static List<Expr> subscripts(Expr place) {
        return path(place).stream()
                .filter(Expr.Index.class::isInstance)
                .map(step -> ((Expr.Index) step).index())
                .toList();
    }
}
