package dev.splc.vail.data;

import dev.splc.vail.resource.PropertyDefinition;
import dev.splc.vail.resource.TypeDefinition;
import dev.splc.vail.value.Currency;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Fits the instances of a type to a new definition. Run it in a transaction, which its refusal undoes. */
final class Migration {
    private final TypeDefinition earlier;
    private final TypeDefinition later;
    private final Table table;

    Migration(TypeDefinition earlier, TypeDefinition later, Table table) {
        this.earlier = earlier;
        this.later = later;
        this.table = table;
    }

    void run(Consumer<String> warnings) {
        try {
            if (!later.isStored() && table.count(Condition.always()) > 0) {
                throw new VailError(DataErrors.INCOMPATIBLE, "a schema cannot have instances");
            }
            convertInstances();
            checkNewKeys();
        } catch (VailError e) {
            throw e.code().equals(DataErrors.STORAGE)
                    ? e
                    : new VailError(
                            DataErrors.INCOMPATIBLE,
                            "the stored instances of " + later.name() + " do not fit its new definition: "
                                    + e.getMessage());
        }
        for (String name : earlier.properties().keySet()) {
            long count = later.properties().containsKey(name)
                    ? 0
                    : table.count(Condition.compare(name, QueryOperator.NOT_EQUAL, null));
            if (count > 0) {
                warnings.accept("the type " + later.name() + " no longer has the property " + name
                        + "; its values stay until they are set to null. Instances with one: " + count);
            }
        }
    }

    private void convertInstances() {
        List<PropertyDefinition> changed = later.properties().values().stream()
                .filter(property -> !property.equals(earlier.properties().get(property.name())))
                .toList();
        if (changed.isEmpty()) {
            return;
        }
        table.find(Condition.always()).forEachOrdered(instance -> {
            Map<String, @Nullable Object> fitted = new LinkedHashMap<>(instance);
            changed.forEach(property -> fit(fitted, property));
            if (!fitted.equals(instance)) {
                table.replace(fitted);
            }
        });
    }

    private void fit(Map<String, @Nullable Object> instance, PropertyDefinition property) {
        Object stored = instance.get(property.name());
        Object value = stored == null ? property.initialValue() : property.convert(stored, later.name());
        if (stored != null && !isFaithful(stored, value)) {
            throw new VailError(
                    DataErrors.INCOMPATIBLE,
                    "property " + property.name() + ": " + Values.describe(stored) + " would become "
                            + Values.describe(value));
        } else if (value != null) {
            instance.put(property.name(), value);
        } else if (property.isRequired()) {
            throw new VailError(
                    DataErrors.INCOMPATIBLE,
                    "property " + property.name() + " is required, but an instance lacks it; give it a default");
        }
    }

    private static boolean isFaithful(@Nullable Object stored, @Nullable Object converted) {
        if (stored instanceof List<?> before && converted instanceof List<?> after) {
            return IntStream.range(0, before.size()).allMatch(i -> isFaithful(before.get(i), after.get(i)));
        }
        return (!(stored instanceof Currency) || !(converted instanceof Number))
                && (QueryOperator.EQUAL.holds(converted, stored) || QueryOperator.EQUAL.holds(stored, converted));
    }

    private void checkNewKeys() {
        List<List<String>> keys = later.uniqueKeys().stream()
                .filter(key ->
                        !earlier.uniqueKeys().contains(key) || key.stream().anyMatch(this::isChanged))
                .toList();
        if (!keys.isEmpty()) {
            Schema schema = new Schema(later);
            table.find(Condition.always()).forEachOrdered(instance -> schema.checkUnique(table, instance, keys));
        }
    }

    private boolean isChanged(String property) {
        return !Objects.equals(
                earlier.properties().get(property), later.properties().get(property));
    }
}
