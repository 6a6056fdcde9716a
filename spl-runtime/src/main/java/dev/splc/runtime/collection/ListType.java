package dev.splc.runtime.collection;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.text.TextReader;
import dev.splc.runtime.text.TextWriter;
import dev.splc.runtime.value.ValueType;
import org.jspecify.annotations.Nullable;

/** The descriptor of {@code list<T>} and {@code list<T>[n]}. */
@PublicApi
public final class ListType<T extends @Nullable Object> extends CollectionType<SplList<T>> {
    private final ValueType<T> element;

    public ListType(ValueType<T> element) {
        this(element, UNBOUNDED);
    }

    public ListType(ValueType<T> element, int bound) {
        super("list", bound);
        this.element = element;
    }

    public ValueType<T> element() {
        return element;
    }

    public ListType<T> unbounded() {
        return isBounded() ? new ListType<T>(element) : this;
    }

    /** An empty list of the class that suits the elements' carrier. */
    @Override
    @SuppressWarnings("unchecked") // The carrier says what T is.
    public SplList<T> defaultValue() {
        return switch (element.carrier()) {
            case BOOLEAN -> (SplList<T>) new BooleanList((ListType<Boolean>) this);
            case INT -> (SplList<T>) new IntList((ListType<Integer>) this);
            case LONG -> (SplList<T>) new LongList((ListType<Long>) this);
            case FLOAT -> (SplList<T>) new FloatList((ListType<Float>) this);
            case DOUBLE -> (SplList<T>) new DoubleList((ListType<Double>) this);
            case OBJECT -> new ObjectList<T>(this);
        };
    }

    @Override
    public SplList<T> copy(SplList<T> list) {
        return list.copy();
    }

    @Override
    public boolean sameKey(SplList<T> left, SplList<T> right) {
        boolean same = left.size() == right.size();
        for (int i = 0; same && i < left.size(); i++) {
            same = element.sameKey(left.get(i), right.get(i));
        }
        return same;
    }

    @Override
    public void write(TextWriter out, SplList<T> list) {
        out.writeByte('[');
        for (int i = 0; i < list.size(); i++) {
            if (i > 0) {
                out.writeByte(',');
            }
            list.writeElement(out, i);
        }
        out.writeByte(']');
    }

    @Override
    public SplList<T> read(TextReader in) {
        return readBetween('[', ']', in);
    }

    @Override
    public void encode(BinaryWriter out, SplList<T> list) {
        encodeSize(out, list.size());
        for (int i = 0; i < encodedSlots(list.size()); i++) {
            element.encode(out, list.get(i));
        }
    }

    @Override
    public SplList<T> decode(BinaryReader in) {
        int size = decodeSize(in);
        SplList<T> list = defaultValue();
        for (int i = 0; i < encodedSlots(size); i++) {
            list.add(element.decode(in));
        }
        list.truncate(size);
        return list;
    }

    @Override
    String arguments() {
        return element.name();
    }

    @Override
    void readInto(SplList<T> list, TextReader in) {
        list.add(element.read(in));
    }
}
