package dev.splc.vail.builtin;

import dev.splc.vail.value.Access;
import dev.splc.vail.value.Values;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The procedures of objects. */
public final class ObjectProcedures {
    private ObjectProcedures() {}

    @BuiltIn(value = "has(obj, key)", doc = "Whether the object has the property, even if it is null.")
    public static boolean has(@Nullable Object obj, @Nullable Object key) {
        return Keyed.of(obj, "has").has(key);
    }

    @BuiltIn(value = "deleteKey(obj, key)", doc = "Removes the property, and gives its value or null.")
    public static @Nullable Object deleteKey(@Nullable Object obj, @Nullable Object key) {
        return Keyed.of(obj, "deleteKey").remove(key);
    }

    @BuiltIn(value = "Object.clone(obj)", doc = "A deep copy.")
    public static @Nullable Object copy(@Nullable Object obj) {
        return Values.copy(obj);
    }

    @BuiltIn(
            value = "Utils.stripSystemProperties(object)",
            doc =
                    "Removes `_id` and the `ars_` properties but `ars_properties`, `ars_group` and `ars_relationships`, and gives the object.")
    public static Object stripSystemProperties(@Nullable Object value) {
        Map<String, @Nullable Object> object = Values.asObject(value, "the argument of Utils.stripSystemProperties");
        Set<String> usersOwn = Set.of("ars_properties", "ars_group", "ars_relationships");
        object.keySet().removeIf(name -> name.equals("_id") || (name.startsWith("ars_") && !usersOwn.contains(name)));
        return object;
    }

    @BuiltIn(
            value = "Utils.deepMerge(target, source)",
            doc =
                    "Merges a copy of the source into the target, objects by name and arrays by index, and gives the target.")
    public static Object deepMerge(@Nullable Object target, @Nullable Object source) {
        Map<String, @Nullable Object> object = Values.asObject(target, "the target of Utils.deepMerge");
        if (source != null) {
            merge(object, Values.copy(Values.asObject(source, "the source of Utils.deepMerge")));
        }
        return object;
    }

    private static @Nullable Object merge(@Nullable Object target, @Nullable Object source) {
        if (target instanceof Map && source instanceof Map<?, ?> properties) {
            properties.forEach((name, value) -> Access.set(target, name, merge(Access.get(target, name), value)));
        } else if (target instanceof List && source instanceof List<?> elements) {
            for (int i = 0; i < elements.size(); i++) {
                Access.set(target, (long) i, merge(Access.get(target, (long) i), elements.get(i)));
            }
        } else {
            return source;
        }
        return target;
    }
}
