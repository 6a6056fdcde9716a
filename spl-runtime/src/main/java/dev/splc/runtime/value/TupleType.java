package dev.splc.runtime.value;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.text.TextReader;
import dev.splc.runtime.text.TextWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The descriptor of a tuple type, with the names and descriptors of its attributes. */
@PublicApi
public final class TupleType<T extends Tuple> extends ValueType<T> {
    private final T defaults;
    private final List<String> names;
    private final List<ValueType<?>> types;

    /** The descriptor keeps {@code defaults}, a tuple of default values, and makes new tuples by copying it. */
    public TupleType(T defaults, String[] names, ValueType<?>... types) {
        super("tuple", Carrier.OBJECT);
        this.defaults = defaults;
        this.names = List.of(names);
        this.types = List.of(types);
    }

    /** The number of attributes. */
    public int size() {
        return names.size();
    }

    public String attributeName(int index) {
        return names.get(index);
    }

    /** The descriptor for what {@link Tuple#get(int)} returns. */
    @SuppressWarnings("unchecked") // The caller pairs it with the attribute at the same index.
    public ValueType<@Nullable Object> attributeType(int index) {
        return (ValueType<@Nullable Object>) types.get(index);
    }

    /** The position of an attribute, or -1. */
    public int indexOf(String name) {
        return names.indexOf(name);
    }

    int requireIndex(String name) {
        int index = indexOf(name);
        if (index < 0) {
            throw new SplException(name() + " has no attribute " + name);
        }
        return index;
    }

    @Override
    public String name() {
        StringBuilder text = new StringBuilder("tuple<");
        for (int i = 0; i < size(); i++) {
            text.append(i == 0 ? "" : ", ")
                    .append(types.get(i).name())
                    .append(' ')
                    .append(names.get(i));
        }
        return text.append('>').toString();
    }

    @Override
    public T defaultValue() {
        return copy(defaults);
    }

    @Override
    public boolean isMutable() {
        return true;
    }

    @Override
    @SuppressWarnings("unchecked") // A tuple's copy has the tuple's class.
    public T copy(T value) {
        return (T) value.copy();
    }

    @Override
    @SuppressWarnings("NullAway") // It does not see that attributeType's descriptors take null.
    public boolean sameKey(T left, T right) {
        if (left.equals(right)) {
            return true;
        }
        for (int i = 0; i < size(); i++) {
            if (!attributeType(i).sameKey(left.get(i), right.get(i))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void write(TextWriter out, T value) {
        value.write(out);
    }

    @Override
    public T read(TextReader in) {
        T value = shell();
        value.read(in);
        return value;
    }

    @Override
    public void encode(BinaryWriter out, T value) {
        value.encode(out);
    }

    @Override
    public T decode(BinaryReader in) {
        T value = shell();
        value.decode(in);
        return value;
    }

    @SuppressWarnings("unchecked") // A tuple's copy has the tuple's class.
    private T shell() {
        return (T) defaults.shallowCopy();
    }
}
