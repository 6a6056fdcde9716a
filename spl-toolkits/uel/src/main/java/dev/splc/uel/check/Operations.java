package dev.splc.uel.check;

import dev.splc.frontend.source.Span;
import dev.splc.uel.model.Term;
import dev.splc.uel.model.UelType;
import dev.splc.uel.syntax.UelCode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The type rules of the operators and casts. */
final class Operations {
    private Operations() {}

    static Term unary(String operator, Typed operand) {
        String role = "the operand of `" + operator + "`";
        if (operator.equals("!")) {
            return not(operand.as(UelType.BOOL, role));
        }
        Typed number = operand.notNull(role);
        if (!number.type().isNumber()) {
            throw number.mismatch(role, "a number");
        }
        return new Term.Unary(number.type(), operator, number.term());
    }

    static Term binary(String operator, Typed left, Typed right, Span span) {
        String role = "an operand of `" + operator + "`";
        return switch (operator) {
            case "&&", "||" ->
                new Term.Binary(UelType.BOOL, operator, left.as(UelType.BOOL, role), right.as(UelType.BOOL, role));
            case "==" -> equal(left, right, span);
            case "!=" -> not(equal(left, right, span));
            case "in" -> contains(left, right, span);
            case "not in" -> not(contains(left, right, span));
            default -> strict(operator, left.notNull(role), right.notNull(role), span);
        };
    }

    private static Term not(Term operand) {
        return new Term.Unary(UelType.BOOL, "!", operand);
    }

    static Term equal(Typed left, Typed right, Span span) {
        UelType common = left.type()
                .common(right.type())
                .orElseThrow(() -> new Refusal(
                        UelCode.TYPE_MISMATCH, span, "cannot compare " + left.type() + " with " + right.type()));
        return new Term.Equal(left.convertedTo(common), right.convertedTo(common));
    }

    private static Term contains(Typed item, Typed right, Span span) {
        Typed list = list(right, "the right side of `in`");
        UelType common = item.type()
                .common(list.type().item())
                .filter(type -> !type.isList())
                .orElseThrow(() -> new Refusal(
                        UelCode.TYPE_MISMATCH, span, "cannot look for " + item.type() + " in " + list.type()));
        return new Term.Contains(item.convertedTo(common), list.convertedTo(common.list()));
    }

    static Typed list(Typed operand, String role) {
        Typed list = operand.notNull(role);
        if (!list.type().isList()) {
            throw list.mismatch(role, "a list");
        }
        return list;
    }

    private static Term strict(String operator, Typed left, Typed right, Span span) {
        boolean orders = operator.startsWith("<") || operator.startsWith(">");
        boolean adds = operator.equals("+");
        UelType common = left.type()
                .common(right.type())
                .filter(type ->
                        type.isNumber() || (type.equals(UelType.STRING) && (orders || adds)) || (type.isList() && adds))
                .orElseThrow(() -> new Refusal(
                        UelCode.TYPE_MISMATCH,
                        span,
                        "`" + operator + "` does not take " + left.type() + " and " + right.type(),
                        adds ? hintForSum(left.type(), right.type()) : null));
        return new Term.Binary(
                orders ? UelType.BOOL : common, operator, left.convertedTo(common), right.convertedTo(common));
    }

    private static @Nullable String hintForSum(UelType left, UelType right) {
        if (left.isList() || right.isList()) {
            return left.isList() == right.isList() ? null : "to add an item to a list, put it in brackets";
        }
        return left.equals(UelType.STRING) || right.equals(UelType.STRING)
                ? "make text of the other value with `String(...)`"
                : null;
    }

    static Term conditional(Typed condition, Typed whenTrue, Typed whenFalse) {
        Term test = condition.as(UelType.BOOL, "the condition of `?:`");
        UelType common = whenTrue.type()
                .common(whenFalse.type())
                .orElseThrow(() -> whenFalse.mismatch(
                        "the second choice", "compatible with the first, which is " + whenTrue.type()));
        Term.Nullness first = whenTrue.term().nullness();
        return new Term.Conditional(
                common,
                first == whenFalse.term().nullness() ? first : Term.Nullness.MAYBE,
                test,
                whenTrue.convertedTo(common),
                whenFalse.convertedTo(common));
    }

    static Term listOf(List<Typed> items) {
        UelType common = UelType.NULL;
        for (Typed item : items) {
            if (item.type().isList()) {
                throw item.mismatch("an item of a list", "of a primitive type");
            }
            String sofar = common.toString();
            common = common.common(item.type())
                    .orElseThrow(() -> item.mismatch("an item", "compatible with those before it, which are " + sofar));
        }
        UelType itemType = common;
        return new Term.ListOf(
                itemType.list(),
                items.stream().map(item -> item.convertedTo(itemType)).toList());
    }

    /** Numbers convert to each other, and every primitive to and from String. A list only widens. */
    static Term cast(UelType target, Typed operand, Span span) {
        UelType source = operand.type();
        boolean arePrimitive = !source.isList() && !target.isList();
        boolean viaString = source.equals(UelType.STRING) || target.equals(UelType.STRING);
        if (!source.coercesTo(target) && !(arePrimitive && viaString) && !(source.isNumber() && target.isNumber())) {
            throw new Refusal(UelCode.BAD_CAST, span, "cannot cast " + source + " to " + target);
        }
        return operand.convertedTo(target);
    }
}
