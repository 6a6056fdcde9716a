package dev.splc.codegen.expression;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.splc.codegen.ownership.Need;
import dev.splc.codegen.ownership.Ownership;
import dev.splc.codegen.syntax.JavaExpr;
import dev.splc.codegen.syntax.Lines;
import dev.splc.codegen.types.Carriers;
import dev.splc.codegen.types.JavaTypes;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Stmt;
import dev.splc.frontend.ir.Variable;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.LoopCursor;
import dev.splc.runtime.value.Tokens;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the statements of one function or logic clause. */
final class Bodies {
    /** How a part tells its caller that it ended by a jump. It gives 0 if it did not. */
    private enum Jump {
        BREAK(1),
        CONTINUE(2),
        RETURN(3);

        final int code;

        Jump(int code) {
            this.code = code;
        }
    }

    /** One Java method while it is being written. */
    private static final class JavaMethod {
        final Lines lines = new Lines();
        final boolean isPart;
        final Set<Jump> escapes = EnumSet.noneOf(Jump.class);

        /** For each open loop, innermost first, whether a break leaves it. */
        final Deque<Boolean> loops = new ArrayDeque<>();

        JavaMethod(boolean isPart) {
            this.isPart = isPart;
        }
    }

    private final Expressions expressions;
    private final JavaTypes types;
    private final Scope scope;
    private final Ownership ownership;
    private final @Nullable Frame frame;
    private final Type resultType;
    private final Need resultNeed;
    private @Nullable JavaExpr resultField;
    private JavaMethod method = new JavaMethod(false);

    /** There must be a frame if the body is split. */
    Bodies(Expressions expressions, @Nullable Frame frame, Type resultType, Need resultNeed) {
        this.expressions = expressions;
        this.types = expressions.types();
        this.scope = expressions.scope();
        this.ownership = scope.ownership();
        this.frame = frame;
        this.resultType = resultType;
        this.resultNeed = resultNeed;
    }

    CodeBlock write(Stmt body) {
        if (statement(body) && resultType != Primitive.VOID) {
            method.lines.statement("throw new $T($S)", AssertionError.class, "the function has returned already");
        }
        return method.lines.build();
    }

    /** This and the methods below tell whether, by Java's rules, control can go on to the next statement. */
    private boolean statement(Stmt statement) {
        return expressions.sizes().isCut(statement) ? part(List.of(statement)) : inline(statement);
    }

    private boolean inline(Stmt statement) {
        if (statement instanceof Stmt.Block block) {
            List<List<Stmt>> runs = Sizes.runs(block.statements(), expressions.sizes()::of);
            return runs.size() == 1
                    ? sequence(block.statements())
                    : runs.stream().allMatch(this::part);
        }
        method.lines.add(ProgramEmitter.locate(statement.span()));
        if (statement instanceof Stmt.Declare declare) {
            declare(declare);
        } else if (statement instanceof Stmt.Evaluate evaluate) {
            new Effects(expressions).write(evaluate.expression(), method.lines);
        } else if (statement instanceof Stmt.If conditional) {
            return ladder(conditional);
        } else if (statement instanceof Stmt.For loop) {
            forEach(loop);
        } else if (statement instanceof Stmt.While loop) {
            method.lines.begin("while ($L)", expressions.read(loop.condition()));
            return loopBody(loop.body()) || !(loop.condition() instanceof Expr.Constant);
        } else {
            leave(statement);
            return false;
        }
        return true;
    }

    private boolean sequence(List<Stmt> statements) {
        for (Stmt statement : statements) {
            if (!inline(statement)) {
                return false;
            }
        }
        return true;
    }

    private void declare(Stmt.Declare declare) {
        Variable variable = declare.variable();
        Expr initializer = declare.initializer();
        Need need = ownership.needOf(variable);
        if (Carriers.isChangeable(variable.type()) && ownership.canBorrow(variable, initializer)) {
            ownership.borrow(variable, expressions.sourceOf(initializer));
            need = Need.READ;
        }
        define(variable, expressions.emit(initializer, need));
    }

    private void define(Variable variable, JavaExpr value) {
        Type type = variable.type();
        String name = scope.name(variable.name());
        if (frame != null) {
            JavaExpr field = frame.field(types.typeName(type), name);
            method.lines.assign(field, value);
            scope.define(variable, Place.variable(field));
        } else if (ownership.needsCell(variable)) {
            JavaExpr cell = method.lines.declare(
                    types.refs().typeName(type), name, types.refs().cell(type, value));
            scope.define(variable, Place.inRef(type, cell));
        } else {
            scope.define(variable, Place.variable(method.lines.declare(types.typeName(type), name, value)));
        }
    }

    private boolean ladder(Stmt.If first) {
        Lines lines = method.lines;
        // A split body's parts would not see a local variable.
        JavaExpr condition =
                frame == null ? new Lookups(expressions).condition(first, lines) : expressions.read(first.condition());
        lines.begin("if ($L)", condition);
        boolean completes = statement(first.then());
        Stmt rest = first.otherwise();
        while (rest instanceof Stmt.If rung && !expressions.sizes().isCut(rung)) {
            lines.add(ProgramEmitter.locate(rung.span())).next("else if ($L)", expressions.read(rung.condition()));
            completes |= statement(rung.then());
            rest = rung.otherwise();
        }
        if (rest != null) {
            lines.next("else");
        }
        completes |= rest == null || statement(rest);
        lines.end();
        return completes;
    }

    private void forEach(Stmt.For loop) {
        if (loop.collection() instanceof Expr.NativeCall call) {
            LoopCursor cursor = call.function().method().getAnnotation(LoopCursor.class);
            if (cursor != null) {
                forEachWithoutList(loop, call, ClassName.get(cursor.value()));
                return;
            }
        }
        Type type = loop.collection().type();
        boolean borrows = ownership.canBorrow(loop.variable(), loop.collection());
        if (borrows && type instanceof Type.ListType) {
            ownership.borrow(loop.variable(), expressions.sourceOf(loop.collection()));
        }
        JavaExpr collection =
                expressions.pin(loop.collection(), borrows ? Need.READ : Need.KEEP, "items", method.lines);
        define(loop.variable(), types.collections().beginLoop(type, collection, scope.name("at"), method.lines));
        loopBody(loop.body());
    }

    private void forEachWithoutList(Stmt.For loop, Expr.NativeCall call, ClassName type) {
        JavaExpr cursor = JavaExpr.create(type, new Calls(expressions).nativeArguments(call));
        cursor = method.lines.declare(type, scope.name("cursor"), cursor);
        method.lines.begin("while ($L)", cursor.call("advance"));
        Variable variable = loop.variable();
        if (frame != null || variable.mutable() || ownership.needsCell(variable)) {
            define(variable, cursor.call("current"));
        } else {
            scope.define(variable, Place.variable(cursor.call("current")));
            if (type.equals(ClassName.get(Tokens.class))) {
                scope.defineTokens(variable, cursor);
            }
        }
        loopBody(loop.body());
    }

    /** Writes the body and closes the loop; tells whether a break leaves it. */
    private boolean loopBody(Stmt body) {
        method.loops.push(false);
        statement(body);
        method.lines.end();
        return method.loops.pop();
    }

    private void leave(Stmt statement) {
        if (!(statement instanceof Stmt.Return exit)) {
            jump(statement instanceof Stmt.Break ? Jump.BREAK : Jump.CONTINUE);
            return;
        }
        Expr value = exit.value();
        if (value != null && resultType == Primitive.VOID) {
            new Effects(expressions).write(value, method.lines);
        } else if (value != null) {
            JavaExpr result = expressions.emit(value, ownership.isMovable(value) ? Need.READ : resultNeed);
            if (!method.isPart) {
                method.lines.returning(result);
                return;
            }
            method.lines.assign(resultField(), result);
        }
        jump(Jump.RETURN);
    }

    private void jump(Jump jump) {
        if (jump == Jump.BREAK && !method.loops.isEmpty()) {
            method.loops.pop();
            method.loops.push(true);
            method.lines.statement("break");
        } else if (jump == Jump.CONTINUE && !method.loops.isEmpty()) {
            method.lines.statement("continue");
        } else if (method.isPart) {
            method.escapes.add(jump);
            method.lines.statement("return $L", jump.code);
        } else if (resultType == Primitive.VOID) {
            method.lines.statement("return");
        } else {
            method.lines.returning(resultField());
        }
    }

    private JavaExpr resultField() {
        if (resultField == null) {
            resultField = Objects.requireNonNull(frame).field(types.typeName(resultType), scope.name("result"));
        }
        return resultField;
    }

    private boolean part(List<Stmt> statements) {
        JavaMethod caller = method;
        JavaMethod part = new JavaMethod(true);
        method = part;
        if (sequence(statements)) {
            part.lines.statement("return 0");
        }
        method = caller;
        JavaExpr call = scope.parts().add(TypeName.INT, List.of(), List.of(), part.lines.build());
        caller.lines.add(ProgramEmitter.locate(statements.get(0).span()));
        if (part.escapes.isEmpty()) {
            caller.lines.run(call);
            return true;
        }
        JavaExpr outcome = caller.lines.declare(TypeName.INT, scope.name("jump"), call);
        for (Jump jump : part.escapes) {
            caller.lines.begin("if ($L == $L)", outcome, jump.code);
            jump(jump);
            caller.lines.end();
        }
        return true;
    }
}
