package dev.splc.vail.data;

import dev.splc.vail.value.Comparison;
import dev.splc.vail.value.Conversions;
import dev.splc.vail.value.Currency;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A comparison of a query condition. */
public enum QueryOperator {
    EQUAL("$eq"),
    NOT_EQUAL("$ne"),
    LESS("$lt"),
    LESS_OR_EQUAL("$lte"),
    GREATER("$gt"),
    GREATER_OR_EQUAL("$gte"),
    IN("$in"),
    REGEX("$regex"),
    GEO_NEAR("$near"),
    GEO_INTERSECTS("$geoIntersects"),
    GEO_WITHIN("$geoWithin");

    /** Its name in the object form of a query. */
    final String key;

    QueryOperator(String key) {
        this.key = key;
    }

    /** An array satisfies it if one of its elements does. Values that cannot be compared do not satisfy it. */
    public boolean holds(@Nullable Object property, @Nullable Object operand) {
        if (this == NOT_EQUAL) {
            return !EQUAL.holds(property, operand);
        } else if (this == IN) {
            return candidates(operand).stream().anyMatch(candidate -> EQUAL.holds(property, candidate));
        }
        return holdsForWhole(property, operand)
                || (property instanceof List<?> array
                        && array.stream().anyMatch(element -> element != null && holds(element, operand)));
    }

    /** The operand of {@code in}: an array, or a string of values between commas, in which white space is ignored. */
    public static List<@Nullable Object> candidates(@Nullable Object operand) {
        return operand instanceof String text
                ? Values.array((Object[]) text.replaceAll("\\s", "").split(",", -1))
                : Values.asArray(operand, "the right side of 'in'");
    }

    private boolean holdsForWhole(@Nullable Object property, @Nullable Object operand) {
        return switch (this) {
            case REGEX -> Comparison.regex(property, operand);
            case GEO_NEAR, GEO_INTERSECTS, GEO_WITHIN -> GeoQuery.of(operand).holds(this, property);
            default -> compares(property, operand);
        };
    }

    private boolean compares(@Nullable Object property, @Nullable Object operand) {
        // Decimal and Currency compare only from the left.
        boolean swaps = operand instanceof BigDecimal || operand instanceof Currency;
        Object left = swaps ? operand : property;
        try {
            // Unlike code, a query converts text to the type of a numeric property.
            boolean converts = (property instanceof Long || property instanceof Double) && operand instanceof String;
            Object right = swaps ? property : converts ? numberIn(operand) : operand;
            return switch (this) {
                case LESS -> swaps ? Comparison.greater(left, right) : Comparison.less(left, right);
                case GREATER -> swaps ? Comparison.less(left, right) : Comparison.greater(left, right);
                case LESS_OR_EQUAL ->
                    swaps ? Comparison.greaterOrEqual(left, right) : Comparison.lessOrEqual(left, right);
                case GREATER_OR_EQUAL ->
                    swaps ? Comparison.lessOrEqual(left, right) : Comparison.greaterOrEqual(left, right);
                default -> Comparison.equal(left, right);
            };
        } catch (VailError incomparable) {
            return false;
        }
    }

    private static Object numberIn(@Nullable Object text) {
        BigDecimal number = Conversions.toDecimal(text);
        return Values.key(number) instanceof Long whole ? whole : (Object) number.doubleValue();
    }
}
