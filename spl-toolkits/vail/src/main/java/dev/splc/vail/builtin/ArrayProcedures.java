package dev.splc.vail.builtin;

import dev.splc.vail.value.Access;
import dev.splc.vail.value.Comparison;
import dev.splc.vail.value.Messages;
import dev.splc.vail.value.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The procedures of arrays alone. Most change the array that they are given. */
public final class ArrayProcedures {
    private ArrayProcedures() {}

    /** A sequence will not do, since it cannot change. */
    static List<@Nullable Object> changeable(@Nullable Object value, String procedure) {
        if (value instanceof List) {
            return Values.asArray(value, procedure);
        }
        throw Values.mismatch(value, "the first argument of " + procedure, "an Array");
    }

    @BuiltIn(value = "push(arr, element)", doc = "Adds the element at the end, and gives true.")
    public static boolean push(@Nullable Object arr, @Nullable Object element) {
        return changeable(arr, "push").add(element);
    }

    @BuiltIn(value = ".add(arr, element)", doc = "The same as `push`.")
    public static boolean add(@Nullable Object arr, @Nullable Object element) {
        return changeable(arr, "add").add(element);
    }

    @BuiltIn(value = "unshift(arr, element)", doc = "Adds the element at the start, and gives null.")
    public static @Nullable Object unshift(@Nullable Object arr, @Nullable Object element) {
        changeable(arr, "unshift").add(0, element);
        return null;
    }

    @BuiltIn(
            value = "addAll(arr, elementArr)",
            doc = "Adds the other array's elements, and tells whether there were any.")
    public static boolean addAll(@Nullable Object arr, @Nullable Object elements) {
        return changeable(arr, "addAll").addAll(Values.asArray(elements, "the second argument of addAll"));
    }

    @BuiltIn(value = "pop(arr)", doc = "Takes out the last element; null if there is none.")
    public static @Nullable Object pop(@Nullable Object arr) {
        List<@Nullable Object> array = changeable(arr, "pop");
        return array.isEmpty() ? null : array.remove(array.size() - 1);
    }

    @BuiltIn(value = "shift(arr)", doc = "Takes out the first element; null if there is none.")
    public static @Nullable Object shift(@Nullable Object arr) {
        List<@Nullable Object> array = changeable(arr, "shift");
        return array.isEmpty() ? null : array.remove(0);
    }

    @BuiltIn(value = "removeAt(arr, index)", doc = "Takes out the element at the index, which must exist.")
    public static @Nullable Object removeAt(@Nullable Object arr, @Nullable Object index) {
        List<@Nullable Object> array = changeable(arr, "removeAt");
        return array.remove(Indexes.existing(index, array.size()));
    }

    @BuiltIn(
            value = "removeElement(arr, element)",
            doc = "Removes the first such element, and tells whether there was one.")
    public static boolean removeElement(@Nullable Object arr, @Nullable Object element) {
        List<@Nullable Object> array = changeable(arr, "removeElement");
        int at = CollectionProcedures.find(array, element, "removeElement", true);
        if (at >= 0) {
            array.remove(at);
        }
        return at >= 0;
    }

    @BuiltIn(
            value = "fill(arr, value, begin?, end?)",
            doc = "Sets the elements from `begin` to just before `end`, and gives the array.")
    public static Object fill(
            @Nullable Object arr, @Nullable Object value, @Nullable Object begin, @Nullable Object end) {
        List<@Nullable Object> array = changeable(arr, "fill");
        int to = Indexes.relative(end, array.size(), array.size());
        for (int i = Indexes.relative(begin, array.size(), 0); i < to; i++) {
            array.set(i, value);
        }
        return array;
    }

    @BuiltIn(
            value = "splice(arr, begin, deleteCount?, list?)",
            doc =
                    "Puts the elements of `list` in place of that many from `begin` on, and gives those that it took out.")
    public static Object splice(
            @Nullable Object arr, @Nullable Object begin, @Nullable Object deleteCount, @Nullable Object list) {
        List<@Nullable Object> array = changeable(arr, "splice");
        List<@Nullable Object> added = new ArrayList<>(Messages.parameters(list));
        int from = Indexes.relative(begin, array.size(), 0);
        int left = array.size() - from;
        int count =
                deleteCount == null ? left : Indexes.clamp(Values.asInteger(deleteCount, "the count of splice"), left);
        List<@Nullable Object> removed = new ArrayList<>(array.subList(from, from + count));
        array.subList(from, from + count).clear();
        array.addAll(from, added);
        return removed;
    }

    @BuiltIn(value = "join(arr, separator?)", doc = "The elements as text, parted by the separator or a comma.")
    public static String join(@Nullable Object arr, @Nullable Object separator) {
        return Values.asArray(arr, "the first argument of join").stream()
                .map(Values::text)
                .collect(Collectors.joining(separator == null ? "," : Values.text(separator)));
    }

    @BuiltIn(value = "reverse(arr)", doc = "Reverses the array, and gives it.")
    public static Object reverse(@Nullable Object arr) {
        List<@Nullable Object> array = changeable(arr, "reverse");
        Collections.reverse(array);
        return array;
    }

    @BuiltIn(
            value = "sort(arr, property?)",
            doc =
                    "Sorts the array, by its objects' property if one is named, and gives it. The sort is stable, and null comes first.")
    public static Object sort(@Nullable Object arr, @Nullable Object property) {
        List<@Nullable Object> array = changeable(arr, "sort");
        if (property == null) {
            array.sort(Comparison::order);
        } else {
            String name = Values.asString(property, "the property of sort");
            array.sort((a, b) -> Comparison.order(Access.get(a, name), Access.get(b, name)));
        }
        return array;
    }

    @BuiltIn(
            value = "flatten(arr)",
            doc = "Puts the elements of nested arrays, however deep, in their place, and gives the array.")
    public static Object flatten(@Nullable Object arr) {
        List<@Nullable Object> array = changeable(arr, "flatten");
        List<@Nullable Object> flat = new ArrayList<>();
        addLeaves(array, flat, 0);
        array.clear();
        array.addAll(flat);
        return array;
    }

    private static void addLeaves(@Nullable Object value, List<@Nullable Object> leaves, int depth) {
        if (value instanceof List<?> array) {
            array.forEach(element -> addLeaves(element, leaves, Values.deeper(depth)));
        } else {
            leaves.add(value);
        }
    }
}
