package dev.splc.frontend.check.statement;

import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Reporter;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.ir.Stmt;
import dev.splc.frontend.ir.Variable;
import dev.splc.frontend.type.Primitive;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Warns of a local variable of a primitive type that is read while it may still have only its default value. */
final class UnassignedReads {
    private final Reporter reporter;
    private final Set<Integer> reported = new HashSet<>();

    UnassignedReads(Reporter reporter) {
        this.reporter = reporter;
    }

    void check(Stmt body) {
        walk(body, new HashSet<>());
    }

    /** Leaves in the set the ids of the variables that may be unassigned after the statement. */
    private void walk(Stmt statement, Set<Integer> unassigned) {
        Expr own = Flow.expression(statement);
        if (own != null && !unassigned.isEmpty()) {
            visit(own, unassigned);
        }
        if (statement instanceof Stmt.Declare declare) {
            Variable variable = declare.variable();
            boolean written = !declare.initializer().span().equals(variable.span());
            if (!written && variable.type().isPrimitive() && variable.type() != Primitive.BLOB) {
                unassigned.add(variable.id());
            }
        } else if (statement instanceof Stmt.Block block) {
            block.statements().forEach(each -> walk(each, unassigned));
        } else {
            List<Stmt> branches = Flow.children(statement);
            boolean oneRuns = branches.size() == 2
                    || (statement instanceof Stmt.While loop && Flow.isAlways(loop.condition(), true));
            Set<Integer> after = new HashSet<>();
            for (Stmt branch : branches) {
                Set<Integer> inside = new HashSet<>(unassigned);
                walk(branch, inside);
                if (Flow.completes(branch)) {
                    after.addAll(inside);
                }
            }
            if (oneRuns) {
                unassigned.retainAll(after);
            }
        }
    }

    private void visit(Expr expr, Set<Integer> unassigned) {
        if (expr instanceof Expr.Read read
                && unassigned.contains(read.variable().id())
                && reported.add(read.variable().id())) {
            reporter.report(
                    CheckCode.READ_BEFORE_ASSIGNMENT,
                    read.span(),
                    "`" + read.variable().name()
                            + "` may be read before it is assigned; it then has its type's default",
                    "give it a value where it is declared");
        }
        List<Expr> stored =
                expr instanceof Expr.Update || expr instanceof Expr.Step ? List.of() : Exprs.changedPlaces(expr);
        for (Expr operand : Exprs.operands(expr)) {
            if (!(operand instanceof Expr.Read && stored.contains(operand))) {
                visit(operand, unassigned);
            }
        }
        for (Expr place : stored) {
            if (place instanceof Expr.Read read) {
                unassigned.remove(read.variable().id());
            }
        }
    }
}
