package dev.splc.vail.value;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The standard types, with the conversions that parameters, results and stored properties undergo. */
public enum VailType {
    STRING("String", String.class),
    INTEGER("Integer", Long.class),
    REAL("Real", Double.class),
    DECIMAL("Decimal", BigDecimal.class),
    CURRENCY("Currency", Currency.class),
    BOOLEAN("Boolean", Boolean.class),
    DATE_TIME("DateTime", Instant.class),
    GEO_JSON("GeoJSON", GeoJson.class),
    OBJECT("Object", Map.class),
    RESOURCE_REFERENCE("ResourceReference", ResourceReference.class),
    MAP("Map", SharedMap.class),
    VALUE("Value", SharedValue.class),
    ANY("Any", Void.class);

    private final String spelling;
    private final Class<?> carrier;

    VailType(String spelling, Class<?> carrier) {
        this.spelling = spelling;
        this.carrier = carrier;
    }

    public static Optional<VailType> named(String spelling) {
        return Arrays.stream(values())
                .filter(type -> type.spelling.equals(spelling))
                .findFirst();
    }

    boolean isTypeOf(Object value) {
        return carrier.isInstance(value);
    }

    /** Converts to a type that is declared without a scale, which is then 0. */
    public @Nullable Object convert(@Nullable Object value) {
        return convert(value, 0);
    }

    /**
     * Null is a value of every type. The scale counts for Decimal and Currency, which are rounded half up.
     *
     * @throws VailError if there is no automatic conversion, or the value does not suit it
     */
    public @Nullable Object convert(@Nullable Object value, int scale) {
        if (value == null || this == ANY || (isTypeOf(value) && this != DECIMAL && this != CURRENCY)) {
            return value;
        }
        Object converted =
                switch (this) {
                    case STRING -> Conversions.isScalar(value) ? Values.text(value) : null;
                    case INTEGER ->
                        value instanceof String || value instanceof Instant ? Conversions.toInteger(value) : null;
                    case REAL -> Conversions.toReal(value);
                    case DECIMAL -> Conversions.scaled(Conversions.toDecimal(value), scale);
                    case CURRENCY -> Conversions.toCurrency(value, scale);
                    case BOOLEAN -> Conversions.toBoolean(value);
                    case DATE_TIME -> Conversions.toDate(value);
                    case GEO_JSON -> value instanceof Map ? GeoJson.of(Values.asObject(value, spelling)) : null;
                    case OBJECT -> value instanceof ResourceReference reference ? reference.toObject() : null;
                    case RESOURCE_REFERENCE -> Conversions.toReference(value);
                    case MAP, VALUE, ANY -> null;
                };
        if (converted == null) {
            throw Conversions.failure(value, this);
        }
        return converted;
    }

    /** Converts each element. An array whose elements need no conversion stays the same array. */
    public @Nullable Object convertArray(@Nullable Object value, int scale) {
        if (value == null) {
            return null;
        }
        if (!(value instanceof List || value instanceof Sequence)) {
            throw Conversions.failure(value, this + " Array");
        }
        List<@Nullable Object> array = Values.asArray(value, spelling);
        List<@Nullable Object> converted = new ArrayList<>(array.size());
        array.forEach(element -> converted.add(convert(element, scale)));
        return converted.equals(array) && this != GEO_JSON ? array : converted;
    }

    /** Converts each element when it is asked for. A single value becomes a sequence of one. */
    public @Nullable Object convertSequence(@Nullable Object value, int scale) {
        if (value == null) {
            return null;
        }
        Object elements = value instanceof List || value instanceof Sequence ? value : Values.array(value);
        return Sequence.map(elements, arguments -> convert(arguments[0], scale), null);
    }

    @Override
    public String toString() {
        return spelling;
    }
}
