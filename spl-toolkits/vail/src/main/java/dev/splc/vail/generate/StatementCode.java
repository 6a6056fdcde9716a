package dev.splc.vail.generate;

import static dev.splc.vail.generate.Literals.call;
import static dev.splc.vail.generate.Locals.EXECUTION;

import com.palantir.javapoet.CodeBlock;
import dev.splc.frontend.source.Span;
import dev.splc.vail.ast.Expression;
import dev.splc.vail.ast.Operator;
import dev.splc.vail.ast.Statement;
import dev.splc.vail.check.Resolutions;
import dev.splc.vail.check.Variable;
import dev.splc.vail.run.Steps;
import dev.splc.vail.value.Access;
import dev.splc.vail.value.Sequence;
import dev.splc.vail.value.VailError;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the statements of one body, which keep the value of the last of them in a Java variable. */
final class StatementCode {
    /** What gives a body its value. */
    enum Yield {
        /** The last statement that runs. RETURN ends nothing. */
        LAST_STATEMENT,
        /** As before, but RETURN ends the body: in function expressions, filters and maps. */
        FUNCTION,
        /** RETURN, or a last statement that does nothing but give a value: in before rules. */
        EXPLICIT
    }

    private final Resolutions resolutions;
    private final Locals locals;
    private final ExpressionCode expressions;
    private final Yield mode;
    private final String result;
    private final CodeBlock.Builder code;

    /** Declares the variable of the result. */
    StatementCode(Resolutions resolutions, Locals locals, ExpressionCode expressions, Yield mode) {
        this.resolutions = resolutions;
        this.locals = locals;
        this.expressions = expressions;
        this.mode = mode;
        this.result = locals.fresh("result");
        CodeBlock first = mode == Yield.EXPLICIT ? Literals.constant(Steps.class, "NO_RESULT") : CodeBlock.of("null");
        this.code = CodeBlock.builder().add("$T $N = $L;\n", Object.class, result, first);
    }

    /** Where the statements go, for a caller who puts a loop around them. */
    CodeBlock.Builder code() {
        return code;
    }

    CodeBlock result() {
        return CodeBlock.of("$N", result);
    }

    /** The statements so far, these, and the return of the value. */
    CodeBlock finish(List<Statement> body) {
        if (statements(body, true)) {
            code.add("return $N;\n", result);
        }
        return code.build();
    }

    /** Returns whether the end can be reached, since Java refuses statements that cannot. */
    boolean statements(List<Statement> body, boolean last) {
        for (int i = 0; i < body.size(); i++) {
            if (!statement(body.get(i), last && i == body.size() - 1)) {
                return false;
            }
        }
        return true;
    }

    /** Adds the test that ends a loop. */
    void until(@Nullable Expression condition) {
        if (condition != null) {
            locate(condition.span());
            code.beginControlFlow("if ($L)", expressions.truth(condition))
                    .add("break;\n")
                    .endControlFlow();
        }
    }

    private void locate(Span span) {
        code.add("$N.at($L);\n", EXECUTION, span.line());
    }

    private boolean statement(Statement statement, boolean last) {
        if (statement instanceof Statement.Try attempt) {
            return attempt(attempt, last);
        }
        locate(statement.span());
        boolean kept = last && mode != Yield.EXPLICIT;
        if (statement instanceof Statement.If choice) {
            return choice(choice, last);
        } else if (statement instanceof Statement.For loop) {
            loop(loop.iteration(), last);
        } else if (statement instanceof Statement.Declare declare) {
            CodeBlock value = declare.value() == null ? Literals.NULL : expressions.value(declare.value());
            effect(locals.write(resolutions.declaredBy(declare.name()), value), kept);
        } else if (statement instanceof Statement.Assign assign) {
            effect(assignment(assign), kept);
        } else if (statement instanceof Statement.Evaluate evaluate) {
            evaluate(evaluate.value(), last);
        } else if (statement instanceof Statement.Return given) {
            if (mode == Yield.FUNCTION) {
                code.add("return $L;\n", expressions.value(given.value()));
                return false;
            }
            effect(expressions.value(given.value()), true);
        }
        return true;
    }

    private void evaluate(Expression value, boolean last) {
        boolean onlyValue = value instanceof Expression.Literal
                || value instanceof Expression.Name
                || value instanceof Expression.ObjectOf
                || value instanceof Expression.Conditional;
        boolean kept = last && (mode != Yield.EXPLICIT || onlyValue);
        if (value instanceof Expression.Action action
                && action.remote() == null
                && RequestCode.givesNothing(action.request())) {
            effect(expressions.actions.statement(action), false);
            if (kept) {
                effect(CodeBlock.of("null"), true);
            }
            return;
        }
        CodeBlock java = expressions.value(value);
        boolean isStatement = value instanceof Expression.Call || value instanceof Expression.Action;
        effect(kept || isStatement ? java : call(Steps.class, "value", java), kept);
    }

    private void effect(CodeBlock expression, boolean kept) {
        code.add(kept ? CodeBlock.of("$N = $L;\n", result, expression) : CodeBlock.of("$L;\n", expression));
    }

    private CodeBlock assignment(Statement.Assign assign) {
        Operator operator = assign.operator();
        Expression place = assign.place();
        if (place instanceof Expression.Name name) {
            Variable variable = expressions.variable(name);
            CodeBlock value = expressions.value(assign.value());
            return locals.write(
                    variable,
                    operator == null ? value : ExpressionCode.arithmetic(operator, locals.read(variable), value));
        }
        CodeBlock owner = expressions.ownerOf(place);
        CodeBlock key = expressions.keyOf(place);
        CodeBlock value = expressions.value(assign.value());
        if (operator != null) {
            owner = once(owner, "owner");
            key = place instanceof Expression.Index ? once(key, "key") : key;
            value = ExpressionCode.arithmetic(operator, call(Access.class, "get", owner, key), value);
        }
        return call(Access.class, "set", owner, key, value);
    }

    private CodeBlock once(CodeBlock value, String hint) {
        String name = locals.fresh(hint);
        code.add("$T $N = $L;\n", Object.class, name, value);
        return CodeBlock.of("$N", name);
    }

    private boolean choice(Statement.If choice, boolean last) {
        boolean reachesEnd = false;
        boolean first = true;
        for (Statement.Branch branch : choice.branches()) {
            CodeBlock condition = expressions.truth(branch.condition());
            if (first) {
                code.beginControlFlow("if ($L)", condition);
            } else {
                int line = branch.condition().span().line();
                code.nextControlFlow("else if ($T.at($N, $L) && $L)", Steps.class, EXECUTION, line, condition);
            }
            first = false;
            reachesEnd |= statements(branch.body(), last);
        }
        if (!choice.otherwise().isEmpty()) {
            code.nextControlFlow("else");
        }
        reachesEnd |= statements(choice.otherwise(), last);
        code.endControlFlow();
        return reachesEnd;
    }

    private boolean attempt(Statement.Try attempt, boolean last) {
        code.beginControlFlow("try");
        boolean reachesEnd = statements(attempt.body(), last);
        String failure = locals.fresh("failure");
        code.nextControlFlow("catch ($T $N)", RuntimeException.class, failure);
        CodeBlock error = CodeBlock.of("$T.of($N).toObject()", VailError.class, failure);
        effect(locals.write(resolutions.declaredBy(attempt.error()), error), false);
        reachesEnd |= statements(attempt.handler(), last);
        if (!attempt.last().isEmpty()) {
            code.nextControlFlow("finally");
            // An error that passes through keeps its line.
            String line = locals.fresh("line");
            code.add("int $N = $N.line();\n", line, EXECUTION);
            // Behind a test, a RETURN in here draws no warning from the Java compiler.
            code.beginControlFlow("if ($T.at($N, $N))", Steps.class, EXECUTION, line);
            statements(attempt.last(), false);
            code.endControlFlow().add("$N.at($N);\n", EXECUTION, line);
        }
        code.endControlFlow();
        return reachesEnd;
    }

    private void loop(Expression.Iteration loop, boolean last) {
        String element = locals.fresh("element");
        CodeBlock elements = call(Sequence.class, "over", expressions.collection(loop.collection()));
        code.beginControlFlow("for ($T $N : $L)", Object.class, element, elements);
        effect(locals.write(resolutions.declaredBy(loop.variable()), CodeBlock.of("$N", element)), false);
        if (statements(loop.body(), last)) {
            until(loop.until());
        }
        code.endControlFlow();
    }
}
