package dev.splc.codegen.ownership;

import dev.splc.codegen.types.Carriers;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.ir.SplFunctionBody;
import dev.splc.frontend.ir.Statements;
import dev.splc.frontend.ir.Variable;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.value.Ref;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Which mutable parameters are passed as a {@link Ref}. A tuple, collection or blob that the callee only changes in
 * place needs none: the object itself is the reference.
 */
public final class Passing {
    private final Set<Integer> replacedParameters = new HashSet<>();

    public Passing(List<SplFunctionBody> functions) {
        int known;
        do {
            known = replacedParameters.size();
            functions.forEach(function -> Statements.forEachExpression(function.body(), this::noteReplacements));
        } while (replacedParameters.size() > known);
    }

    /** Whether the callee may put another value in the argument's place. */
    public boolean needsRef(Variable parameter) {
        return parameter.mutable()
                && (!Carriers.isChangeable(parameter.type())
                        || parameter.type() instanceof Type.OptionalType
                        || replacedParameters.contains(parameter.id()));
    }

    /** As {@link #needsRef(Variable)}, for an argument of a call of either kind of function. */
    public boolean needsRef(Expr call, int argument) {
        if (call instanceof Expr.NativeCall nativeCall) {
            Class<?>[] parameters = nativeCall.function().method().getParameterTypes();
            int supplied = parameters.length - nativeCall.arguments().size();
            return Ref.class.isAssignableFrom(parameters[supplied + argument]);
        }
        return needsRef(((Expr.Call) call).function().parameters().get(argument));
    }

    public static boolean isMutable(Expr call, int argument) {
        return call instanceof Expr.NativeCall nativeCall
                ? nativeCall.function().mutableParameters().get(argument)
                : ((Expr.Call) call).function().parameters().get(argument).mutable();
    }

    static boolean isCall(Expr expr) {
        return expr instanceof Expr.Call || expr instanceof Expr.NativeCall;
    }

    private void noteReplacements(Expr expr) {
        if (!isCall(expr)) {
            Exprs.changedPlaces(expr).forEach(this::noteReplacement);
            return;
        }
        List<Expr> arguments = Exprs.operands(expr);
        for (int i = 0; i < arguments.size(); i++) {
            if (needsRef(expr, i)) {
                noteReplacement(arguments.get(i));
            }
        }
    }

    private void noteReplacement(Expr place) {
        if (place instanceof Expr.Read read && read.variable().kind() == Variable.Kind.PARAMETER) {
            replacedParameters.add(read.variable().id());
        }
    }
}
