package dev.splc.frontend.check.statement;

import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.ast.Name;
import dev.splc.frontend.ast.Statement;
import dev.splc.frontend.ast.TypeSyntax;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.Reporter;
import dev.splc.frontend.check.expression.ExpressionChecker;
import dev.splc.frontend.check.expression.SideEffects;
import dev.splc.frontend.check.expression.Site;
import dev.splc.frontend.check.expression.TypeResolver;
import dev.splc.frontend.check.scope.Enums;
import dev.splc.frontend.check.scope.Scope;
import dev.splc.frontend.check.scope.Symbol;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.ir.Stmt;
import dev.splc.frontend.ir.Variable;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Checks the body of a function, or one part of a logic clause. */
public final class StatementChecker {
    private final Site site;
    private final Type returnType;
    private int loopDepth;
    private boolean faulty;

    public StatementChecker(Site site, Type returnType) {
        this.site = site;
        this.returnType = returnType;
    }

    /** The checked body, after all its statements have had their errors reported. */
    public Stmt.Block body(Statement syntax, Scope scope) {
        List<Statement> statements = syntax instanceof Statement.Block block ? block.statements() : List.of(syntax);
        Stmt.Block body = block(statements, scope, syntax.span());
        if (faulty) {
            throw new Rejected();
        }
        new UnassignedReads(scope.reporter()).check(body);
        return body;
    }

    /** The variables of a state clause, which stay declared in the given scope. */
    public List<Stmt.Declare> state(Statement syntax, Scope scope) {
        List<Stmt> checked = new ArrayList<>();
        for (Statement each : syntax instanceof Statement.Block block ? block.statements() : List.of(syntax)) {
            if (each instanceof Statement.Declaration declaration) {
                declare(declaration, Variable.Kind.STATE, scope, checked);
            } else if (each instanceof Statement.LocalType) {
                statement(each, scope, checked);
            } else {
                scope.reporter()
                        .report(
                                CheckCode.MISPLACED_STATEMENT,
                                each.span(),
                                "`state` holds only declarations of variables and types");
            }
        }
        return checked.stream().map(Stmt.Declare.class::cast).toList();
    }

    private Stmt.Block block(List<Statement> statements, Scope scope, Span span) {
        List<Stmt> reachable = new ArrayList<>();
        boolean ended = false;
        boolean warned = false;
        for (Statement syntax : statements) {
            if (ended && !warned) {
                scope.reporter().report(CheckCode.UNREACHABLE, syntax.span(), "this statement can never run");
                warned = true;
            }
            List<Stmt> into = ended ? new ArrayList<>() : reachable;
            int before = into.size();
            faulty |= !Rejected.survives(() -> statement(syntax, scope, into));
            ended |= !faulty && into.size() > before && !Flow.completes(into.get(into.size() - 1));
        }
        return new Stmt.Block(List.copyOf(reachable), span);
    }

    /** The branch of an {@code if} or the body of a loop. */
    private Stmt nested(Statement syntax, Scope scope) {
        if (syntax instanceof Statement.Block block) {
            return block(block.statements(), scope.child(), block.span());
        }
        Stmt.Block block = block(List.of(syntax), scope.child(), syntax.span());
        return block.statements().size() == 1 && !(block.statements().get(0) instanceof Stmt.Declare)
                ? block.statements().get(0)
                : block;
    }

    private void statement(Statement syntax, Scope scope, List<Stmt> into) {
        Span span = syntax.span();
        if (syntax instanceof Statement.Evaluate evaluate) {
            Expr effect = new ExpressionChecker(scope, site).statement(evaluate.expression());
            if (!(effect instanceof Expr.Default)) {
                into.add(new Stmt.Evaluate(effect, span));
            }
        } else if (syntax instanceof Statement.Declaration declaration) {
            declare(declaration, Variable.Kind.LOCAL, scope, into);
        } else if (syntax instanceof Statement.LocalType local) {
            TypeResolver.define(local.definition(), scope, scope::declare)
                    .type()
                    .get();
        } else if (syntax instanceof Statement.Block) {
            into.add(nested(syntax, scope));
        } else if (syntax instanceof Statement.If choice) {
            Optional<Expr> condition = condition(choice.condition(), scope);
            Stmt then = nested(choice.then(), scope);
            Statement otherwise = choice.otherwise();
            Stmt other = otherwise == null ? null : nested(otherwise, scope);
            into.add(new Stmt.If(condition.orElseThrow(Rejected::new), then, other, span));
        } else if (syntax instanceof Statement.While loop) {
            Optional<Expr> checked = condition(loop.condition(), scope);
            Stmt body = loopBody(loop.body(), scope);
            Expr condition = checked.orElseThrow(Rejected::new);
            if (!Flow.isAlways(condition, false)) {
                into.add(new Stmt.While(condition, body, span));
            }
        } else if (syntax instanceof Statement.For loop) {
            into.add(forLoop(loop, scope));
        } else if (syntax instanceof Statement.Return exit) {
            into.add(returnStatement(exit, scope));
        } else if (loopDepth == 0) {
            String word = syntax instanceof Statement.Break ? "break" : "continue";
            throw scope.reporter().reject(CheckCode.MISPLACED_STATEMENT, span, "`" + word + "` must be inside a loop");
        } else {
            into.add(syntax instanceof Statement.Break ? new Stmt.Break(span) : new Stmt.Continue(span));
        }
    }

    private Optional<Expr> condition(Expression syntax, Scope scope) {
        return Rejected.attempt(
                () -> new ExpressionChecker(scope, site).valueOf(syntax, Primitive.BOOLEAN, "a condition"));
    }

    private Stmt loopBody(Statement body, Scope scope) {
        loopDepth++;
        Stmt checked = nested(body, scope);
        loopDepth--;
        return checked;
    }

    private Optional<Type> declaredType(TypeSyntax syntax, Scope scope) {
        Enums.declare(syntax, scope::declare);
        return Rejected.attempt(() -> new TypeResolver(scope).valueType(syntax));
    }

    private void declare(Statement.Declaration syntax, Variable.Kind kind, Scope scope, List<Stmt> into) {
        Optional<Type> type = declaredType(syntax.type(), scope);
        for (Statement.Declarator declarator : syntax.variables()) {
            Name name = declarator.name();
            if (type.isEmpty()) {
                faulty = true;
                scope.declare(name, new Symbol.Unknown());
                continue;
            }
            Variable variable = scope.compilation().newVariable(name, type.get(), kind, syntax.mutable());
            Optional<Expr> value = Rejected.attempt(() -> firstValue(declarator, variable, scope));
            faulty |= value.isEmpty();
            value.ifPresent(first -> into.add(new Stmt.Declare(variable, first, name.span())));
            scope.declare(name, new Symbol.Local(variable));
        }
    }

    private Expr firstValue(Statement.Declarator declarator, Variable variable, Scope scope) {
        Expression initializer = declarator.initializer();
        if (initializer != null) {
            return new ExpressionChecker(scope, site)
                    .initializer(initializer, variable.type(), "the value of `" + variable.name() + "`");
        } else if (!variable.mutable()) {
            throw scope.reporter()
                    .reject(
                            CheckCode.MISSING_INITIALIZER,
                            variable.span(),
                            "`" + variable.name() + "` is not mutable, so it needs a value here",
                            "give it one, or declare it `mutable`");
        }
        return new Expr.Default(variable.type(), variable.span());
    }

    private Stmt forLoop(Statement.For syntax, Scope outer) {
        Scope scope = outer.child();
        Optional<Type> type = declaredType(syntax.type(), scope);
        Optional<Expr> collection = Rejected.attempt(() -> collection(syntax, type.orElseThrow(Rejected::new), outer));
        Optional<Variable> variable =
                type.map(known -> scope.compilation().newVariable(syntax.variable(), known, Variable.Kind.LOOP, false));
        scope.declare(syntax.variable(), variable.<Symbol>map(Symbol.Local::new).orElseGet(Symbol.Unknown::new));
        Stmt body = loopBody(syntax.body(), scope);
        Expr source = protectedFrom(body, collection.orElseThrow(Rejected::new), scope.reporter());
        return new Stmt.For(variable.orElseThrow(), source, body, syntax.span());
    }

    private Expr collection(Statement.For syntax, Type element, Scope scope) {
        ExpressionChecker checker = new ExpressionChecker(scope, site);
        Expr value = checker.value(syntax.collection(), new Type.ListType(element));
        Type wanted;
        if (value.type() instanceof Type.MapType map) {
            wanted = new Type.MapType(element, map.value(), map.bound());
        } else if (value.type() instanceof Type.SetType set) {
            wanted = new Type.SetType(element, set.bound());
        } else if (value.type() instanceof Type.ListType list) {
            wanted = new Type.ListType(element, list.bound());
        } else if (value.type() == Primitive.BLOB && element == Primitive.UINT8) {
            return value;
        } else {
            throw scope.reporter()
                    .reject(
                            CheckCode.TYPE_MISMATCH,
                            value.span(),
                            "`for` needs a list, a set or a map, but this is `" + value.type() + "`",
                            value.type() == Primitive.INT32 ? "to count, loop over `range(n)`" : null);
        }
        return checker.conversions().implicit(value, wanted).orElseThrow(() -> scope.reporter()
                .reject(
                        CheckCode.TYPE_MISMATCH,
                        syntax.type().span(),
                        "the loop variable must be `" + ((Type.CollectionType) value.type()).element()
                                + "`, as it loops over `" + value.type() + "`"));
    }

    /** A variable is immutable while a loop runs over it. A part of one is copied if the loop might change it. */
    private static Expr protectedFrom(Stmt body, Expr collection, Reporter reporter) {
        if (!SideEffects.isPlace(collection)) {
            return collection;
        }
        List<Expr> changes = new ArrayList<>();
        Flow.forEachExpression(body, expr -> changes.addAll(Exprs.changedPlaces(expr)));
        changes.removeIf(place -> !SideEffects.overlap(place, collection));
        if (changes.isEmpty()) {
            return collection;
        } else if (collection instanceof Expr.Read read) {
            String name = read.variable().name();
            throw reporter.reject(Diagnostic.of(
                            CheckCode.IMMUTABLE,
                            changes.get(0).span(),
                            "`" + name + "` cannot be changed while a loop runs over it")
                    .withNote(collection.span(), "the loop")
                    .withHint(
                            collection.type() instanceof Type.MapType
                                    ? "loop over `keys(" + name + ")`"
                                    : "loop over a copy"));
        }
        return new Expr.Temporary(collection, collection.span());
    }

    private Stmt returnStatement(Statement.Return syntax, Scope scope) {
        Expression value = syntax.value();
        if ((value == null) != (returnType == Primitive.VOID)) {
            throw scope.reporter()
                    .reject(
                            CheckCode.TYPE_MISMATCH,
                            syntax.span(),
                            value == null
                                    ? "this function must return its `" + returnType + "`"
                                    : site.description() + " returns no value");
        }
        return new Stmt.Return(
                value == null ? null : new ExpressionChecker(scope, site).valueOf(value, returnType, "the result"),
                syntax.span());
    }
}
