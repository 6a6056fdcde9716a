package dev.splc.runtime.collection;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.text.TextReader;
import dev.splc.runtime.text.TextWriter;
import dev.splc.runtime.value.ValueType;
import org.jspecify.annotations.Nullable;

/** The descriptor of {@code map<K,V>} and {@code map<K,V>[n]}. */
@PublicApi
public final class MapType<K extends @Nullable Object, V extends @Nullable Object>
        extends CollectionType<SplMap<K, V>> {
    private final ListType<K> keys;
    private final ListType<V> values;

    public MapType(ValueType<K> key, ValueType<V> value) {
        this(key, value, UNBOUNDED);
    }

    public MapType(ValueType<K> key, ValueType<V> value, int bound) {
        super("map", bound);
        keys = new ListType<K>(key);
        values = new ListType<V>(value);
    }

    public ValueType<K> key() {
        return keys.element();
    }

    public ValueType<V> value() {
        return values.element();
    }

    @Override
    public SplMap<K, V> defaultValue() {
        return new SplMap<K, V>(this);
    }

    @Override
    public SplMap<K, V> copy(SplMap<K, V> map) {
        return map.copy();
    }

    @Override
    public boolean sameKey(SplMap<K, V> left, SplMap<K, V> right) {
        return left.matches(right, true);
    }

    @Override
    public void write(TextWriter out, SplMap<K, V> map) {
        out.writeByte('{');
        for (int slot = map.firstSlot(); slot >= 0; slot = map.nextSlot(slot)) {
            if (slot != map.firstSlot()) {
                out.writeByte(',');
            }
            key().write(out, map.keyAt(slot));
            out.writeByte(':');
            value().write(out, map.valueAt(slot));
        }
        out.writeByte('}');
    }

    @Override
    public SplMap<K, V> read(TextReader in) {
        return readBetween('{', '}', in);
    }

    @Override
    public void encode(BinaryWriter out, SplMap<K, V> map) {
        encodeSize(out, map.size());
        for (int slot = map.firstSlot(); slot >= 0; slot = map.nextSlot(slot)) {
            key().encode(out, map.keyAt(slot));
            value().encode(out, map.valueAt(slot));
        }
        for (int i = map.size(); i < encodedSlots(map.size()); i++) {
            key().encode(out, key().defaultValue());
            value().encode(out, value().defaultValue());
        }
        encodeUsedFlags(out, map.size());
    }

    @Override
    public SplMap<K, V> decode(BinaryReader in) {
        int size = decodeSize(in);
        SplList<K> slotKeys = keys.defaultValue();
        SplList<V> slotValues = values.defaultValue();
        for (int i = 0; i < encodedSlots(size); i++) {
            slotKeys.add(key().decode(in));
            slotValues.add(value().decode(in));
        }
        SplMap<K, V> map = defaultValue();
        for (int i = 0; i < slotKeys.size(); i++) {
            if (decodeUsedFlag(in)) {
                map.put(slotKeys.get(i), slotValues.get(i));
            }
        }
        return requireDecodedSize(map, size);
    }

    SplList<V> newValueColumn() {
        return values.defaultValue();
    }

    @Override
    String arguments() {
        return key().name() + ", " + value().name();
    }

    @Override
    void readInto(SplMap<K, V> map, TextReader in) {
        K key = key().read(in);
        in.expect(':');
        map.put(key, value().read(in));
    }
}
