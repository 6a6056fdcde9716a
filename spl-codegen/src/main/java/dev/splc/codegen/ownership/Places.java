package dev.splc.codegen.ownership;

import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.ir.Variable;
import java.util.ArrayList;
import java.util.List;

/** Questions about places: variables, input tuples, and their parts. */
public final class Places {
    private Places() {}

    public static boolean isPlace(Expr expr) {
        Expr root = Exprs.root(expr);
        return root instanceof Expr.Read || root instanceof Expr.InputTuple;
    }

    /** Whether the expression selects an attribute, an element or the value of an optional. */
    public static boolean isPart(Expr expr) {
        return expr instanceof Expr.Attribute || expr instanceof Expr.Index || expr instanceof Expr.Unwrap;
    }

    /** What a part is a part of. */
    public static Expr whole(Expr part) {
        return Exprs.operands(part).get(0);
    }

    /** Whether evaluating the expression changes any place. */
    public static boolean changesAnything(Expr expr) {
        return Exprs.contains(expr, part -> !Exprs.changedPlaces(part).isEmpty());
    }

    /** A number for the variable or input port in which a place lies. */
    static int rootKey(Expr place) {
        Expr root = Exprs.root(place);
        return root instanceof Expr.Read read ? read.variable().id() : inputKey(((Expr.InputTuple) root).port());
    }

    static int inputKey(int port) {
        return -1 - port;
    }

    static boolean liesIn(Expr place, Variable.Kind kind) {
        return Exprs.root(place) instanceof Expr.Read read && read.variable().kind() == kind;
    }

    /** Whether two places with one root part ways, so that neither can hold the other. */
    static boolean diverge(Expr first, Expr second) {
        List<Expr> left = steps(first);
        List<Expr> right = steps(second);
        for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
            if (left.get(i) instanceof Expr.Attribute a
                    && right.get(i) instanceof Expr.Attribute b
                    && a.index() != b.index()) {
                return true;
            }
        }
        return false;
    }

    private static List<Expr> steps(Expr place) {
        List<Expr> steps = new ArrayList<>();
        for (Expr step = place; isPart(step); step = whole(step)) {
            steps.add(0, step);
        }
        return steps;
    }
}
