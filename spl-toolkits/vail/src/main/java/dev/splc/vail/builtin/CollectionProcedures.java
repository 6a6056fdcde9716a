package dev.splc.vail.builtin;

import dev.splc.vail.value.Access;
import dev.splc.vail.value.Bytes;
import dev.splc.vail.value.Sequence;
import dev.splc.vail.value.SharedMap;
import dev.splc.vail.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The procedures that mean something for more than one type, and choose by their first argument. */
public final class CollectionProcedures {
    private CollectionProcedures() {}

    private static List<@Nullable Object> elements(@Nullable Object value, String procedure) {
        if (value instanceof Iterable) {
            return Values.asArray(value, procedure);
        }
        throw Values.mismatch(value, "the first argument of " + procedure, "a String or an Array");
    }

    @BuiltIn(
            value = "length(value|str|arr)",
            doc = "The number of UTF-16 code units, elements, properties, entries or bytes.")
    public static long length(@Nullable Object value) {
        if (value instanceof String text) {
            return text.length();
        }
        if (value instanceof Map<?, ?> object) {
            return object.size();
        }
        if (value instanceof SharedMap map) {
            return map.size();
        }
        if (value instanceof Bytes bytes) {
            return bytes.length();
        }
        if (value instanceof Iterable) {
            return Values.asArray(value, "the value").size();
        }
        throw Values.mismatch(value, "what has a length or size", "a String or a collection");
    }

    @BuiltIn(value = "size(value|arr)", doc = "The same as `length`.")
    public static long size(@Nullable Object value) {
        return length(value);
    }

    @BuiltIn(value = ".isEmpty(value)", doc = "Whether the length is 0.")
    public static boolean isEmpty(@Nullable Object value) {
        return value instanceof Sequence sequence ? !sequence.iterator().hasNext() : length(value) == 0;
    }

    @BuiltIn(
            value = "concat(value|str|arr, other|str1|joinedArray, ...)",
            doc = "A new string or array of the first argument and all that follow.")
    public static Object concat(@Nullable Object value, @Nullable Object other, @Nullable Object... more) {
        List<@Nullable Object> rest = Values.array(more);
        rest.add(0, other);
        if (value instanceof String text) {
            return text + rest.stream().map(Values::text).collect(Collectors.joining());
        }
        List<@Nullable Object> joined = new ArrayList<>(elements(value, "concat"));
        rest.forEach(next -> joined.addAll(next instanceof Iterable ? elements(next, "concat") : Values.array(next)));
        return joined;
    }

    @BuiltIn(
            value = "includes(value|str|arr, part|substr|element)",
            doc = "Whether a string has the substring, or an array the element.")
    public static boolean includes(@Nullable Object value, @Nullable Object part) {
        return find(value, part, "includes", true) >= 0;
    }

    @BuiltIn(value = ".contains(value, part)", doc = "The same as `includes`.")
    public static boolean contains(@Nullable Object value, @Nullable Object part) {
        return find(value, part, "contains", true) >= 0;
    }

    @BuiltIn(
            value = "indexOf(value|str|arr, part|substr|element)",
            doc = "The first index of the substring or element, or -1.")
    public static long indexOf(@Nullable Object value, @Nullable Object part) {
        return find(value, part, "indexOf", true);
    }

    @BuiltIn(
            value = "lastIndexOf(value|str|arr, part|substr|element)",
            doc = "The last index of the substring or element, or -1.")
    public static long lastIndexOf(@Nullable Object value, @Nullable Object part) {
        return find(value, part, "lastIndexOf", false);
    }

    static int find(@Nullable Object value, @Nullable Object part, String procedure, boolean first) {
        if (value instanceof String text) {
            String sought = StringProcedures.string(part, procedure);
            return first ? text.indexOf(sought) : text.lastIndexOf(sought);
        }
        List<@Nullable Object> array = elements(value, procedure);
        Object key = Values.key(part);
        for (int i = 0; i < array.size(); i++) {
            int at = first ? i : array.size() - 1 - i;
            if (Objects.equals(Values.key(array.get(at)), key)) {
                return at;
            }
        }
        return -1;
    }

    @BuiltIn(
            value = "slice(value|str|arr, start|begin?, end?)",
            doc =
                    "The part of a string or array from `start` to just before `end`. A negative index counts from the end.")
    public static Object slice(@Nullable Object value, @Nullable Object start, @Nullable Object end) {
        Object whole = value instanceof String ? value : elements(value, "slice");
        int size = (int) length(whole);
        int from = Indexes.relative(start, size, 0);
        int to = Math.max(from, Indexes.relative(end, size, size));
        return whole instanceof String text
                ? text.substring(from, to)
                : new ArrayList<>(elements(whole, "slice").subList(from, to));
    }

    @BuiltIn(value = "clear(value|obj|arr)", doc = "Empties an array, an object or a Map, and gives null.")
    public static @Nullable Object clear(@Nullable Object value) {
        if (value instanceof SharedMap map) {
            map.clear();
        } else if (value instanceof Map<?, ?> object) {
            object.clear();
        } else if (value instanceof List<?> array) {
            array.clear();
        } else {
            throw Values.mismatch(value, "the argument of clear", "an Array, an Object or a Map");
        }
        return null;
    }

    @BuiltIn(
            value = "remove(collection|arr, element|key, value?)",
            doc =
                    "Removes every such element of an array, or a Map's key if it has the given value, and tells whether it did. Given only the key of a Map or object, gives what it removed.")
    public static @Nullable Object remove(
            @Nullable Object collection, @Nullable Object element, @Nullable Object value) {
        if (collection instanceof Map || collection instanceof SharedMap) {
            if (value == null) {
                return Keyed.of(collection, "remove").remove(element);
            }
            Keyed entries = Keyed.of(collection, "remove");
            return Values.same(entries.get(element), value) && entries.remove(element) != null;
        }
        return ArrayProcedures.changeable(collection, "remove").removeIf(held -> Values.same(held, element));
    }

    @BuiltIn(value = ".get(collection, key)", doc = "The value of a key, property or index, or null.")
    public static @Nullable Object get(@Nullable Object collection, @Nullable Object key) {
        return collection instanceof List
                ? Access.get(collection, key)
                : Keyed.of(collection, "get").get(key);
    }
}
