package dev.splc.codegen.recovery;

import dev.splc.frontend.ast.BinaryOperator;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.ir.Statements;
import dev.splc.frontend.ir.Stmt;
import dev.splc.frontend.ir.Variable;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.SplNamespace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Rewrites an {@code onProcess} so that it can stop for a checkpoint, and go on from there in a fresh instance.
 *
 * <p>Each loop that submits or has effects begins its turns with a numbered <em>point</em>, and {@code block} becomes such a
 * loop. To stop, a point copies the local variables in scope to state variables and puts its number in {@code resumeAt}. An
 * instance that starts with a number there skips every statement on the way to that point, and takes the variables back.
 */
final class ResumableProcess {
    /** A local variable and the state variable that holds its value in a checkpoint. */
    private record Saved(Variable local, Variable copy) {}

    private final List<Stmt.Declare> state = new ArrayList<>();
    private final Deque<Saved> inScope = new ArrayDeque<>();
    private final Variable resumeAt;
    private final Syntax syntax;
    private final Stmt body;
    private int points;

    ResumableProcess(Stmt onProcess) {
        syntax = new Syntax(onProcess.span());
        resumeAt = addState("resumeAt", Primitive.INT32);
        body = rewrite(onProcess);
    }

    static boolean hasPoints(Stmt statement) {
        if (isBlockCall(statement)) {
            return true;
        } else if (statement instanceof Stmt.While || statement instanceof Stmt.For) {
            List<Expr> effects = new ArrayList<>();
            Statements.forEachExpression(statement, expr -> {
                if (expr instanceof Expr.Submit || Exprs.isStatefulCall(expr) || actsOutside(expr)) {
                    effects.add(expr);
                }
            });
            return !effects.isEmpty();
        }
        return Statements.children(statement).stream().anyMatch(ResumableProcess::hasPoints);
    }

    Stmt body() {
        return body;
    }

    /** The state variables that the rewritten body needs. */
    List<Stmt.Declare> state() {
        return state;
    }

    int points() {
        return points;
    }

    private Stmt rewrite(Stmt statement) {
        if (!hasPoints(statement)) {
            return statement;
        } else if (statement instanceof Stmt.Block block) {
            return rewriteBlock(block);
        } else if (statement instanceof Stmt.If choice) {
            return rewriteIf(choice);
        } else if (statement instanceof Stmt.While loop) {
            return whileWithPoint(loop.condition(), loop.body(), loop.span());
        } else if (statement instanceof Stmt.For loop) {
            return rewriteFor(loop);
        }
        Expr seconds = ((Expr.NativeCall) ((Stmt.Evaluate) statement).expression())
                .arguments()
                .get(0);
        Variable deadline = syntax.local("deadline", Primitive.INT64);
        Stmt declaration = declare(deadline, syntax.step("deadline", Primitive.INT64, seconds), statement.span());
        Expr waits = syntax.step("blockUnlessDraining", Primitive.BOOLEAN, syntax.read(deadline));
        Stmt loop = whileWithPoint(waits, syntax.block(), statement.span());
        inScope.pop();
        return syntax.block(declaration, loop);
    }

    private Stmt rewriteBlock(Stmt.Block block) {
        List<Stmt> given = block.statements();
        int last = given.size() - 1;
        while (!hasPoints(given.get(last))) {
            last--;
        }
        int outerVariables = inScope.size();
        List<Stmt> statements = new ArrayList<>();
        for (Stmt statement : given.subList(0, last)) {
            if (statement instanceof Stmt.Declare declaration) {
                statements.add(declare(declaration.variable(), declaration.initializer(), declaration.span()));
            } else {
                Stmt rewritten = rewrite(statement);
                statements.add(
                        new Stmt.If(isNotBeyondLatestPoint(hasPoints(statement)), rewritten, null, statement.span()));
            }
        }
        statements.add(rewrite(given.get(last)));
        statements.addAll(given.subList(last + 1, given.size()));
        leaveScope(outerVariables);
        return new Stmt.Block(statements, block.span());
    }

    private Expr isNotBeyondLatestPoint(boolean holdsPoints) {
        return holdsPoints ? syntax.compare(resumeAt, BinaryOperator.LESS_OR_EQUAL, points) : isRunning();
    }

    private Stmt rewriteIf(Stmt.If choice) {
        Stmt then = rewrite(choice.then());
        Expr resumesInThen = syntax.compare(resumeAt, BinaryOperator.LESS_OR_EQUAL, points);
        Stmt otherwise = choice.otherwise();
        return new Stmt.If(
                new Expr.Conditional(isRunning(), choice.condition(), resumesInThen, choice.span()),
                then,
                otherwise == null ? null : rewrite(otherwise),
                choice.span());
    }

    private Stmt whileWithPoint(Expr condition, Stmt loopBody, Span span) {
        Stmt point = point();
        Expr goesOn = syntax.logical(isResuming(), BinaryOperator.OR, condition);
        return new Stmt.While(goesOn, syntax.block(point, rewrite(loopBody)), span);
    }

    /** Resuming runs through the same collection again, up to the turn that was saved. */
    private Stmt rewriteFor(Stmt.For loop) {
        int outerVariables = inScope.size();
        List<Stmt> statements = new ArrayList<>();
        Expr collection = loop.collection() instanceof Expr.Temporary copy ? copy.value() : loop.collection();
        if (collection instanceof Expr.NativeCall call && isBuiltIn(call, "range")) {
            // Its bounds are far smaller than the list.
            List<Expr> bounds = new ArrayList<>();
            call.arguments().forEach(bound -> bounds.add(hold("bound", bound, statements)));
            collection = new Expr.NativeCall(call.type(), call.function(), bounds, call.span());
        } else {
            collection = hold("collection", collection, statements);
        }
        Variable turn = syntax.local("turn", Primitive.INT32);
        Variable savedTurn = save(turn);
        statements.add(new Stmt.Declare(turn, syntax.number(0), loop.span()));
        Expr isEarlier = new Expr.Binary(
                Primitive.BOOLEAN, BinaryOperator.LESS, syntax.read(turn), syntax.read(savedTurn), loop.span());
        Stmt count = new Stmt.Evaluate(new Expr.Step(syntax.read(turn), true, false, loop.span()), loop.span());
        Stmt skip = syntax.when(
                syntax.logical(isResuming(), BinaryOperator.AND, isEarlier), new Stmt.Continue(loop.span()));
        Stmt point = point();
        Stmt turnBody = syntax.block(count, skip, point, rewrite(loop.body()));
        statements.add(new Stmt.For(loop.variable(), collection, turnBody, loop.span()));
        leaveScope(outerVariables);
        return new Stmt.Block(statements, loop.span());
    }

    private Expr hold(String name, Expr value, List<Stmt> statements) {
        Variable holder = syntax.constant(name, value.type());
        statements.add(declare(holder, value, value.span()));
        return syntax.read(holder);
    }

    private Stmt point() {
        int number = ++points;
        List<Stmt> stop = new ArrayList<>();
        inScope.forEach(saved -> stop.add(syntax.assign(saved.copy(), syntax.read(saved.local()))));
        stop.add(syntax.assign(resumeAt, syntax.number(number)));
        stop.add(syntax.evaluate(syntax.step("safePoint", Primitive.VOID)));
        Expr mustStop = syntax.logical(isRunning(), BinaryOperator.AND, syntax.step("isDraining", Primitive.BOOLEAN));
        return syntax.block(
                syntax.when(mustStop, syntax.block(stop.toArray(Stmt[]::new))),
                syntax.when(
                        syntax.compare(resumeAt, BinaryOperator.EQUAL, number),
                        syntax.assign(resumeAt, syntax.number(0))));
    }

    private Stmt declare(Variable local, Expr initializer, Span span) {
        return new Stmt.Declare(
                local, new Expr.Conditional(isRunning(), initializer, syntax.read(save(local)), span), span);
    }

    private Variable save(Variable local) {
        Variable copy = addState("saved_" + local.name(), local.type());
        inScope.push(new Saved(local, copy));
        return copy;
    }

    private void leaveScope(int outerVariables) {
        while (inScope.size() > outerVariables) {
            inScope.pop();
        }
    }

    private Variable addState(String name, Type type) {
        Variable variable = syntax.state(name, type);
        state.add(new Stmt.Declare(variable, new Expr.Default(type, variable.span()), variable.span()));
        return variable;
    }

    private Expr isRunning() {
        return syntax.compare(resumeAt, BinaryOperator.EQUAL, 0);
    }

    private Expr isResuming() {
        return syntax.compare(resumeAt, BinaryOperator.NOT_EQUAL, 0);
    }

    /** A call that gives nothing and changes nothing, such as {@code println}. */
    private static boolean actsOutside(Expr expr) {
        return expr instanceof Expr.NativeCall call
                && call.type() == Primitive.VOID
                && !call.function().mutableParameters().contains(true);
    }

    private static boolean isBlockCall(Stmt statement) {
        return statement instanceof Stmt.Evaluate evaluate
                && evaluate.expression() instanceof Expr.NativeCall call
                && isBuiltIn(call, "block");
    }

    private static boolean isBuiltIn(Expr.NativeCall call, String name) {
        SplNamespace namespace = call.function().method().getDeclaringClass().getAnnotation(SplNamespace.class);
        return namespace != null
                && namespace.value().equals("spl.utility")
                && call.function().name().equals(name);
    }
}
