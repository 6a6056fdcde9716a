package dev.splc.vail.builtin;

import dev.splc.vail.value.Conversions;
import dev.splc.vail.value.Currency;
import dev.splc.vail.value.GeoJson;
import dev.splc.vail.value.Sequence;
import dev.splc.vail.value.SharedMap;
import dev.splc.vail.value.VailType;
import dev.splc.vail.value.Values;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The explicit conversions. */
public final class ConversionProcedures {
    private ConversionProcedures() {}

    @BuiltIn(
            value = "toInteger(value|str|realValue|date)",
            doc =
                    "The Integer that a String spells, a number without its fraction, or a DateTime's epoch milliseconds.")
    public static long toInteger(@Nullable Object value) {
        return Conversions.toInteger(value);
    }

    @BuiltIn(value = "parseInt(str)", doc = "The same as `toInteger`.")
    public static long parseInt(@Nullable Object value) {
        return Conversions.toInteger(value);
    }

    @BuiltIn(value = "toReal(value|str|intValue)", doc = "A number, an amount or a String as a Real.")
    public static double toReal(@Nullable Object value) {
        return Conversions.toReal(value);
    }

    @BuiltIn(value = "parseFloat(str)", doc = "The same as `toReal`.")
    public static double parseFloat(@Nullable Object value) {
        return Conversions.toReal(value);
    }

    @BuiltIn(
            value = "toDecimal(value|str|realValue|obj, scale?)",
            doc = "A Decimal, rounded half up to the scale, which is 0 if omitted.")
    public static BigDecimal toDecimal(@Nullable Object value, @Nullable Object scale) {
        return Conversions.scaled(Conversions.toDecimal(value), scale(scale));
    }

    @BuiltIn(
            value = "toCurrency(value|str|obj, scale?)",
            doc = "The Currency of a String like `EUR:7.25`, rounded half up to the scale, which is 0 if omitted.")
    public static Currency toCurrency(@Nullable Object value, @Nullable Object scale) {
        return Conversions.toCurrency(value, scale(scale));
    }

    private static long scale(@Nullable Object scale) {
        return scale == null ? 0 : Values.asInteger(scale, "a scale");
    }

    @BuiltIn(
            value = "toDate(value|str|intValue)",
            doc = "The DateTime of epoch milliseconds or of ISO 8601 text, in UTC if it has no offset.")
    public static Instant toDate(@Nullable Object value) {
        return Conversions.toDate(value);
    }

    @BuiltIn(
            value = "toBoolean(value|str|intValue|realValue)",
            doc = "Whether a String is `true` in any case, or a number is 1. A number but 0 and 1 is an error.")
    public static boolean toBoolean(@Nullable Object value) {
        return Conversions.toBoolean(value);
    }

    @BuiltIn(
            value = "toString(value|intValue|realValue|date)",
            doc = "Any value as text: objects and arrays as JSON, bytes in hexadecimal.")
    public static String toText(@Nullable Object value) {
        return Values.text(value);
    }

    @BuiltIn(value = "toObject(obj)", doc = "The value itself, which must be an Object.")
    public static Object toObject(@Nullable Object value) {
        return Values.asObject(VailType.OBJECT.convert(value), "the argument of toObject");
    }

    @BuiltIn(value = "toGeoJSON(obj)", doc = "An Object as GeoJSON, if it is a Point, a LineString or a Polygon.")
    public static GeoJson toGeoJson(@Nullable Object value) {
        return GeoJson.of(Values.asObject(value, "the argument of toGeoJSON"));
    }

    @BuiltIn(
            value = "toSequence(arr)",
            doc = "The elements of a collection as a sequence. Null has none, and another value is its only one.")
    public static Sequence toSequence(@Nullable Object value) {
        boolean isCollection =
                value == null || value instanceof Iterable || value instanceof Map || value instanceof SharedMap;
        return Sequence.over(isCollection ? value : Values.array(value));
    }

    @BuiltIn(value = "toArray(arr)", doc = "The elements that `toSequence` gives, as an array.")
    public static Object toArray(@Nullable Object value) {
        return value instanceof List ? value : toSequence(value).toList();
    }
}
