package dev.splc.frontend.ir;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Walks checked statements. */
public final class Statements {
    private Statements() {}

    /** The expressions of the statement itself, without those of the statements inside it. */
    public static List<Expr> expressions(Stmt statement) {
        if (statement instanceof Stmt.Declare s) {
            return List.of(s.initializer());
        } else if (statement instanceof Stmt.Evaluate s) {
            return List.of(s.expression());
        } else if (statement instanceof Stmt.If s) {
            return List.of(s.condition());
        } else if (statement instanceof Stmt.For s) {
            return List.of(s.collection());
        } else if (statement instanceof Stmt.While s) {
            return List.of(s.condition());
        } else if (statement instanceof Stmt.Return s) {
            return Stream.ofNullable(s.value()).toList();
        }
        return List.of();
    }

    /** The statements directly inside a statement. */
    public static List<Stmt> children(Stmt statement) {
        if (statement instanceof Stmt.Block s) {
            return s.statements();
        } else if (statement instanceof Stmt.If s) {
            Stmt otherwise = s.otherwise();
            return otherwise == null ? List.of(s.then()) : List.of(s.then(), otherwise);
        } else if (statement instanceof Stmt.For s) {
            return List.of(s.body());
        } else if (statement instanceof Stmt.While s) {
            return List.of(s.body());
        }
        return List.of();
    }

    public static void forEach(Stmt statement, Consumer<Stmt> visitor) {
        visitor.accept(statement);
        children(statement).forEach(child -> forEach(child, visitor));
    }

    /** Visits every expression and subexpression inside a statement. */
    public static void forEachExpression(Stmt statement, Consumer<Expr> visitor) {
        forEach(statement, each -> expressions(each).forEach(expr -> Exprs.forEach(expr, visitor)));
    }
}
