package dev.splc.codegen.ownership;

import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.ir.Variable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Whether two places can be the same, or one inside the other.
 *
 * @param parametersOverlap whether the caller of the enclosing function may have passed one place twice
 */
public record Aliases(boolean parametersOverlap) {
    private static final int ANY_PARAMETER = Integer.MIN_VALUE;

    public boolean overlap(Expr first, Expr second) {
        if (!Places.isPlace(first) || !Places.isPlace(second) || group(first) != group(second)) {
            return false;
        }
        return Places.rootKey(first) != Places.rootKey(second) || !Places.diverge(first, second);
    }

    /** The positions of the arguments that the callee can change through another parameter, or that do so. */
    public Set<Integer> overlappingArguments(Expr call) {
        List<Expr> arguments = Exprs.operands(call);
        Set<Integer> overlapping = new HashSet<>();
        for (int changed = 0; changed < arguments.size(); changed++) {
            if (!Passing.isMutable(call, changed)) {
                continue;
            }
            for (int other = 0; other < arguments.size(); other++) {
                if (other != changed && overlap(arguments.get(changed), arguments.get(other))) {
                    overlapping.add(changed);
                    overlapping.add(other);
                }
            }
        }
        return overlapping;
    }

    /** Places in different groups never overlap. */
    int group(Expr place) {
        return parametersOverlap && Places.liesIn(place, Variable.Kind.PARAMETER)
                ? ANY_PARAMETER
                : Places.rootKey(place);
    }
}
