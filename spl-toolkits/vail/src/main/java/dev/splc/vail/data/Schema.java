package dev.splc.vail.data;

import dev.splc.vail.resource.PropertyDefinition;
import dev.splc.vail.resource.TypeDefinition;
import dev.splc.vail.value.Conversions;
import dev.splc.vail.value.Currency;
import dev.splc.vail.value.Json;
import dev.splc.vail.value.Lambda;
import dev.splc.vail.value.Sequence;
import dev.splc.vail.value.SharedLock;
import dev.splc.vail.value.SharedMap;
import dev.splc.vail.value.SharedValue;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.VailType;
import dev.splc.vail.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Applies a type's definition to values, conditions and sort keys. */
record Schema(TypeDefinition type) {
    private static final Map<String, VailType> MAINTAINED = Map.of(
            "_id", VailType.STRING,
            "ars_namespace", VailType.STRING,
            "ars_version", VailType.INTEGER,
            "ars_createdAt", VailType.DATE_TIME,
            "ars_createdBy", VailType.STRING,
            "ars_modifiedAt", VailType.DATE_TIME,
            "ars_modifiedBy", VailType.STRING);

    private static final Set<VailType> UNORDERED = Set.of(
            VailType.DECIMAL, VailType.CURRENCY, VailType.RESOURCE_REFERENCE, VailType.OBJECT, VailType.GEO_JSON);

    /** Whether the system sets the property, whatever a statement says. */
    static boolean isMaintained(String property) {
        return MAINTAINED.containsKey(property);
    }

    /** A copy of the values that a statement may set. */
    static Map<String, @Nullable Object> settable(@Nullable Object values, String statement) {
        Map<String, @Nullable Object> own = Values.asObject(Values.copy(values), "the values of " + statement);
        own.keySet().removeIf(Schema::isMaintained);
        return own;
    }

    /** A new instance, with defaults and converted values. */
    Map<String, @Nullable Object> newInstance(Map<String, @Nullable Object> values) {
        Map<String, @Nullable Object> instance = Values.object();
        values.forEach((name, value) -> PropertyPath.write(instance, name, value));
        for (PropertyDefinition property : type.properties().values()) {
            if (instance.get(property.name()) == null) {
                instance.put(property.name(), property.initialValue());
            }
        }
        for (String name : List.copyOf(instance.keySet())) {
            conform(instance, name);
        }
        return instance;
    }

    /** A copy of an instance with values, whose names may be paths, set but not yet checked. */
    static Map<String, @Nullable Object> merged(
            Map<String, @Nullable Object> instance, Map<String, @Nullable Object> values) {
        Map<String, @Nullable Object> merged = Values.asObject(Values.copy(instance), "an instance");
        values.forEach((path, value) -> PropertyPath.write(merged, path, Values.copy(value)));
        return merged;
    }

    /** A copy of an instance with values set, converted and checked. */
    Map<String, @Nullable Object> changed(
            Map<String, @Nullable Object> instance, Map<String, @Nullable Object> values) {
        Map<String, @Nullable Object> changed = merged(instance, values);
        for (String path : values.keySet()) {
            String name = path.split("\\.", 2)[0];
            // A value that stays from an earlier definition of the type may be written back as it is.
            if (!Objects.equals(changed.get(name), instance.get(name)) || changed.get(name) == null) {
                conform(changed, name);
            }
        }
        return changed;
    }

    /** A null is not stored: it is the same as a property that is not set. */
    private void conform(Map<String, @Nullable Object> instance, String name) {
        PropertyDefinition property = type.properties().get(name);
        Object value = instance.get(name);
        if (value == null) {
            if (property != null && property.isRequired()) {
                throw type.missing(name);
            }
            instance.remove(name);
        } else if (property != null) {
            instance.put(name, storable(property.convert(value, type.name()), name));
        } else if (type.properties().isEmpty() || name.equals("ars_properties")) {
            instance.put(name, storable(value, name));
        } else {
            throw new VailError(DataErrors.UNKNOWN_PROPERTY, "the type " + type.name() + " has no property " + name);
        }
    }

    private @Nullable Object storable(@Nullable Object value, String name) {
        if (value instanceof Map) {
            Values.asObject(value, name).replaceAll((key, member) -> storable(member, name));
        } else if (value instanceof List || value instanceof Sequence) {
            List<@Nullable Object> array = Values.asArray(value, name);
            array.replaceAll(element -> storable(element, name));
            return array;
        } else if (value instanceof SharedMap
                || value instanceof SharedValue
                || value instanceof SharedLock
                || value instanceof Lambda) {
            throw new VailError(
                    VailError.CONVERSION,
                    "property " + name + " of " + type.name() + ": a " + Values.typeName(value) + " cannot be stored");
        }
        return value;
    }

    /** The condition with its operands converted to the types of their properties. */
    Condition typed(Condition condition) {
        return condition.map(compare -> {
            PropertyDefinition property = type.properties().get(compare.path());
            VailType target =
                    property != null ? property.type() : MAINTAINED.getOrDefault(compare.path(), VailType.ANY);
            return switch (compare.operator()) {
                case REGEX, GEO_NEAR, GEO_INTERSECTS, GEO_WITHIN -> compare;
                default -> new Condition.Compare(compare.path(), compare.operator(), operand(compare, target));
            };
        });
    }

    private @Nullable Object operand(Condition.Compare compare, VailType target) {
        try {
            return operand(compare.operand(), target);
        } catch (VailError e) {
            throw new VailError(
                    e.code(), "the condition on " + compare.path() + " of " + type.name() + ": " + e.getMessage());
        }
    }

    /** Numbers are compared as they are, and never rounded to the property's scale. */
    private static @Nullable Object operand(@Nullable Object value, VailType target) {
        if (value == null) {
            return null;
        } else if (value instanceof List<?> array) {
            List<@Nullable Object> converted = new ArrayList<>();
            array.forEach(element -> converted.add(operand(element, target)));
            return converted;
        }
        return switch (target) {
            case INTEGER, REAL, DECIMAL -> value instanceof Number ? value : Conversions.toDecimal(value);
            case CURRENCY -> {
                Currency parsed = value instanceof String text ? Currency.parse(text) : null;
                yield parsed != null ? parsed : value instanceof Currency ? value : target.convert(value);
            }
            case OBJECT, GEO_JSON -> value;
            default -> target.convert(value);
        };
    }

    void checkSortable(Order key) {
        PropertyDefinition property = type.properties().get(key.path());
        if (property != null && (property.isArray() || UNORDERED.contains(property.type()))) {
            throw new VailError(
                    DataErrors.INVALID_QUERY,
                    "ORDER BY cannot use " + key.path() + " of " + type.name() + ", which is of type "
                            + (property.isArray() ? "Array" : property.type()));
        }
    }

    /** Selects the instances with the same values of a key; empty if one of them is not set. */
    Optional<Condition> sameKey(List<String> key, Map<String, @Nullable Object> instance) {
        List<Condition> parts = new ArrayList<>();
        for (String path : key) {
            Object value = PropertyPath.read(instance, path);
            if (value == null) {
                return Optional.empty();
            }
            parts.add(Condition.compare(path, QueryOperator.EQUAL, value));
        }
        return Optional.of(typed(new Condition.All(parts)));
    }

    /** Throws if another instance of the table has one of the keys of this one. */
    void checkUnique(Table table, Map<String, @Nullable Object> instance, List<List<String>> keys) {
        for (List<String> key : keys) {
            Optional<Condition> same = sameKey(key, instance);
            if (same.isPresent()
                    && table.find(same.get(), List.of(), 0, 2).get().anyMatch(other -> !Table.idOf(other)
                            .equals(instance.get("_id")))) {
                throw new VailError(
                        DataErrors.DUPLICATE_KEY,
                        type.name() + " already has an instance with "
                                + Json.write(same.get().toQuery()));
            }
        }
    }
}
