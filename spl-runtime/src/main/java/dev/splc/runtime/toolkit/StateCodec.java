package dev.splc.runtime.toolkit;

import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.time.Timestamp;
import dev.splc.runtime.time.TimestampType;
import dev.splc.runtime.value.BooleanType;
import dev.splc.runtime.value.Float32Type;
import dev.splc.runtime.value.Float64Type;
import dev.splc.runtime.value.IntType;
import dev.splc.runtime.value.LongType;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.RStringType;
import dev.splc.runtime.value.TupleType;
import dev.splc.runtime.value.UStringType;
import dev.splc.runtime.value.ValueType;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes {@link State} fields to snapshots and reads them back, led by their declared types. */
public final class StateCodec {
    private static final Map<Type, ValueType<?>> SCALARS = Map.ofEntries(
            Map.entry(boolean.class, BooleanType.INSTANCE),
            Map.entry(Boolean.class, BooleanType.INSTANCE),
            Map.entry(int.class, IntType.INT32),
            Map.entry(Integer.class, IntType.INT32),
            Map.entry(long.class, LongType.INT64),
            Map.entry(Long.class, LongType.INT64),
            Map.entry(float.class, Float32Type.INSTANCE),
            Map.entry(Float.class, Float32Type.INSTANCE),
            Map.entry(double.class, Float64Type.INSTANCE),
            Map.entry(Double.class, Float64Type.INSTANCE),
            Map.entry(String.class, UStringType.INSTANCE),
            Map.entry(RString.class, RStringType.INSTANCE),
            Map.entry(Timestamp.class, TimestampType.INSTANCE));

    /** The types of the operator's ports, which are all that a row can have. */
    private final List<TupleType<?>> rowTypes;

    StateCodec(List<TupleType<?>> rowTypes) {
        this.rowTypes = rowTypes;
    }

    /** Whether the field is a collection or a map, and so keeps its object when it is restored. */
    public static boolean isRefilled(Field field) {
        return Collection.class.isAssignableFrom(field.getType()) || Map.class.isAssignableFrom(field.getType());
    }

    public static boolean supports(Field field) {
        if (!isRefilled(field)) {
            return supports(field.getGenericType());
        }
        // Only of these is it known what the type arguments mean.
        return field.getType().getName().startsWith("java.util.")
                && field.getGenericType() instanceof ParameterizedType generic
                && supportsArguments(generic);
    }

    private static boolean supports(Type type) {
        if (type instanceof ParameterizedType generic) {
            return Set.<Type>of(List.class, Set.class, Map.class).contains(generic.getRawType())
                    && supportsArguments(generic);
        }
        return SCALARS.containsKey(type)
                || type.equals(Row.class)
                || (type instanceof Class<?> plain && plain.isEnum());
    }

    private static boolean supportsArguments(ParameterizedType generic) {
        for (Type argument : generic.getActualTypeArguments()) {
            if (!supports(argument)) {
                return false;
            }
        }
        return true;
    }

    void save(Field field, Object owner, BinaryWriter out) throws IllegalAccessException {
        if (isRefilled(field)) {
            writeContents((ParameterizedType) field.getGenericType(), container(field, owner), out);
        } else {
            write(field.getGenericType(), field.get(owner), out);
        }
    }

    void restore(Field field, Object owner, BinaryReader in) throws IllegalAccessException {
        if (isRefilled(field)) {
            refill((ParameterizedType) field.getGenericType(), container(field, owner), in);
        } else {
            field.set(owner, read(field.getGenericType(), in));
        }
    }

    private static Object container(Field field, Object owner) throws IllegalAccessException {
        Object container = field.get(owner);
        if (container == null) {
            throw new SplException("the @State field " + field.getName() + " is null; make it by the end of open()");
        }
        return container;
    }

    @SuppressWarnings("unchecked") // The value has the declared type, for which the descriptor is.
    private void write(Type type, @Nullable Object value, BinaryWriter out) {
        out.writeBoolean(value != null);
        if (value == null) {
            return;
        }
        if (type instanceof ParameterizedType generic) {
            writeContents(generic, value, out);
        } else if (value instanceof Row row) {
            out.writeInt(rowTypes.indexOf(row.type()));
            row.tuple().encode(out);
        } else if (value instanceof Enum<?> constant) {
            out.writeUString(constant.name());
        } else {
            ((ValueType<Object>) Objects.requireNonNull(SCALARS.get(type))).encode(out, value);
        }
    }

    private void writeContents(ParameterizedType type, Object container, BinaryWriter out) {
        Type[] parts = type.getActualTypeArguments();
        if (container instanceof Map<?, ?> map) {
            out.writeInt(map.size());
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                write(parts[0], entry.getKey(), out);
                write(parts[1], entry.getValue(), out);
            }
        } else {
            out.writeInt(((Collection<?>) container).size());
            for (Object element : (Collection<?>) container) {
                write(parts[0], element, out);
            }
        }
    }

    private @Nullable Object read(Type type, BinaryReader in) {
        if (!in.readBoolean()) {
            return null;
        } else if (type instanceof ParameterizedType generic) {
            Object container = generic.getRawType().equals(Map.class)
                    ? new LinkedHashMap<>()
                    : generic.getRawType().equals(Set.class) ? new LinkedHashSet<>() : new ArrayList<>();
            refill(generic, container, in);
            return container;
        } else if (type.equals(Row.class)) {
            return new Row(rowTypes.get(in.readInt()).decode(in));
        }
        ValueType<?> scalar = SCALARS.get(type);
        return scalar == null ? constant((Class<?>) type, in.readUString()) : scalar.decode(in);
    }

    @SuppressWarnings("unchecked") // What is read has the types that the declaration gives.
    private void refill(ParameterizedType type, Object container, BinaryReader in) {
        Type[] parts = type.getActualTypeArguments();
        if (container instanceof Map<?, ?> map) {
            map.clear();
            for (int left = in.readInt(); left > 0; left--) {
                ((Map<@Nullable Object, @Nullable Object>) map).put(read(parts[0], in), read(parts[1], in));
            }
        } else {
            ((Collection<?>) container).clear();
            for (int left = in.readInt(); left > 0; left--) {
                ((Collection<@Nullable Object>) container).add(read(parts[0], in));
            }
        }
    }

    static Object constant(Class<?> enumClass, String name) {
        for (Object constant : enumClass.getEnumConstants()) {
            if (((Enum<?>) constant).name().equals(name)) {
                return constant;
            }
        }
        throw new SplException(enumClass.getName() + " has no constant " + name);
    }
}
