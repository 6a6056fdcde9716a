package dev.splc.vail.check;

import dev.splc.vail.ast.Expression;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Walks an expression, without entering function expressions, filters, maps or actions. */
public final class Subexpressions {
    private Subexpressions() {}

    /** The expression and all that it holds. */
    public static Stream<Expression> of(Expression expression) {
        List<Expression> all = new ArrayList<>(List.of(expression));
        for (int i = 0; i < all.size(); i++) {
            all.addAll(operands(all.get(i)));
        }
        return all.stream();
    }

    static List<Expression> operands(Expression expression) {
        if (expression instanceof Expression.ArrayOf array) {
            return array.elements();
        } else if (expression instanceof Expression.ObjectOf object) {
            return object.properties().stream().map(Expression.Named::value).toList();
        } else if (expression instanceof Expression.Member member) {
            return List.of(member.owner());
        } else if (expression instanceof Expression.Index index) {
            return List.of(index.owner(), index.index());
        } else if (expression instanceof Expression.Call call) {
            return Stream.concat(Stream.of(call.callee()), call.arguments().values().stream())
                    .toList();
        } else if (expression instanceof Expression.Not not) {
            return List.of(not.operand());
        } else if (expression instanceof Expression.Sign sign) {
            return List.of(sign.operand());
        } else if (expression instanceof Expression.Binary binary) {
            return List.of(binary.left(), binary.right());
        } else if (expression instanceof Expression.Conditional choice) {
            return List.of(choice.condition(), choice.then(), choice.otherwise());
        } else if (expression instanceof Expression.Step step) {
            return List.of(step.place());
        }
        return List.of();
    }
}
