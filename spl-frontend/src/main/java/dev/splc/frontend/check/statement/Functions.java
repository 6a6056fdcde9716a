package dev.splc.frontend.check.statement;

import dev.splc.frontend.ast.Definition;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Compilation;
import dev.splc.frontend.check.Lazy;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.Reporter;
import dev.splc.frontend.check.expression.Site;
import dev.splc.frontend.check.expression.TypeResolver;
import dev.splc.frontend.check.scope.Callable;
import dev.splc.frontend.check.scope.Enums;
import dev.splc.frontend.check.scope.Scope;
import dev.splc.frontend.check.scope.Symbol;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.ir.Signature;
import dev.splc.frontend.ir.SplFunctionBody;
import dev.splc.frontend.ir.Stmt;
import dev.splc.frontend.ir.Variable;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Checks functions written in SPL: the head when a call needs it, the body apart from that. */
public final class Functions {
    private Functions() {}

    /** The function as a member of its namespace. Nothing is checked yet. */
    public static Callable.Defined define(Definition.FunctionDefinition definition, Scope file) {
        return new Callable.Defined(
                definition,
                file.origin().namespace(),
                Lazy.of(definition.name(), file.reporter(), () -> signature(definition, file)));
    }

    private static Signature signature(Definition.FunctionDefinition definition, Scope file) {
        TypeResolver types = new TypeResolver(file);
        Optional<Type> result = Rejected.attempt(() -> types.resolve(definition.returnType()));
        List<Variable> parameters = Rejected.each(definition.formals(), formal -> file.compilation()
                .newVariable(formal.name(), types.valueType(formal.type()), Variable.Kind.PARAMETER, formal.mutable()));
        Signature signature = new Signature(
                file.origin().namespace(),
                definition.name().text(),
                parameters,
                result.orElseThrow(Rejected::new),
                definition.stateful(),
                definition.name().span());
        file.compilation()
                .defineFunction(
                        signature,
                        Lazy.of(definition.name(), file.reporter(), () -> body(definition, signature, file)));
        return signature;
    }

    private static SplFunctionBody body(Definition.FunctionDefinition definition, Signature signature, Scope file) {
        Scope scope = file.child();
        Enums.declare(definition.returnType(), scope::declare);
        for (int i = 0; i < definition.formals().size(); i++) {
            Definition.Formal formal = definition.formals().get(i);
            Enums.declare(formal.type(), scope::declare);
            scope.declare(formal.name(), new Symbol.Local(signature.parameters().get(i)));
        }
        Stmt.Block body = new StatementChecker(
                        Site.plain("the function `" + signature.name() + "`"), signature.returnType())
                .body(definition.body(), scope.child());
        if (signature.returnType() != Primitive.VOID && Flow.completes(body)) {
            Span whole = definition.body().span();
            file.reporter()
                    .report(
                            CheckCode.MISSING_RETURN,
                            new Span(whole.file(), whole.end() - 1, whole.end()),
                            "`" + signature.name() + "` can end here without returning its `" + signature.returnType()
                                    + "`");
        }
        checkStateful(signature, body, file.reporter());
        return new SplFunctionBody(signature, body);
    }

    private static void checkStateful(Signature signature, Stmt body, Reporter reporter) {
        List<Expr> calls = new ArrayList<>();
        Flow.forEachExpression(body, expr -> {
            if (Exprs.isStatefulCall(expr)) {
                calls.add(expr);
            }
        });
        String name = "`" + signature.name() + "`";
        if (signature.stateful() && calls.isEmpty()) {
            reporter.report(
                    CheckCode.NEEDLESS_STATEFUL, signature.span(), name + " is `stateful`, but calls nothing that is");
        } else if (!signature.stateful() && !calls.isEmpty()) {
            reporter.report(Diagnostic.of(
                            CheckCode.STATEFUL_CALL,
                            calls.get(0).span(),
                            "this call is stateful, but the function " + name + " is not")
                    .withNote(signature.span(), name + " is declared here")
                    .withHint("put `stateful` before its result type"));
        }
    }

    /** Reports overloads that no call could tell apart. */
    public static void checkOverloads(List<Signature> signatures, Reporter reporter) {
        Map<List<Object>, Signature> seen = new HashMap<>();
        for (Signature signature : signatures) {
            List<Type> types =
                    signature.parameters().stream().map(Variable::type).toList();
            Signature first = seen.putIfAbsent(List.of(signature.namespace(), signature.name(), types), signature);
            if (first != null) {
                reporter.report(Diagnostic.of(
                                CheckCode.DUPLICATE_NAME,
                                signature.span(),
                                "`" + signature.name() + "` is already defined with these parameter types")
                        .withNote(first.span(), "the first definition"));
            }
        }
    }

    /** The bodies of the functions that have been called, and of those that they call. */
    public static List<SplFunctionBody> reachable(Compilation compilation, Collection<Signature> called) {
        Map<Signature, SplFunctionBody> bodies = new LinkedHashMap<>();
        Deque<Signature> waiting = new ArrayDeque<>(called);
        while (!waiting.isEmpty()) {
            Signature next = waiting.removeFirst();
            if (!bodies.containsKey(next)) {
                SplFunctionBody function = compilation.body(next);
                bodies.put(next, function);
                Flow.forEachExpression(function.body(), expr -> {
                    if (expr instanceof Expr.Call call) {
                        waiting.add(call.function());
                    }
                });
            }
        }
        return List.copyOf(bodies.values());
    }
}
