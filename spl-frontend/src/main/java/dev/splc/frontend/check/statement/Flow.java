package dev.splc.frontend.check.statement;

import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.ir.Stmt;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Control flow through checked statements. It agrees with Java's, so that javac finds nothing unreachable. */
public final class Flow {
    private Flow() {}

    /** Whether control can reach the end of a statement. */
    static boolean completes(Stmt statement) {
        if (statement instanceof Stmt.Block block) {
            return block.statements().isEmpty()
                    || completes(block.statements().get(block.statements().size() - 1));
        } else if (statement instanceof Stmt.If choice) {
            Stmt otherwise = choice.otherwise();
            return otherwise == null || completes(choice.then()) || completes(otherwise);
        } else if (statement instanceof Stmt.While loop) {
            return !isAlways(loop.condition(), true) || breaks(loop.body());
        }
        return !(statement instanceof Stmt.Return
                || statement instanceof Stmt.Break
                || statement instanceof Stmt.Continue);
    }

    static boolean isAlways(Expr condition, boolean value) {
        return condition instanceof Expr.Constant constant && constant.value().equals(value);
    }

    private static boolean breaks(Stmt statement) {
        return statement instanceof Stmt.Break
                || (!(statement instanceof Stmt.While || statement instanceof Stmt.For)
                        && children(statement).stream().anyMatch(Flow::breaks));
    }

    /** Visits every expression in a statement, at any depth. */
    public static void forEachExpression(Stmt statement, Consumer<Expr> visitor) {
        Expr own = expression(statement);
        if (own != null) {
            Exprs.forEach(own, visitor);
        }
        children(statement).forEach(child -> forEachExpression(child, visitor));
    }

    /** The expression that a statement evaluates before any statement inside it. */
    static @Nullable Expr expression(Stmt statement) {
        if (statement instanceof Stmt.Evaluate evaluate) {
            return evaluate.expression();
        } else if (statement instanceof Stmt.Declare declare) {
            return declare.initializer();
        } else if (statement instanceof Stmt.If choice) {
            return choice.condition();
        } else if (statement instanceof Stmt.While loop) {
            return loop.condition();
        } else if (statement instanceof Stmt.For loop) {
            return loop.collection();
        }
        return statement instanceof Stmt.Return exit ? exit.value() : null;
    }

    static List<Stmt> children(Stmt statement) {
        if (statement instanceof Stmt.Block block) {
            return block.statements();
        } else if (statement instanceof Stmt.If choice) {
            Stmt otherwise = choice.otherwise();
            return otherwise == null ? List.of(choice.then()) : List.of(choice.then(), otherwise);
        } else if (statement instanceof Stmt.While loop) {
            return List.of(loop.body());
        }
        return statement instanceof Stmt.For loop ? List.of(loop.body()) : List.of();
    }
}
