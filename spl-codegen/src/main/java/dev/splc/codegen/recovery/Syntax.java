package dev.splc.codegen.recovery;

import dev.splc.frontend.ast.BinaryOperator;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.NativeBinding;
import dev.splc.frontend.ir.Stmt;
import dev.splc.frontend.ir.Variable;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.recovery.ProcessSteps;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Makes up checked statements and expressions, all at one place in the source. */
final class Syntax {
    private final Span span;

    /** Counts down, as the checker counts up from zero. */
    private int nextId = Integer.MAX_VALUE;

    Syntax(Span span) {
        this.span = span;
    }

    Variable state(String name, Type type) {
        return new Variable(nextId--, name, type, Variable.Kind.STATE, true, span);
    }

    Variable local(String name, Type type) {
        return new Variable(nextId--, name, type, Variable.Kind.LOCAL, true, span);
    }

    Variable constant(String name, Type type) {
        return new Variable(nextId--, name, type, Variable.Kind.LOCAL, false, span);
    }

    Expr read(Variable variable) {
        return new Expr.Read(variable, span);
    }

    Expr number(int value) {
        return new Expr.Constant(Primitive.INT32, value, span);
    }

    Expr compare(Variable variable, BinaryOperator operator, int value) {
        return logical(read(variable), operator, number(value));
    }

    Expr logical(Expr left, BinaryOperator operator, Expr right) {
        return new Expr.Binary(Primitive.BOOLEAN, operator, left, right, span);
    }

    /** A call of a method of {@link ProcessSteps}. */
    Expr step(String name, Type result, Expr... arguments) {
        Method method = Stream.of(ProcessSteps.class.getMethods())
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElseThrow();
        NativeBinding binding =
                new NativeBinding(name, method, List.of(), Collections.nCopies(arguments.length, false), true);
        return new Expr.NativeCall(result, binding, List.of(arguments), span);
    }

    Stmt evaluate(Expr expression) {
        return new Stmt.Evaluate(expression, span);
    }

    Stmt assign(Variable target, Expr value) {
        return evaluate(new Expr.Assign(read(target), value, span));
    }

    Stmt when(Expr condition, Stmt then) {
        return new Stmt.If(condition, then, null, span);
    }

    Stmt block(Stmt... statements) {
        return new Stmt.Block(List.of(statements), span);
    }
}
