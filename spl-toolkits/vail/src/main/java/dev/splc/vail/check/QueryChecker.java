package dev.splc.vail.check;

import dev.splc.vail.ast.Expression;
import dev.splc.vail.ast.Operator;
import dev.splc.vail.ast.VailCode;
import dev.splc.vail.ast.Word;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells the properties of a query condition from its values: the left side names a property, even where a variable has its name. */
final class QueryChecker {
    private static final Map<Operator, Operator> MIRRORED = Map.of(
            Operator.EQUAL, Operator.EQUAL,
            Operator.NOT_EQUAL, Operator.NOT_EQUAL,
            Operator.LESS, Operator.GREATER,
            Operator.LESS_OR_EQUAL, Operator.GREATER_OR_EQUAL,
            Operator.GREATER, Operator.LESS,
            Operator.GREATER_OR_EQUAL, Operator.LESS_OR_EQUAL);

    private final Site site;
    private final BodyChecker body;
    private final @Nullable Word alias;

    /** @param alias a name that may stand before the properties */
    QueryChecker(Site site, BodyChecker body, @Nullable Word alias) {
        this.site = site;
        this.body = body;
        this.alias = alias;
    }

    void check(@Nullable Expression where) {
        if (where != null) {
            site.resolutions().queries.put(where, query(where));
        }
    }

    private Query query(Expression condition) {
        if (condition instanceof Expression.Not not) {
            return new Query.Not(query(not.operand()));
        }
        if (condition instanceof Expression.Binary binary && binary.operator().isLogical()) {
            Query left = query(binary.left());
            Query right = query(binary.right());
            return binary.operator() == Operator.AND ? new Query.Both(left, right) : new Query.Either(left, right);
        }
        if (condition instanceof Expression.Binary binary && binary.operator().isComparison()) {
            Operator mirrored = MIRRORED.get(binary.operator());
            if (mirrored != null && isSurelyProperty(binary.right()) && !isSurelyProperty(binary.left())) {
                return compare(binary.right(), mirrored, binary.left());
            }
            if (property(binary.left()) != null) {
                return compare(binary.left(), binary.operator(), binary.right());
            }
        }
        if (isSurelyProperty(condition)) {
            return compare(condition, Operator.EQUAL, new Expression.Literal(true, condition.span()));
        }
        if (Subexpressions.of(condition).noneMatch(Expression.Call.class::isInstance)
                && Subexpressions.of(condition).anyMatch(this::isSurelyProperty)) {
            site.problems()
                    .report(
                            VailCode.BAD_QUERY,
                            condition.span(),
                            "a query compares a property, as it is, with a value",
                            "move the arithmetic to the value's side");
        } else {
            body.condition(condition);
        }
        return new Query.Computed(condition);
    }

    private Query compare(Expression property, Operator operator, Expression value) {
        body.expression(value);
        String path = String.valueOf(property(property));
        String prefix = alias == null ? "." : alias.text() + ".";
        return new Query.Compare(path.startsWith(prefix) ? path.substring(prefix.length()) : path, operator, value);
    }

    private boolean isSurelyProperty(Expression expression) {
        String path = property(expression);
        return path != null && body.variable(List.of(path.split("\\.", -1)).get(0)) == null;
    }

    private static @Nullable String property(Expression expression) {
        if (expression instanceof Expression.Name name) {
            return name.text();
        } else if (expression instanceof Expression.Member member) {
            return below(member.owner(), member.name().text());
        } else if (expression instanceof Expression.Index index && index.index() instanceof Expression.Literal key) {
            return below(index.owner(), String.valueOf(key.value()));
        }
        return null;
    }

    private static @Nullable String below(Expression owner, String step) {
        String path = property(owner);
        return path == null ? null : path + "." + step;
    }
}
