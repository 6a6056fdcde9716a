package dev.splc.stdlib.relational.join;

import dev.splc.frontend.ast.BinaryOperator;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The values by which a Join indexes its windows: those of the equality parameters, and the sides of the equalities that
 * {@code match} needs. The index only narrows the search; {@code match} is still evaluated whole.
 *
 * @param mayFail whether a key comes from {@code match} and can raise an error that a guard before it would prevent
 */
record IndexKeys(List<Expr> left, List<Expr> right, boolean mayFail) {
    static IndexKeys of(OperatorInstance join) {
        List<Expr> left = new ArrayList<>(join.values(Side.LEFT.equality()));
        List<Expr> right = new ArrayList<>(join.values(Side.RIGHT.equality()));
        // A failed key means a search of the whole window, which would skip the equality parameters.
        boolean failureAllowed = left.isEmpty();
        boolean mayFail = false;
        for (Expr.Binary equality : equalities(join)) {
            boolean safe = cannotFail(equality.left()) && cannotFail(equality.right());
            if (safe || failureAllowed) {
                boolean leftFirst = readsOnly(equality.left(), Side.LEFT);
                left.add(leftFirst ? equality.left() : equality.right());
                right.add(leftFirst ? equality.right() : equality.left());
                mayFail |= !safe;
            }
        }
        return new IndexKeys(List.copyOf(left), List.copyOf(right), mayFail);
    }

    List<Expr> on(Side side) {
        return side == Side.LEFT ? left : right;
    }

    private static List<Expr.Binary> equalities(OperatorInstance join) {
        List<Expr.Binary> found = new ArrayList<>();
        join.value("match").filter(match -> !Exprs.hasEffects(match)).ifPresent(match -> collect(match, found));
        return found;
    }

    private static void collect(Expr condition, List<Expr.Binary> found) {
        if (!(condition instanceof Expr.Binary binary)) {
            return;
        }
        if (binary.operator() == BinaryOperator.AND) {
            collect(binary.left(), found);
            collect(binary.right(), found);
        } else if (binary.operator() == BinaryOperator.EQUAL && Exprs.isRepeatable(binary)) {
            for (Side side : Side.values()) {
                if (readsOnly(binary.left(), side) && readsOnly(binary.right(), side.other())) {
                    found.add(binary);
                }
            }
        }
    }

    private static boolean readsOnly(Expr expr, Side side) {
        return Exprs.inputPorts(expr).equals(Set.of(side.port));
    }

    private static boolean cannotFail(Expr expr) {
        return !Exprs.contains(expr, part -> !(part instanceof Expr.Attribute || part instanceof Expr.InputTuple));
    }
}
