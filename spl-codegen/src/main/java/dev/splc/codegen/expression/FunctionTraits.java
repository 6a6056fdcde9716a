package dev.splc.codegen.expression;

import dev.splc.codegen.ownership.Aliases;
import dev.splc.codegen.ownership.Ownership;
import dev.splc.codegen.ownership.Passing;
import dev.splc.codegen.types.Carriers;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Signature;
import dev.splc.frontend.ir.SplFunctionBody;
import dev.splc.frontend.ir.Statements;
import dev.splc.frontend.ir.Stmt;
import dev.splc.runtime.pe.OperatorContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** What a caller must know about an SPL function beyond its signature. */
final class FunctionTraits {
    private final Passing passing;
    private final Map<Signature, SplFunctionBody> definitions = new HashMap<>();
    private final Set<Signature> contextUsers = new HashSet<>();
    private final Map<Signature, Boolean> owningResults = new HashMap<>();

    FunctionTraits(List<SplFunctionBody> functions, Passing passing) {
        this.passing = passing;
        Map<Signature, List<Signature>> callers = new HashMap<>();
        Deque<Signature> users = new ArrayDeque<>();
        for (SplFunctionBody function : functions) {
            definitions.put(function.signature(), function);
            Statements.forEachExpression(function.body(), expr -> {
                if (expr instanceof Expr.Call call) {
                    callers.computeIfAbsent(call.function(), callee -> new ArrayList<>())
                            .add(function.signature());
                } else if (usesContext(expr)) {
                    users.add(function.signature());
                }
            });
        }
        while (!users.isEmpty()) {
            Signature user = users.remove();
            if (contextUsers.add(user)) {
                users.addAll(callers.getOrDefault(user, List.of()));
            }
        }
    }

    SplFunctionBody definition(Signature function) {
        return Objects.requireNonNull(definitions.get(function), function.name());
    }

    /** Whether the function, or one that it calls, uses the calling operator's context. */
    boolean needsContext(Signature function) {
        return contextUsers.contains(function);
    }

    /**
     * Whether the caller owns the result, which is otherwise frozen. Either is correct; a function gives its result away
     * if it has one to give on some path.
     */
    boolean returnsOwned(Signature function) {
        if (!owningResults.containsKey(function) && Carriers.isChangeable(function.returnType())) {
            // A recursive call finds this answer while the real one is worked out.
            owningResults.put(function, false);
            SplFunctionBody definition = definition(function);
            Ownership ownership = Ownership.ofFunction(definition, passing, new Aliases(false));
            List<Expr> results = new ArrayList<>();
            Statements.forEach(definition.body(), statement -> {
                if (statement instanceof Stmt.Return) {
                    results.addAll(Statements.expressions(statement));
                }
            });
            owningResults.put(
                    function, results.stream().anyMatch(result -> ownership.isMovable(result) || isNew(result)));
        }
        return owningResults.getOrDefault(function, false);
    }

    private boolean isNew(Expr expr) {
        if (expr instanceof Expr.Call call) {
            return returnsOwned(call.function());
        }
        return expr instanceof Expr.NativeCall
                || expr instanceof Expr.Mapped
                || (Literals.isLiteral(expr)
                        && !Hoisting.isConstant(expr)
                        && !Carriers.hasChangeableParts(expr.type()));
    }

    private static boolean usesContext(Expr expr) {
        return expr instanceof Expr.SubmissionValue
                || expr instanceof Expr.ApplicationDirectory
                || (expr instanceof Expr.NativeCall call
                        && List.of(call.function().method().getParameterTypes()).contains(OperatorContext.class));
    }
}
