package dev.splc.vail.builtin;

import dev.splc.vail.value.Bytes;
import dev.splc.vail.value.Comparison;
import dev.splc.vail.value.Geo;
import dev.splc.vail.value.Json;
import dev.splc.vail.value.Lambda;
import dev.splc.vail.value.Messages;
import dev.splc.vail.value.Sequence;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Procedures that belong to no one type. */
public final class GeneralProcedures {
    private GeneralProcedures() {}

    @BuiltIn(
            value = "range(from, to, increment?)",
            doc =
                    "The sequence of Integers from `from` to just before `to`. The increment is 1 if omitted, and may be negative.")
    public static Sequence range(@Nullable Object from, @Nullable Object to, @Nullable Object increment) {
        long first = Values.asInteger(from, "the start of a range");
        long end = Values.asInteger(to, "the end of a range");
        long step = increment == null ? 1 : Values.asInteger(increment, "the increment of a range");
        if (step == 0) {
            throw new VailError(VailError.ARGUMENT, "the increment of a range cannot be 0");
        }
        return Sequence.of(() -> new Iterator<Object>() {
            private long next = first;

            @Override
            public boolean hasNext() {
                return step > 0 ? next < end : next > end;
            }

            @Override
            public Object next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                long current = next;
                boolean wraps = (current + step > current) != (step > 0);
                next = wraps ? end : current + step;
                return current;
            }
        });
    }

    @BuiltIn(value = "stringify(target, prettyPrint?)", doc = "The value as JSON, compact or indented.")
    public static String stringify(@Nullable Object target, @Nullable Object prettyPrint) {
        return Json.write(target, Values.isTrue(prettyPrint));
    }

    @BuiltIn(value = "parse(str)", doc = "The value of a JSON text.")
    public static @Nullable Object parse(@Nullable Object str) {
        return Json.parse(Bytes.of(str, "the argument of parse"));
    }

    @BuiltIn(
            value = "typeOf(target)",
            doc =
                    "The name of the value's standard type, or else `Array`, `Sequence`, `Bytes`, `RegExp`, `Function`, `Lock` or `null`.")
    public static String typeOf(@Nullable Object target) {
        return Values.typeName(target);
    }

    @BuiltIn(value = "classOf(obj, fullyQualified?)", doc = "The name of the Java class that holds the value.")
    public static String classOf(@Nullable Object obj, @Nullable Object fullyQualified) {
        if (obj == null) {
            return "null";
        }
        Class<?> type = obj instanceof Lambda ? Lambda.class : obj.getClass();
        return Values.isTrue(fullyQualified) ? type.getName() : type.getSimpleName();
    }

    @BuiltIn(
            value = "geoDistance(pointA, pointB)",
            doc = "The metres, on a sphere, between two points in GeoJSON or written `POINT(longitude latitude)`.")
    public static double geoDistance(@Nullable Object a, @Nullable Object b) {
        return Geo.distance(a, b);
    }

    @BuiltIn(
            value = "threshold(previousValue, newValue, thresholdValue, direction)",
            doc =
                    "Whether the value came from one side of the threshold and reached or passed it: `increasing`, `decreasing` or `either`.")
    public static boolean threshold(
            @Nullable Object before, @Nullable Object after, @Nullable Object threshold, @Nullable Object direction) {
        boolean rose = Comparison.less(before, threshold) && Comparison.greaterOrEqual(after, threshold);
        boolean fell = Comparison.greater(before, threshold) && Comparison.lessOrEqual(after, threshold);
        return switch (Values.text(direction)) {
            case "increasing" -> rose;
            case "decreasing" -> fell;
            case "either" -> rose || fell;
            default ->
                throw Values.mismatch(direction, "the direction of threshold", "increasing, decreasing or either");
        };
    }

    @BuiltIn(
            value = "exception(code, message, params?)",
            doc = "Throws an error whose message has the parameters in place of `{0}`, `{1}` and so on.")
    @SuppressWarnings("DoNotCallSuggester") // Throwing is what VAIL calls it for.
    public static Object exception(@Nullable Object code, @Nullable Object message, @Nullable Object params) {
        throw VailError.formatted(
                Values.asString(code, "the code of an exception"), Values.text(message), Messages.parameters(params));
    }

    @BuiltIn(value = "rethrow(exception)", doc = "Throws an error that was caught, or built as an object.")
    @SuppressWarnings("DoNotCallSuggester") // Throwing is what VAIL calls it for.
    public static Object rethrow(@Nullable Object exception) {
        throw VailError.fromObject(exception);
    }
}
