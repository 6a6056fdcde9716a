package dev.splc.runtime.collection;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.text.TextReader;
import dev.splc.runtime.text.TextWriter;
import dev.splc.runtime.value.ValueType;
import org.jspecify.annotations.Nullable;

/** The descriptor of {@code set<T>} and {@code set<T>[n]}. */
@PublicApi
public final class SetType<T extends @Nullable Object> extends CollectionType<SplSet<T>> {
    private final ValueType<T> element;

    public SetType(ValueType<T> element) {
        this(element, UNBOUNDED);
    }

    public SetType(ValueType<T> element, int bound) {
        super("set", bound);
        this.element = element;
    }

    public ValueType<T> element() {
        return element;
    }

    @Override
    public SplSet<T> defaultValue() {
        return new SplSet<T>(this);
    }

    @Override
    public SplSet<T> copy(SplSet<T> set) {
        return set.copy();
    }

    @Override
    public void write(TextWriter out, SplSet<T> set) {
        out.writeByte('{');
        for (int slot = set.firstSlot(); slot >= 0; slot = set.nextSlot(slot)) {
            if (slot != set.firstSlot()) {
                out.writeByte(',');
            }
            element.write(out, set.keyAt(slot));
        }
        out.writeByte('}');
    }

    @Override
    public SplSet<T> read(TextReader in) {
        return readBetween('{', '}', in);
    }

    @Override
    public void encode(BinaryWriter out, SplSet<T> set) {
        encodeSize(out, set.size());
        for (int slot = set.firstSlot(); slot >= 0; slot = set.nextSlot(slot)) {
            element.encode(out, set.keyAt(slot));
        }
        for (int i = set.size(); i < encodedSlots(set.size()); i++) {
            element.encode(out, element.defaultValue());
        }
        encodeUsedFlags(out, set.size());
    }

    @Override
    public SplSet<T> decode(BinaryReader in) {
        int size = decodeSize(in);
        SplList<T> slots = new ListType<T>(element).defaultValue();
        for (int i = 0; i < encodedSlots(size); i++) {
            slots.add(element.decode(in));
        }
        SplSet<T> set = defaultValue();
        for (int i = 0; i < slots.size(); i++) {
            if (decodeUsedFlag(in)) {
                set.add(slots.get(i));
            }
        }
        return requireDecodedSize(set, size);
    }

    @Override
    String arguments() {
        return element.name();
    }

    @Override
    void readInto(SplSet<T> set, TextReader in) {
        set.add(element.read(in));
    }
}
