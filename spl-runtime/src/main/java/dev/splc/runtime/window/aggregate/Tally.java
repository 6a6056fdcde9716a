package dev.splc.runtime.window.aggregate;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.value.ValueType;
import dev.splc.runtime.window.Contents;

/** How often each distinct value occurs: groups that hold nothing but their count. */
public final class Tally extends Groups<Object, Contents<Object>> {
    private static final Contents<Object> NOTHING = new Contents<>() {
        @Override
        public void add(Object tuple) {}

        @Override
        public void remove(int position) {}

        @Override
        public void clear() {}

        @Override
        public void save(BinaryWriter out) {}

        @Override
        public void restore(BinaryReader in) {}
    };

    public Tally(ValueType<?> valueType, boolean sliding) {
        super(valueType, sliding);
    }

    @Override
    protected Object key(Object value) {
        return value;
    }

    @Override
    protected Contents<Object> newGroup() {
        return NOTHING;
    }

    /** A frozen distinct value, whose type the caller knows, by its place in the order. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    public <V> V value(int index) {
        return (V) inOrder().get(index).key();
    }
}
