package dev.splc.vail.generate;

import dev.splc.vail.ast.Expression;
import dev.splc.vail.check.Callee;
import dev.splc.vail.check.Resolutions;
import dev.splc.vail.check.Subexpressions;
import java.util.Set;

/**
 * Finds the operands that {@code &&} and {@code ||} may not skip. VAIL runs their procedure calls whatever the left side
 * gives. The rest is skipped, so that {@code s != null && s.length() > 0} does not fail.
 */
final class Effects {
    private static final Set<String> BUILT_INS_THAT_ACT = Set.of(
            "add",
            "addAll",
            "clear",
            "compute",
            "computeIfAbsent",
            "computeIfPresent",
            "deleteKey",
            "exception",
            "fill",
            "flatten",
            "getAndSet",
            "getAndUpdate",
            "merge",
            "pop",
            "push",
            "put",
            "putAll",
            "putIfAbsent",
            "remove",
            "removeAt",
            "removeElement",
            "rethrow",
            "reverse",
            "setValue",
            "shift",
            "sort",
            "splice",
            "unshift",
            "updateAndGet",
            "Utils.deepMerge");

    private Effects() {}

    static boolean mayHave(Expression expression, Resolutions resolutions) {
        return Subexpressions.of(expression)
                .anyMatch(part -> part instanceof Expression.Step
                        || part instanceof Expression.Action
                        || part instanceof Expression.Lambda
                        || (part instanceof Expression.Call call && acts(call, resolutions)));
    }

    private static boolean acts(Expression.Call call, Resolutions resolutions) {
        if (resolutions.aggregate(call).isPresent()) {
            return false;
        }
        if (!(resolutions.callee(call) instanceof Callee.BuiltIn builtIn)) {
            return true;
        }
        String name = builtIn.procedure().name();
        return BUILT_INS_THAT_ACT.contains(name) || (builtIn.procedure().takesContext() && name.contains("."));
    }
}
