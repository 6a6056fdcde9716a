package dev.splc.runtime.toolkit;

import dev.splc.runtime.SplException;
import dev.splc.runtime.collection.ListType;
import dev.splc.runtime.collection.SplList;
import dev.splc.runtime.value.BooleanType;
import dev.splc.runtime.value.Float32Type;
import dev.splc.runtime.value.Float64Type;
import dev.splc.runtime.value.IntType;
import dev.splc.runtime.value.LongType;
import dev.splc.runtime.value.NumericType;
import dev.splc.runtime.value.OptionalType;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Converts between plain Java values and SPL's carriers, without ever wrapping a number around. */
final class PlainValues {
    private PlainValues() {}

    static boolean same(ValueType<?> left, ValueType<?> right) {
        return left == right || left.name().equals(right.name());
    }

    static String text(ValueType<?> type, Object value) {
        return (value instanceof String || value instanceof RString
                        ? value
                        : present(type).toRString(value))
                .toString();
    }

    /** A carrier of one type as one of another. Only numbers change their type. */
    static Object convert(ValueType<?> type, Object value, ValueType<?> wanted) {
        ValueType<Object> from = present(type);
        if (same(from, wanted)) {
            return value;
        } else if (!(from instanceof NumericType<?> && wanted instanceof NumericType<?>)) {
            throw new SplException("it is not " + wanted);
        } else if (value instanceof Float single && same(wanted, Float64Type.INSTANCE)) {
            return single.doubleValue();
        }
        // Unlike a cast, reading text refuses what does not fit.
        return present(wanted).parse(from.toRString(value));
    }

    static @Nullable Object toCarrier(ValueType<?> target, @Nullable Object value) {
        if (value == null) {
            if (target instanceof OptionalType<?>) {
                return null;
            }
            throw new SplException("only an optional can be null");
        }
        ValueType<Object> type = present(target);
        ValueType<?> plain = typeOfPlain(value);
        if (plain != null) {
            return convert(plain, value, type);
        } else if (value instanceof String || value instanceof RString) {
            return type.parse(value instanceof RString bytes ? bytes : RString.of(value.toString()));
        } else if (value instanceof List<?> elements && (ValueType<?>) type instanceof ListType<?> listType) {
            return toList(listType, elements);
        }
        Object carrier = value instanceof Row row ? row.tuple() : value;
        if (!type.defaultValue().getClass().isInstance(carrier)) {
            throw new SplException("it cannot hold a " + carrier.getClass().getName());
        }
        return type.copy(carrier);
    }

    @SuppressWarnings({"unchecked", "NullAway"}) // Each element is made for the list's own element type.
    private static Object toList(ListType<?> type, List<?> elements) {
        SplList<Object> list = (SplList<Object>) type.defaultValue();
        for (Object element : elements) {
            list.add(toCarrier(type.element(), element));
        }
        return list;
    }

    private static @Nullable ValueType<?> typeOfPlain(Object value) {
        if (value instanceof Integer) {
            return IntType.INT32;
        } else if (value instanceof Long) {
            return LongType.INT64;
        } else if (value instanceof Double) {
            return Float64Type.INSTANCE;
        } else if (value instanceof Float) {
            return Float32Type.INSTANCE;
        }
        return value instanceof Boolean ? BooleanType.INSTANCE : null;
    }

    @SuppressWarnings("unchecked") // Callers pair it with a carrier of that type.
    private static ValueType<Object> present(ValueType<?> type) {
        return (ValueType<Object>) (type instanceof OptionalType<?> optional ? optional.presentType() : type);
    }
}
