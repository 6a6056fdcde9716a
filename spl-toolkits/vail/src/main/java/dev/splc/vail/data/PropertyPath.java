package dev.splc.vail.data;

import dev.splc.vail.value.Access;
import dev.splc.vail.value.ResourceReference;
import dev.splc.vail.value.SharedMap;
import dev.splc.vail.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads nested properties as queries do, for which a missing one is no error. */
public final class PropertyPath {
    private PropertyPath() {}

    /** One property. Of an array it is an element if the name is a number, and otherwise that of every element. */
    public static @Nullable Object step(@Nullable Object target, String name) {
        if (target instanceof Map<?, ?> object) {
            return object.get(name);
        } else if (target instanceof ResourceReference reference) {
            return reference.toObject().get(name);
        } else if (target instanceof SharedMap) {
            return Access.get(target, name);
        } else if (target instanceof List<?> array) {
            return isIndex(name) ? Access.get(target, Long.valueOf(name)) : gather(array, name);
        }
        return null;
    }

    private static boolean isIndex(String name) {
        return !name.isEmpty() && name.length() < 10 && name.chars().allMatch(c -> c >= '0' && c <= '9');
    }

    /** Whether a path selects an element of an array by its number. */
    public static boolean hasIndex(String path) {
        return Arrays.stream(path.split("\\.", -1)).anyMatch(PropertyPath::isIndex);
    }

    private static @Nullable Object gather(List<?> array, String name) {
        List<@Nullable Object> found = new ArrayList<>();
        for (Object element : array) {
            Object value = step(element, name);
            if (value != null) {
                found.add(value);
            }
        }
        return found.isEmpty() ? null : found;
    }

    /** The path's names are joined by dots. */
    public static @Nullable Object read(@Nullable Object instance, String path) {
        Object value = instance;
        for (String name : path.split("\\.", -1)) {
            value = step(value, name);
        }
        return value;
    }

    /** Sets a nested property, making the objects on the way to it. */
    static void write(Map<String, @Nullable Object> instance, String path, @Nullable Object value) {
        int dot = path.indexOf('.');
        if (dot < 0) {
            instance.put(path, value);
        } else {
            Object inner = instance.computeIfAbsent(path.substring(0, dot), name -> Values.object());
            write(Values.asObject(inner, "the property " + path.substring(0, dot)), path.substring(dot + 1), value);
        }
    }
}
