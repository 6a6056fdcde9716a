package dev.splc.runtime.toolkit;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.SplException;
import dev.splc.runtime.value.BooleanType;
import dev.splc.runtime.value.Float64Type;
import dev.splc.runtime.value.IntType;
import dev.splc.runtime.value.LongType;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.TupleType;
import dev.splc.runtime.value.ValueType;
import org.jspecify.annotations.Nullable;

/** A tuple whose attributes are read and written by name, as plain Java values. A misfit ends the run with an error. */
@PublicApi
public final class Row {
    private final Tuple tuple;

    Row(Tuple tuple) {
        this.tuple = tuple;
    }

    /** The names and types of the attributes. */
    public TupleType<?> type() {
        return tuple.type();
    }

    /** The tuple itself, whose attributes are SPL's own carriers. */
    public Tuple tuple() {
        return tuple;
    }

    public boolean has(String attribute) {
        return type().indexOf(attribute) >= 0;
    }

    /** The attribute's carrier, such as an {@code SplList}; null for an optional that is absent. */
    public @Nullable Object get(String attribute) {
        return tuple.get(attribute);
    }

    public boolean getBoolean(String attribute) {
        return (Boolean) as(BooleanType.INSTANCE, attribute);
    }

    /** Any integer that fits. */
    public int getInt(String attribute) {
        return (Integer) as(IntType.INT32, attribute);
    }

    /** Any integer that fits. */
    public long getLong(String attribute) {
        return (Long) as(LongType.INT64, attribute);
    }

    /** Any real number, rounded if it must be. */
    public double getDouble(String attribute) {
        return (Double) as(Float64Type.INSTANCE, attribute);
    }

    /** The text of a string, and of any other value what a cast to rstring gives. */
    public String getString(String attribute) {
        return PlainValues.text(typeOf(attribute), present(attribute));
    }

    /**
     * Stores a carrier, a number that the attribute can hold, a String (read as a cast would), a Row, a {@code List} of
     * these, or null in an optional.
     */
    public Row set(String attribute, @Nullable Object value) {
        ValueType<?> type = typeOf(attribute);
        try {
            tuple.set(attribute, PlainValues.toCarrier(type, value));
        } catch (SplException e) {
            throw new SplException("cannot set `" + type + " " + attribute + "`: " + e.getMessage(), e);
        }
        return this;
    }

    /** Copies the attributes that the other row has under the same name and type. */
    @SuppressWarnings("NullAway") // It does not see that attributeType's descriptors take null.
    public Row assign(Row other) {
        for (int i = 0; i < type().size(); i++) {
            int source = other.type().indexOf(type().attributeName(i));
            if (source >= 0
                    && PlainValues.same(type().attributeType(i), other.type().attributeType(source))) {
                tuple.set(i, type().attributeType(i).copy(other.tuple.get(source)));
            }
        }
        return this;
    }

    private Object as(ValueType<?> wanted, String attribute) {
        ValueType<?> type = typeOf(attribute);
        Object value = present(attribute);
        try {
            return PlainValues.convert(type, value, wanted);
        } catch (SplException e) {
            throw new SplException("cannot read `" + type + " " + attribute + "`: " + e.getMessage(), e);
        }
    }

    private Object present(String attribute) {
        Object value = tuple.get(attribute);
        if (value == null) {
            throw new SplException("the optional attribute `" + attribute + "` is null");
        }
        return value;
    }

    private ValueType<?> typeOf(String attribute) {
        int index = type().indexOf(attribute);
        if (index < 0) {
            throw new SplException(type() + " has no attribute " + attribute);
        }
        return type().attributeType(index);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Row that && tuple.equals(that.tuple);
    }

    @Override
    public int hashCode() {
        return tuple.hashCode();
    }

    @Override
    public String toString() {
        return tuple.toString();
    }
}
