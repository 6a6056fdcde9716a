package dev.splc.vail.run;

import dev.splc.runtime.SplException;
import dev.splc.runtime.collection.CollectionType;
import dev.splc.runtime.collection.KeyedCollection;
import dev.splc.runtime.collection.ListType;
import dev.splc.runtime.collection.MapType;
import dev.splc.runtime.collection.SetType;
import dev.splc.runtime.collection.SplList;
import dev.splc.runtime.collection.SplMap;
import dev.splc.runtime.collection.SplSet;
import dev.splc.runtime.time.Timestamp;
import dev.splc.runtime.time.TimestampType;
import dev.splc.runtime.value.Blob;
import dev.splc.runtime.value.BlobType;
import dev.splc.runtime.value.BooleanType;
import dev.splc.runtime.value.Float32Type;
import dev.splc.runtime.value.Float64Type;
import dev.splc.runtime.value.IntType;
import dev.splc.runtime.value.NumericType;
import dev.splc.runtime.value.OptionalType;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.TupleType;
import dev.splc.runtime.value.ValueType;
import dev.splc.vail.value.Bytes;
import dev.splc.vail.value.Conversions;
import dev.splc.vail.value.Json;
import dev.splc.vail.value.Sequence;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Converts between SPL's values and VAIL's, without ever wrapping a number around. */
public final class SplValues {
    private SplValues() {}

    /** An object that shares nothing with the tuple. */
    public static Map<String, @Nullable Object> toObject(Tuple tuple) {
        TupleType<?> type = tuple.type();
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        for (int i = 0; i < type.size(); i++) {
            object.put(type.attributeName(i), toVail(type.attributeType(i), tuple.get(i)));
        }
        return object;
    }

    private static @Nullable Object toVail(ValueType<?> type, @Nullable Object value) {
        if (value == null || value instanceof Boolean || value instanceof Double || value instanceof String) {
            return value;
        } else if (type instanceof OptionalType<?> optional) {
            return toVail(optional.presentType(), value);
        } else if (value instanceof Tuple tuple) {
            return toObject(tuple);
        } else if (value instanceof SplList<?> list) {
            List<@Nullable Object> array = new ArrayList<>(list.size());
            for (int i = 0; i < list.size(); i++) {
                array.add(toVail(list.type().element(), list.get(i)));
            }
            return array;
        } else if (value instanceof SplSet<?> set) {
            return keys(set, set.type().element());
        } else if (value instanceof SplMap<?, ?> map) {
            Map<String, @Nullable Object> object = new LinkedHashMap<>();
            for (int slot = map.firstSlot(); slot >= 0; slot = map.nextSlot(slot)) {
                String key = Values.text(toVail(map.type().key(), map.keyAt(slot)));
                object.put(key, toVail(map.type().value(), map.valueAt(slot)));
            }
            return object;
        }
        return scalar(erased(type), value);
    }

    private static List<@Nullable Object> keys(KeyedCollection<?> keys, ValueType<?> type) {
        List<@Nullable Object> array = new ArrayList<>();
        for (int slot = keys.firstSlot(); slot >= 0; slot = keys.nextSlot(slot)) {
            array.add(toVail(type, keys.keyAt(slot)));
        }
        return array;
    }

    private static Object scalar(ValueType<Object> type, Object value) {
        if (value instanceof Timestamp time) {
            try {
                return Instant.ofEpochSecond(time.seconds(), time.nanos());
            } catch (DateTimeException e) {
                throw new SplException("the timestamp " + time + " is too far away to be a DateTime of VAIL");
            }
        } else if (value instanceof Blob blob) {
            return new Bytes(blob.toBytes());
        } else if (value instanceof Float real) {
            return Double.valueOf(real.toString());
        } else if (type instanceof NumericType<Object> number && fitsLong(number)) {
            return number.toLong(value);
        }
        String text = type.toRString(value).toString();
        if (!(type instanceof NumericType<Object> number) || type.name().startsWith("complex")) {
            return text;
        }
        double near = number.toDouble(value);
        if (type.name().startsWith("float") || !Double.isFinite(near)) {
            return near;
        }
        BigDecimal exact = new BigDecimal(text);
        return number.isInteger() && exact.toBigInteger().bitLength() < Long.SIZE ? (Object) exact.longValue() : exact;
    }

    private static boolean fitsLong(ValueType<?> type) {
        return type instanceof IntType || type.name().equals("int64");
    }

    /** A value that is no object stands for the only attribute. */
    static <T extends Tuple> T toTuple(TupleType<T> type, @Nullable Object value) {
        boolean bare = type.size() == 1 && !(value instanceof Map);
        return tuple(type, bare ? Values.object(type.attributeName(0), value) : value);
    }

    private static <T extends Tuple> T tuple(TupleType<T> type, @Nullable Object value) {
        Map<String, @Nullable Object> object = Values.asObject(value, "what becomes a tuple");
        T tuple = type.defaultValue();
        for (int i = 0; i < type.size(); i++) {
            String name = type.attributeName(i);
            try {
                tuple.set(i, toSpl(type.attributeType(i), object.get(name)));
            } catch (VailError | SplException e) {
                throw new VailError(
                        VailError.CONVERSION,
                        "the attribute `" + type.attributeType(i).name() + " " + name + "` cannot be set: "
                                + e.getMessage());
            }
        }
        return tuple;
    }

    private static @Nullable Object toSpl(ValueType<?> type, @Nullable Object value) {
        if (type instanceof OptionalType<?> optional) {
            return value == null ? null : toSpl(optional.presentType(), value);
        } else if (value == null) {
            throw new VailError(VailError.CONVERSION, "its value is null or missing");
        } else if (type instanceof TupleType<?> tuple) {
            return tuple(tuple, value);
        } else if (type instanceof CollectionType<?> collection) {
            return collection(collection, value);
        } else if (type instanceof BooleanType) {
            return Conversions.toBoolean(value);
        } else if (type instanceof Float64Type) {
            return Conversions.toReal(value);
        } else if (type instanceof Float32Type) {
            return (float) Conversions.toReal(value);
        } else if (type instanceof TimestampType) {
            Instant time = Conversions.toDate(value);
            return Timestamp.of(time.getEpochSecond(), time.getNano(), 0);
        } else if (type instanceof BlobType) {
            return Blob.owning(Bytes.of(value, "a blob").clone());
        } else if (type instanceof NumericType<?> number && !type.name().startsWith("complex")) {
            return number(number, value);
        }
        String text = value instanceof Map || value instanceof List ? Json.write(value) : Values.text(value);
        return type.parse(RString.of(text));
    }

    private static <T> T number(NumericType<T> type, Object value) {
        if (value instanceof Long whole && fitsLong(type) && type.toLong(type.fromLong(whole)) == whole) {
            return type.fromLong(whole);
        }
        BigDecimal exact = Conversions.toDecimal(value);
        T converted = type.fromBigDecimal(exact);
        if (type.isInteger() && new BigDecimal(type.toRString(converted).toString()).compareTo(exact) != 0) {
            throw new VailError(VailError.CONVERSION, Values.text(value) + " is no " + type.name());
        }
        return converted;
    }

    @SuppressWarnings({"unchecked", "NullAway"}) // Each part is made for the collection's own types, optional or not.
    private static Object collection(CollectionType<?> type, Object value) {
        if (type instanceof MapType<?, ?> mapType) {
            SplMap<@Nullable Object, @Nullable Object> map =
                    (SplMap<@Nullable Object, @Nullable Object>) mapType.defaultValue();
            Values.asObject(value, "a map")
                    .forEach((key, each) -> map.put(toSpl(mapType.key(), key), toSpl(mapType.value(), each)));
            return map;
        }
        Iterable<@Nullable Object> elements =
                value instanceof Sequence sequence ? sequence : Values.asArray(value, "a list or a set");
        if (type instanceof SetType<?> setType) {
            SplSet<@Nullable Object> set = (SplSet<@Nullable Object>) setType.defaultValue();
            elements.forEach(element -> set.add(toSpl(setType.element(), element)));
            return set;
        }
        ListType<?> listType = (ListType<?>) type;
        SplList<@Nullable Object> list = (SplList<@Nullable Object>) listType.defaultValue();
        elements.forEach(element -> list.add(toSpl(listType.element(), element)));
        return list;
    }

    @SuppressWarnings("unchecked") // The caller pairs it with a value of that type.
    private static ValueType<Object> erased(ValueType<?> type) {
        return (ValueType<Object>) type;
    }
}
