package dev.splc.codegen.expression;

import dev.splc.codegen.ownership.Need;
import dev.splc.codegen.syntax.Lines;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.type.Primitive;

/** Writes an expression that stands as a statement. */
final class Effects {
    private final Expressions expressions;

    Effects(Expressions expressions) {
        this.expressions = expressions;
    }

    void write(Expr expr, Lines lines) {
        if (isCriticalSection(expr)) {
            Lines inside = new Lines();
            new Effects(expressions.guarded()).write(expr, inside);
            lines.add(expressions.scope().shared().guard(expr, inside.build()));
        } else if (expr instanceof Expr.Assign assign) {
            lines.add(new Stores(expressions).assign(assign));
        } else if (expr instanceof Expr.Update update) {
            lines.add(new Stores(expressions).update(update));
        } else if (expr instanceof Expr.Step step) {
            lines.add(new Stores(expressions).step(step));
        } else if (expr instanceof Expr.Submit submit) {
            lines.add(new Submissions(expressions).submit(submit));
        } else if (expr instanceof Expr.Call || expr instanceof Expr.NativeCall) {
            lines.run(expressions.read(expr));
        } else if (expr instanceof Expr.Conditional choice && expr.type() == Primitive.VOID) {
            lines.begin("if ($L)", expressions.read(choice.condition()));
            write(choice.whenTrue(), lines);
            lines.next("else");
            write(choice.whenFalse(), lines);
            lines.end();
        } else if (!Hoisting.isConstant(expr)) {
            expressions.pin(expr, Need.READ, "unused", lines);
        }
    }

    /** A submit may block or take other locks, so only its operands are guarded. */
    private boolean isCriticalSection(Expr expr) {
        return expressions.needsGuard(expr)
                && !SharedAccess.guardsArgumentOnly(expr)
                && !Exprs.contains(expr, Expr.Submit.class::isInstance);
    }
}
