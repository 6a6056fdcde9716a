package dev.splc.stdlib.exchange;

import dev.splc.runtime.SplException;
import dev.splc.runtime.value.Float64Type;
import dev.splc.runtime.value.LongType;
import dev.splc.runtime.value.NumericType;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.RStringType;
import dev.splc.stdlib.exchange.ExportProperties.Property;
import dev.splc.stdlib.predicate.Formula;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Tests export properties against a subscription. The two come from different programs, so numbers of all types
 * compare, a string compares with a number if it spells one, and whatever else does not fit is false.
 */
final class Subscriptions {
    private Subscriptions() {}

    static boolean matches(Formula formula, Map<String, Property> properties) {
        if (formula instanceof Formula.Chain chain) {
            return chain.isOr()
                    ? chain.parts().stream().anyMatch(part -> matches(part, properties))
                    : chain.parts().stream().allMatch(part -> matches(part, properties));
        } else if (formula instanceof Formula.Membership term) {
            Property list = properties.get(term.name());
            return list != null
                    && list.isList()
                    && list.values().stream().anyMatch(value -> holds(value, Formula.Relation.EQUAL, term.literal()));
        }
        Formula.Comparison term = (Formula.Comparison) formula;
        Object value = operand(term, properties.get(term.name()));
        return value != null && holds(value, term.relation(), term.literal());
    }

    private static @Nullable Object operand(Formula.Comparison term, @Nullable Property property) {
        Long given = term.index();
        long index = given == null ? 0 : given;
        if (property == null
                || property.isList() != (given != null)
                || index < 0
                || index >= property.values().size()) {
            return null;
        }
        Object value = property.values().get((int) index);
        Formula.Literal divisor = term.divisor();
        if (divisor == null) {
            return value;
        }
        return asNumber(value) instanceof Long whole ? whole % divisor.as(LongType.INT64) : null;
    }

    private static boolean holds(Object value, Formula.Relation relation, Formula.Literal literal) {
        RString wanted = literal.isString() ? literal.as(RStringType.INSTANCE) : literal.text();
        if (value instanceof RString text && literal.isString()) {
            return relation.holds(RStringType.INSTANCE, text, wanted);
        }
        Number left = asNumber(value);
        Number right = asNumber(wanted);
        if (left instanceof Long first && right instanceof Long second) {
            return relation.holds(LongType.INT64, first, second);
        }
        return left != null
                && right != null
                && relation.holds(Float64Type.INSTANCE, left.doubleValue(), right.doubleValue());
    }

    private static @Nullable Number asNumber(Object value) {
        if (value instanceof Number number) {
            return number;
        }
        for (NumericType<? extends Number> type :
                List.<NumericType<? extends Number>>of(LongType.INT64, Float64Type.INSTANCE)) {
            try {
                return type.parse((RString) value);
            } catch (SplException notOfThisType) {
                // The next type may fit.
            }
        }
        return null;
    }
}
